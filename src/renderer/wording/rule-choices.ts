import type { Objective, RoadProfile, Rules, SplitRule, WhenShort } from '../../domain/model'
import type { Choice, Option } from '../ui/forms/choice'

export const OBJECTIVE_CHOICES: Choice<Objective>[] = [
  { value: 'vehicles', label: 'Fewest vehicles', hint: 'Then the shortest distance.' },
  { value: 'distance', label: 'Shortest distance', hint: 'Even where that takes more vehicles.' },
  { value: 'cost', label: 'Lowest cost', hint: 'By the costs in the fleet table.' },
  { value: 'balanced', label: 'Balanced days', hint: 'The longest day as short as it can be.' },
]

export const PROFILE_CHOICES: Choice<RoadProfile>[] = [
  { value: 'van', label: 'Van', hint: 'May use roads that are closed to trucks.' },
  { value: 'truck', label: 'Truck', hint: 'Keeps to the bans on heavy goods vehicles.' },
]

export const WHEN_SHORT_OPTIONS: Option<WhenShort>[] = [
  { value: 'customers', label: 'The most whole customers' },
  { value: 'orders', label: 'The most orders' },
]

/** Whether any of the rules that are folded away on a simple day has been changed. */
export const usesRareRules = ({ objective, minutesPerUnit, maxVisits, whenShort, depart }: Rules): boolean =>
  objective === 'balanced' ||
  Boolean(minutesPerUnit) ||
  maxVisits !== undefined ||
  whenShort === 'orders' ||
  depart === 'early'

export const DEPART_OPTIONS: Option<NonNullable<Rules['depart']>>[] = [
  { value: 'late', label: 'Just in time' },
  { value: 'early', label: 'When the shift starts' },
]

export const SPLIT_CHOICES: Choice<SplitRule>[] = [
  {
    value: 'unit',
    label: 'Divide an order wherever that helps',
    hint: 'Any whole number of units may ride on another vehicle. Best when a row is a customer’s total.',
  },
  {
    value: '20/10/5/1/x',
    label: 'Cut orders into fifths of a vehicle',
    hint: 'Then pieces of 10%, 5% and 1% of a vehicle, and the rest (20/10/5/1/x).',
  },
  {
    value: '25/10/5/1/x',
    label: 'Cut orders into quarters of a vehicle',
    hint: 'Then pieces of 10%, 5% and 1% of a vehicle, and the rest (25/10/5/1/x).',
  },
  {
    value: 'none',
    label: 'Keep every order whole',
    hint: 'An order that is larger than a vehicle stays unassigned.',
  },
]
