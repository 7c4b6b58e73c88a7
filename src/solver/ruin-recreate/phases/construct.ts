import { Loading } from '../../problem/problem'
import { piecesOf, type RouteRecord, type Solution } from '../../problem/solution'
import type { WorkerContext } from '../parallel/worker-context'
import { Inserter } from '../insertion/inserter'
import { partsOn, recordState, type PartOnRoute } from '../state/records'
import type { FleetLimits, State } from '../state/state'
import { heldVehicles, strictState } from '../state/strict-state'
import { servingOrder } from '../strict/serving-order'

export interface ConstructJob {
  /** Routes to build on. They may break rules, and need not hold every item. */
  routes: RouteRecord[]
  limits?: FleetLimits
}

/** A valid plan at once. Far customers go first, so that they lay down routes which the near ones join. */
export function construct(
  { problem, random }: Pick<WorkerContext, 'problem' | 'random'>,
  { routes, limits }: ConstructJob,
): Solution {
  const { items, fromDepot } = problem
  const state = strictState(problem, routes, limits)
  const inserter = new Inserter(state, random)
  const missing = items.count.slice()
  for (const route of routes) for (const [item, count] of piecesOf(route.cargo)) missing[item] -= count
  missing.forEach((count, item) => count > 0 && state.waiting.add(item, count))
  for (const route of state.invalid.toArray()) while (!state.routes[route].valid) unloadOnePart(state, route)

  items.loading.forEach((loading, item) => {
    if (loading === Loading.OnBoard && inserter.placeItems(item, item + 1)) state.commit()
  })
  for (const site of state.waiting.sites.toArray().sort((a, b) => fromDepot[b] - fromDepot[a])) {
    inserter.placeSite(site)
    state.commit()
  }
  return recordState(state, state.waiting.toItemCounts())
}

/** A fresh plan that calls in smaller vehicles only when the larger ones are used up. */
export function constructLargestFirst(worker: WorkerContext, { routes }: ConstructJob): Solution {
  const { kinds, maxVehicles } = worker.problem
  let plan: Solution = { routes: heldVehicles(routes), leftOut: [], cost: 0 }
  for (const least of [...new Set(kinds.map((kind) => kind.capacity))].sort((a, b) => b - a)) {
    const byKind = kinds.map((kind) => (kind.capacity >= least ? kind.count : 0))
    plan = construct(worker, { routes: plan.routes, limits: { total: maxVehicles, byKind } })
    if (plan.leftOut.length === 0) break
  }
  return plan
}

/** A fresh plan that hands out the fleet in the order of serving. */
export function constructByPriority({ problem, random }: WorkerContext, { routes }: ConstructJob): Solution {
  const state = strictState(problem, heldVehicles(routes))
  const inserter = new Inserter(state, random)
  const { rank, size } = servingOrder(problem)
  for (const item of [...rank.keys()].sort((a, b) => rank[a] - rank[b] || size[a] - size[b])) {
    state.waiting.add(item, problem.items.count[item])
    inserter.placeItems(item, item + 1)
    state.commit()
  }
  return recordState(state, state.waiting.toItemCounts())
}

/** First fit, largest first, whatever the distance: a plan on few vehicles that needs no search. */
export function packFirstFit({ problem, random }: WorkerContext, { routes }: ConstructJob): Solution {
  const { items } = problem
  const state = strictState(problem, heldVehicles(routes))
  const inserter = new Inserter(state, random)
  const size = (item: number) =>
    items.pin[item] ? Number.MAX_VALUE : Math.max(items.delivery[item], items.pickup[item])
  for (const item of [...items.count.keys()].sort((a, b) => size(b) - size(a))) {
    state.waiting.add(item, items.count[item])
    const fitted = state.routes.some((route, number) => route.length > 0 && inserter.placeItems(item, item + 1, number))
    if (!fitted) inserter.placeItems(item, item + 1)
    state.commit()
  }
  return recordState(state, state.waiting.toItemCounts())
}

/** Takes off the part that brings the route nearest to valid: of equals, the smallest, and pinned ones, then those on board, last. */
function unloadOnePart(state: State, number: number): void {
  const { items, noWay } = state.problem
  const { quantity, first } = state.routes[number].fullestTrip
  const excess = quantity.peakFrom[first] - quantity.capacity
  const takeOff = ({ stop, item, count }: PartOnRoute) => {
    state.takePiecesOff(number, stop, item, count)
    state.refresh(number)
  }
  // Rolling a trial back also empties the waiting list.
  const waiting = state.waiting.toItemCounts()
  const trials = partsOn(state, state.routes[number]).map((whole) => {
    const size = items.delivery[whole.item] + items.pickup[whole.item]
    const part = excess > 0 ? { ...whole, count: Math.min(whole.count, Math.ceil(excess / size)) } : whole
    takeOff(part)
    const { overload, timeWarp, distance } = state.routes[number]
    state.rollback()
    const held = items.loading[part.item] === Loading.OnBoard ? 2 : Math.sign(items.pin[part.item])
    return { part, ranks: [held, Math.floor(distance / noWay), timeWarp, overload, size * part.count] }
  })
  trials.sort((a, b) => a.ranks.map((rank, place) => rank - b.ranks[place]).find((gap) => gap !== 0) ?? 0)
  for (const [item, count] of piecesOf(waiting)) state.waiting.add(item, count)
  takeOff(trials[0].part)
  state.commit()
}
