import type { FigureUnit } from '../../domain/comparison/figures'
import { planLetter, type Comparison } from '../../domain/comparison/comparison'
import { distanceLabel, type Day } from '../../domain/model'

type Row = (string | number)[]

const UNIT_SUFFIXES: Partial<Record<FigureUnit, string>> = { percent: ' (%)', minutes: ' (minutes)' }

const describeVehicles = (vehicles?: number[]) => (vehicles ? vehicles.join(' + ') || 'unassigned' : 'not in this plan')

/** The comparison as a sheet: the figures, any warnings, then the orders that changed vehicle. */
export function comparisonRows(
  plans: { name: string; scenarioName: string; day: Day }[],
  comparison: Comparison,
): Row[] {
  const letters = plans.map((_, place) => planLetter(place))
  const others = letters.slice(1)
  const lettersWhere = (holds: (place: number) => boolean) => letters.filter((_, place) => holds(place)).join(' ')
  return [
    ['Figure', ...letters, ...others.map((letter) => `${letter} minus A`), 'Best'],
    ['Plan', ...plans.map((plan) => plan.name)],
    ['Scenario', ...plans.map((plan) => plan.scenarioName)],
    ['Distances in', ...plans.map((plan) => distanceLabel(plan.day))],
    ...comparison.figures.map(({ label, unit, cells }) => [
      label + (UNIT_SUFFIXES[unit] ?? ''),
      ...cells.map((cell) => cell.value),
      ...cells.slice(1).map((cell) => cell.difference),
      lettersWhere((place) => cells[place].best),
    ]),
    ['Orders that changed vehicle', ...comparison.plans.map(({ moved }) => moved.size)],
    ...comparison.warnings.map((warning) => ['Warning', warning]),
    ...comparison.notes.map((note) => ['Note', note]),
    [],
    ['Order', 'Customer', ...letters.map((letter) => `Vehicle in ${letter}`), 'Changed in'],
    ...comparison.changedOrders.map(({ order, customerName, vehicles }) => [
      order,
      customerName,
      ...vehicles.map(describeVehicles),
      lettersWhere((place) => comparison.plans[place].moved.has(order)),
    ]),
  ]
}
