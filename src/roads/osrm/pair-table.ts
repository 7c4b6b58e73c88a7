import { sum } from '../../domain/collections'
import type { GeoPosition } from '../../domain/model'
import { chunks, forEachConcurrently } from './batches'
import { NO_ROUTE, placeKey, type PairRow, type RoadCache } from '../../domain/roads/road-cache'
import { REQUESTS_AT_ONCE, TABLE_SIDE, type Costs, type OsrmClient } from './client'

const UNKNOWN = -2

interface Block {
  rows: number[]
  columns: number[]
}

const pairsIn = (block: Block) => block.rows.length * block.columns.length

/** Distances and times between places, taken from the cache where it has them and from the server where not. */
export class PairTable {
  private readonly keys: string[]
  readonly metres: Int32Array
  readonly tenths: Int32Array

  constructor(
    private readonly places: GeoPosition[],
    private readonly client: OsrmClient,
    private readonly cache: RoadCache,
  ) {
    this.keys = places.map(placeKey)
    this.metres = new Int32Array(places.length ** 2).fill(UNKNOWN)
    this.tenths = new Int32Array(places.length ** 2)
    for (let place = 0; place < places.length; place++) this.metres[this.cell(place, place)] = 0
    for (const row of cache.pairs(this.keys)) this.enter(row)
  }

  /** Each block is cached as it arrives, so work that is cancelled or fails resumes where it stopped. */
  async fill(wanted: Block, signal: AbortSignal, onProgress: (fraction: number) => void): Promise<void> {
    const blocks = this.gaps(wanted).flatMap((gap) => this.cut(gap))
    const total = sum(blocks, pairsIn)
    const positions = (places: number[]) => places.map((place) => this.places[place])
    let done = 0
    if (total > 0) onProgress(0)
    await forEachConcurrently(blocks, REQUESTS_AT_ONCE, signal, async (block, signal) => {
      const rows = this.newPairs(
        block,
        await this.client.costs(positions(block.rows), positions(block.columns), signal),
      )
      for (const row of rows) this.enter(row)
      this.cache.addPairs(this.keys, rows)
      onProgress((done += pairsIn(block)) / total)
    })
  }

  private cell(from: number, to: number): number {
    return from * this.places.length + to
  }

  private isUnknown(from: number, to: number): boolean {
    return this.metres[this.cell(from, to)] === UNKNOWN
  }

  private enter({ from, triples }: PairRow): void {
    for (let at = 0; at < triples.length; at += 3) {
      const cell = this.cell(from, triples[at])
      this.metres[cell] = triples[at + 1]
      this.tenths[cell] = triples[at + 2]
    }
  }

  /** Two rectangles cover what is missing: from the new places to all, and from the others to those they lack. */
  private gaps({ rows, columns }: Block): Block[] {
    const isNew = (from: number) => columns.every((to) => to === from || this.isUnknown(from, to))
    const lacking = rows.filter((from) => columns.some((to) => this.isUnknown(from, to)))
    return [lacking.filter(isNew), lacking.filter((from) => !isNew(from))]
      .filter((group) => group.length > 0)
      .map((group) => ({
        rows: group,
        columns: columns.filter((to) => group.some((from) => this.isUnknown(from, to))),
      }))
  }

  private cut(gap: Block): Block[] {
    const strips = chunks(gap.columns, TABLE_SIDE)
    return chunks(gap.rows, TABLE_SIDE).flatMap((rows) => strips.map((columns) => ({ rows, columns })))
  }

  private newPairs(block: Block, costs: Costs): PairRow[] {
    const whole = (value: number) => Math.max(0, Math.round(value))
    return block.rows.map((from, row) => {
      const triples: number[] = []
      block.columns.forEach((to, column) => {
        if (!this.isUnknown(from, to)) return
        const metres = costs.metres[row][column]
        const seconds = costs.seconds[row][column]
        if (metres === null || seconds === null) triples.push(to, NO_ROUTE, NO_ROUTE)
        else triples.push(to, whole(metres), whole(seconds * 10))
      })
      return { from, triples: Int32Array.from(triples) }
    })
  }
}
