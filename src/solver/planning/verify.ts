import { strict as assert } from 'node:assert'
import { sum } from '../../domain/collections'
import { evaluate, evaluateRoute, type PlanSummary } from '../../domain/evaluation/evaluate'
import { violationText } from '../../domain/rules/messages'
import type { Violation } from '../../domain/rules/rule'
import { routeOf, type Plan } from '../../domain/model'
import { integrityFault } from '../../domain/evaluation/plan-integrity'
import type { Solution } from '../problem/solution'
import type { StartedVehicle } from '../problem/started-vehicle'
import type { PreparedDay } from './prepare'
import { toRoute } from './to-plan'

/** No plan leaves the solver unless it passes. Only what the dispatcher locked or pinned, or a trip that the search could not change, may break a rule. */
export function verify({ day, travel, locked, started, earlier }: PreparedDay, plan: Plan): PlanSummary {
  const fault = integrityFault(day, plan)
  if (fault) throw new Error(`The solver made a plan that does not match its day: ${fault}`)
  const { summary, violations } = evaluate(day, travel, plan)
  const constrained = locked.length + started.length > 0 || Boolean(earlier?.pinned?.length)
  const isSettled = ({ vehicle, settled }: StartedVehicle, trip: number) =>
    settled.at(trip)?.stops.length === routeOf(plan, vehicle).trips[trip].stops.length
  const isGiven = (violation: Violation) =>
    locked.some((route) => route.vehicle === violation.vehicle) ||
    (constrained && violation.shared) ||
    started.some((own) => own.vehicle === violation.vehicle && isSettled(own, violation.at.trip))
  const broken = violations.find((violation) => !isGiven(violation))
  if (broken) throw new Error(`The solver broke a rule on vehicle ${broken.vehicle}: ${violationText(day, broken)}`)
  return summary
}

/** Debug mode: the cost that the search kept up step by step must be the one that `evaluate` finds. */
export function auditCost(prepared: PreparedDay, solution: Solution, stopCost: number): void {
  const { day, travel } = prepared
  // The search may time a day otherwise than `evaluate`, which leaves at 08:00 if it can and joins equal stops.
  const paysHours = day.rules.objective === 'cost' && day.fleet.some((type) => type.costPerHour)
  const evaluated = sum(solution.routes, (record) => {
    if (record.cargo.length === 0) return 0
    const { cost, distance, violations } = evaluateRoute(day, travel, {
      ...toRoute(prepared, record, 1),
      now: prepared.now,
    })
    assert.deepEqual(violations, [])
    return day.rules.objective === 'cost' ? cost : distance
  })
  if (paysHours) return
  const mostForStops = sum(solution.routes, ({ cargo }) => cargo.length / 2) * stopCost
  const rounding = evaluated * 1e-6 + 1e-9
  const difference = solution.cost - evaluated
  assert.ok(difference > -rounding && difference < mostForStops + rounding, `${solution.cost} is not ${evaluated}`)
}
