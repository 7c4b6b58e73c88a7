import { routesOf, type RunResult, type SearchProgress, type SearchSettings } from '../domain/model'
import { Budget, limitsOf } from './budget'
import type { PreparedDay } from './planning/prepare'
import { toPlan } from './planning/to-plan'
import { verify } from './planning/verify'
import type { Solution } from './problem/solution'
import type { SolveResult } from './protocol'
import { Reporter, type OnProgress } from './reporter'
import type { Runner, RunOutcome } from './runner'

/** With less search than this, plans are usually several percent too long, or use a vehicle too many. */
const FEW_ITERATIONS_PER_CUSTOMER = 30

export interface RunsSetup {
  prepared: PreparedDay
  search: SearchSettings
  runner: Runner
  /** The first run's time counts from here, so that preparing the day is inside the limit. */
  startedAt: number
  signal?: AbortSignal
  onProgress?: OnProgress
}

/** Runs the search once for each seed, and keeps the best. */
export async function runAll({ prepared, search, runner, startedAt, signal, onProgress }: RunsSetup) {
  const limits = limitsOf(search, runner.defaultSeconds)
  const bounded = Math.min(limits.iterations, limits.seconds) < Infinity
  const runs: RunResult[] = []
  let budget = new Budget(limits, signal, startedAt)
  let earlierIterations = 0
  let best: RunOutcome | undefined

  const progress = (): SearchProgress => ({
    ...(bounded && { fraction: Math.min(1, (runs.length + budget.used) / search.runs) }),
    seconds: (performance.now() - startedAt) / 1000,
    iterations: earlierIterations + budget.iterations,
    run: Math.min(runs.length + 1, search.runs),
  })
  const checked = (solution: Solution) => {
    const plan = toPlan(prepared, solution)
    return { plan, summary: verify(prepared, plan) }
  }
  const toResult = (plan: SolveResult['plan']): SolveResult => {
    const { seconds, iterations } = progress()
    const report = { algorithm: search.algorithm, seed: search.seed, iterations, seconds }
    return { plan, minimumVehicles: prepared.minimumVehicles, search: report }
  }
  const leads = (solution: Solution) => !best || runner.isBetter(solution, best.solution)
  const reporter = onProgress && new Reporter(onProgress, progress, (solution) => toResult(checked(solution).plan))

  let plan: SolveResult['plan'] = { trips: [], unassigned: [] }
  try {
    for (;;) {
      const seed = search.seed + runs.length
      const outcome = await runner.run(seed, budget, (solution) => leads(solution) && reporter?.offer(solution))
      const ended = checked(outcome.solution)
      runs.push({ seed, vehicles: ended.summary.vehicles, distance: ended.summary.distance })
      if (leads(outcome.solution)) [best, plan] = [outcome, ended.plan]
      if (runs.length >= search.runs || signal?.aborted) break
      earlierIterations += budget.iterations
      budget = new Budget(limits, signal)
    }
  } finally {
    reporter?.close()
  }

  const result = toResult(plan)
  if (search.algorithm === 'exact') result.search.optimal = best?.optimal ?? prepared.items.length === 0
  if (result.search.optimal) result.minimumVehicles = routesOf(plan).length
  if (search.runs > 1) result.search.runs = runs
  if (signal?.aborted) result.search.interrupted = true
  else if (search.algorithm === 'ruin-recreate' && search.timeLimit !== undefined && budget.over) {
    const needed = Math.min(limits.iterations, FEW_ITERATIONS_PER_CUSTOMER * prepared.day.customers.length)
    if (budget.iterations < needed) result.search.tooShort = true
  }
  return result
}
