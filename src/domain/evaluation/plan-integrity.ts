import { findVehicle, indexDay, sitesOf, toUnits, tripsOf } from '../model'
import type { Day, Part, Plan, Trip } from '../model'

const SHARED_BY_TRIPS = ['vehicleType', 'vehicleId', 'typedName'] as const

/** Why the facts do not fit the day or the trips that follow them. */
function factsFault(day: Day, { trips, facts = {} }: Plan): string | undefined {
  const { trips: driven = [], now } = facts
  if (driven.length > 0 && now === undefined) return 'trips have left, but the time is not given'
  const known = new Set(sitesOf(day).map(({ id }) => id))
  for (const { left, stops } of driven) {
    const { depot, heading: { from = depot, site = depot } = {} } = left
    const unknown = [depot, from, site, ...stops.map((stop) => stop.customer)].find((id) => !known.has(id))
    if (unknown !== undefined) return `the day has no place "${unknown}"`
  }
  const seen = new Set<number>()
  for (const [place, { vehicle, continues }] of trips.entries()) {
    if (seen.has(vehicle) && trips[place - 1].vehicle !== vehicle)
      return `the trips of vehicle ${vehicle} are not together`
    if (continues && (seen.has(vehicle) || !driven.some((own) => own.vehicle === vehicle)))
      return `vehicle ${vehicle} continues a trip that it is not on`
    seen.add(vehicle)
  }
  return undefined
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
  const fault = factsFault(day, plan)
  if (fault) return fault
  for (const trip of [...tripsOf(plan), ...plan.trips]) {
    const first = firstTrips.get(trip.vehicle)
    if (!first) firstTrips.set(trip.vehicle, trip)
    else if (SHARED_BY_TRIPS.some((field) => first[field] !== trip[field]) || !first.locked !== !trip.locked)
      return `the trips of vehicle ${trip.vehicle} differ in type, name or lock`
  }
  const numbers = new Map<string, number>()
  for (const { vehicle, vehicleType, vehicleId, stops, left } of tripsOf(plan)) {
    if (!day.fleet.some((type) => type.id === vehicleType)) return `the fleet has no vehicle type "${vehicleType}"`
    if (vehicleId !== undefined) {
      if (findVehicle(day, vehicleId)?.type.id !== vehicleType) return `vehicle ${vehicle} is not in the fleet`
      const first = numbers.get(vehicleId) ?? vehicle
      if (first !== vehicle) return `vehicles ${first} and ${vehicle} are the same one`
      numbers.set(vehicleId, vehicle)
    }
    if (stops.length === 0 && !left) return `vehicle ${vehicle} has no stops`
    for (const stop of stops) {
      if (stop.parts.length === 0 && !stop.done?.failed)
        return `vehicle ${vehicle} has nothing to do at "${stop.customer}"`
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
