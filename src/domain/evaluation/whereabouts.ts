/** A vehicle between two places. Only the travel between sites is known, so it leaves its leg by one of the two ends. */
import { indexDay, type Day, type Heading, type Minutes, type Travel } from '../model'

/** Site numbers, and the share of the way between them that is behind. */
export interface Whereabouts {
  from: number
  site: number
  share: number
}

/** The vehicle drives the rest of the way from `from` to `via`, and from there to where it is wanted. */
export interface Way {
  from: number
  via: number
  distance: number
  minutes: Minutes
}

/** `lastSite` is where it made its last stop, or the depot that it left. */
export function whereaboutsOf(day: Day, lastSite: string, heading?: Heading): Whereabouts {
  const { site } = indexDay(day)
  const { from, site: to, share } = heading ?? { from: lastSite, site: lastSite, share: 1 }
  return { from: site(from), site: site(to), share }
}

/** It drives on, or turns round if that is quicker. */
export function wayTo(travel: Travel, { from, site, share }: Whereabouts, target: number): Way {
  const through = (from: number, via: number, part: number): Way => {
    const total = (measure: Travel['distance']) => (part > 0 ? part * measure(from, via) : 0) + measure(via, target)
    return { from, via, distance: total(travel.distance), minutes: total(travel.minutes) }
  }
  const onward = through(from, site, 1 - share)
  if (target === site || share === 1) return onward
  const back = through(site, from, share)
  const time = ({ distance, minutes }: Way) => (Number.isFinite(distance) ? minutes : Infinity)
  return time(back) < time(onward) ? back : onward
}

/** How far it has come since its last stop. */
export const distanceDriven = (travel: Travel, { from, site, share }: Whereabouts, heading?: Heading): number =>
  heading?.driven ?? (share > 0 ? share * travel.distance(from, site) : 0)
