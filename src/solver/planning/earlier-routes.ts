import { committedChanges, commitmentText } from '../../domain/editing/commitments'
import { standIns } from '../../domain/editing/vehicle-edits'
import { InputError } from '../../domain/input-error'
import { currentTrip, indexDay, isBrokenDown, routeFrom, routesOf, standingOf, withVehicle } from '../../domain/model'
import type { Day, Part, Plan, Route, Stop } from '../../domain/model'
import { refuseMissingVehicle } from './missing-vehicle'

export const hasLeft = (route: Route): boolean => currentTrip(route) >= 0

export const stopsWith = (stops: Stop[], keep: (part: Part, stop: Stop) => Part[]): Stop[] =>
  stops
    .map((stop) => (stop.done ? stop : { ...stop, parts: stop.parts.flatMap((part) => keep(part, stop)) }))
    .filter((stop) => stop.done || stop.parts.length > 0)

/** The route with other parts at the stops that are not done, or no route if that leaves nothing. */
export function routeWith(route: Route, keep: (part: Part, stop: Stop) => Part[]): Route[] {
  const trips = route.trips
    .map((trip) => ({ ...trip, stops: stopsWith(trip.stops, keep) }))
    .filter((trip) => trip.left || trip.stops.length > 0)
  return trips.length > 0 ? [{ ...route, trips, stops: trips.flatMap((trip) => trip.stops) }] : []
}

/** An earlier plan's routes without the orders that are gone, and on the vehicles that the day now has. */
export function earlierRoutes(day: Day, earlier: Plan): Route[] {
  const [changed] = committedChanges(day, earlier)
  if (changed) throw new InputError(commitmentText(changed))
  const index = indexDay(day)
  const stillOrdered = (part: Part, { customer }: Stop) => {
    const order = index.hasOrder(part.order) ? index.order(part.order) : undefined
    if (order?.customer !== customer) return []
    return [day.rules.split === 'none' ? { ...part, quantity: order.quantity } : part]
  }
  const routes = routesOf(earlier)
    .filter((route) => hasLeft(route) || !isBrokenDown(earlier, route.vehicle))
    .flatMap((route) => routeWith(route, stillOrdered))

  // One that broke down may well be switched off too.
  const inFleet = (route: Route) =>
    ['on-duty', ...(isBrokenDown(earlier, route.vehicle) ? ['off'] : [])].includes(standingOf(day, route))
  const orphans = routes.filter((route) => !inFleet(route))
  for (const route of orphans) refuseMissingVehicle(day, route, new Set(earlier.pinned))
  const handedOver = [...standIns(day, earlier, orphans)].map(([number, vehicle]) => {
    const { trips } = orphans.find((route) => route.vehicle === number)!
    return routeFrom(
      trips.map((trip) => withVehicle(trip, vehicle)),
      earlier.facts,
    )
  })
  return [...routes.filter(inFleet), ...handedOver]
}
