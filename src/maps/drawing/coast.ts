// OpenStreetMap has no sea, only coastlines with the water on their right, and an extract has only some of those.
// So the sea is worked out a square at a time, and a square whose coast does not add up is left to the world's atlas.
import type { Shape } from '../../domain/street-map'
import { clipped, cutIntoTiles, tileWidth } from './clipping'
import { areaOf, boundsOf, isClosed, joined, type Bounds, type Line } from './geometry'

/** Squares of 2 to 5 km. With those beside them, they cover what the atlas gets wrong. */
const SQUARE_ZOOM = 13
const SQUARE = tileWidth(SQUARE_ZOOM)
/** A coast that ends this near the extract's edge, 300 to 600 m, was cut off there. */
const NEAR_EDGE = 4096

/** Clockwise from the top left. */
const cornersOf = ([left, top, right, bottom]: Bounds): Line[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
]

const ringOf = (box: Bounds): Line => [...cornersOf(box).flat(), box[0], box[1]]

/** How far round the box's edge a point is, where corner n is at n. Undefined for a point inside. */
function wayRound([left, top, right, bottom]: Bounds, [x, y]: Line): number | undefined {
  if (y === top) return (x - left) / (right - left)
  if (x === right) return 1 + (y - top) / (bottom - top)
  if (y === bottom) return 2 + (right - x) / (right - left)
  return x === left ? 3 + (bottom - y) / (bottom - top) : undefined
}

interface Sea {
  rings: Line[]
  /** The numbers of the box's corners that are in it. */
  corners: number[]
}

/** From where the coast leaves the box, the sea's outline follows the edge clockwise to where the coast next enters. */
function seaIn(box: Bounds, coast: Line[]): Sea | undefined {
  const islands = coast.filter(isClosed)
  const crossing = coast.filter((line) => !isClosed(line))
  if (crossing.length === 0) {
    const largest = islands.map(areaOf).reduce((one, other) => (Math.abs(other) > Math.abs(one) ? other : one))
    return largest < 0 ? { rings: [ringOf(box), ...islands], corners: [0, 1, 2, 3] } : { rings: islands, corners: [] }
  }
  const ends = []
  for (const line of crossing)
    for (const enters of [true, false]) {
      const at = wayRound(box, enters ? line : line.slice(-2))
      if (at === undefined) return undefined
      ends.push({ at, enters, line })
    }
  ends.sort((a, b) => a.at - b.at)

  const shores: Line[] = []
  const corners: number[] = []
  for (const [place, { at, enters, line }] of ends.entries()) {
    const next = ends[(place + 1) % ends.length]
    if (enters === next.enters) return undefined
    if (enters) continue
    const passed = []
    for (let corner = Math.floor(at) + 1; corner < next.at + (next === ends[0] ? 4 : 0); corner++)
      passed.push(corner % 4)
    corners.push(...passed)
    shores.push([...line, ...passed.flatMap((corner) => cornersOf(box)[corner]), next.line[0], next.line[1]])
  }
  return { rings: [...joined(shores, true), ...islands], corners }
}

/** Carries an end that is near the edge on across it. */
function toEdge([left, top, right, bottom]: Bounds, [x, y]: Line): Line {
  const gaps = [x - left, y - top, right - x, bottom - y]
  const least = Math.min(...gaps)
  const beyond = [
    [left - 1, y],
    [x, top - 1],
    [right + 1, y],
    [x, bottom + 1],
  ]
  return least > 0 && least < NEAR_EDGE ? beyond[gaps.indexOf(least)] : []
}

/** Land and sea along the coast, within `extent`, which is what the extract is known to cover. */
export function* landAndSea(coastlines: Line[], extent: Bounds): Generator<Shape> {
  // Shifted by a fraction, no point of the coast lies exactly on an edge.
  const chains = joined(coastlines, true).map((chain) => chain.map((units) => units + 0.25))
  const within = (box: Bounds) => {
    const lines = chains.map((line) =>
      isClosed(line) ? line : [...toEdge(box, line), ...line, ...toEdge(box, line.slice(-2))],
    )
    return { box, coast: clipped(lines, false, box) }
  }
  let known = within(extent)
  if (known.coast.length === 0)
    known = within(boundsOf(coastlines).map((edge, side) => edge + (side < 2 ? -1 : 1)) as Bounds)
  const [left, top, right, bottom] = known.box
  const boxOf = (x: number, y: number): Bounds => [
    Math.max(left, x * SQUARE),
    Math.max(top, y * SQUARE),
    Math.min(right, (x + 1) * SQUARE),
    Math.min(bottom, (y + 1) * SQUARE),
  ]
  function* drawn(box: Bounds, sea: Line[]): Generator<Shape> {
    if (box[0] >= box[2] || box[1] >= box[3]) return
    yield { kind: 'land', name: '', parts: [ringOf(box)] }
    if (sea.length > 0) yield { kind: 'sea', name: '', parts: sea }
  }

  const seas: { x: number; y: number; sea?: Sea }[] = []
  cutIntoTiles(known.coast, { areRings: false, zoom: SQUARE_ZOOM, margin: 0 }, (x, y, share) => {
    seas.push({ x, y, sea: seaIn(boxOf(x, y), joined(share, true)) })
  })
  const done = new Set(seas.map(({ x, y }) => `${x} ${y}`))
  for (const { x, y, sea } of seas) {
    if (!sea) continue
    yield* drawn(boxOf(x, y), sea.rings)
    // A square without a coast is all land or all sea, like any corner that it shares.
    for (const [corner, [cornerX, cornerY]] of cornersOf([x, y, x + 1, y + 1]).entries())
      for (const [besideX, besideY] of cornersOf([cornerX - 1, cornerY - 1, cornerX, cornerY])) {
        if (done.has(`${besideX} ${besideY}`)) continue
        done.add(`${besideX} ${besideY}`)
        const box = boxOf(besideX, besideY)
        yield* drawn(box, sea.corners.includes(corner) ? [ringOf(box)] : [])
      }
  }
}
