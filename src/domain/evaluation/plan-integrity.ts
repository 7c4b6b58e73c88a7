import { currentTrip, doneCount, findVehicle, indexDay, routesOf, toUnits } from '../model'
import type { Day, Part, Plan, Route, Trip } from '../model'

const SHARED_BY_TRIPS = ['vehicleType', 'vehicleId', 'typedName'] as const

function isInSequence(route: Route): boolean {
  const current = currentTrip(route)
  return route.trips.every((trip, place) => {
    const done = place < current ? trip.stops.length : place === current ? doneCount(trip) : 0
    return Boolean(trip.left) === place <= current && trip.stops.every((stop, at) => Boolean(stop.done) === at < done)
  })
}

/**
 * Why the plan does not match the day, or undefined when every order is accounted for exactly once.
 * Broken planning rules are for `evaluate` to report.
 */
export function integrityFault(day: Day, plan: Plan): string | undefined {
  const index = indexDay(day)
  const shares = new Map<string, number[]>(day.orders.map((order) => [order.id, []]))
  const parts: Part[] = [...plan.unassigned]
  const firstTrips = new Map<number, Trip>()
  for (const [place, trip] of plan.trips.entries()) {
    const first = firstTrips.get(trip.vehicle)
    if (!first) firstTrips.set(trip.vehicle, trip)
    else if (plan.trips[place - 1].vehicle !== trip.vehicle)
      return `the trips of vehicle ${trip.vehicle} are not together`
    else if (SHARED_BY_TRIPS.some((field) => first[field] !== trip[field]) || !first.locked !== !trip.locked)
      return `the trips of vehicle ${trip.vehicle} differ in type, name or lock`
  }
  const disordered = routesOf(plan).find((route) => !isInSequence(route))
  if (disordered) return `what vehicle ${disordered.vehicle} has done does not come first`
  const numbers = new Map<string, number>()
  for (const { vehicle, vehicleType, vehicleId, stops } of plan.trips) {
    if (!day.fleet.some((type) => type.id === vehicleType)) return `the fleet has no vehicle type "${vehicleType}"`
    if (vehicleId !== undefined) {
      if (findVehicle(day, vehicleId)?.type.id !== vehicleType) return `vehicle ${vehicle} is not in the fleet`
      const first = numbers.get(vehicleId) ?? vehicle
      if (first !== vehicle) return `vehicles ${first} and ${vehicle} are the same one`
      numbers.set(vehicleId, vehicle)
    }
    if (stops.length === 0) return `vehicle ${vehicle} has no stops`
    for (const stop of stops) {
      if (stop.parts.length === 0) return `vehicle ${vehicle} has nothing to do at "${stop.customer}"`
      for (const part of stop.parts) {
        if (index.hasOrder(part.order) && index.order(part.order).customer !== stop.customer)
          return `order "${part.order}" does not belong to "${stop.customer}"`
        parts.push(part)
      }
    }
  }
  for (const part of parts) {
    const found = shares.get(part.order)
    if (!found) return `the day has no order "${part.order}"`
    found.push(part.quantity)
  }
  for (const [id, quantities] of shares) {
    const total = quantities.reduce((all, quantity) => all + quantity, 0)
    const { quantity } = index.order(id)
    if (quantities.length === 0 || total !== quantity)
      return `order "${id}" has ${toUnits(total)} of its ${toUnits(quantity)} accounted for`
    if (quantities.length > 1 && day.rules.split === 'none') return `order "${id}" is cut, but orders must stay whole`
  }
  return undefined
}
