import type { VehicleType } from './vehicle-type'

/** How many of its vehicles can be planned with today. */
export function countOnDuty({ count, off = [] }: VehicleType): number {
  if (count === undefined) return off.length > 0 ? 0 : Infinity
  return count - off.filter((place) => place < count).length
}

export const isOnDuty = (type: VehicleType): boolean => countOnDuty(type) > 0

/** One of a type's vehicles. */
export interface RosterEntry {
  /** From 0. */
  place: number
  name: string
  driver: string
  off: boolean
  /** What a plan calls it. Empty when it has neither a name nor a driver. */
  label: string
}

export function rosterEntry({ names = [], drivers = [], off = [], count }: VehicleType, place: number): RosterEntry {
  const [name = '', driver = ''] = [names.at(place), drivers.at(place)]
  const label = [name, driver].filter(Boolean).join(', ')
  return { place, name, driver, label, off: count === undefined ? off.length > 0 : off.includes(place) }
}

/** The type's vehicles that have a name or a driver. */
export function namedVehicles(type: VehicleType): RosterEntry[] {
  const length = Math.min(type.count ?? Infinity, Math.max(type.names?.length ?? 0, type.drivers?.length ?? 0))
  return Array.from({ length }, (_, place) => rosterEntry(type, place)).filter(({ label }) => label)
}

/** The names that the type's routes get, in turn. */
export const labelsOnDuty = (type: VehicleType): string[] =>
  namedVehicles(type).flatMap(({ off, label }) => (off ? [] : label))

/** Whether a plan's vehicle is, by its name, one that is off today. */
export const isOff = (type: VehicleType, { name }: { name?: string }): boolean =>
  namedVehicles(type).some(({ off, label }) => off && label === name)

/** Names that differ only in case or spacing are the same. */
export const nameKey = (name = ''): string => name.trim().toLowerCase().replace(/\s+/g, ' ')
