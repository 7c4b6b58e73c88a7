/** Files and released calls know vehicles and drivers only by name. Here they get their ids and numbers. */
import { driverOf, nameKey, typeName } from '../model'
import type { Driver, Roster, Vehicle, VehicleType } from '../model'

export interface ListedVehicle {
  name?: string
  driverName?: string
  off?: boolean
}

/** A type whose id is still just its name. */
export interface ListedType extends Omit<VehicleType, 'name' | 'vehicles'> {
  listed: ListedVehicle[]
}

/** Hands out ids, adding "(2)" and so on to one that is taken. */
function idMaker(taken: Iterable<string> = []): (wanted: string) => string {
  const used = new Set(taken)
  return (wanted) => {
    let id = wanted
    for (let ordinal = 2; used.has(id); ordinal++) id = `${wanted} (${ordinal})`
    used.add(id)
    return id
  }
}

/** Hands out the lowest numbers that are not taken. */
export function numberMaker(taken: Iterable<number> = []): () => number {
  const used = new Set(taken)
  let last = 0
  return () => {
    while (used.has(++last));
    return last
  }
}

const withName = (type: VehicleType, name: string): VehicleType => {
  const { name: _, ...unnamed } = type
  return name === type.id ? unnamed : { ...unnamed, name }
}

const rosterOf = (fleet: VehicleType[], drivers: Driver[]): Roster => ({
  fleet,
  ...(drivers.length > 0 && { drivers }),
})

/** A record's id is its first name, so the same list gives the same records on any day and in any release. */
export function newRoster(types: ListedType[]): Roster {
  const [typeId, vehicleId, nextNumber] = [idMaker(), idMaker(), numberMaker()]
  const fleet = types.map(({ listed, ...type }) => {
    const length = listed.findLastIndex(({ name, driverName, off }) => name || driverName || off) + 1
    const vehicles = listed.slice(0, length).map(({ name, driverName, off }, place): Vehicle => ({
      id: vehicleId(name || `${type.id} #${place + 1}`),
      number: nextNumber(),
      ...(name && { name }),
      ...(driverName && { driver: driverName }),
      ...(off && { off }),
    }))
    return withName({ ...type, id: typeId(type.id), ...(length > 0 && { vehicles }) }, type.id)
  })
  const names = new Set(types.flatMap(({ listed }) => listed.flatMap(({ driverName }) => driverName || [])))
  return rosterOf(
    fleet,
    [...names].map((name) => ({ id: name, name })),
  )
}

/** Finds each item among the known ones by the first test that gives it a match that is still free. */
function matched<Item>(items: Item[], known: Item[], ...tests: ((item: Item, other: Item) => unknown)[]) {
  const matches = new Map<Item, Item>()
  const free = new Set(known)
  for (const isSame of tests)
    for (const item of items.filter((own) => !matches.has(own))) {
      const match = [...free].find((other) => isSame(item, other))
      if (match && free.delete(match)) matches.set(item, match)
    }
  return matches
}

const sameName = (a?: string, b?: string) => Boolean(a && b) && nameKey(a) === nameKey(b)

const entriesOf = (roster: Roster) =>
  roster.fleet.flatMap((type) =>
    (type.vehicles ?? []).map((vehicle, place) => ({ type, vehicle, place, driver: driverOf(roster, vehicle)?.name })),
  )

/**
 * `given`, with the ids and numbers that its types, vehicles and drivers already have in `known`. Drivers keep their
 * hours, and those who had hours or no vehicle stay on the list.
 */
export function withKnownRecords(given: Roster, known: Roster): Roster {
  const types = matched(
    given.fleet,
    known.fleet,
    (type, other) => typeName(type) === typeName(other),
    (type, other) => sameName(typeName(type), typeName(other)) || type.id === other.id,
    (type, other) => type.vehicles?.some(({ name }) => other.vehicles?.some((own) => sameName(own.name, name))),
  )
  const [entries, knownEntries] = [given, known].map(entriesOf)
  const pairs = matched(
    entries,
    knownEntries,
    (entry, other) => sameName(entry.vehicle.name, other.vehicle.name),
    (entry, other) => sameName(entry.vehicle.name, other.vehicle.id),
    (entry, other) => !(entry.vehicle.name && other.vehicle.name) && sameName(entry.driver, other.driver),
    (entry, other) => !other.vehicle.name && types.get(entry.type) === other.type && entry.place === other.place,
  )
  const vehicles = new Map([...pairs].map(([entry, other]) => [entry.vehicle, other.vehicle]))
  const { drivers, driverIds } = withKnownDrivers(given, known)

  const typeId = idMaker(known.fleet.map(({ id }) => id))
  const vehicleId = idMaker(knownEntries.map(({ vehicle }) => vehicle.id))
  const nextNumber = numberMaker([...vehicles.values()].map(({ number }) => number))
  const recordOf = (own: Vehicle): Vehicle => ({
    ...own,
    id: vehicles.get(own)?.id ?? vehicleId(own.id),
    number: vehicles.get(own)?.number ?? nextNumber(),
    ...(own.driver !== undefined && { driver: driverIds.get(own.driver) }),
  })
  const fleet = given.fleet.map((type) => {
    const id = types.get(type)?.id ?? typeId(type.id)
    return withName({ ...type, id, ...(type.vehicles && { vehicles: type.vehicles.map(recordOf) }) }, typeName(type))
  })
  return rosterOf(fleet, drivers)
}

function withKnownDrivers({ drivers: given = [] }: Roster, { drivers: known = [], fleet }: Roster) {
  const matches = matched(
    given,
    known,
    (driver, other) => driver.name === other.name,
    (driver, other) => sameName(driver.name, other.name) || driver.id === other.id,
  )
  const freshId = idMaker(known.map(({ id }) => id))
  const current = given.map((own) => ({ ...(matches.get(own) ?? { id: freshId(own.id) }), name: own.name }))
  const driving = new Set(fleet.flatMap(({ vehicles = [] }) => vehicles.map(({ driver }) => driver)))
  const kept = known.flatMap(
    (driver) => current.find(({ id }) => id === driver.id) ?? (driver.hours || !driving.has(driver.id) ? driver : []),
  )
  return {
    drivers: [...new Set([...kept, ...current])],
    driverIds: new Map(given.map(({ id }, place) => [id, current[place].id])),
  }
}
