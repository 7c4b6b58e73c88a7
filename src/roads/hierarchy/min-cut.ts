import type { Piece } from './piece'

const DIRECTIONS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, -1],
]
/** For pieces with fewer nodes, the diagonals are not worth trying. */
const FEW_NODES = 200
/** Each side of a cut has about this share of the nodes, or more. */
const BALANCE = 0.3
/** This many nodes are enough to tell where that share ends. */
const SAMPLE_SIZE = 100

const SOURCE = 1
const SINK = 2
const UNREACHED = -1

/**
 * Inertial flow (Schild and Sommer, 2015): the smallest cut between the two far ends of a connected piece, in the best
 * of a few directions. The cut is found as a maximum flow, by Dinic's algorithm.
 */
export class Bisector {
  private readonly places: Float64Array
  private readonly sample = new Float64Array(SAMPLE_SIZE)
  private readonly roles: Uint8Array
  /** Steps from the sources. When the flow is greatest, the nodes that are reached are one side of the cut. */
  private readonly levels: Int32Array
  /** Starts with the sources that have a neighbour of another role. */
  private readonly queue: Int32Array
  private readonly nextHalf: Int32Array
  private readonly path: Int32Array
  private readonly room: Int8Array

  constructor(private readonly piece: Piece) {
    const nodes = piece.junctions.length
    this.places = new Float64Array(nodes)
    this.roles = new Uint8Array(nodes)
    this.levels = new Int32Array(nodes)
    this.queue = new Int32Array(nodes)
    this.nextHalf = new Int32Array(nodes)
    this.path = new Int32Array(nodes)
    this.room = new Int8Array(piece.widths.length)
  }

  /** Sets the piece's sides to 0 and 1. */
  bisect(): void {
    const { levels } = this
    const { nodeCount, sides } = this.piece
    let bestRatio = Infinity
    for (let direction = 0; direction < (nodeCount < FEW_NODES ? 2 : DIRECTIONS.length); direction++) {
      this.chooseEnds(DIRECTIONS[direction][0], DIRECTIONS[direction][1])
      const cut = this.maximiseFlow((bestRatio * nodeCount) / 2)
      let near = 0
      for (let node = 0; node < nodeCount; node++) if (levels[node] !== UNREACHED) near++
      const ratio = cut / Math.min(near, nodeCount - near)
      if (!(ratio < bestRatio)) continue
      bestRatio = ratio
      for (let node = 0; node < nodeCount; node++) sides[node] = levels[node] === UNREACHED ? 1 : 0
    }
  }

  private chooseEnds(east: number, north: number): void {
    const { places, sample, roles } = this
    const { nodeCount, junctions, outline } = this.piece
    // The fraction tells apart nodes that lie level, as they do on a grid.
    for (let node = 0; node < nodeCount; node++)
      places[node] = east * outline.xs[junctions[node]] + north * outline.ys[junctions[node]] + node / nodeCount
    const size = Math.min(nodeCount, SAMPLE_SIZE)
    for (let taken = 0; taken < size; taken++) {
      const place = places[Math.floor((taken * nodeCount) / size)]
      let at = taken
      for (; at > 0 && sample[at - 1] > place; at--) sample[at] = sample[at - 1]
      sample[at] = place
    }
    const share = Math.max(1, Math.floor(BALANCE * size))
    const low = sample[share - 1]
    const high = sample[size - share]
    for (let node = 0; node < nodeCount; node++)
      roles[node] = places[node] <= low ? SOURCE : places[node] >= high ? SINK : 0
  }

  /** Gives Infinity once the flow reaches `limit`. */
  private maximiseFlow(limit: number): number {
    const { roles, levels, queue, room } = this
    const { nodeCount, halfCount, tails, halfStarts, halves, widths } = this.piece
    for (let half = 0; half < halfCount; half++) room[half] = widths[half]
    let sources = 0
    for (let node = 0; node < nodeCount; node++) {
      levels[node] = roles[node] === SOURCE ? 0 : UNREACHED
      if (roles[node] !== SOURCE) continue
      let at = halfStarts[node]
      while (at < halfStarts[node + 1] && roles[tails[halves[at] ^ 1]] === SOURCE) at++
      if (at < halfStarts[node + 1]) queue[sources++] = node
    }

    for (let flow = 0; flow < limit;) {
      const reached = this.findLevels(sources)
      const before = flow
      for (let at = sources; at < reached; at++) if (roles[queue[at]] === SINK) while (this.augment(queue[at])) flow++
      if (flow === before) return flow
      for (let at = sources; at < reached; at++) levels[queue[at]] = UNREACHED
    }
    return Infinity
  }

  /** Returns how many nodes are in the queue. */
  private findLevels(sources: number): number {
    const { roles, levels, queue, room, nextHalf } = this
    const { tails, halfStarts, halves } = this.piece
    let end = sources
    for (let head = 0; head < end; head++) {
      const node = queue[head]
      if (roles[node] === SINK) continue
      for (let at = halfStarts[node], last = halfStarts[node + 1]; at < last; at++) {
        const next = tails[halves[at] ^ 1]
        if (levels[next] !== UNREACHED || room[halves[at]] === 0) continue
        levels[next] = levels[node] + 1
        nextHalf[next] = halfStarts[next]
        queue[end++] = next
      }
    }
    return end
  }

  /** Sends one more unit to the sink, if there is a way. Searching backwards from it meets few dead ends. */
  private augment(sink: number): boolean {
    const { roles, levels, room, nextHalf, path } = this
    const { tails, halfStarts, halves } = this.piece
    let depth = 0
    for (let node = sink; levels[node] > 0;) {
      if (nextHalf[node] === halfStarts[node + 1]) {
        if (depth === 0) return false
        node = tails[path[--depth] ^ 1]
        nextHalf[node]++
        continue
      }
      const inward = halves[nextHalf[node]] ^ 1
      const previous = tails[inward]
      if (levels[previous] === levels[node] - 1 && room[inward] > 0 && roles[previous] !== SINK) {
        path[depth++] = inward
        node = previous
      } else nextHalf[node]++
    }
    for (let step = 0; step < depth; step++) {
      room[path[step]]--
      room[path[step] ^ 1]++
    }
    return true
  }
}
