import {
  countOnDuty,
  doneCount,
  indexDay,
  isBrokenDown,
  isOff,
  labelsOnDuty,
  namedVehicles,
  nameKey,
  rosterEntry,
  routeOf,
  routesOf,
  type Day,
  type Plan,
  type Trip,
  type Vehicle,
} from '../model'
import { InputError } from '../input-error'
import { lockedMessage, spareName, withTrips } from './plan-moves'
import { sameValue } from './day-changes'

const changeTrips = (plan: Plan, vehicle: number, change: (trip: Trip) => Trip): Plan => ({
  ...plan,
  routes: plan.routes.map((trip) => (trip.vehicle === vehicle ? change(trip) : trip)),
})

function changeUnlocked(plan: Plan, vehicle: number, change: (trip: Trip) => Trip): Plan {
  const route = routeOf(plan, vehicle)
  if (route.locked) throw new InputError(lockedMessage(route))
  return changeTrips(plan, vehicle, change)
}

const named = ({ name: _, ...trip }: Trip, name?: string): Trip => ({ ...trip, ...(name && { name }) })

/** A blank name removes it. The driver of a vehicle that broke down may take another. */
export function nameVehicle(plan: Plan, vehicle: number, typed: string): Plan {
  const name = typed.trim()
  const other = plan.routes.find(
    (trip) => trip.vehicle !== vehicle && nameKey(trip.name) === nameKey(name) && !isBrokenDown(plan, trip.vehicle),
  )
  if (name && other)
    throw new InputError(`${other.name} is already on vehicle ${other.vehicle}. Rename that one first.`)
  return changeTrips(plan, vehicle, (trip) => named(trip, name))
}

export const lockRoute = (plan: Plan, vehicle: number, locked: boolean): Plan =>
  changeTrips(plan, vehicle, ({ locked: _, ...trip }) => ({ ...trip, ...(locked && { locked }) }))

/** Reverses the stops within each trip, or within one. Done stops stay where they are. */
export function reverseRoute(plan: Plan, vehicle: number, onlyTrip?: number): Plan {
  const { trips } = routeOf(plan, vehicle)
  const reverses = (trip: Trip) => onlyTrip === undefined || trip === trips[onlyTrip]
  const reversed = ({ stops }: Trip, done = doneCount({ stops })) => [
    ...stops.slice(0, done),
    ...stops.slice(done).reverse(),
  ]
  return changeUnlocked(plan, vehicle, (trip) => (reverses(trip) ? { ...trip, stops: reversed(trip) } : trip))
}

/** A name that came with the old type stays with that type; one that was typed in stays with the route. */
export const changeVehicleType = (day: Day, plan: Plan, vehicle: number, vehicleType: string): Plan =>
  changeUnlocked(plan, vehicle, (trip) => {
    if (trip.vehicleType === vehicleType) return trip
    if (trip.left) throw new InputError('This vehicle has left the depot, so its type cannot change.')
    const typedIn = trip.name && !labelsOnDuty(indexDay(day).vehicleType(trip.vehicleType)).includes(trip.name)
    return named({ ...trip, vehicleType }, typedIn ? trip.name : spareName(day, plan, vehicleType))
  })

export function pinOrders(plan: Plan, orders: string[], pinned: boolean): Plan {
  const others = (plan.pinned ?? []).filter((order) => !orders.includes(order))
  return withTrips({ ...plan, pinned: pinned ? [...others, ...new Set(orders)] : others }, plan.routes)
}

/** Gives the plan's vehicles the names and drivers that they now have in the fleet. Names typed into the plan stay. */
export function withCurrentNames(earlier: Day, day: Day, plan: Plan): Plan {
  const renamed = <Own extends Vehicle>(own: Own): Own => {
    const [before, now] = [earlier, day].map(({ fleet }) => fleet.find(({ id }) => id === own.vehicleType))
    const entry = before && namedVehicles(before).find(({ label }) => label === own.name)
    return entry && now ? { ...own, name: rosterEntry(now, entry.place).label || undefined } : own
  }
  const brokenDown = plan.brokenDown?.map((broken) => ({ ...renamed(broken), trips: broken.trips?.map(renamed) }))
  return { ...plan, routes: plan.routes.map(renamed), ...(brokenDown && { brokenDown }) }
}

/** The plan's vehicles that have since been switched off for the day, and those with another name or driver. */
export function rosterChanges(earlier: Day, day: Day, plan: Plan): Record<'off' | 'renamed', Vehicle[]> {
  const working = (own: Plan) => routesOf(own).filter(({ vehicle }) => !isBrokenDown(plan, vehicle))
  const [before, routes] = [plan, withCurrentNames(earlier, day, plan)].map(working)
  const off = day.fleet.flatMap((type) => {
    if (sameValue(type.off, earlier.fleet.find(({ id }) => id === type.id)?.off)) return []
    const own = routes.filter(({ vehicleType }) => vehicleType === type.id)
    // Vehicles without names are alike, so the last ones are those that are missing.
    const unnamed = own.filter((route) => !isOff(type, route)).slice(countOnDuty(type))
    return [...own.filter((route) => isOff(type, route)), ...unnamed]
  })
  return { off, renamed: routes.filter((route, place) => route.name !== before[place].name && !off.includes(route)) }
}
