import { InputError } from '../input-error'
import { doneCount, routeOf, tripsOf, type Day, type Plan, type Trip } from '../model'
import { lockedMessage, withPlannedTrips, withTrips } from './plan-moves'

const changeTrips = (plan: Plan, vehicle: number, change: (trip: Trip) => Trip): Plan =>
  withTrips(
    plan,
    tripsOf(plan).map((trip) => (trip.vehicle === vehicle ? change(trip) : trip)),
  )

export const lockRoute = (plan: Plan, vehicle: number, locked: boolean): Plan =>
  changeTrips(plan, vehicle, ({ locked: _, ...trip }) => ({ ...trip, ...(locked && { locked }) }))

/** Reverses the stops within each trip, or within one. Done stops stay where they are. */
export function reverseRoute(day: Day, plan: Plan, vehicle: number, onlyTrip?: number): Plan {
  const route = routeOf(plan, vehicle)
  if (route.locked) throw new InputError(lockedMessage(day, route))
  const reverses = (trip: Trip) => onlyTrip === undefined || trip === route.trips[onlyTrip]
  const reversed = ({ stops }: Trip, done = doneCount({ stops })) => [
    ...stops.slice(0, done),
    ...stops.slice(done).reverse(),
  ]
  return changeTrips(plan, vehicle, (trip) => (reverses(trip) ? { ...trip, stops: reversed(trip) } : trip))
}

export function pinOrders(plan: Plan, orders: string[], pinned: boolean): Plan {
  const others = (plan.pinned ?? []).filter((order) => !orders.includes(order))
  return withPlannedTrips({ ...plan, pinned: pinned ? [...others, ...new Set(orders)] : others }, plan.trips)
}
