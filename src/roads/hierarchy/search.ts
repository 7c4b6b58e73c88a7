import { NO_PARENT } from './contract'
import { A_TURN, findEdge, type Shortcuts } from './customize'

/** A state that a search starts from, with what lies between it and the stop. */
export interface Seed {
  state: number
  weight: number
  ticks: number
}

/** The vertices where a best route from or to a stop could be at its highest, in ascending order. */
export interface Labels {
  vertices: number[]
  weights: number[]
  ticks: number[]
}

const SEEDED = -1

/** Searches upwards from a stop. All that it can reach are ancestors of its seeds, so it needs no priority queue. */
export class UpwardSearch {
  private readonly weights: Float64Array
  private readonly ticks: Int32Array
  /** Where the last search came from to each vertex. */
  private readonly previous: Int32Array
  private readonly isListed: Uint8Array

  /** `leaving` searches along the direction of travel, and `arriving` against it. */
  constructor(
    private readonly shortcuts: Shortcuts,
    private readonly direction: 'leaving' | 'arriving',
  ) {
    const count = shortcuts.ranks.length
    this.weights = new Float64Array(count)
    this.ticks = new Int32Array(count)
    this.previous = new Int32Array(count)
    this.isListed = new Uint8Array(count)
  }

  run(seeds: Seed[]): Labels {
    const { weights, ticks, previous } = this
    const { ranks, up, down } = this.shortcuts
    const [onward, opposite] = this.direction === 'leaving' ? [up, down] : [down, up]
    const ancestors = this.resetAncestors(seeds)
    for (const seed of seeds) {
      const vertex = ranks[seed.state]
      if (seed.weight >= weights[vertex]) continue
      weights[vertex] = seed.weight
      ticks[vertex] = seed.ticks
      previous[vertex] = SEEDED
    }

    for (const vertex of ancestors) {
      const weight = weights[vertex]
      if (weight === Infinity) continue
      for (let edge = onward.starts[vertex], end = onward.starts[vertex + 1]; edge < end; edge++) {
        const head = onward.heads[edge]
        if (weight + onward.weights[edge] >= weights[head]) continue
        weights[head] = weight + onward.weights[edge]
        ticks[head] = ticks[vertex] + onward.ticks[edge]
        previous[head] = vertex
      }
    }

    // A vertex that is reached sooner by way of a higher one is the top of no best route.
    const vertices: number[] = []
    for (let at = ancestors.length - 1; at >= 0; at--) {
      const vertex = ancestors[at]
      let least = weights[vertex]
      for (let edge = opposite.starts[vertex], end = opposite.starts[vertex + 1]; edge < end; edge++) {
        const weight = weights[opposite.heads[edge]] + opposite.weights[edge]
        if (weight < least) least = weight
      }
      if (least < weights[vertex]) weights[vertex] = least
      else if (least < Infinity) vertices.push(vertex)
    }
    vertices.reverse()
    return {
      vertices,
      weights: vertices.map((vertex) => weights[vertex]),
      ticks: vertices.map((vertex) => ticks[vertex]),
    }
  }

  /** The vertices by which the last search came to `top`, from there back to a seed. */
  trail(top: number): number[] {
    const trail = []
    for (let vertex = top; vertex !== SEEDED; vertex = this.previous[vertex]) trail.push(vertex)
    return trail
  }

  private resetAncestors(seeds: Seed[]): Int32Array {
    const { ranks, parents } = this.shortcuts
    const ancestors = []
    for (const { state } of seeds)
      for (let vertex = ranks[state]; vertex !== NO_PARENT && !this.isListed[vertex]; vertex = parents[vertex]) {
        this.isListed[vertex] = 1
        this.weights[vertex] = Infinity
        ancestors.push(vertex)
      }
    for (const vertex of ancestors) this.isListed[vertex] = 0
    return new Int32Array(ancestors).sort()
  }
}

/** Replaces each shortcut between the vertices with those that it passes. */
export function unpack({ up, down }: Shortcuts, vertices: number[]): number[] {
  const path = [vertices[0]]
  const ahead = vertices.slice(1).reverse()
  while (ahead.length > 0) {
    const [from, to] = [path[path.length - 1], ahead[ahead.length - 1]]
    const edges = from < to ? up : down
    const middle = edges.middles[findEdge(edges, from, to)]
    if (middle === A_TURN) path.push(ahead.pop()!)
    else ahead.push(middle)
  }
  return path
}
