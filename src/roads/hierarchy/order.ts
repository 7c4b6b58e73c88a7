// Nested dissection. Segments that cut the street map in two also cut the graph of turns, so they are ranked last.
import { arcOfState, narrowingAt, type RoadGraph } from '../graph/graph'
import { groupIndexes } from '../graph/number-list'
import { Bisector } from './min-cut'
import { Piece, type Outline } from './piece'

/** A piece with no more segments than this is ranked as it comes. */
const SMALLEST_PIECE = 8
const UNPLACED = -1
/** Squares of 3 km, which repeat after 750 km. */
const GRID = { unitBits: 18, side: 256 }

/** The rank of each state. It suits any vehicle, as it depends only on how the streets are joined. */
export function rankStates(graph: RoadGraph, onProgress: (fraction: number) => void): Int32Array {
  const outline = outlineOf(graph)
  const places = new Int32Array(graph.metres.length).fill(UNPLACED)
  placeDeadEndsAndChains(outline, places)
  dissect(outline, places, onProgress)

  const ranks = new Int32Array(graph.turnStarts.length - 1)
  for (let state = 0; state < ranks.length; state++) ranks[state] = places[arcOfState(graph, state) >> 1]
  const { items: states } = groupIndexes(ranks, places.length)
  for (let rank = 0; rank < ranks.length; rank++) ranks[states[rank]] = rank
  return ranks
}

function outlineOf({ tails, junctionTags, shapes, shapeStarts, turnStarts }: RoadGraph): Outline {
  const [xs, ys] = [new Int32Array(junctionTags.length), new Int32Array(junctionTags.length)]
  const widths = new Int8Array(tails.length / 2).fill(2)
  const narrowing = narrowingAt(shapes[1])
  for (let arc = 0; arc < tails.length; arc++) {
    const at = arc & 1 ? shapeStarts[(arc >> 1) + 1] - 2 : shapeStarts[arc >> 1]
    xs[tails[arc]] = (shapes[at] - shapes[0]) * narrowing
    ys[tails[arc]] = shapes[at + 1] - shapes[1]
    if (turnStarts[arc] === turnStarts[arc + 1]) widths[arc >> 1] = 1
  }
  return { xs, ys, widths, tails: tails.slice() }
}

/**
 * They need almost no shortcuts, and are half of a real map, so they take the lowest places. The last segment of a
 * chain stays in the outline, stretched over the others.
 */
function placeDeadEndsAndChains({ tails, xs }: Outline, places: Int32Array): void {
  const degrees = new Int32Array(xs.length)
  // With one arc of two known, the exclusive or of both gives the other.
  const arcsXor = new Int32Array(xs.length)
  const count = (arc: number, change: number) => {
    degrees[tails[arc]] += change
    arcsXor[tails[arc]] ^= arc
  }
  for (let arc = 0; arc < tails.length; arc++) count(arc, 1)

  for (let placed = 0, before = -1; placed > before;) {
    before = placed
    for (let arc = 0; arc < tails.length; arc++) {
      const near = tails[arc]
      const far = tails[arc ^ 1]
      if (places[arc >> 1] !== UNPLACED || (degrees[near] > 2 && near !== far)) continue
      places[arc >> 1] = placed++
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

/** Row by row of a grid, so that neighbours on the map are neighbours in memory. */
function unplacedSegments({ xs, ys, tails }: Outline, places: Int32Array): Int32Array {
  const stepOf = (units: number) => (units >> GRID.unitBits) & (GRID.side - 1)
  const squares = places.map((place, segment) =>
    place === UNPLACED ? stepOf(ys[tails[2 * segment]]) * GRID.side + stepOf(xs[tails[2 * segment]]) : -1,
  )
  return groupIndexes(squares, GRID.side ** 2).items
}

/** Gives out the remaining places from the top: to a piece's cut, and then to the parts that it leaves. */
function dissect(outline: Outline, places: Int32Array, onProgress: (fraction: number) => void): void {
  const piece = new Piece(outline)
  const bisector = new Bisector(piece)
  const all = unplacedSegments(outline, places)
  const unsorted = new Int32Array(all.length)
  const waiting = [all]
  let highest = places.length

  for (let segments; (segments = waiting.pop());) {
    if (segments.length <= SMALLEST_PIECE) {
      for (const segment of segments) places[segment] = --highest
      continue
    }
    if (segments.length > all.length / 200) onProgress((places.length - highest) / all.length)
    piece.load(segments)
    const components = piece.findComponents()
    if (components === 1) bisector.bisect()

    const { sides, tails } = piece
    const isCut = (link: number) => sides[tails[2 * link]] !== sides[tails[2 * link + 1]]
    const starts = new Array<number>(Math.max(2, components) + 1).fill(0)
    for (let link = 0; link < segments.length; link++)
      if (isCut(link)) places[segments[link]] = --highest
      else starts[sides[tails[2 * link]]]++
    for (let side = 1; side < starts.length; side++) starts[side] += starts[side - 1]
    unsorted.set(segments)
    for (let link = 0; link < segments.length; link++)
      if (!isCut(link)) segments[--starts[sides[tails[2 * link]]]] = unsorted[link]
    for (let side = 0; side + 1 < starts.length; side++) waiting.push(segments.subarray(starts[side], starts[side + 1]))
  }
}
