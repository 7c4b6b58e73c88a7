// Reads a graph tile of Valhalla 3. The sizes and bit positions are those of the structures in its baldr library.
import { PbfReader } from 'pbf'

const HEADER = {
  id: 0,
  counts: 40,
  transitions: 48,
  limits: 72,
  bans: 96,
  bansEnd: 100,
  details: 104,
  texts: 108,
  size: 224,
}
const BYTES = { header: 272, node: 32, transition: 8, edge: 48, edgeExtension: 8, limit: 16, ban: 24, details: 12 }
/** Shapes are in millionths of a degree. */
const UNITS_PER_STEP = 10

/** An id holds a tile's level and number in its low bits, and an index into that tile above them. */
const TILE_RANGE = 2 ** 25
export const tileIdOf = (id: number): number => id % TILE_RANGE
export const indexOf = (id: number): number => Math.floor(id / TILE_RANGE)

export type TileNode = ReturnType<Tile['node']>
export type TileEdge = ReturnType<Tile['edge']>

export class Tile {
  readonly id: number
  readonly nodeCount: number
  private readonly starts: Record<'transitions' | 'edges' | 'limits', number>

  constructor(private readonly bytes: Buffer) {
    if (bytes.length < BYTES.header || this.bits(HEADER.size, 0, 32) !== bytes.length)
      throw new Error('a tile has the wrong size')
    this.id = this.bits(HEADER.id, 0, 25)
    this.nodeCount = this.bits(HEADER.counts, 0, 21)
    const transitions = BYTES.header + this.nodeCount * BYTES.node
    const edges = transitions + this.bits(HEADER.transitions, 0, 22) * BYTES.transition
    const edgeBytes = BYTES.edge + this.bits(HEADER.id, 63, 1) * BYTES.edgeExtension
    this.starts = { transitions, edges, limits: edges + this.bits(HEADER.counts, 21, 21) * edgeBytes }
  }

  idOf(index: number): number {
    return this.id + index * TILE_RANGE
  }

  node(index: number) {
    const at = BYTES.header + index * BYTES.node
    const range = (first: number, length: number) => Array.from({ length }, (_, step) => first + step)
    return {
      access: this.bits(at, 52, 12),
      edges: range(this.bits(at + 8, 0, 21), this.bits(at + 8, 21, 7)),
      type: this.bits(at + 8, 53, 4),
      hasSignal: this.bits(at + 8, 61, 1) === 1,
      isPrivate: this.bits(at + 16, 45, 1) === 1,
      /** The ids of the same junction among the roads of other levels. */
      twins: range(this.bits(at + 16, 0, 21), this.bits(at + 16, 21, 3)).map((transition) =>
        this.bits(this.starts.transitions + transition * BYTES.transition, 0, 46),
      ),
    }
  }

  edge(index: number) {
    const at = this.starts.edges + index * BYTES.edge
    const flag = (word: number, bit: number) => this.bits(at + word, bit, 1) === 1
    return {
      endNode: this.bits(at, 0, 46),
      /** A bit for the `turnNumber` of each edge that may not follow. */
      bannedTurns: this.bits(at, 46, 8),
      /** The reverse edge's place among those of the end node. */
      reversePlace: this.bits(at, 54, 7),
      followsShape: flag(0, 61),
      details: this.bits(at + 8, 0, 25),
      isLocal: flag(8, 62),
      kmh: this.bits(at + 16, 0, 8),
      use: this.bits(at + 16, 40, 6),
      roadClass: this.bits(at + 16, 54, 3),
      surface: this.bits(at + 16, 57, 3),
      isRoundabout: flag(16, 61),
      access: this.bits(at + 24, 0, 12),
      isTunnel: flag(24, 49),
      isBridge: flag(24, 50),
      endsAtSignal: flag(24, 51),
      isLocalForTrucks: flag(24, 60),
      turnNumber: this.bits(at + 44, 0, 7),
      isShortcut: flag(44, 28),
      isLink: flag(44, 31),
    }
  }

  /** `points` holds x and y in turn. */
  detailsOf({ details }: TileEdge): { name?: string; speedLimit: number; points: number[] } {
    const at = this.bits(HEADER.details, 0, 32) + details
    const entries = Array.from({ length: this.bits(at + 8, 0, 4) }, (_, name) => at + BYTES.details + 4 * name)
    // Two flags mark a road number, and data that is no name at all.
    const entry = entries.find((entry) => this.bits(entry, 28, 2) === 0)
    const text = entry && this.bits(HEADER.texts, 0, 32) + this.bits(entry, 0, 24)

    const start = at + BYTES.details + 4 * entries.length
    const shape = new PbfReader(this.bytes.subarray(start, start + this.bits(at + 8, 4, 16)))
    const points = []
    for (let [x, y] = [0, 0]; shape.pos < shape.length; points.push(x, y)) {
      y += UNITS_PER_STEP * shape.readSVarint()
      x += UNITS_PER_STEP * shape.readSVarint()
    }
    const name = text ? this.bytes.toString('utf8', text, this.bytes.indexOf(0, text)) : undefined
    return { name, speedLimit: this.bits(at + 4, 16, 8), points }
  }

  /** Limits on size, and hours of access. */
  limits() {
    return Array.from({ length: this.bits(HEADER.limits, 0, 24) }, (_, limit) => {
      const at = this.starts.limits + limit * BYTES.limit
      return {
        edge: this.bits(at, 0, 22),
        type: this.bits(at, 22, 6),
        modes: this.bits(at, 28, 12),
        sparesDeliveries: this.bits(at, 40, 1) === 1,
        hundredths: this.bits(at + 8, 0, 32),
      }
    })
  }

  /** Runs of edges, by id, that some modes may not drive. */
  *bannedPaths(): Generator<{ from: number; via: number[]; to: number; modes: number }> {
    for (let at = this.bits(HEADER.bans, 0, 32); at < this.bits(HEADER.bansEnd, 0, 32);) {
      const via = Array.from({ length: this.bits(at + 16, 16, 5) }, (_, step) =>
        this.bits(at + BYTES.ban + 8 * step, 0, 46),
      )
      yield { from: this.bits(at, 0, 46), via, to: this.bits(at + 8, 0, 46), modes: this.bits(at + 16, 4, 12) }
      at += BYTES.ban + 8 * via.length
    }
  }

  private bits(at: number, shift: number, count: number): number {
    const value = this.bytes.readUIntLE(at + (shift >> 3), Math.ceil(((shift & 7) + count) / 8))
    return Math.floor(value / 2 ** (shift & 7)) % 2 ** count
  }
}
