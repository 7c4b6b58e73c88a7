import type { RoadGraph } from '../graph/graph'
import { groupIndexes, NumberList } from '../graph/number-list'

/**
 * A customizable contraction hierarchy (Dibbelt, Strasser and Wagner, 2016): every shortcut that any vehicle could
 * need. Its vertices are the states, numbered by rank.
 */
export interface Hierarchy {
  /** By state. */
  ranks: Int32Array
  /** The higher neighbours of each vertex in ascending order, as `Groups`. The first is its parent. */
  edgeStarts: Int32Array
  heads: Int32Array
}

export const NO_PARENT = -1

export function contract({ turnStarts, turnTargets }: RoadGraph, ranks: Int32Array): Hierarchy {
  const lowerEnds = new Int32Array(turnTargets.length)
  const higherEnds = new Int32Array(turnTargets.length)
  for (let state = 0; state < ranks.length; state++)
    for (let turn = turnStarts[state]; turn < turnStarts[state + 1]; turn++) {
      lowerEnds[turn] = Math.min(ranks[state], ranks[turnTargets[turn]])
      higherEnds[turn] = Math.max(ranks[state], ranks[turnTargets[turn]])
    }
  const turns = groupIndexes(lowerEnds, ranks.length)

  const edgeStarts = new Int32Array(ranks.length + 1)
  const heads = new NumberList(Int32Array)
  const firstChild = new Int32Array(ranks.length).fill(-1)
  const nextSibling = new Int32Array(ranks.length)
  const lastSeenBy = new Int32Array(ranks.length).fill(-1)

  // A vertex has its own higher neighbours and those of its children.
  for (let vertex = 0; vertex < ranks.length; vertex++) {
    const start = heads.length
    const insert = (head: number) => {
      if (head === vertex || lastSeenBy[head] === vertex) return
      lastSeenBy[head] = vertex
      heads.push(head)
      let at = heads.length - 1
      for (const { values } = heads; at > start && values[at - 1] > head; at--) values[at] = values[at - 1]
      heads.values[at] = head
    }
    for (let child = firstChild[vertex]; child >= 0; child = nextSibling[child])
      for (let edge = edgeStarts[child]; edge < edgeStarts[child + 1]; edge++) insert(heads.values[edge])
    for (let at = turns.starts[vertex]; at < turns.starts[vertex + 1]; at++) insert(higherEnds[turns.items[at]])
    edgeStarts[vertex + 1] = heads.length
    if (heads.length === start) continue
    const parent = heads.values[start]
    nextSibling[vertex] = firstChild[parent]
    firstChild[parent] = vertex
  }
  return { ranks, edgeStarts, heads: heads.toArray() }
}
