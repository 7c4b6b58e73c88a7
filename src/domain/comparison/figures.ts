import { sum } from '../collections'
import { isListOfStops, type Day, type Plan } from '../model'
import type { Evaluation } from '../evaluation/evaluate'
import { brokenRuleCount } from '../rules/rule'
import { hasCosts } from '../sheets/sheet-text'

export type FigureUnit = 'count' | 'distance' | 'cost' | 'percent' | 'minutes'

export interface FigureCell {
  value: number
  /** From the first plan. */
  difference: number
  /** No cell is the best when all are equal, nor in a plan that serves less than another. */
  best: boolean
}

export interface FigureRow {
  label: string
  unit: FigureUnit
  cells: FigureCell[]
}

export interface EvaluatedDay extends Evaluation {
  day: Day
  plan: Plan
}

interface Figure {
  label: string
  /** Where vehicles reload, and the label could be taken for one trip's. */
  withReloads?: string
  unit: FigureUnit
  of(plan: EvaluatedDay): number
  moreIsBetter?: boolean
  /** It measures what is served, so every plan may be the best in it. */
  ofService?: boolean
  /** Absent: always shown. */
  mattersTo?(plan: EvaluatedDay): boolean
}

/** Figures are judged as they are shown, so that a best one never looks the same as its rival. */
export const FIGURE_DIGITS: Record<FigureUnit, number> = { count: 0, distance: 1, cost: 2, percent: 0, minutes: 0 }

const reloads = ({ summary }: EvaluatedDay) => summary.trips > summary.vehicles
const hasLoads = ({ day }: EvaluatedDay) => !isListOfStops(day)
const brokenRules = ({ violations }: EvaluatedDay) => brokenRuleCount(violations)

const FIGURES: Figure[] = [
  { label: 'Vehicles', unit: 'count', of: ({ summary }) => summary.vehicles },
  { label: 'Trips', unit: 'count', of: ({ summary }) => summary.trips, mattersTo: reloads },
  { label: 'Distance', unit: 'distance', of: ({ summary }) => summary.distance },
  { label: 'Cost', unit: 'cost', of: ({ summary }) => summary.cost, mattersTo: ({ day }) => hasCosts(day) },
  { label: 'Stops', unit: 'count', of: ({ summary }) => summary.stops },
  { label: 'Fill', unit: 'percent', of: ({ summary }) => summary.fill * 100, moreIsBetter: true, mattersTo: hasLoads },
  {
    label: 'Split customers',
    unit: 'count',
    of: ({ summary }) => summary.splitCustomers,
    mattersTo: (plan) => hasLoads(plan) || plan.summary.splitCustomers > 0,
  },
  { label: 'Unassigned', unit: 'count', of: ({ summary }) => summary.unassigned, ofService: true },
  { label: 'Longest route', unit: 'distance', of: ({ summary }) => summary.longestDistance },
  {
    label: 'Longest duration',
    withReloads: 'Longest day',
    unit: 'minutes',
    of: ({ summary }) => summary.longestDuration,
  },
  { label: 'Broken rules', unit: 'count', of: brokenRules, mattersTo: (plan) => brokenRules(plan) > 0 },
]

const quantityLeft = ({ plan }: EvaluatedDay) => sum(plan.unassigned, (part) => part.quantity)

/** It leaves more orders unassigned than one of the others, or more of the load. */
export const servesLess = (plan: EvaluatedDay, others: EvaluatedDay[]): boolean =>
  others.some((other) => plan.summary.unassigned > other.summary.unassigned || quantityLeft(plan) > quantityLeft(other))

export function compareFigures(plans: EvaluatedDay[]): FigureRow[] {
  const short = plans.map((plan) => servesLess(plan, plans))
  return FIGURES.filter(({ mattersTo }) => !mattersTo || plans.some(mattersTo)).map((figure) => {
    const round = (value: number) => Number(value.toFixed(FIGURE_DIGITS[figure.unit]))
    const values = plans.map((plan) => round(figure.of(plan)))
    const beats = (value: number, other: number) => (figure.moreIsBetter ? value > other : value < other)
    const competes = (place: number) => figure.ofService || !short[place]
    const cells = values.map((value, place) => ({
      value,
      difference: round(value - values[0]),
      best:
        competes(place) &&
        values.some((other) => beats(value, other)) &&
        !values.some((other, rival) => competes(rival) && beats(other, value)),
    }))
    return { label: (plans.some(reloads) && figure.withReloads) || figure.label, unit: figure.unit, cells }
  })
}
