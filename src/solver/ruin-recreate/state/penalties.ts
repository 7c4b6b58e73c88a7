import type { Problem } from '../../problem/problem'
import type { RouteRecord, Solution } from '../../problem/solution'
import type { Penalties } from './route'
import type { State } from './state'

/** A penalty stays within these multiples of its start. */
const LOWEST_SHARE = 0.2
const HIGHEST_SHARE = 1e5
/** All routes together sink by this many times what one route rises. */
const FALL = 2
const TIME_FACTOR = 6

/** What a kilometre costs on average; 1 unless the objective is cost. */
export const typicalRate = ({ kinds }: Problem): number =>
  kinds.reduce((total, kind) => total + kind.costPerKm / kinds.length, 0) || 1

/** The load penalty starts at the average cost of carrying a unit, and the time penalty at the cost of driving. */
export function startingPenalties(problem: Problem, solution: Solution): Penalties {
  const { items, clock, typicalLeg } = problem
  const total = (amounts: Float64Array) => amounts.reduce((all, amount, item) => all + amount * items.count[item], 0)
  const carried = Math.max(total(items.delivery), total(items.pickup), 1)
  const cost = Math.max(solution.cost, typicalLeg * typicalRate(problem))
  return { load: cost / carried, time: (TIME_FACTOR * typicalRate(problem)) / (clock?.scale ?? 1) }
}

export function raisePenalties(routes: Iterable<RouteRecord>, factor: number): void {
  for (const route of routes) {
    route.loadPenalty &&= route.loadPenalty * factor
    route.timePenalty &&= route.timePenalty * factor
  }
}

export interface PenaltySteps {
  /** The factor for a route that breaks the rule. */
  rise: number
  /** The factor by which all penalties move together, up while too many routes break a rule and down while too few do. */
  drift: number
  /** The share of the routes that may break a rule before that counts as too many. */
  tolerance: number
}

/**
 * Each route has its own penalties, which rise while it breaks a rule and sink while few routes do.
 * One penalty for all would have to be as high as the hardest route needs, and would freeze the rest.
 */
export function adjustPenalties(state: State, { rise, drift, tolerance }: PenaltySteps): void {
  const { penalties, routes, used } = state
  const tolerated = tolerance * used
  const tooMany = state.invalid.length > tolerated
  const together = tooMany ? drift : 1 / drift
  const fall = tooMany ? 1 : rise ** -Math.min(1, (FALL * (1 + tolerated)) / used)
  const adjusted = (penalty: number, start: number, broken: boolean) =>
    Math.min(Math.max(penalty * together * (broken ? rise : fall), start * LOWEST_SHARE), start * HIGHEST_SHARE)
  for (const route of routes) {
    // With a lower penalty, it would pay to pile a whole route onto another.
    const carrying = route.cost / route.tripCount / state.problem.kinds[route.kind].capacity
    route.loadPenalty = Math.max(adjusted(route.loadPenalty, penalties.load, route.overload > 0), carrying)
    route.timePenalty = adjusted(route.timePenalty, penalties.time, route.timeWarp > 0)
  }
}
