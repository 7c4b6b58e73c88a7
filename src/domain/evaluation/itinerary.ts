import { groupBy, sum } from '../collections'
import { indexDay, named } from '../model'
import type { Day, Minutes, Named, Quantity, Route, Travel, VehicleGroup } from '../model'
import { activitiesOf, type Activity } from './activity'
import { legsOf } from './legs'
import { timeLegs, type TimedLeg } from './timing'

/** A trip, or a vehicle's whole day. */
export interface Stretch {
  activities: Activity[]
  departure: Minutes
  /** A trip is back before it reloads. */
  back: Minutes
  duration: Minutes
  distance: number
  peakLoad: Quantity
}

export interface Itinerary extends Stretch {
  route: Named<Route>
  /** With its driver's hours. */
  type: VehicleGroup
  trips: Stretch[]
  cost: number
}

/** The one source of a vehicle's times, loads and distances. */
export function itineraryOf(day: Day, travel: Travel, route: Route): Itinerary {
  const type = indexDay(day).groupOf(route)
  const legs = timeLegs(day, travel, type, route, legsOf(day, travel, type, route))
  const activities = [...activitiesOn(legs, type.break?.minutes ?? 0)]
  const whole = stretchOf(activities)
  const trips = [...groupBy(activities, (activity) => activity.trip).values()].map(stretchOf)
  const cost = type.fixedCost + whole.distance * type.costPerKm + (whole.duration / 60) * (type.costPerHour ?? 0)
  return { ...whole, route: named(day, route), type, trips, cost }
}

function* activitiesOn(legs: TimedLeg[], breakMinutes: Minutes): Generator<Activity> {
  let stop = 0
  for (const [place, timed] of legs.entries()) {
    const { trip, leg, from, site, stays, parts, during, after, distance, reachable, failed } = timed
    const { setOff, arrival, begin, end, breakAt, done, resumed, leftAt = setOff } = timed
    const span = (start: Minutes, end: Minutes) => ({ trip, leg, site, start, end, ...(done && { done }) })
    if (leg === 0) yield { kind: 'depart', ...span(leftAt, leftAt), site: from, ...during }
    if (!stays)
      yield {
        kind: 'drive',
        ...span(setOff, arrival),
        from,
        distance,
        reachable,
        ...during,
        ...(resumed && { resumed }),
      }
    const rest = breakAt !== undefined && ({ kind: 'break', ...span(breakAt, breakAt + breakMinutes) } as const)
    if (rest && rest.start < arrival) yield rest
    if (!parts) yield { kind: 'return', ...span(arrival, arrival), atDepot: !stays, ...during }
    let clock = arrival
    if (rest && rest.start >= arrival) {
      if (rest.start > clock) yield { kind: 'wait', ...span(clock, rest.start) }
      yield rest
      clock = rest.end
    }
    if (begin > clock + 1e-6) yield { kind: 'wait', ...span(clock, begin) }
    if (parts)
      yield { kind: 'serve', ...span(begin, end), stop: stop++, parts, arrival, ...after, ...(failed && { failed }) }
    else if (place + 1 < legs.length) yield { kind: 'reload', ...span(begin, end) }
  }
}

function stretchOf(activities: Activity[]): Stretch {
  const drives = activitiesOf({ activities }, 'drive')
  const [departure, back] = [activities[0].start, activitiesOf({ activities }, 'return').at(-1)!.end]
  const loads = activitiesOf({ activities }, 'depart', 'serve')
  const peakLoad = loads.reduce((peak, { load }) => Math.max(peak, load.total), 0)
  return {
    activities,
    departure,
    back,
    duration: back - departure,
    distance: sum(drives, (drive) => drive.distance),
    peakLoad,
  }
}
