import { compareFigures, servesLess, type EvaluatedDay, type FigureRow } from './figures'
import { fleetNotes } from './fleet-notes'
import { comparisonWarnings } from './warnings'
import { indexDay, siteLabel, travelOf, type PlannedDay } from '../model'
import { evaluate } from '../evaluation/evaluate'
import type { Violation } from '../rules/rule'
import { matchVehicles, movedOrders, vehiclesByOrder, type RouteMatches } from './route-matching'

export const MOST_COMPARED = 4

/** Plans are called A, B, C and D, since their names need not differ. */
export const planLetter = (place: number): string => 'ABCD'[place]

export interface ComparedPlan {
  /** From its vehicles to those of the first plan. */
  matches: RouteMatches
  /** The orders that ride on another vehicle than in the first plan. */
  moved: Set<string>
  violations: Violation[]
}

export interface ChangedOrder {
  order: string
  customer: string
  customerName: string
  /** In each plan. Empty where the order is unassigned, and undefined where the plan does not have it. */
  vehicles: (number[] | undefined)[]
}

export interface Comparison {
  figures: FigureRow[]
  plans: ComparedPlan[]
  changedOrders: ChangedOrder[]
  warnings: string[]
  /** Which vehicles each plan has beyond the first's. */
  notes: string[]
}

function unassignedWarnings(plans: EvaluatedDay[]): string[] {
  const fewest = Math.min(...plans.map(({ summary }) => summary.unassigned))
  return plans.flatMap((plan, place) => {
    const { unassigned } = plan.summary
    const what = unassigned > fewest ? `more orders unassigned (${unassigned})` : 'more of the load unassigned'
    return servesLess(plan, plans) ? [`${planLetter(place)} leaves ${what}, which flatters its figures.`] : []
  })
}

/** Sets each plan against the first. */
export function comparePlans(plans: PlannedDay[]): Comparison {
  const [first, ...others] = plans
  const evaluated = plans.map(({ day, table, plan }) => ({ day, plan, ...evaluate(day, travelOf(day, table), plan) }))
  const compared = plans.map(({ day, plan }, place) => {
    const matches = matchVehicles(first, { day, plan })
    const moved = new Set(movedOrders(first.plan, plan, matches).map(({ order }) => order))
    return { matches, moved, violations: evaluated[place].violations }
  })

  const carriers = plans.map(({ plan }) => vehiclesByOrder(plan))
  const changedOrders = first.day.orders
    .filter(({ id }) => compared.some(({ moved }) => moved.has(id)))
    .map(({ id, customer }) => ({
      order: id,
      customer,
      customerName: siteLabel(indexDay(first.day).customer(customer)),
      vehicles: carriers.map((vehiclesOf) => vehiclesOf.get(id)),
    }))

  const warnings = others.flatMap(({ day }, place) => [
    ...comparisonWarnings(first.day, day, [planLetter(0), planLetter(place + 1)]),
  ])
  warnings.push(...unassignedWarnings(evaluated))
  const notes = others.flatMap((other, place) => [
    ...fleetNotes(first, other, compared[place + 1].matches, [planLetter(0), planLetter(place + 1)]),
  ])
  return { figures: compareFigures(evaluated), plans: compared, changedOrders, warnings, notes }
}
