import { availableParallelism } from 'node:os'
import { Random } from '../../domain/random'
import { defaultSeconds } from '../budget'
import type { PreparedDay } from '../planning/prepare'
import { startRoutes } from '../planning/start-routes'
import { auditCost } from '../planning/verify'
import { vehiclesNeeded } from '../problem/bounds'
import { buildProblem } from '../problem/build-problem'
import { Loading, type Problem } from '../problem/problem'
import { piecesOf, type Solution } from '../problem/solution'
import type { Runner, RunnerSetup } from '../runner'
import { WorkerPool } from '../threads/worker-pool'
import type { SearchContext } from './parallel/search-context'
import { construct } from './phases/construct'
import { stopCostOf } from './state/route'
import { outranks } from './phases/maximise-served'
import { ruinRecreate } from './strategy'

/** The proven bound is for the whole day, and for any way of bundling a customer's orders. */
function fewestPossible({ day, travel, items, mode, started, minimumVehicles }: PreparedDay, problem: Problem): number {
  if (started.length > 0) return started.length
  return mode || day.rules.keepTogether ? vehiclesNeeded(day, travel, items, problem.kinds) : minimumVehicles
}

export function ruinRecreateRunner({ prepared, search, startThread, stopFlag, debug }: RunnerSetup): Runner {
  const { day, items, started, mode } = prepared
  let pool: WorkerPool | undefined
  const problem = buildProblem(prepared)
  const start = {
    routes: startRoutes(prepared, problem),
    fit: mode === 'fit',
    floor: fewestPossible(prepared, problem),
  }
  // Goods on board are placed once and for all runs, so that none of them can lose any.
  const base = started.length > 0 ? construct({ problem, random: new Random(search.seed) }, start) : undefined
  const leftOut = [...piecesOf(base?.leftOut ?? [])].map(([item]) => items[item])
  const limitDuration = (minutes: number): Problem => {
    const { clock } = problem
    return { ...problem, clock: clock && { ...clock, maxDuration: Math.min(clock.maxDuration, minutes) } }
  }
  return {
    defaultSeconds: defaultSeconds(day.customers.length, search),
    stuck: leftOut.filter((item) => item.loading === Loading.OnBoard).map((item) => item.pin),
    async run(seed, budget, report) {
      const onBest = (solution: Solution) => {
        if (debug && started.length === 0) auditCost(prepared, solution, stopCostOf(problem))
        report(solution)
      }
      // The first plan is made here, and sent before the threads start and compete for the cores.
      const random = new Random(seed)
      const first = construct({ problem, random }, base ?? start)
      onBest(first)
      const workers = (pool ??= new WorkerPool(
        Array.from({ length: search.threads ?? availableParallelism() }, startThread),
      ))
      const contextFor = async (problem: Problem, seed: number): Promise<SearchContext> => {
        await workers.setUp({ problem, seed, stopFlag, debug })
        const withMaxDuration = (minutes: number) => contextFor(limitDuration(minutes), random.below(2 ** 31))
        return { problem, pool: workers, budget, random, onBest, withMaxDuration }
      }
      return { solution: await ruinRecreate(await contextFor(problem, seed), start, first) }
    },
    isBetter: (solution, other) => outranks(problem, solution, other),
  }
}
