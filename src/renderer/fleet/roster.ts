import type { Seat } from '../../domain/editing/roster-edits'
import { driverOf, nameKey, typeName, vehiclesOf, type Driver, type Roster } from '../../domain/model'

/** A larger type is rarely named vehicle by vehicle, and its count can simply be lowered. */
const MOST_LISTED = 100

export interface RosterRow extends Seat {
  /** The type's place in the fleet. */
  typePlace: number
  /** Such as "Truck 2". */
  title: string
  /** Its lasting number, once it is listed. */
  number?: number
  name: string
  driver: string
  off: boolean
  /** Another vehicle on duty has this name, which can be on only one route. */
  nameTaken: boolean
}

/** A row for each vehicle. A type without a count gets one for each that is listed, or else one for them all. */
export function rosterRows(roster: Roster): RosterRow[] {
  const seen = new Set<string>()
  return roster.fleet.flatMap((type, typePlace) => {
    const listed = vehiclesOf(type)
    const length = Math.min(type.count ?? (listed.length || 1), Math.max(MOST_LISTED, listed.length))
    return Array.from({ length }, (_, place) => {
      const vehicle = listed.at(place)
      const { number, name = '' } = vehicle ?? {}
      const off = Boolean(type.off || vehicle?.off)
      const nameTaken = !off && name !== '' && seen.has(nameKey(name))
      if (!off) seen.add(nameKey(name))
      const driver = (vehicle && driverOf(roster, vehicle)?.name) ?? ''
      const title = length > 1 ? `${typeName(type)} ${place + 1}` : typeName(type)
      return { type, typePlace, place, title, number, name, driver, off, nameTaken }
    })
  })
}

/** What a driver drives, or "No vehicle". */
export function vehicleText({ fleet }: Roster, { id }: Driver): string {
  const own = fleet.flatMap(vehiclesOf).filter(({ driver }) => driver === id)
  return own.map(({ name, number }) => name || `Vehicle ${number}`).join(', ') || 'No vehicle'
}

export function driverNameFault({ drivers = [] }: Roster, { id }: Driver, name: string): string | undefined {
  if (!name) return 'Enter a name.'
  const isTaken = drivers.some((other) => other.id !== id && nameKey(other.name) === nameKey(name))
  return isTaken ? 'Another driver has this name.' : undefined
}
