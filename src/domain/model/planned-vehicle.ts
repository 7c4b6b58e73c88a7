import type { Day } from './day'
import { indexDay } from './day-index'
import { brokenDownIn } from './facts'
import type { Plan, PlannedDay } from './plan'
import type { PlannedVehicle } from './planned-trip'
import { findVehicle, labelOf, typeName, vehiclesOf, type Roster } from './roster'
import { routesOf, tripsOf, type Route } from './route'
import type { Customer } from './site'
import { firstNameOf, type Vehicle } from './vehicle'
import type { VehicleGroup } from './vehicle-groups'

export const vehicleOf = ({ vehicle, vehicleType, vehicleId, typedName }: PlannedVehicle): PlannedVehicle => ({
  vehicle,
  vehicleType,
  ...(vehicleId !== undefined && { vehicleId }),
  ...(typedName !== undefined && { typedName }),
})

/** The same trip or breakdown, of another vehicle. */
export function withVehicle<Own extends PlannedVehicle>(own: Own, vehicle: PlannedVehicle): Own {
  const { vehicleId: _, typedName: __, ...rest } = own
  return { ...rest, ...vehicleOf(vehicle) } as Own
}

/** Each vehicle once, with those that broke down before they left. */
export const plannedVehicles = (plan: Pick<Plan, 'trips' | 'facts'>): PlannedVehicle[] => [
  ...new Map([...tripsOf(plan), ...brokenDownIn(plan)].map((own) => [own.vehicle, vehicleOf(own)])).values(),
]

/** With what it is called. Such a name is only ever shown, and never stored. */
export type Named<Own extends PlannedVehicle = PlannedVehicle> = Own & { name: string | undefined }

export function nameOf(roster: Roster, { vehicleId, typedName }: PlannedVehicle): string | undefined {
  const found = findVehicle(roster, vehicleId)
  return typedName ?? (found && labelOf(roster, found.vehicle))
}

export const named = <Own extends PlannedVehicle>(roster: Roster, own: Own): Named<Own> => ({
  ...own,
  name: nameOf(roster, own),
})

export const namedRoutes = ({ day, plan }: Pick<PlannedDay, 'day' | 'plan'>): Named<Route>[] =>
  routesOf(plan).map((route) => named(day, route))

export const vehicleName = ({ vehicle, name }: Pick<Named, 'vehicle' | 'name'>): string => name ?? `Vehicle ${vehicle}`

/** A plan's vehicle may since have been switched off, or taken out of the fleet. */
export function standingOf({ fleet }: Roster, { vehicleType, vehicleId }: PlannedVehicle): 'on-duty' | 'off' | 'gone' {
  const type = fleet.find(({ id }) => id === vehicleType)
  const vehicle = type && vehiclesOf(type).find(({ id }) => id === vehicleId)
  if (!type || (vehicleId !== undefined && !vehicle)) return 'gone'
  return type.off || vehicle?.off ? 'off' : 'on-duty'
}

/** How many of the group's vehicles on duty these take up. */
export const countTaken = (day: Day, group: VehicleGroup, taken: PlannedVehicle[]): number =>
  taken.filter((own) => standingOf(day, own) === 'on-duty' && indexDay(day).groupOf(own) === group).length

/** Stands for any of the group's vehicles, until it is settled which one goes. */
export const anyVehicleOf = (group: VehicleGroup, vehicle: number): PlannedVehicle =>
  vehicleOf({ vehicle, vehicleType: group.id, vehicleId: vehiclesOf(group).at(0)?.id })

/** The group's listed vehicles that are on duty and not `taken`, those with a name or a driver first. */
export function spareVehicles(group: VehicleGroup, taken: PlannedVehicle[]): Vehicle[] {
  const spare = vehiclesOf(group).filter(({ id, off }) => !off && !taken.some((own) => own.vehicleId === id))
  const isBlank = ({ name, driver }: Vehicle) => Number(!name && !driver)
  return group.off ? [] : spare.sort((a, b) => isBlank(a) - isBlank(b))
}

/** The first number after `last` that is no listed vehicle's. */
export function unlistedNumber({ fleet }: Roster, last: number): number {
  const listed = new Set(fleet.flatMap(vehiclesOf).map(({ number }) => number))
  let number = last + 1
  while (listed.has(number)) number++
  return number
}

/**
 * A further vehicle of the group, beside those that are `taken`. A listed one has its own number, unless the plan was
 * made before it was listed and has given that to another.
 */
export function furtherVehicle(
  roster: Roster,
  group: VehicleGroup,
  taken: PlannedVehicle[],
  listed = spareVehicles(group, taken).at(0),
  last = taken.reduce((highest, { vehicle }) => Math.max(highest, vehicle), 0),
): PlannedVehicle {
  const hasOwn = listed && !taken.some(({ vehicle }) => vehicle === listed.number)
  const vehicle = hasOwn ? listed.number : unlistedNumber(roster, last)
  return vehicleOf({ vehicle, vehicleType: group.id, vehicleId: listed?.id })
}

/** What the customer's required vehicle or type is called. That may not be known once it has left the fleet. */
export function requiredName(roster: Roster, { vehicleType, vehicleId }: Pick<Customer, 'vehicleType' | 'vehicleId'>) {
  const { vehicle } = findVehicle(roster, vehicleId) ?? {}
  if (vehicle) return vehicleName({ vehicle: vehicle.number, name: labelOf(roster, vehicle) })
  const type = vehicleId === undefined ? roster.fleet.find(({ id }) => id === vehicleType) : undefined
  return type ? typeName(type) : firstNameOf(vehicleId ?? vehicleType)
}
