import { depotsOf, formatClock, siteLabel, TIME_SLACK, windowFault, workingHours } from '../model'
import { depotField, fieldError, fleetFields, windowErrors, type Rule } from './rule'

/** A vehicle works within its shift and the depot's hours. */
export const shifts: Rule = {
  *settings({ depot, fleet }) {
    if (depot.window?.end !== undefined) yield ["the depot's hours", 'depot.window']
    if (fleet.some(({ shift }) => shift?.end !== undefined)) yield ['shifts', 'fleet']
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
  },
  *checkRoute({ type, back, activities }, day) {
    const limit = workingHours(day, type).end
    if (back > limit + TIME_SLACK)
      yield { rule: 'back-late', kind: 'time', at: activities[activities.length - 1], value: back, limit }
  },
  dependsOnTime: (day) =>
    day.fleet.some(({ shift }) => shift?.end !== undefined) ||
    depotsOf(day).some(({ window }) => window?.end !== undefined),
}
