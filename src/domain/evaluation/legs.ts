import { sum } from '../collections'
import { doneCount, finalDepot, homeDepot, indexDay, reloadMinutes, serviceMinutesAt, workingHours } from '../model'
import type {
  Day,
  FailedPart,
  Heading,
  Minutes,
  Part,
  Route,
  Site,
  TimeWindow,
  Travel,
  Trip,
  VehicleType,
} from '../model'
import type { OnBoard, Resumed } from './activity'
import { tripLoads } from './loads'
import { readyToLeave } from './readiness'
import { distanceDriven, wayTo, whereaboutsOf } from './whereabouts'

/** A drive and what happens at its far end, before any of it is timed. */
export interface Leg {
  trip: number
  leg: number
  from: Site
  site: Site
  /** The day ends at the last stop, or the vehicle broke down, so this leg goes nowhere. */
  stays: boolean
  reachable: boolean
  distance: number
  /** Of a leg that the vehicle has set off on, only what is left. */
  drive: Minutes
  onward?: Pick<Resumed, 'from' | 'via' | 'diverted'>
  service: Minutes
  windows: (TimeWindow | undefined)[]
  /** At a customer. */
  parts?: Part[]
  failed?: FailedPart[]
  during: OnBoard
  after: OnBoard
}

export const legsOf = (day: Day, travel: Travel, type: VehicleType, route: Route): Leg[] =>
  route.trips.flatMap(({ stops, left }, trip) => {
    const index = indexDay(day)
    const { loads, volumes } = tripLoads(index, { stops, left })
    const onBoard = loads.map((load, leg) => ({ load, volume: volumes[leg] }))
    const ends = stops.map(({ customer, parts, done }): LegEnd => {
      const site = index.customer(customer)
      const service = serviceMinutesAt(
        day,
        site,
        sum(parts, (part) => part.quantity),
      )
      return { site, parts, service, windows: [site.window, site.secondWindow], failed: done?.failed }
    })
    ends.push(tripEnd(day, type, route, trip))
    let from = left ? siteCalled(day, left.depot) : homeDepot(day, type)
    const setOffOn = left?.heading ? doneCount({ stops }) : -1
    return ends.map(({ site: to, ...end }, leg) => {
      const site = to ?? from
      const [origin, target] = [index.site(from.id), index.site(site.id)]
      const { distance, drive, onward }: Way =
        to && leg === setOffOn
          ? wayOn(day, travel, from, left!.heading!, target)
          : {
              distance: stops[leg]?.done?.distance ?? travel.distance(origin, target),
              drive: travel.minutes(origin, target),
            }
      const reachable = Number.isFinite(distance + drive)
      const way = { from, site, stays: !to, reachable, distance: finite(distance), drive: finite(drive), onward }
      from = site
      return { trip, leg, ...way, ...end, during: onBoard[leg], after: onBoard[leg + 1] }
    })
  })

type LegEnd = Pick<Leg, 'service' | 'windows' | 'parts' | 'failed'> & { site?: Site }
type Way = Pick<Leg, 'distance' | 'drive' | 'onward'>

const siteCalled = (day: Day, id: string): Site => indexDay(day).sites[indexDay(day).site(id)]

/** For a vehicle that has set off from `last`: the whole distance from there, but only the time that is left. */
function wayOn(day: Day, travel: Travel, last: Site, heading: Heading, target: number): Way {
  const { sites } = indexDay(day)
  const here = whereaboutsOf(day, last.id, heading)
  const { from, via, distance, minutes } = wayTo(travel, here, target)
  const direct = travel.distance(here.from, target)
  const diverted = heading.driven !== undefined || here.site !== target
  return {
    distance: diverted || !Number.isFinite(direct) ? finite(distanceDriven(travel, here, heading)) + distance : direct,
    drive: minutes,
    onward: { from: sites[from], via: sites[via], diverted },
  }
}

const finite = (value: number) => (Number.isFinite(value) ? value : 0)

/** A reload ends when the next trip is ready at the earliest, and when the depot closes at the latest. */
function tripEnd(day: Day, type: VehicleType, route: Route, trip: number): LegEnd {
  const [own, next] = [route.trips[trip], route.trips.at(trip + 1)]
  if (own.stranded) return { service: 0, windows: [] }
  if (!next) return { site: endOfDay(day, type, own), service: 0, windows: [{ end: workingHours(day, type).end }] }
  const site = next.left ? siteCalled(day, next.left.depot) : homeDepot(day, type)
  const service = reloadMinutes(day, type)
  const window = {
    start: readyToLeave(day, type, route, trip + 1) - service,
    end: (site.window?.end ?? Infinity) - service,
  }
  return { site, service, windows: [window] }
}

/** A vehicle that has come to a depot stays there, unless it only came home to reload. */
function endOfDay(day: Day, type: VehicleType, { left }: Trip): Site | undefined {
  const final = finalDepot(day, type)
  const reached = left?.unloaded && left.heading?.share === 1 ? siteCalled(day, left.heading.site) : undefined
  return reached && (!final || reached !== homeDepot(day, type)) ? reached : final
}
