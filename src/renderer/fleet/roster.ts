import { namedVehicles, nameKey, rosterEntry, type RosterEntry, type VehicleType } from '../../domain/model'

/** A larger type is rarely named vehicle by vehicle, and its count can simply be lowered. */
const MOST_LISTED = 100

export interface RosterRow extends RosterEntry {
  type: VehicleType
  /** The type's place in the fleet. */
  typePlace: number
  /** Such as "Truck 2". */
  title: string
  /** Another vehicle on duty has this name, which can be on only one route. */
  nameTaken: boolean
}

/** A row for each vehicle. A type without a count gets one for each name that it has, or else one for them all. */
export function rosterOf(fleet: VehicleType[]): RosterRow[] {
  const seen = new Set<string>()
  return fleet.flatMap((type, typePlace) => {
    const named = (namedVehicles(type).at(-1)?.place ?? 0) + 1
    const length = Math.min(type.count ?? named, Math.max(MOST_LISTED, named))
    return Array.from({ length }, (_, place) => {
      const entry = rosterEntry(type, place)
      const nameTaken = !entry.off && entry.name !== '' && seen.has(nameKey(entry.name))
      if (!entry.off) seen.add(nameKey(entry.name))
      return { ...entry, type, typePlace, nameTaken, title: length > 1 ? `${type.id} ${place + 1}` : type.id }
    })
  })
}

/** The list with this entry, and without blanks at its end. */
function withText(list: string[] = [], place: number, text: string): string[] | undefined {
  const texts = Array.from({ length: Math.max(list.length, place + 1) }, (_, at) =>
    at === place ? text : (list[at] ?? ''),
  )
  const kept = texts.slice(0, texts.findLastIndex(Boolean) + 1)
  return kept.length > 0 ? kept : undefined
}

export const withName = ({ type, place }: RosterRow, name: string): VehicleType => ({
  ...type,
  names: withText(type.names, place, name),
})

export const withDriver = ({ type, place }: RosterRow, driver: string): VehicleType => ({
  ...type,
  drivers: withText(type.drivers, place, driver),
})

export function withOff({ type, place }: RosterRow, isOff: boolean): VehicleType {
  const others = type.count === undefined ? [] : (type.off ?? []).filter((other) => other !== place)
  const off = isOff ? [...others, place] : others
  return { ...type, off: off.length > 0 ? off : undefined }
}
