import type { Groups } from '../graph/number-list'

/** A connected piece of the street map. Link `l` has the halves `2 * l` and `2 * l + 1`, one from each of its ends. */
export interface Piece {
  xs: Float64Array
  ys: Float64Array
  /** By half, the node that it leaves. */
  tails: Int32Array
  /** The halves that leave each node. */
  halves: Groups
  /** By half, how many states a cut there would put into the separator. */
  capacities: Int8Array
}

const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
]
/** For pieces with fewer nodes, the diagonals are not worth trying. */
const FEW_NODES = 30
/** Each side of a cut has at least this share of the nodes. */
const BALANCE = 0.25

const SOURCE = 1
const SINK = 2
const UNREACHED = -1

/**
 * Inertial flow (Schild and Sommer, 2015): the smallest cut between the two far ends of the piece, in the best of a
 * few directions. Gives the side of each node, 0 or 1.
 */
export function bisect(piece: Piece): Int32Array {
  const count = piece.xs.length
  const flow = new Flow(piece)
  const places = new Float64Array(count)
  const sides = new Int32Array(count)
  const farNodes = Math.max(1, Math.floor(BALANCE * count))
  let bestRatio = Infinity
  for (const [east, north] of count < FEW_NODES ? DIRECTIONS.slice(0, 2) : DIRECTIONS) {
    // The fraction tells apart nodes that lie level, as they do on a grid.
    for (let node = 0; node < count; node++)
      places[node] = Math.round(east * piece.xs[node] + north * piece.ys[node]) + node / count
    const sorted = places.toSorted()
    const [low, high] = [sorted[farNodes - 1], sorted[count - farNodes]]
    for (let node = 0; node < count; node++)
      flow.roles[node] = places[node] <= low ? SOURCE : places[node] >= high ? SINK : 0

    const cut = flow.maximise((bestRatio * count) / 2)
    let near = 0
    for (let node = 0; node < count; node++) if (flow.levels[node] !== UNREACHED) near++
    const ratio = cut / Math.min(near, count - near)
    if (!(ratio < bestRatio)) continue
    bestRatio = ratio
    for (let node = 0; node < count; node++) sides[node] = flow.levels[node] === UNREACHED ? 1 : 0
  }
  return sides
}

/** Dinic's maximum flow, from all sources to all sinks. */
class Flow {
  readonly roles: Uint8Array
  /** Steps from the sources. When the flow is greatest, the nodes that are reached are one side of the cut. */
  readonly levels: Int32Array
  private readonly room: Int8Array
  /** Starts with the sources that have a neighbour of another role. */
  private readonly queue: Int32Array
  private readonly nextHalf: Int32Array
  private readonly path: number[] = []

  constructor(private readonly piece: Piece) {
    const count = piece.xs.length
    this.roles = new Uint8Array(count)
    this.levels = new Int32Array(count)
    this.queue = new Int32Array(count)
    this.nextHalf = new Int32Array(count)
    this.room = new Int8Array(piece.capacities.length)
  }

  /** Gives Infinity once the flow reaches `limit`. */
  maximise(limit: number): number {
    const { roles, queue } = this
    const { tails, halves } = this.piece
    this.room.set(this.piece.capacities)
    let sources = 0
    for (let node = 0; node < roles.length; node++) {
      if (roles[node] !== SOURCE) continue
      let at = halves.starts[node]
      while (at < halves.starts[node + 1] && roles[tails[halves.items[at] ^ 1]] === SOURCE) at++
      if (at < halves.starts[node + 1]) queue[sources++] = node
    }

    let flow = 0
    while (this.findLevels(sources)) {
      for (let source = 0; source < sources; source++) while (this.augment(queue[source])) flow++
      if (flow >= limit) return Infinity
    }
    return flow
  }

  /** Whether a sink can still be reached. */
  private findLevels(sources: number): boolean {
    const { roles, levels, queue, room, nextHalf } = this
    const { tails } = this.piece
    const { starts, items } = this.piece.halves
    for (let node = 0; node < roles.length; node++) {
      levels[node] = roles[node] === SOURCE ? 0 : UNREACHED
      nextHalf[node] = starts[node]
    }
    let reachesSink = false
    for (let head = 0, end = sources; head < end; head++) {
      const node = queue[head]
      for (let at = starts[node]; at < starts[node + 1]; at++) {
        const next = tails[items[at] ^ 1]
        if (room[items[at]] === 0 || levels[next] !== UNREACHED) continue
        levels[next] = levels[node] + 1
        if (roles[next] === SINK) reachesSink = true
        else queue[end++] = next
      }
    }
    return reachesSink
  }

  /** Sends one unit from the source down the levels, if there is a way. */
  private augment(source: number): boolean {
    const { roles, levels, room, nextHalf, path } = this
    const { tails } = this.piece
    const { starts, items } = this.piece.halves
    let depth = 0
    for (let node = source; roles[node] !== SINK;) {
      if (nextHalf[node] === starts[node + 1]) {
        if (depth === 0) return false
        node = tails[path[--depth]]
        nextHalf[node]++
        continue
      }
      const half = items[nextHalf[node]]
      if (room[half] > 0 && levels[tails[half ^ 1]] === levels[node] + 1) {
        path[depth++] = half
        node = tails[half ^ 1]
      } else nextHalf[node]++
    }
    for (let step = 0; step < depth; step++) {
      room[path[step]]--
      room[path[step] ^ 1]++
    }
    return true
  }
}
