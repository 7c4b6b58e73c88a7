import type { Algorithm, Effort, SearchSettings } from '../../domain/model'
import type { Choice } from '../ui'

export const EFFORT_CHOICES: Choice<Effort>[] = [
  { value: 'quick', label: 'Quick', hint: 'A good plan when drivers are waiting' },
  { value: 'normal', label: 'Normal', hint: 'Right for most mornings' },
  { value: 'thorough', label: 'Thorough', hint: 'Searches longer for the last few kilometres' },
]

export const ALGORITHM_CHOICES: Choice<Algorithm>[] = [
  { value: 'ruin-recreate', label: 'Ruin and recreate', hint: 'The default. Honours every rule.' },
  { value: 'tabu', label: 'Tabu search', hint: 'The published method of Qiu, Fu, Eglese and Tang (2018).' },
  { value: 'exact', label: 'Exact', hint: 'Proves the best plan, on very small days.' },
]

export const effortApplies = ({ algorithm, timeLimit, iterations }: SearchSettings): boolean =>
  algorithm === 'ruin-recreate' && timeLimit === undefined && iterations === undefined
