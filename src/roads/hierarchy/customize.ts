import type { RoadGraph } from '../graph/graph'
import { findSorted } from '../graph/number-list'
import { NO_PARENT, type Hierarchy } from './contract'
import type { TurnWeights } from './weight'

/** The edges between each vertex and higher ones, in one direction of travel, as `Groups`. */
export interface Edges {
  starts: Int32Array
  heads: Int32Array
  weights: Float64Array
  ticks: Int32Array
  /** The lower vertex that a shortcut passes, or `A_TURN`. */
  middles: Int32Array
}

/** The part of the hierarchy that one vehicle needs, with its weights. */
export interface Shortcuts {
  ranks: Int32Array
  parents: Int32Array
  /** Driven from the lower vertex to the higher. */
  up: Edges
  /** Driven from the higher vertex to the lower. */
  down: Edges
}

export const A_TURN = -1
const UNEXPLAINED = -2

const UP_IS_BEATEN = 1
const DOWN_IS_BEATEN = 2

export function customize(graph: RoadGraph, hierarchy: Hierarchy, turns: TurnWeights): Shortcuts {
  const { ranks, edgeStarts, heads } = hierarchy
  const up = new Float64Array(heads.length).fill(Infinity)
  const down = new Float64Array(heads.length).fill(Infinity)
  forEachTurn(graph, ranks, (turn, from, to) => {
    const lower = Math.min(from, to)
    const edge = findSorted(heads, Math.max(from, to), edgeStarts[lower], edgeStarts[lower + 1])
    const weights = from < to ? up : down
    weights[edge] = Math.min(weights[edge], turns.weights[turn])
  })
  weighThroughLower(hierarchy, up, down)
  const beaten = weighThroughHigher(hierarchy, up, down)

  const shortcuts = {
    ranks,
    parents: ranks.map((_, vertex) =>
      edgeStarts[vertex] < edgeStarts[vertex + 1] ? heads[edgeStarts[vertex]] : NO_PARENT,
    ),
    up: keepEdges(hierarchy, up, beaten, UP_IS_BEATEN),
    down: keepEdges(hierarchy, down, beaten, DOWN_IS_BEATEN),
  }
  explainEdges(graph, shortcuts, turns)
  return shortcuts
}

function forEachTurn(graph: RoadGraph, ranks: Int32Array, visit: (turn: number, from: number, to: number) => void) {
  const { turnStarts, turnTargets } = graph
  for (let state = 0; state < ranks.length; state++)
    for (let turn = turnStarts[state]; turn < turnStarts[state + 1]; turn++)
      if (turnTargets[turn] !== state) visit(turn, ranks[state], ranks[turnTargets[turn]])
}

/** Gives each edge the weight of its best path through lower vertices. */
function weighThroughLower({ edgeStarts, heads }: Hierarchy, up: Float64Array, down: Float64Array): void {
  for (let vertex = 0; vertex + 1 < edgeStarts.length; vertex++)
    for (let near = edgeStarts[vertex], end = edgeStarts[vertex + 1]; near < end; near++) {
      const toNear = up[near]
      const fromNear = down[near]
      if (toNear === Infinity && fromNear === Infinity) continue
      for (let far = near + 1, across = edgeStarts[heads[near]]; far < end; far++, across++) {
        while (heads[across] !== heads[far]) across++
        if (fromNear + up[far] < up[across]) up[across] = fromNear + up[far]
        if (down[far] + toNear < down[across]) down[across] = down[far] + toNear
      }
    }
}

