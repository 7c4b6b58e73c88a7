import type Sqlite from 'better-sqlite3'
import { PbfWriter } from 'pbf'
import type { Look, TileAddress } from '../../domain/street-map'
import { writeShape } from '../../wire/street-tile'
import type { Line } from './geometry'

/** A drawing of another version cannot be read. */
export const DRAWING_VERSION = 1

const MOST_BUFFERED_BYTES = 1 << 24

export const keyOf = ({ z, x, y }: TileAddress): number => (z * 2 ** 16 + x) * 2 ** 16 + y

/** A tile is all its rows, end to end. */
export const readTile = (db: Sqlite.Database, key: number): Buffer =>
  Buffer.concat(db.prepare<[number], Buffer>('SELECT shapes FROM tiles WHERE key = ?').pluck().all(key))

/** Sorts shapes into tiles, in whatever order they come, and moves them to the database whenever memory fills. */
export class TileTable {
  private readonly buffered = new Map<number, PbfWriter>()
  private bytes = 0

  /** There is no journal: a build that fails is thrown away whole. */
  constructor(readonly db: Sqlite.Database) {
    db.exec(`PRAGMA journal_mode = OFF; BEGIN;
      CREATE TABLE tiles (key INTEGER, shapes BLOB); CREATE INDEX tiles_by_key ON tiles (key)`)
  }

  add(tile: TileAddress, look: Look, parts: Line[], coarseness?: number): void {
    const key = keyOf(tile)
    let pbf = this.buffered.get(key)
    if (!pbf) this.buffered.set(key, (pbf = new PbfWriter()))
    const start = pbf.pos
    writeShape(pbf, look, parts, coarseness)
    if ((this.bytes += pbf.pos - start) > MOST_BUFFERED_BYTES) this.flush()
  }

  flush(): void {
    const insert = this.db.prepare('INSERT INTO tiles VALUES (?, ?)')
    for (const [key, pbf] of this.buffered) insert.run(key, pbf.finish())
    this.buffered.clear()
    this.bytes = 0
  }

  keys(): number[] {
    return this.db.prepare<[], number>('SELECT DISTINCT key FROM tiles').pluck().all()
  }
}
