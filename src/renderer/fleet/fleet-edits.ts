import { depotsOf, mostTrips, needsSkills, reloadMinutes, workingHours } from '../../domain/model'
import type { Day, DriverBreak, TripLimit, VehicleType } from '../../domain/model'
import type { Option } from '../ui/forms/choice'
import { depotOptions } from '../wording/options'

const USUAL_TRIP_LIMITS = [1, 2, 3, 4, 5, 6]
const USUAL_BREAK = { minutes: 30, earliestAfter: 4 * 60, latestAfter: 6 * 60 }

/** Whether the day uses anything in the table of trips, breaks and skills. */
export const usesWorkingDays = (day: Day): boolean =>
  depotsOf(day).length > 1 ||
  needsSkills(day) ||
  day.fleet.some(
    (type) =>
      mostTrips(day, type) > 1 ||
      reloadMinutes(day, type) > 0 ||
      [type.depot, type.endDepot, type.endsAtLastStop, type.skills?.length, type.break, type.costPerHour].some(Boolean),
  )

export function tripOptions(current: TripLimit): Option<TripLimit>[] {
  const limits = new Set<TripLimit>([...USUAL_TRIP_LIMITS, current, 'any'])
  return [...limits].map((value) => ({ value, label: value === 'any' ? 'Any' : String(value) }))
}

/** Where a day ends: a depot's id, `true` for the last stop, or `false` for where it started. */
export type DayEnd = string | boolean

export const dayEndOf = (type: VehicleType): DayEnd => type.endsAtLastStop || (type.endDepot ?? false)

export const endingAt = (end: DayEnd): Partial<VehicleType> => ({
  endDepot: typeof end === 'string' ? end : undefined,
  endsAtLastStop: end === true || undefined,
})

export const dayEndOptions = (day: Day, { depot = day.depot.id, endDepot }: VehicleType): Option<DayEnd>[] => [
  { value: false, label: 'Own depot' },
  { value: true, label: 'Last stop' },
  ...depotOptions(day, endDepot).filter(({ value }) => value !== depot || value === endDepot),
]

/** A break needs all three values, so the first that is typed brings usual ones, and a blank removes them all. */
export function changeBreak(
  day: Day,
  type: VehicleType,
  field: keyof DriverBreak,
  value?: number,
): DriverBreak | undefined {
  if (value === undefined || (field === 'minutes' && value === 0)) return undefined
  const hours = workingHours(day, type)
  const after = (minutes: number) => Math.min(hours.start + minutes, hours.end)
  const usual = {
    minutes: USUAL_BREAK.minutes,
    start: after(USUAL_BREAK.earliestAfter),
    end: after(USUAL_BREAK.latestAfter),
  }
  return { ...(type.break ?? usual), [field]: value }
}