/** Marks the edges that a path through higher vertices beats. No best route uses them, and they are the majority. */
function weighThroughHigher({ edgeStarts, heads }: Hierarchy, up: Float64Array, down: Float64Array): Uint8Array {
  const beaten = new Uint8Array(heads.length)
  for (let vertex = edgeStarts.length - 2; vertex >= 0; vertex--)
    for (let near = edgeStarts[vertex], end = edgeStarts[vertex + 1]; near < end; near++) {
      let toNear = up[near]
      let fromNear = down[near]
      for (let far = near + 1, across = edgeStarts[heads[near]]; far < end; far++, across++) {
        while (heads[across] !== heads[far]) across++
        const nearToFar = up[across]
        const farToNear = down[across]
        if (toNear + nearToFar < up[far]) {
          up[far] = toNear + nearToFar
          beaten[far] |= UP_IS_BEATEN
        } else if (up[far] + farToNear < toNear) toNear = up[far] + farToNear
        if (farToNear + fromNear < down[far]) {
          down[far] = farToNear + fromNear
          beaten[far] |= DOWN_IS_BEATEN
        } else if (nearToFar + down[far] < fromNear) fromNear = nearToFar + down[far]
      }
      if (toNear < up[near]) beaten[near] |= UP_IS_BEATEN
      if (fromNear < down[near]) beaten[near] |= DOWN_IS_BEATEN
      up[near] = toNear
      down[near] = fromNear
    }
  return beaten
}

function keepEdges({ edgeStarts, heads }: Hierarchy, weights: Float64Array, beaten: Uint8Array, flag: number): Edges {
  let count = 0
  for (let edge = 0; edge < heads.length; edge++)
    if (weights[edge] === Infinity) beaten[edge] |= flag
    else if (!(beaten[edge] & flag)) count++
  const kept = {
    starts: new Int32Array(edgeStarts.length),
    heads: new Int32Array(count),
    weights: new Float64Array(count),
    ticks: new Int32Array(count),
    middles: new Int32Array(count).fill(UNEXPLAINED),
  }
  for (let vertex = 0, filled = 0; vertex + 1 < edgeStarts.length; kept.starts[++vertex] = filled)
    for (let edge = edgeStarts[vertex]; edge < edgeStarts[vertex + 1]; edge++) {
      if (beaten[edge] & flag) continue
      kept.heads[filled] = heads[edge]
      kept.weights[filled++] = weights[edge]
    }
  return kept
}

/** The edge from one vertex to another, among the `up` edges if `from` is the lower and else the `down` ones; or -1. */
export function findEdge({ starts, heads }: Edges, from: number, to: number): number {
  const lower = Math.min(from, to)
  return findSorted(heads, Math.max(from, to), starts[lower], starts[lower + 1])
}

/** Finds the turn or the two lower edges that each edge stands for, and with them its driving time. */
function explainEdges(graph: RoadGraph, { ranks, up, down }: Shortcuts, turns: TurnWeights): void {
  forEachTurn(graph, ranks, (turn, from, to) => {
    const edges = from < to ? up : down
    const edge = findEdge(edges, from, to)
    if (edge < 0 || edges.weights[edge] !== turns.weights[turn]) return
    edges.middles[edge] = A_TURN
    edges.ticks[edge] = turns.ticks[turn]
  })
  for (let middle = 0; middle < ranks.length; middle++) {
    explainThrough(middle, down, up)
    explainThrough(middle, up, down)
  }
}

/** The `edges` between two higher neighbours of `middle`, of which the lower is joined to it by one of `opposite`. */
function explainThrough(middle: number, opposite: Edges, edges: Edges): void {
  const { starts, heads, weights, ticks, middles } = edges
  for (let near = opposite.starts[middle]; near < opposite.starts[middle + 1]; near++) {
    let across = starts[opposite.heads[near]]
    const end = starts[opposite.heads[near] + 1]
    for (let far = starts[middle]; far < starts[middle + 1] && across < end;) {
      if (heads[across] < heads[far]) across++
      else if (heads[across] > heads[far]) far++
      else {
        if (weights[across] === opposite.weights[near] + weights[far] && middles[across] === UNEXPLAINED) {
          middles[across] = middle
          ticks[across] = opposite.ticks[near] + ticks[far]
        }
        far++
      }
    }
  }
}
