import { createRequire } from 'node:module'
import type Sqlite from 'better-sqlite3'

export type Database = Sqlite.Database

/** Loads SQLite on first use, so that a command that stores nothing never pays for it. */
export function connect(path: string | Buffer, options?: Sqlite.Options): Database {
  const Connection: typeof Sqlite = createRequire(import.meta.url)('better-sqlite3')
  return new Connection(path, options)
}

/** All of `work` is stored, or none. It takes the write lock first, so what it reads cannot change under it. */
export const inTransaction = <Result>(db: Database, work: () => Result): Result => db.transaction(work).immediate()

export const now = (): string => new Date().toISOString()
