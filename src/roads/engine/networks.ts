import type { RoadGraph } from '../graph/graph'

/** A network is a strongly connected component: the vehicle can drive from any of its arcs to any other. */
export interface Networks {
  ofArc: Int32Array
  /** In states. */
  sizes: Int32Array
}

const UNASSIGNED = -1

/** Tarjan's algorithm, with its own stack of calls, as a country's roads would overflow the real one. */
export function networksOf({ turnStarts, turnTargets, tails, copiedArcs }: RoadGraph, weights: Float64Array): Networks {
  const count = turnStarts.length - 1
  const [visitedAt, earliest, open, calls] = Array.from({ length: 4 }, () => new Int32Array(count))
  const networks = new Int32Array(count).fill(UNASSIGNED)
  const nextTurn = turnStarts.slice()
  const sizes: number[] = []
  let [clock, openCount, depth] = [0, 0, 0]
  const enter = (state: number) => {
    visitedAt[state] = earliest[state] = ++clock
    open[openCount++] = calls[depth++] = state
  }

  for (let root = 0; root < count; root++) {
    if (!visitedAt[root]) enter(root)
    while (depth > 0) {
      const state = calls[depth - 1]
      if (nextTurn[state] < turnStarts[state + 1]) {
        const turn = nextTurn[state]++
        const target = turnTargets[turn]
        if (weights[turn] === Infinity || networks[target] !== UNASSIGNED) continue
        if (visitedAt[target]) earliest[state] = Math.min(earliest[state], visitedAt[target])
        else enter(target)
        continue
      }
      if (--depth > 0) earliest[calls[depth - 1]] = Math.min(earliest[calls[depth - 1]], earliest[state])
      if (earliest[state] < visitedAt[state]) continue
      const before = openCount
      while (networks[state] === UNASSIGNED) networks[open[--openCount]] = sizes.length
      sizes.push(before - openCount)
    }
  }

  // An arc within a restriction may be reached only as its copy.
  copiedArcs.forEach((arc, copy) => {
    const network = networks[tails.length + copy]
    if (sizes[network] > sizes[networks[arc]]) networks[arc] = network
  })
  return { ofArc: networks.subarray(0, tails.length), sizes: Int32Array.from(sizes) }
}
