import { sum } from '../../domain/collections'
import type { RouteRecord, Solution } from '../problem/solution'
import { minimiseCost } from './annealing/schedule'
import type { SearchContext } from './parallel/search-context'
import { balance } from './phases/balance'
import { chooseFleet } from './phases/choose-fleet'
import { fitAll } from './phases/fit-all'
import { compareService, maximiseServed } from './phases/maximise-served'
import { minimiseFleet } from './phases/minimise-fleet'
import { repair } from './phases/repair'

/** When the first plan leaves orders out: the shares of the budget by which to fit them all, or else to choose. */
const REPAIR_UNTIL = 0.3
const MIXED_REPAIR_UNTIL = 0.1
const FIT_ALL_UNTIL = 0.5
const MAXIMISE_SERVED_UNTIL = 0.8

export interface Start {
  routes: RouteRecord[]
  /** Keep orders on these routes wherever that is possible. */
  fit: boolean
  /** No fewer vehicles can carry all the items. */
  floor: number
}

/** One run of the default solver. It holds a valid plan all the way, beginning with `first`. */
export async function ruinRecreate(context: SearchContext, start: Start, first: Solution): Promise<Solution> {
  const { problem, pool, budget } = context
  let best = first
  if (start.fit) return maximiseServed(context, best, 1, start.routes)
  if (best.leftOut.length > 0) best = await serveWhatFits(context, best, start)
  // Orders can be left although vehicles are spare, as when a customer accepts too few visits.
  const isShort = best.leftOut.length > 0 && best.routes.length >= fleetSize(context)
  if (problem.fewestVehiclesFirst && !isShort) best = await minimiseFleet(context, best, start.floor)
  if (problem.kinds.some((kind) => kind.fixedCost > 0) && best.leftOut.length === 0)
    best = await chooseFleet(context, best)
  best = await (problem.shortestDayFirst ? balance : minimiseCost)(context, best)
  if (budget.stopped) return best
  // Shorter routes may have freed room, so the orders that are left get another try.
  if (best.leftOut.length > 0) best = await pool.one('construct', { routes: best.routes })
  best = await pool.one('mergeStops', best)
  if (problem.kinds.length > 1) best = await pool.one('useCheaperVehicles', best)
  return best.leftOut.length > 0 ? pool.one('fillGaps', best) : best
}

const fleetSize = ({ problem }: SearchContext) =>
  Math.min(
    problem.maxVehicles,
    sum(problem.kinds, (kind) => kind.count),
  )

async function serveWhatFits(context: SearchContext, first: Solution, { floor }: Start): Promise<Solution> {
  const { problem, pool } = context
  const vehicles = fleetSize(context)
  const byPriority = await pool.one('constructByPriority', first)
  const start = compareService(problem, byPriority, first) < 0 ? byPriority : first
  context.onBest(start)
  if (start.leftOut.length === 0) return start
  if (floor <= vehicles) {
    // Penalties are the better tool for tight packing, and absence counters for time rules and scarce large vehicles.
    const everything = {
      routes: first.routes,
      extra: first.leftOut,
      total: vehicles,
      until: problem.kinds.length > 1 ? MIXED_REPAIR_UNTIL : REPAIR_UNTIL,
    }
    const packed = problem.clock ? undefined : (await repair(context, first, everything)).valid
    if (packed) context.onBest(packed)
    const all = packed ?? (await fitAll(context, first, { most: vehicles, fewest: Infinity, until: FIT_ALL_UNTIL }))
    if (all) return all
  }
  return maximiseServed(context, start, MAXIMISE_SERVED_UNTIL)
}
