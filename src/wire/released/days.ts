/** A released day names its vehicles and drivers in parallel lists, and a type's name is its id. */
import { newRoster, withKnownRecords, type ListedType } from '../../domain/editing/roster-records'
import { driverOf, typeName, typeNameIn } from '../../domain/model'
import type { Customer, Roster, Vehicle, VehicleType } from '../../domain/model'

export interface ReleasedType extends Omit<VehicleType, 'name' | 'vehicles' | 'off'> {
  names?: string[]
  drivers?: string[]
  /** Places in those lists. Without a count, any entry stands for them all. */
  off?: number[]
}

/** A day, or as much of one as has a fleet. */
type DayPart = Roster & { customers?: Pick<Customer, 'vehicleType'>[] }
export type Released<Own extends Roster> = Omit<Own, keyof Roster> & { fleet: ReleasedType[] }

function listedType({ names = [], drivers = [], off = [], ...type }: ReleasedType): ListedType {
  const places = new Set(type.count === undefined ? [] : off)
  const length = [...places].reduce((most, place) => Math.max(most, place + 1), Math.max(names.length, drivers.length))
  const listed = Array.from({ length }, (_, place) => ({
    name: names.at(place),
    driverName: drivers.at(place),
    off: places.has(place),
  }))
  return { ...type, ...(type.count === undefined && off.length > 0 && { off: true }), listed }
}

function releasedType(roster: Roster, own: VehicleType): ReleasedType {
  const { name: _, vehicles = [], off: allOff, ...type } = own
  const textsOf = (text: (vehicle: Vehicle) => string | undefined) =>
    vehicles.slice(0, vehicles.findLastIndex(text) + 1).map((vehicle) => text(vehicle) ?? '')
  const lists = {
    names: textsOf(({ name }) => name),
    drivers: textsOf((vehicle) => driverOf(roster, vehicle)?.name),
    off: allOff
      ? [...Array(type.count ?? 1).keys()]
      : vehicles.flatMap(({ off }, place) => (off && type.count !== undefined ? place : [])),
  }
  const filled = Object.entries(lists).filter(([, list]) => list.length > 0)
  return { ...type, id: typeName(own), ...Object.fromEntries(filled) }
}

/** Leaves as it is a name that the fleet does not have. */
export const typeIdIn = (fleet: VehicleType[], name: string): string =>
  fleet.find((type) => typeName(type) === name)?.id ?? name

export const withRequiredTypes = <Own extends Pick<Customer, 'vehicleType'>>(
  customers: Own[],
  convert: (type: string) => string,
): Own[] => customers.map((own) => (own.vehicleType ? { ...own, vehicleType: convert(own.vehicleType) } : own))

/** With `known`, whatever has a record there keeps it. */
export function upgradeDay<Own extends DayPart>(day: Released<Own>, known?: Roster): Own {
  const fresh = newRoster(day.fleet.map(listedType))
  const roster = known ? withKnownRecords(fresh, known) : fresh
  const upgraded = { ...day, ...roster } as Own
  const customers = upgraded.customers && withRequiredTypes(upgraded.customers, (name) => typeIdIn(roster.fleet, name))
  return { ...upgraded, ...(customers && { customers }) }
}

/** Fields that the releases did not have are left in, apart from the records themselves. */
export function releasedDay<Own extends DayPart>(day: Own): Released<Own> {
  const { fleet, drivers: _, ...rest } = day
  const customers = day.customers && withRequiredTypes(day.customers, (id) => typeNameIn(fleet, id))
  return { ...rest, ...(customers && { customers }), fleet: fleet.map((type) => releasedType(day, type)) }
}

/** Stored days are upgraded as they are read. One that has none of the lists is the same in both forms. */
export function storedDay<Own extends DayPart>(day: Own | Released<Own>): Own {
  const fleet: (VehicleType | ReleasedType)[] = day.fleet
  const hasLists = fleet.some((type) => 'names' in type || 'drivers' in type || Array.isArray(type.off))
  const repeatsId = new Set(fleet.map(({ id }) => id)).size < fleet.length
  return hasLists || repeatsId ? upgradeDay(day as Released<Own>) : (day as Own)
}
