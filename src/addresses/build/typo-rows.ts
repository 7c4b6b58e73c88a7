import type Sqlite from 'better-sqlite3'

/** 32 MB. */
const MOST_WAITING = 1 << 22
const ROWS_PER_STATEMENT = 1 << 16

/** The table `typos` has some fifty rows for each name. They go in many times faster when sorted and in bulk. */
export class TypoRows {
  /** Each has the hash in its upper half and the street in its lower. */
  private readonly rows = new BigInt64Array(MOST_WAITING)
  private readonly halves = new Int32Array(this.rows.buffer)
  private count = 0

  constructor(private readonly db: Sqlite.Database) {}

  add(hash: number, street: number): void {
    this.halves[2 * this.count] = street
    this.halves[2 * this.count + 1] = hash
    if (++this.count === MOST_WAITING) this.flush()
  }

  flush(): void {
    const insert = this.db.prepare(
      'INSERT OR IGNORE INTO typos SELECT value >> 32, value & 0xffffffff FROM json_each(?)',
    )
    const sorted = this.rows.subarray(0, this.count).sort()
    for (let at = 0; at < sorted.length; at += ROWS_PER_STATEMENT)
      insert.run(`[${sorted.subarray(at, at + ROWS_PER_STATEMENT).join()}]`)
    this.count = 0
  }
}
