import type { ItemTable } from '../../problem/problem'
import { countStops, piecesOf, type Solution } from '../../problem/solution'
import { Inserter } from '../insertion/inserter'
import type { WorkerContext } from '../parallel/worker-context'
import { recordState } from '../state/records'
import { strictState } from '../state/strict-state'
import { servingOrder } from '../strict/serving-order'

/** This runs after the time limit, and each try looks at every stop. So a very large day tries only the first items. */
const MOST_STOPS_SCANNED = 100_000
const AMOUNTS = ['delivery', 'pickup', 'deliveryVolume', 'pickupVolume'] as const

/** Whether `item` needs all that `other` does, so that it cannot fit where that did not. */
const needsAsMuch = (items: ItemTable, item: number, other: number) =>
  items.requestEnd[item] === items.requestEnd[other] &&
  AMOUNTS.every((amount) => items[amount][item] >= items[amount][other])

/** Adds, one at a time, the items left out that fit without moving anything. One may fit where its whole request did not. */
export function fillGaps({ problem, random, stopped }: WorkerContext, solution: Solution): Solution {
  const { items } = problem
  const state = strictState(problem, solution.routes)
  const inserter = new Inserter(state, random)
  const { rank, size } = servingOrder(problem)
  const left = [...piecesOf(solution.leftOut)].sort(([a], [b]) => rank[a] - rank[b] || size[a] - size[b])
  const refusedAt = new Map<number, number[]>()
  let tries = MOST_STOPS_SCANNED / (countStops(problem, solution) + 1)
  for (const [item, count] of left) {
    state.waiting.add(item, count)
    const refused = refusedAt.get(items.site[item]) ?? []
    if (tries <= 0 || stopped() || refused.some((other) => needsAsMuch(items, item, other))) continue
    tries--
    if (!inserter.placeItems(item, item + 1)) refusedAt.set(items.site[item], [...refused, item])
    state.commit()
  }
  const gained = left.some(([item, count]) => state.waiting.count[item] < count)
  return gained ? recordState(state, state.waiting.toItemCounts()) : solution
}
