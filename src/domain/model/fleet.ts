import { DEFAULT_DAY_START, type Minutes, type TimeWindow } from './clock'
import { depotsOf, type Day } from './day'
import type { Order } from './order'
import { vehiclesOf } from './roster'
import type { Customer, Site } from './site'
import type { VehicleGroup } from './vehicle-groups'
import type { VehicleType } from './vehicle-type'
import { indexDay } from './day-index'
import type { Quantity } from './quantity'

/** Stands in for the capacity of vehicles that have only driven lists of stops. It is too small to be anyone's own. */
export const UNSTATED_CAPACITY: Quantity = 1

export const statedCapacity = ({ capacity }: VehicleType): Quantity | undefined =>
  capacity === UNSTATED_CAPACITY ? undefined : capacity

/** Identical vehicles, as many as are needed, at each of the depots. */
export function uniformFleet(capacity: Quantity, volume?: Quantity, depots: Site[] = []): VehicleType[] {
  const type = { id: 'default', capacity, ...(volume !== undefined && { volume }), fixedCost: 0, costPerKm: 1 }
  return depots.length > 1 ? depots.map(({ id }) => ({ ...type, id, depot: id })) : [type]
}

export function mostTrips({ rules }: Day, type: VehicleType): number {
  const trips = type.trips ?? rules.trips ?? 1
  return trips === 'any' ? Infinity : trips
}

export const allowsReloads = (day: Day): boolean => day.fleet.some((type) => mostTrips(day, type) > 1)

export const reloadMinutes = ({ rules }: Day, type: VehicleType): Minutes =>
  type.reloadMinutes ?? rules.reloadMinutes ?? 0

const depotCalled = (day: Day, id?: string) => depotsOf(day).find((depot) => depot.id === id)

/** Where the vehicle starts and reloads. */
export const homeDepot = (day: Day, type: VehicleType): Site => depotCalled(day, type.depot) ?? day.depot

/** Undefined when the day ends at the last stop. */
export const finalDepot = (day: Day, type: VehicleType): Site | undefined =>
  type.endsAtLastStop ? undefined : (depotCalled(day, type.endDepot) ?? homeDepot(day, type))

/** Undefined when neither the shift nor the depot says when the day starts. */
export function statedStart(day: Day, type: VehicleType): Minutes | undefined {
  const starts = [homeDepot(day, type).window?.start, type.shift?.start].filter((time) => time !== undefined)
  return starts.length > 0 ? Math.max(...starts) : undefined
}

/** Depot hours and the shift both apply. */
export const workingHours = (day: Day, type: VehicleType): Required<TimeWindow> => ({
  start: statedStart(day, type) ?? DEFAULT_DAY_START,
  end: Math.min(finalDepot(day, type)?.window?.end ?? Infinity, type.shift?.end ?? Infinity),
})

const skillKey = (skill: string) => skill.trim().toLowerCase()

/** If no vehicle lists a skill, the orders' skills are only notes. */
export const usesSkills = ({ fleet }: Day): boolean => fleet.some((type) => type.skills?.length)

export const needsSkills = ({ orders, customers }: Day): boolean =>
  [orders, customers].some((all) => all.some(({ skills }) => skills?.length))

/** The order's own skills and its customer's. */
export const skillsFor = (day: Day, { skills = [], customer }: Order): string[] => [
  ...new Set([...skills, ...(indexDay(day).customer(customer).skills ?? [])]),
]

export const missingSkills = (day: Day, type: VehicleType, order: Order): string[] =>
  usesSkills(day)
    ? skillsFor(day, order).filter((skill) => !type.skills?.some((own) => skillKey(own) === skillKey(skill)))
    : []

export const requiresVehicle = ({ vehicleType, vehicleId }: Customer): boolean =>
  vehicleType !== undefined || vehicleId !== undefined

/** A vehicle that a customer requires is alone in its group. */
export const accepts = ({ vehicleType, vehicleId }: Customer, group: VehicleGroup): boolean =>
  [undefined, group.id].includes(vehicleType) &&
  (vehicleId === undefined || vehiclesOf(group).some(({ id }) => id === vehicleId))

/** On a day with one depot, an order's depot is only a note. */
export const requiredDepot = (day: Day, order: Order): string | undefined =>
  day.otherDepots?.length ? order.depot : undefined

export const mayCarry = (day: Day, group: VehicleGroup, order: Order): boolean =>
  [undefined, homeDepot(day, group).id].includes(requiredDepot(day, order)) &&
  accepts(indexDay(day).customer(order.customer), group) &&
  missingSkills(day, group, order).length === 0
