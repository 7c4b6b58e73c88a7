import { findVehicle, nameKey, newRecordId, typeName, vehiclesOf } from '../model'
import type { Driver, Roster, Vehicle, VehicleType } from '../model'
import { numberMaker } from './roster-records'

/** One of a type's vehicles, which need not be listed yet. `place` counts from 0. */
export interface Seat {
  type: VehicleType
  place: number
}

const withType = ({ fleet }: Roster, old: VehicleType, type: VehicleType) => ({
  fleet: fleet.map((own) => (own === old ? type : own)),
})

/** A new type copies the last one, with a count of 1, so that it is valid from the start. */
export function addVehicleType(fleet: VehicleType[]): VehicleType[] {
  let ordinal = fleet.length + 1
  while (fleet.some((type) => typeName(type) === `Type ${ordinal}`)) ordinal++
  const { vehicles: _, off: __, ...like } = fleet[fleet.length - 1]
  return [...fleet, { ...like, id: newRecordId(), name: `Type ${ordinal}`, count: 1 }]
}

/** The type's vehicles, with records for at least the first `length`. */
function listedUpTo({ fleet }: Roster, { vehicles = [] }: VehicleType, length: number): Vehicle[] {
  const nextNumber = numberMaker(fleet.flatMap((type) => type.vehicles ?? []).map(({ number }) => number))
  const more = Array.from({ length: length - vehicles.length }, () => ({ id: newRecordId(), number: nextNumber() }))
  return [...vehicles, ...more]
}

export function changeVehicle(roster: Roster, { type, place }: Seat, change: Partial<Omit<Vehicle, 'id'>>): Roster {
  const vehicles = listedUpTo(roster, type, place + 1)
  return withType(roster, type, { ...type, vehicles: vehicles.with(place, { ...vehicles[place], ...change }) })
}

/** Without a count, the whole type is off or on. */
export function switchOff(roster: Roster, { type, place }: Seat, isOff: boolean): Roster {
  const off = isOff || undefined
  if (type.count === undefined) return withType(roster, type, { ...type, off })
  if (!type.off) return changeVehicle(roster, { type, place }, { off })
  const vehicles = listedUpTo(roster, type, type.count).map((own, at) => ({ ...own, off: at === place ? off : true }))
  return withType(roster, type, { ...type, off: undefined, vehicles })
}

/** Takes one vehicle out of the fleet for good. The others keep their numbers. */
export const removeVehicle = (roster: Roster, { type, place }: Seat): Roster =>
  withType(roster, type, {
    ...type,
    count: type.count && type.count - 1,
    vehicles: type.vehicles?.toSpliced(place, 1),
  })

/** A name that no driver has makes a new one. Whoever drove it before stays on the list. */
export function assignDriver(roster: Roster, seat: Seat, name: string): Roster {
  const { drivers = [] } = roster
  if (!name) return changeVehicle(roster, seat, { driver: undefined })
  const known = drivers.find((driver) => nameKey(driver.name) === nameKey(name))
  const driver = { id: newRecordId(), ...known, name }
  // Typing the same driver in another case corrects the spelling.
  const respelt = known?.id === seat.type.vehicles?.[seat.place]?.driver
  return {
    ...changeVehicle(roster, seat, { driver: driver.id }),
    drivers: known ? drivers.map((own) => (own === known && respelt ? driver : own)) : [...drivers, driver],
  }
}

export const changeDriver = ({ drivers = [] }: Roster, driver: Driver): Pick<Roster, 'drivers'> => ({
  drivers: drivers.map((own) => (own.id === driver.id ? driver : own)),
})

const withVehicles = (type: VehicleType, change: (vehicle: Vehicle) => Vehicle): VehicleType =>
  type.vehicles ? { ...type, vehicles: type.vehicles.map(change) } : type

export const removeDriver = ({ fleet, drivers = [] }: Roster, id: string): Roster => ({
  fleet: fleet.map((type) => withVehicles(type, (own) => (own.driver === id ? { ...own, driver: undefined } : own))),
  drivers: drivers.filter((driver) => driver.id !== id),
})

/** The fleet for another day: nothing is off, and a vehicle that was listed only to be off is no longer listed. */
export const withoutDaysOff = (fleet: VehicleType[]): VehicleType[] =>
  fleet.map(({ off: _, vehicles: all = [], ...type }) => {
    const length = all.findLastIndex(({ name, driver }) => name || driver) + 1
    const vehicles = all.slice(0, length).map(({ off: _, ...vehicle }) => vehicle)
    return length > 0 ? { ...type, vehicles } : type
  })

/** A plan's day, with its types, vehicles and drivers called as in `current`. The same object if they already are. */
export function withCurrentNames<Own extends Roster>(day: Own, current: Roster): Own {
  let changed = false
  const renamed = <Item extends { name?: string }>(item: Item, now?: { name?: string }): Item => {
    if (!now || now.name === item.name) return item
    changed = true
    return { ...item, name: now.name }
  }
  const namesake = <Item extends { id: string }>({ id }: Item, all: Item[] = []) => all.find((own) => own.id === id)
  const fleet = day.fleet.map((type) =>
    withVehicles(renamed(type, namesake(type, current.fleet)), (own) =>
      renamed(own, findVehicle(current, own.id)?.vehicle),
    ),
  )
  const drivers = day.drivers?.map((driver) => renamed(driver, namesake(driver, current.drivers)))
  return changed ? { ...day, fleet, ...(drivers && { drivers }) } : day
}

/** The listed vehicles that the user can tell apart, and so a customer can require. */
export const namedVehicles = ({ fleet }: Roster): Vehicle[] =>
  fleet.flatMap(vehiclesOf).filter(({ name, driver }) => name || driver)
