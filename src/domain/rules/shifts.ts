import { depotsOf, formatClock, indexDay, siteLabel, TIME_SLACK, vehiclesOf, windowFault, workingHours } from '../model'
import type { Day } from '../model'
import { depotField, fieldError, fleetFields, windowErrors, type Rule } from './rule'

const hasShiftEnd = (day: Day) => indexDay(day).groups.some(({ shift }) => shift?.end !== undefined)

function* driverHoursErrors(day: Day) {
  for (const [place, { id, name, hours }] of (day.drivers ?? []).entries()) {
    if (!hours) continue
    const field = `drivers.${place}.hours`
    yield* windowErrors(field, `The working day of ${name}`, hours)
    const group = indexDay(day).groups.find((own) => vehiclesOf(own).some(({ driver, off }) => driver === id && !off))
    if (!group || group.off || windowFault(hours)) continue
    const { start, end } = workingHours(day, group)
    if (start > end)
      yield fieldError(
        field,
        `${name} may not leave before ${formatClock(start)} but must be back by ${formatClock(end)}.`,
      )
  }
}

/** A vehicle works within the depot's hours and its shift, which may be its driver's own. */
export const shifts: Rule = {
  *settings(day) {
    if (day.depot.window?.end !== undefined) yield ["the depot's hours", 'depot.window']
    if (hasShiftEnd(day)) yield ['shifts', 'fleet']
  },
  *validate(day) {
    const depots = depotsOf(day)
    for (const [place, depot] of depots.entries()) {
      const subject = depots.length > 1 ? `The day of ${siteLabel(depot)}` : "The depot's day"
      yield* windowErrors(`${depotField(place)}.window`, subject, depot.window)
    }
    for (const { type, field, vehicle } of fleetFields(day)) {
      yield* windowErrors(`${field}.shift`, `The shift of ${vehicle}`, type.shift)
      const { start, end } = workingHours(day, type)
      if (
        start <= end ||
        [type.shift, ...depots.map((depot) => depot.window)].some((hours) => hours && windowFault(hours))
      )
        continue
      const hours = `may not leave before ${formatClock(start)} but must be back by ${formatClock(end)}`
      yield fieldError(`${field}.shift`, `By the shift and the depot's hours, ${vehicle} ${hours}.`)
    }
    yield* driverHoursErrors(day)
  },
  *checkRoute({ type, back, activities }, day) {
    const limit = workingHours(day, type).end
    if (back > limit + TIME_SLACK)
      yield { rule: 'back-late', kind: 'time', at: activities[activities.length - 1], value: back, limit }
  },
  dependsOnTime: (day) => hasShiftEnd(day) || depotsOf(day).some(({ window }) => window?.end !== undefined),
}
