import { sum } from '../../domain/collections'
import { joinParts } from '../../domain/editing/plan-moves'
import { activitiesOf } from '../../domain/evaluation/activity'
import { itineraryOf } from '../../domain/evaluation/itinerary'
import { tripLoads, volumeOf } from '../../domain/evaluation/loads'
import { breakTakenAt, currentTrip, depotsOf, doneCount, homeDepot, indexDay, partsOn } from '../../domain/model'
import { routeFrom, routeOf, vehicleOf } from '../../domain/model'
import type { Day, Part, Plan, Route, Stop, Travel } from '../../domain/model'
import type { Violation } from '../../domain/rules/rule'
import type { StartedVehicle } from '../problem/started-vehicle'

const homeOf = (day: Day, route: Route) => homeDepot(day, indexDay(day).groupOf(route))

/** It has ended its day at another depot than its own. */
export function hasFinished(day: Day, route: Route): boolean {
  const heading = route.trips.at(-1)!.left?.heading
  const reached = depotsOf(day).find(({ id }) => id === heading?.site && heading.arrival <= (route.now ?? 0))
  return reached !== undefined && reached !== homeOf(day, route)
}

/**
 * A vehicle keeps the stop that it is driving to, and a `frozen` one keeps its whole trip. On its way back it can
 * still be sent to a pickup, unless it is due to reload. `settle` takes a part out of what is left to plan.
 */
export function startedVehicle(
  day: Day,
  travel: Travel,
  route: Route,
  settle: (part: Part) => Part[],
  frozen: boolean,
): StartedVehicle {
  const index = indexDay(day)
  const now = route.now ?? 0
  const current = currentTrip(route)
  const trip = route.trips[current]
  const later = route.trips.slice(current + 1)
  const { heading } = trip.left!
  const done = doneCount(trip)
  const committed = done === 0 || (done < trip.stops.length && trip.stops[done].customer === heading?.site)
  const fixed = frozen ? trip.stops.length : done + Number(committed)

  const settleStop = (stop: Stop): Stop => ({ ...stop, parts: stop.parts.flatMap(settle) })
  const settled = route.trips.slice(0, current + 1).map((own) => ({
    ...own,
    stops: own.stops
      .slice(0, own === trip ? fixed : undefined)
      .map(settleStop)
      .filter((stop) => stop.parts.length > 0),
  }))
  const isDelivery = (part: Part) => index.order(part.order).type === 'delivery'
  const onBoard: Part[] = []
  const ahead = trip.stops.slice(fixed).map((stop) => {
    // Without splitting, a pickup stays with the delivery that it shares a stop with.
    const bound = (part: Part) => isDelivery(part) || (day.rules.keepTogether && stop.parts.some(isDelivery))
    const loaded = stop.parts.filter(bound).flatMap(settle)
    onBoard.push(...loaded)
    return { ...stop, parts: [...loaded, ...stop.parts.filter((part) => !bound(part))] }
  })

  const { loads, volumes } = tripLoads(index, settled[current])
  const toDeliver = onBoard.filter(isDelivery)
  const quantity = loads.at(-1)!.total - sum(toDeliver, (part) => part.quantity)
  const volume = Math.max(0, volumes.at(-1)!.total - sum(toDeliver, (part) => volumeOf(index.order(part.order), part)))
  const type = index.groupOf(route)
  const goesHome =
    done === trip.stops.length &&
    heading?.site === homeOf(day, route).id &&
    (later.length > 0 || heading.arrival <= now)
  const open = !frozen && !goesHome && quantity <= type.capacity && volume <= (type.volume ?? Infinity)

  const trips = [...settled.slice(0, -1), { ...trip, stops: [...settled[current].stops, ...ahead] }, ...later]
  const itinerary = itineraryOf(day, travel, routeFrom(trips, now))
  const stretch = itinerary.trips[current]
  const last = goesHome
    ? activitiesOf(stretch, 'return')[0]
    : activitiesOf(stretch, 'serve')[settled[current].stops.length - 1]
  const taken = breakTakenAt(route) !== undefined
  const pause = activitiesOf(itinerary, 'break').find(({ start }) => taken || start < last.end)
  return {
    ...vehicleOf(route),
    settled,
    trips: [{ stops: ahead }, ...later],
    onBoard,
    from: { site: index.site(last.site.id), open, quantity: open ? quantity : 0, volume: open ? volume : 0, now },
    start: Math.max(last.end, goesHome ? 0 : now, pause?.end ?? 0),
    rested: pause !== undefined,
  }
}

/** The whole route, given the stops that the search found for the trip under way and for each later one. */
export function continued(vehicle: StartedVehicle, [ahead, ...later]: Stop[][]): Route {
  const trip = vehicle.settled.at(-1)!
  const last = trip.stops.at(-1)!
  const joins = !last.done && ahead.at(0)?.customer === last.customer
  const stops = joins
    ? [...trip.stops.slice(0, -1), { ...last, parts: joinParts([...last.parts, ...ahead[0].parts]) }, ...ahead.slice(1)]
    : [...trip.stops, ...ahead]
  const laterTrips = later.map((stops) => ({ ...vehicleOf(vehicle), stops }))
  return routeFrom([...vehicle.settled.slice(0, -1), { ...trip, stops }, ...laterTrips])
}

/** Whether the violation follows from what was settled. Once a settled stop is late, the later times are in doubt. */
export function isBeyondHelp(vehicle: StartedVehicle, plan: Plan, violation: Violation, all: Violation[]): boolean {
  const { settled, from } = vehicle
  const current = settled.length - 1
  const isSettled = ({ at }: Violation) =>
    at.trip < current || (at.trip === current && (!from.open || at.leg < settled[current].stops.length))
  const carried = (parts: Part[]) => [parts.length, sum(parts, (part) => part.quantity)].join()
  const isLate = (other: Violation) =>
    other.vehicle === vehicle.vehicle && other.rule === 'time-window' && isSettled(other)
  return (
    isSettled(violation) ||
    carried(partsOn(routeOf(plan, vehicle.vehicle))) === carried(settled.flatMap(partsOn)) ||
    (violation.kind === 'time' && !vehicle.rested && all.some(isLate))
  )
}
