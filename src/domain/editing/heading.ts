import { activitiesOf } from '../evaluation/activity'
import type { Stretch } from '../evaluation/itinerary'
import { indexDay, type Day, type Heading, type Minutes, type Site, type Travel } from '../model'

/** Where on this leg of its trip the vehicle is by `now`, if it has set off. A stop that is overdue is reached now. */
export function headingAt(day: Day, travel: Travel, trip: Stretch, leg: number, now: Minutes): Heading | undefined {
  const onLeg = { activities: trip.activities.filter((activity) => activity.leg === leg) }
  const [[drive], [serve], [pause]] = [
    activitiesOf(onLeg, 'drive'),
    activitiesOf(onLeg, 'serve'),
    activitiesOf(onLeg, 'break'),
  ]
  const { from, via, at, diverted } = drive.resumed ?? { from: drive.from, via: drive.site, at: drive.start }
  if (drive.start >= now && !diverted) return undefined

  const between = (measure: Travel['distance'], a: Site, b: Site) => {
    const value = measure(indexDay(day).site(a.id), indexDay(day).site(b.id))
    return Number.isFinite(value) ? value : 0
  }
  // A vehicle that is held up stands still until `at`. A time that is put back finds it further behind.
  const since = now >= (drive.resumed?.seen ?? 0) ? Math.max(now, at) : now
  const resting = pause && pause.start < drive.end ? Math.max(0, pause.end - Math.max(since, pause.start)) : 0
  const toDrive = Math.max(0, drive.end - since - resting)
  const lastPart = between(travel.minutes, via, drive.site)
  const isPastVia = from === via || (via !== drive.site && toDrive <= lastPart)
  const [a, b, left] = isPastVia ? [via, drive.site, toDrive] : [from, via, toDrive - lastPart]
  const share = left > 0 ? Math.max(0, 1 - left / between(travel.minutes, a, b)) : 1

  const toGo = (1 - share) * between(travel.distance, a, b) + between(travel.distance, b, drive.site)
  const due = b === drive.site ? drive.end : since + left
  const arrival = share < 1 ? due : serve && serve.start < now ? now : Math.min(due, now)
  return { from: a.id, site: b.id, share, arrival, ...(diverted && { driven: Math.max(0, drive.distance - toGo) }) }
}
