import { MEASURES, type Measure, type TravelTable } from '../domain/model'

/** Metres and tenths of a second, which is how roads give them. */
const STEPS: Record<Measure, number> = { distances: 1000, minutes: 600 }

const [UNKNOWN, NO_WAY, ZERO] = [0, 1, 2]

function toCell(value: number, steps: number): number {
  const cell = Math.round(value * steps) + ZERO
  return cell >= ZERO && cell < 2 ** 32 ? cell : NO_WAY
}

const fromCell = (cell: number, steps: number) => (cell >= ZERO ? (cell - ZERO) / steps : Infinity)

/**
 * The distances and times of many days, rounded, between all of their sites. A cell that is known never changes, so
 * a pool can grow without altering the tables that rest on it.
 */
export class TravelPool {
  /** `cells` holds a square for each measure. */
  constructor(
    readonly sites: string[] = [],
    readonly cells: Uint32Array = new Uint32Array(MEASURES.length * sites.length ** 2),
  ) {}

  /** A pool that has these sites too. */
  widened(sites: string[]): TravelPool {
    const wider = new TravelPool([...new Set([...this.sites, ...sites])])
    const size = this.sites.length
    for (const measure of MEASURES)
      for (let row = 0; row < size; row++) {
        const start = this.startOf(measure, row)
        wider.cells.set(this.cells.subarray(start, start + size), wider.startOf(measure, row))
      }
    return wider
  }

  /** Takes the table's values where it has none yet, and counts those and the ones that disagree with it. */
  learn(table: TravelTable): { added: number; disagreeing: number } {
    const { cells } = this
    let [added, disagreeing] = [0, 0]
    for (const measure of MEASURES) {
      const [values, steps] = [table[measure], STEPS[measure]]
      if (!values) continue
      this.eachPair(table.sites, measure, (pair, at) => {
        const cell = toCell(values[pair], steps)
        if (cells[at] === UNKNOWN) {
          cells[at] = cell
          added++
        } else if (cells[at] !== cell) disagreeing++
      })
    }
    return { added, disagreeing }
  }

  /** The pool's own version of a table. */
  valuesFor(sites: string[], measure: Measure): Float64Array {
    const [{ cells }, steps] = [this, STEPS[measure]]
    const values = new Float64Array(sites.length ** 2)
    this.eachPair(sites, measure, (pair, at) => (values[pair] = fromCell(cells[at], steps)))
    return values
  }

  private startOf(measure: Measure, row: number): number {
    return (MEASURES.indexOf(measure) * this.sites.length + row) * this.sites.length
  }

  /** Visits each pair of these sites, with its place in their table and in the pool. */
  private eachPair(sites: string[], measure: Measure, visit: (pair: number, at: number) => void): void {
    const placeOf = new Map(this.sites.map((id, place) => [id, place]))
    const places = sites.map((id) => placeOf.get(id)!)
    let pair = 0
    for (const row of places) {
      const start = this.startOf(measure, row)
      for (const column of places) visit(pair++, start + column)
    }
  }
}
