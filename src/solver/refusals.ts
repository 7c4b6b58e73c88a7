import type { InputProblem } from '../domain/input-error'
import type { Algorithm } from '../domain/model'
import { RULES_BY_NAME, type RuleName } from '../domain/rules'
import { fieldError, type Setting } from '../domain/rules/rule'
import type { SolveRequest } from './protocol'

const PUBLISHED_PROBLEM: RuleName[] = ['reachability', 'capacity']

/** An algorithm refuses a day that uses any rule that is not listed for it. */
const SUPPORTED_RULES: Record<Algorithm, RuleName[]> = {
  tabu: PUBLISHED_PROBLEM,
  exact: PUBLISHED_PROBLEM,
  'ruin-recreate': [
    ...PUBLISHED_PROBLEM,
    'volume',
    'timeWindows',
    'shifts',
    'maxDuration',
    'fleet',
    'keepTogether',
    'objective',
    'trips',
    'goodsReady',
    'depots',
    'skills',
    'requiredVehicle',
    'breaks',
    'handlingTime',
    'maxVisits',
  ],
}

/** The settings that the chosen algorithm cannot honour. None is ever ignored. */
export function* refusedSettings({ day, search, start }: SolveRequest): Generator<InputProblem> {
  const { algorithm, threads = 1, candidates, patience, iterations, runs } = search
  const refuse = ([name, field]: Setting, remedy = 'Use ruin-recreate, or plan without it.') =>
    fieldError(field, `The ${algorithm} algorithm cannot honour ${name}. ${remedy}`)
  for (const [name, rule] of Object.entries(RULES_BY_NAME))
    if (!SUPPORTED_RULES[algorithm].includes(name as RuleName))
      for (const used of rule.settings(day)) yield refuse(used)
  if (algorithm !== 'ruin-recreate') {
    if (threads > 1) yield refuse(['more than one thread', 'search.threads'])
    if (start) yield refuse(['re-planning from an existing plan', 'search.algorithm'])
  }
  if (algorithm !== 'tabu') {
    if (candidates) yield refuse(['a number of candidates', 'search.candidates'], 'It is a setting of tabu.')
    if (patience) yield refuse(['a patience', 'search.patience'], 'It is a setting of tabu.')
  }
  if (algorithm === 'exact') {
    if (iterations !== undefined) yield refuse(['a limit on iterations', 'search.iterations'], 'Leave it out.')
    if (runs > 1) yield refuse(['several runs', 'search.runs'], 'Leave it out.')
  }
}
