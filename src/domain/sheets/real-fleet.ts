import { withCurrentVehicles } from '../editing/fleet-changes'
import { evaluate } from '../evaluation/evaluate'
import { namedRoutes, travelOf, type Day, type Named, type PlannedDay } from '../model'
import type { Violation } from '../rules/rule'

export interface Misfit {
  vehicle: Named
  /** With the real vehicle in its place. Absent when the fleet has no vehicle of its type. */
  violation?: Violation
}

/** The routes that the real fleet could not drive, such as a what-if's. What the plan breaks anyway is not listed. */
export function misfitsOf({ day, plan, table }: PlannedDay, real: Day): Misfit[] {
  const routes = namedRoutes({ day, plan })
  const { maxVehicles, maxDuration, trips, reloadMinutes } = real.rules
  // A type that is gone stays in with no vehicles, so that its routes can still be timed.
  const gone = day.fleet.filter(({ id }) => !real.fleet.some((type) => type.id === id))
  const actual: Day = {
    ...day,
    fleet: [...real.fleet, ...gone.map((type) => ({ ...type, count: 0, vehicles: [] }))],
    drivers: real.drivers,
    rules: { ...day.rules, maxVehicles, maxDuration, trips, reloadMinutes },
  }
  const travel = travelOf(day, table)
  const keyOf = ({ vehicle, rule, limit }: Violation) => `${vehicle} ${rule} ${limit}`
  const known = new Set(evaluate(day, travel, plan).violations.map(keyOf))
  return evaluate(actual, travel, withCurrentVehicles(actual, plan)).routes.flatMap(({ route, violations }) => {
    const vehicle = routes.find((own) => own.vehicle === route.vehicle)!
    if (gone.some(({ id }) => id === route.vehicleType)) return [{ vehicle }]
    const found = violations.filter((violation) => !known.has(keyOf(violation)))
    const worst = found.reduce((most, own) => (own.rule === most.rule && own.value > most.value ? own : most), found[0])
    return worst ? [{ vehicle, violation: worst }] : []
  })
}
