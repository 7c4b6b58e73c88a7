/** Edits of a plan that say which vehicle drives a route. */
import { InputError } from '../input-error'
import { countOnDuty, countTaken, driverOf, findVehicle, furtherVehicle, indexDay, isBrokenDown } from '../model'
import { labelOf, nameKey, plannedVehicles, routeOf, spareVehicles, vehicleOf, vehiclesOf, withVehicle } from '../model'
import type { Day, Plan, PlannedVehicle, Route, Vehicle, VehicleType } from '../model'
import { answersTo, withVehicles } from './fleet-changes'
import { lockedMessage, spareOfType } from './plan-moves'

const renamed = (plan: Plan, other: PlannedVehicle) => withVehicles(plan, new Map([[other.vehicle, other]]))

/** What is known of the first vehicle, such as a delay, stays with it. */
const withOther = (plan: Plan, { vehicle }: PlannedVehicle, other: PlannedVehicle): Plan => ({
  ...plan,
  trips: plan.trips.map((trip) => (trip.vehicle === vehicle ? withVehicle(trip, other) : trip)),
})

function requireChangeable(day: Day, route: Route): void {
  if (route.locked) throw new InputError(lockedMessage(day, route))
  if (route.trips[0].left) throw new InputError('This vehicle has left the depot, so no other can take its route.')
}

/** The route goes to a spare vehicle of the type, and takes its number if it is listed. A typed name stays. */
export function changeVehicleType(day: Day, plan: Plan, vehicle: number, vehicleType: string): Plan {
  const route = routeOf(plan, vehicle)
  if (route.vehicleType === vehicleType) return plan
  requireChangeable(day, route)
  const spare = spareOfType(day, plan, vehicleType, route.stops)
  const isListed = (spare.vehicleId ?? route.vehicleId) !== undefined
  return withOther(plan, route, { ...spare, vehicle: isListed ? spare.vehicle : vehicle, typedName: route.typedName })
}

const piecesOf = (text = '') => [text, ...text.split(',')].map(nameKey).filter(Boolean)

/** The vehicle and the driver that a route takes up. A typed name stands in for its driver. */
function namesInUse(day: Day, { vehicleId, typedName }: PlannedVehicle): string[] {
  const { vehicle } = findVehicle(day, vehicleId) ?? {}
  const driver = typedName ?? (vehicle && driverOf(day, vehicle)?.name)
  return [vehicle?.name, driver].map(nameKey).filter(Boolean)
}

/**
 * The name of a spare vehicle, or of its driver, gives the route to that vehicle. Other text is shown in place of the
 * vehicle's own name, and a blank removes it. The driver of a vehicle that broke down or is off may take another.
 */
export function nameVehicle(day: Day, plan: Plan, vehicle: number, typed: string): Plan {
  const name = typed.trim()
  const route = routeOf(plan, vehicle)
  const own = findVehicle(day, route.vehicleId)?.vehicle
  if (!name || (own && labelOf(day, own) === name)) {
    const restored = { ...vehicleOf(route), typedName: undefined }
    requireFree(day, plan, vehicle, namesInUse(day, restored), (own && labelOf(day, own)) ?? '')
    return renamed(plan, restored)
  }
  const pieces = piecesOf(name)
  requireFree(day, plan, vehicle, pieces, name)

  const taken = plannedVehicles(plan)
  const isCalled = (other: Vehicle) => pieces.some((piece) => answersTo(day, other, piece))
  for (const type of day.fleet) {
    const spare = spareVehicles(type, taken).find(isCalled)
    if (spare) return handOver(day, plan, route, type, spare)
    const off = vehiclesOf(type).find((other) => (type.off || other.off) && pieces.includes(nameKey(other.name)))
    if (off) throw new InputError(`${off.name} is off today. Switch it back on under Fleet first.`)
  }
  const timed = day.drivers?.find(
    ({ id, name, hours }) => hours && id !== own?.driver && pieces.includes(nameKey(name)),
  )
  if (timed)
    throw new InputError(
      `${timed.name} has hours of their own. Give them this vehicle under Fleet, so that those count.`,
    )
  return renamed(plan, { ...vehicleOf(route), typedName: name })
}

function requireFree(day: Day, plan: Plan, vehicle: number, keys: string[], name: string): void {
  const other = plannedVehicles(plan).find(
    (own) =>
      own.vehicle !== vehicle &&
      !isBrokenDown(plan, own.vehicle) &&
      namesInUse(day, own).some((key) => keys.includes(key)),
  )
  if (other) throw new InputError(`${name} is already on vehicle ${other.vehicle}. Rename that one first.`)
}

function handOver(day: Day, plan: Plan, route: Route, type: VehicleType, spare: Vehicle): Plan {
  requireChangeable(day, route)
  const others = plannedVehicles(plan).filter(({ vehicle }) => vehicle !== route.vehicle)
  return withOther(plan, route, furtherVehicle(day, type, others, spare))
}

/**
 * Gives each of these routes, whose vehicles cannot go, to a spare vehicle of its type for as long as there is one.
 * Returns the new vehicles by the routes' numbers.
 */
export function standIns(day: Day, plan: Plan, routes: Route[]): Map<number, PlannedVehicle> {
  const all = plannedVehicles(plan)
  // A vehicle that replaces another in the fleet may have been given its number.
  const taken = all.filter((own) => !routes.some(({ vehicle }) => vehicle === own.vehicle))
  const found = new Map<number, PlannedVehicle>()
  for (const { vehicle, vehicleType } of routes) {
    const group = indexDay(day).groups.find(
      (own) => own.id === vehicleType && countTaken(day, own, taken) < countOnDuty(own),
    )
    if (!group) continue
    const last = Math.max(...[...all, ...taken].map((own) => own.vehicle))
    found.set(vehicle, furtherVehicle(day, group, taken, spareVehicles(group, taken).at(0), last))
    taken.push(found.get(vehicle)!)
  }
  return found
}
