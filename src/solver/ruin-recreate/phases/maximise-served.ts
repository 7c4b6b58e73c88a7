import type { Problem } from '../../problem/problem'
import { countStops, isBetter, piecesOf, type RouteRecord, type Solution } from '../../problem/solution'
import type { SearchContext } from '../parallel/search-context'
import { typicalRate } from '../state/penalties'
import { ServiceLoss } from '../strict/service-loss'

const ROUNDS = 20
const HOT = 2
const COLD = 0.02
const ITERATIONS_PER_ITEM = 1500

/** Negative when `solution` serves more of what matters than `other`. */
export function compareService(problem: Problem, solution: Solution, other: Solution): number {
  const loss = new ServiceLoss(problem.lossTable, other.leftOut)
  for (const [item, count] of piecesOf(solution.leftOut)) loss.leaveOut(item, count)
  for (const [item, count] of piecesOf(other.leftOut)) loss.leaveOut(item, -count)
  return loss.verdict
}

/** By what is served, and between equals by the objective. */
export function outranks(problem: Problem, solution: Solution, other: Solution): boolean {
  const service = compareService(problem, solution, other)
  return service === 0 ? isBetter(solution, other, problem) : service < 0
}

/** Serves as much as it can without breaking a rule, until the budget is at `until`. See `searchServed`. */
export async function maximiseServed(context: SearchContext, start: Solution, until: number, earlier?: RouteRecord[]) {
  const { problem, pool, budget } = context
  // Threads are compared by service and cost alone, which would lose count of the orders moved.
  const threads = earlier ? 1 : pool.size
  const size = earlier && start.leftOut.length === 0 ? 2 : countStops(problem, start) + start.leftOut.length / 2
  let best = start
  for (let round = 0; round < ROUNDS && budget.used < until; round++) {
    const job = {
      solution: best,
      earlier,
      temperature: problem.typicalLeg * typicalRate(problem) * HOT * (COLD / HOT) ** (round / (ROUNDS - 1)),
      allowance: budget.allow((until - budget.used) / (ROUNDS - round), threads, (size * ITERATIONS_PER_ITEM) / ROUNDS),
    }
    for (const { best: found, iterations } of await pool.each('searchServed', Array<typeof job>(threads).fill(job))) {
      budget.spend(iterations)
      if (earlier || outranks(problem, found, best)) best = found
    }
    context.onBest(best)
    if (!earlier && best.leftOut.length === 0) break
  }
  return best
}
