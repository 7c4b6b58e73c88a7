// Nested dissection. Segments that cut the street map in two also cut the graph of turns, so they are ranked last.
import { arcOfState, narrowingAt, type RoadGraph } from '../graph/graph'
import { groupIndexes } from '../graph/number-list'
import { bisect, type Piece } from './min-cut'

/** A piece with no more segments than this is ranked as it comes. */
const SMALLEST_PIECE = 4
const UNPLACED = -1

/** The rank of each state. It suits any vehicle, as it depends only on how the streets are joined. */
export function rankStates(graph: RoadGraph, onProgress: (fraction: number) => void): Int32Array {
  const places = new Dissection(graph).placeSegments(onProgress)
  const placeOfState = new Int32Array(graph.turnStarts.length - 1).map(
    (_, state) => places[arcOfState(graph, state) >> 1],
  )
  const ranks = new Int32Array(placeOfState.length)
  groupIndexes(placeOfState, places.length).items.forEach((state, rank) => (ranks[state] = rank))
  return ranks
}

class Dissection {
  /** As in the graph, but a segment stretches over its neighbours in a chain as those are placed. */
  private readonly tails: Int32Array
  private readonly places: Int32Array
  /** By junction, its number in the piece at hand. */
  private readonly nodeOfJunction: Int32Array
  private readonly xs: Int32Array
  private readonly ys: Int32Array
  private lowest = 0
  private highest: number

  constructor(private readonly graph: RoadGraph) {
    const { tails, metres, junctionTags, shapes, shapeStarts } = graph
    this.tails = tails.slice()
    this.places = new Int32Array(metres.length).fill(UNPLACED)
    this.highest = metres.length
    this.nodeOfJunction = new Int32Array(junctionTags.length).fill(-1)
    this.xs = new Int32Array(junctionTags.length)
    this.ys = new Int32Array(junctionTags.length)
    const narrowing = narrowingAt(shapes[1])
    for (let arc = 0; arc < tails.length; arc++) {
      const at = arc & 1 ? shapeStarts[(arc >> 1) + 1] - 2 : shapeStarts[arc >> 1]
      this.xs[tails[arc]] = shapes[at] * narrowing
      this.ys[tails[arc]] = shapes[at + 1]
    }
  }

  placeSegments(onProgress: (fraction: number) => void): Int32Array {
    const { places } = this
    this.placeDeadEndsAndChains()
    const waiting: Int32Array[] = [
      places.map((_, segment) => segment).filter((segment) => places[segment] === UNPLACED),
    ]
    const total = waiting[0].length
    for (let segments; (segments = waiting.pop());) {
      if (segments.length > SMALLEST_PIECE) for (const part of this.split(segments)) waiting.push(part)
      else for (const segment of segments) places[segment] = --this.highest
      if (segments.length > total / 200) onProgress((places.length - this.highest) / (total || 1))
    }
    return places
  }

  /** They need almost no shortcuts, and are over half of a real map. */
  private placeDeadEndsAndChains(): void {
    const { tails, places } = this
    const degrees = new Int32Array(this.xs.length)
    // With one arc of two known, the exclusive or of both gives the other.
    const arcsXor = new Int32Array(this.xs.length)
    const count = (arc: number, change: number) => {
      degrees[tails[arc]] += change
      arcsXor[tails[arc]] ^= arc
    }
    for (let arc = 0; arc < tails.length; arc++) count(arc, 1)

    for (let before = -1; this.lowest > before;) {
      before = this.lowest
      for (let arc = 0; arc < tails.length; arc++) {
        const [near, far] = [tails[arc], tails[arc ^ 1]]
        if (places[arc >> 1] !== UNPLACED || (degrees[near] > 2 && near !== far)) continue
        places[arc >> 1] = this.lowest++
        count(arc, -1)
        count(arc ^ 1, -1)
        if (degrees[near] !== 1 || near === far) continue
        const neighbour = arcsXor[near]
        count(neighbour, -1)
        tails[neighbour] = far
        count(neighbour, 1)
      }
    }
  }

  /** Places the segments of a cut, if one is needed, and gives the parts that remain. */
  private split(segments: Int32Array): Int32Array[] {
    const piece = this.pieceOf(segments)
    const components = componentsOf(piece)
    const sides = components.count > 1 ? components.ofNode : bisect(piece)
    const sideOfLink = new Int32Array(segments.length)
    for (let link = 0; link < segments.length; link++) {
      const side = sides[piece.tails[2 * link]]
      sideOfLink[link] = side === sides[piece.tails[2 * link + 1]] ? side : -1
      if (sideOfLink[link] < 0) this.places[segments[link]] = --this.highest
    }
    const { starts, items } = groupIndexes(sideOfLink, Math.max(2, components.count))
    for (let at = 0; at < items.length; at++) items[at] = segments[items[at]]
    return Array.from({ length: starts.length - 1 }, (_, side) => items.subarray(starts[side], starts[side + 1]))
  }

  private pieceOf(segments: Int32Array): Piece {
    const { nodeOfJunction } = this
    const { turnStarts } = this.graph
    const junctions: number[] = []
    const tails = new Int32Array(2 * segments.length)
    const capacities = new Int8Array(tails.length)
    const hasTurns = (arc: number) => turnStarts[arc + 1] > turnStarts[arc]
    for (let half = 0; half < tails.length; half++) {
      const arc = 2 * segments[half >> 1] + (half & 1)
      const junction = this.tails[arc]
      if (nodeOfJunction[junction] < 0) nodeOfJunction[junction] = junctions.push(junction) - 1
      tails[half] = nodeOfJunction[junction]
      capacities[half] = hasTurns(arc) && hasTurns(arc ^ 1) ? 2 : 1
    }
    const [xs, ys] = [new Float64Array(junctions.length), new Float64Array(junctions.length)]
    for (let node = 0; node < junctions.length; node++) {
      xs[node] = this.xs[junctions[node]] - this.xs[junctions[0]]
      ys[node] = this.ys[junctions[node]] - this.ys[junctions[0]]
      nodeOfJunction[junctions[node]] = -1
    }
    return { xs, ys, tails, capacities, halves: groupIndexes(tails, junctions.length) }
  }
}

function componentsOf({ xs, tails, halves }: Piece): { count: number; ofNode: Int32Array } {
  const ofNode = new Int32Array(xs.length).fill(-1)
  let count = 0
  for (let first = 0; first < ofNode.length; first++) {
    if (ofNode[first] >= 0) continue
    ofNode[first] = count
    const reached = [first]
    for (const node of reached)
      for (let at = halves.starts[node]; at < halves.starts[node + 1]; at++) {
        const next = tails[halves.items[at] ^ 1]
        if (ofNode[next] >= 0) continue
        ofNode[next] = count
        reached.push(next)
      }
    count++
  }
  return { count, ofNode }
}
