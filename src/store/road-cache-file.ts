import { mkdirSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { connect, type Database } from './database'
import { isDamage, storageCause } from './storage-errors'

/** Bounds the file's size, and how long a server's old map is trusted. */
const KEPT_MS = 30 * 24 * 60 * 60 * 1000

/** AUTOINCREMENT keeps the id of an expired place, which lingers in others' triples, from being used again. */
const SCHEMA = `
  CREATE TABLE IF NOT EXISTS places (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    source TEXT NOT NULL,
    position TEXT NOT NULL,
    added_at INTEGER NOT NULL,
    UNIQUE (source, position)
  );
  CREATE TABLE IF NOT EXISTS pairs (
    place INTEGER NOT NULL REFERENCES places ON DELETE CASCADE,
    triples BLOB NOT NULL
  );
  CREATE INDEX IF NOT EXISTS pairs_by_place ON pairs (place);
  DROP TABLE IF EXISTS stopping_places;
  CREATE TABLE IF NOT EXISTS shapes (
    source TEXT NOT NULL,
    leg TEXT NOT NULL,
    added_at INTEGER NOT NULL,
    points TEXT NOT NULL,
    PRIMARY KEY (source, leg)
  );
  CREATE INDEX IF NOT EXISTS shapes_by_age ON shapes (added_at);
`
const DATED_TABLES = ['places', 'shapes']

/**
 * Everything here can be fetched again. So it is kept apart from the user's work and its backups, a damaged file is
 * replaced, and a disk error only makes planning slower.
 */
export class RoadCacheFile {
  private db?: Database

  constructor(
    private readonly path: string,
    readonly now = Date.now(),
  ) {
    // The first try removes a damaged file.
    for (let tries = 0; tries < 2 && !this.db; tries++) this.orNothing(() => this.open())
  }

  /** Gives undefined when the file cannot be used. */
  using<Result>(work: (db: Database) => Result): Result | undefined {
    const { db } = this
    return db && this.orNothing(() => work(db))
  }

  /** Unlike the rest, this throws on failure, since the user has asked for it. */
  clear(): void {
    if (this.db) this.db.exec(DATED_TABLES.map((table) => `DELETE FROM ${table}`).join(';'))
    else this.remove()
  }

  close(): void {
    this.db?.close()
    this.db = undefined
  }

  private open(): void {
    mkdirSync(dirname(this.path), { recursive: true })
    const db = (this.db = connect(this.path))
    for (const setting of ['auto_vacuum = FULL', 'journal_mode = WAL', 'synchronous = NORMAL', 'foreign_keys = ON'])
      db.pragma(setting)
    db.exec(SCHEMA)
    for (const table of DATED_TABLES) db.prepare(`DELETE FROM ${table} WHERE added_at < ?`).run(this.now - KEPT_MS)
  }

  private remove(): void {
    for (const ending of ['', '-wal', '-shm']) rmSync(this.path + ending, { force: true })
  }

  private orNothing<Result>(work: () => Result): Result | undefined {
    try {
      return work()
    } catch (error) {
      if (!storageCause(error)) throw error
      this.close()
      if (isDamage(error)) this.remove()
      return undefined
    }
  }
}
