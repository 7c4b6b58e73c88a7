import { evaluate, type EvaluatedRoute, type Evaluation } from '../../domain/evaluation/evaluate'
import { allowsReloads, travelOf, type PlannedDay, type Travel } from '../../domain/model'

/** A plan with its figures. */
export interface EvaluatedPlan extends PlannedDay {
  travel: Travel
  evaluation: Evaluation
}

export function withEvaluation(planned: PlannedDay): EvaluatedPlan {
  const travel = travelOf(planned.day, planned.table)
  return { ...planned, travel, evaluation: evaluate(planned.day, travel, planned.plan) }
}

export const sortedRoutes = ({ evaluation }: EvaluatedPlan): EvaluatedRoute[] =>
  evaluation.routes.toSorted((a, b) => a.route.vehicle - b.route.vehicle)

/** A day without reloads shows nothing of trips. */
export const showsTrips = ({ day, evaluation: { summary } }: EvaluatedPlan): boolean =>
  allowsReloads(day) || summary.trips > summary.vehicles
