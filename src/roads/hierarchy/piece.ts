/** The street map as the dissection sees it. */
export interface Outline {
  /** By junction. */
  xs: Int32Array
  ys: Int32Array
  /** By arc, the junction that it leaves. */
  tails: Int32Array
  /** By segment, how many states a cut through it puts into the separator. */
  widths: Int8Array
}

/**
 * Some of the segments, numbered from 0 as links, with their junctions as nodes. Link `l` has the halves `2 * l` and
 * `2 * l + 1`, one from each of its ends. One object serves for every piece in turn, since a country has a million.
 */
export class Piece {
  nodeCount = 0
  halfCount = 0
  /** By node. */
  readonly junctions: Int32Array
  /** The halves that leave each node, as `Groups`. */
  readonly halfStarts: Int32Array
  readonly halves: Int32Array
  /** By half. */
  readonly tails: Int32Array
  readonly widths: Int8Array
  /** By node, the part that it falls into. */
  readonly sides: Int32Array
  private readonly nodeOfJunction: Int32Array
  private readonly queue: Int32Array

  constructor(readonly outline: Outline) {
    const [junctions, arcs] = [outline.xs.length, outline.tails.length]
    this.junctions = new Int32Array(junctions)
    this.halfStarts = new Int32Array(junctions + 1)
    this.halves = new Int32Array(arcs)
    this.tails = new Int32Array(arcs)
    this.widths = new Int8Array(arcs)
    this.sides = new Int32Array(junctions)
    this.nodeOfJunction = new Int32Array(junctions).fill(-1)
    this.queue = new Int32Array(junctions)
  }

  load(segments: Int32Array): void {
    const { outline, junctions, halfStarts, halves, tails, widths, nodeOfJunction } = this
    const halfCount = (this.halfCount = 2 * segments.length)
    let nodeCount = 0
    for (let half = 0; half < halfCount; half++) {
      const junction = outline.tails[2 * segments[half >> 1] + (half & 1)]
      if (nodeOfJunction[junction] < 0) {
        junctions[nodeCount] = junction
        halfStarts[nodeCount] = 0
        nodeOfJunction[junction] = nodeCount++
      }
      tails[half] = nodeOfJunction[junction]
      widths[half] = outline.widths[segments[half >> 1]]
      halfStarts[tails[half]]++
    }
    this.nodeCount = nodeCount
    halfStarts[nodeCount] = 0
    for (let node = 0; node < nodeCount; node++) {
      halfStarts[node + 1] += halfStarts[node]
      nodeOfJunction[junctions[node]] = -1
    }
    for (let half = 0; half < halfCount; half++) halves[--halfStarts[tails[half]]] = half
  }

  /** Gives each connected part a side of its own, and returns how many there are. */
  findComponents(): number {
    const { sides, queue, halfStarts, halves, tails } = this
    sides.fill(-1, 0, this.nodeCount)
    let count = 0
    for (let first = 0; first < this.nodeCount; first++) {
      if (sides[first] >= 0) continue
      sides[first] = count
      queue[0] = first
      for (let head = 0, end = 1; head < end; head++)
        for (let at = halfStarts[queue[head]]; at < halfStarts[queue[head] + 1]; at++) {
          const next = tails[halves[at] ^ 1]
          if (sides[next] >= 0) continue
          sides[next] = count
          queue[end++] = next
        }
      count++
    }
    return count
  }
}
