import { mkdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { messageOf } from '../wire/failure'
import { backUp, newestValidBackup, type Backup } from './backups'
import type { Damage } from './damage'
import { connect, type Database } from './database'
import { formatVersion, migrate, upgradedCopy } from './migrate'
import { MIGRATIONS } from './migrations'
import { isDamage, isReadOnly, storageCause } from './storage-errors'

export type StorageStatus =
  /** `damage` lists the stored values that fail their checksums. `backupFault` says why the last backup failed. */
  | { state: 'ready'; damage?: Damage[]; backupFault?: string }
  | { state: 'read-only' | 'newer' | 'unavailable'; message: string }
  | { state: 'damaged'; message: string; backup?: Backup }

export interface OpenedDatabase {
  status: StorageStatus
  /** Present when it can at least be read. */
  db?: Database
}

export const databasePath = (dataDir: string): string => join(dataDir, 'splitload.sqlite')

/** Never throws. Nothing is written until the file is known to be undamaged, and no newer than this program. */
export function openDatabase(dataDir: string, { startEmpty = false } = {}): OpenedDatabase {
  let db: Database | undefined
  let status: StorageStatus
  try {
    mkdirSync(dataDir, { recursive: true })
    const loss = startEmpty ? undefined : missingDatabase(dataDir)
    if (loss) return { status: loss }
    db = connect(databasePath(dataDir))
    const refusal = inspect(db, dataDir)
    if (!refusal) return prepare(db, dataDir)
    status = refusal
  } catch (error) {
    const message = `The data folder ${dataDir} cannot be used: ${storageCause(error) ?? messageOf(error)}.`
    status = isDamage(error) ? damaged(dataDir) : { state: 'unavailable', message }
  }
  db?.close()
  return { status }
}

/** SQLite would start a new database in place of a missing or empty file, but backups show that there was one. */
function missingDatabase(dataDir: string): StorageStatus | undefined {
  if (statSync(databasePath(dataDir), { throwIfNoEntry: false })?.size) return undefined
  const backup = newestValidBackup(dataDir)
  return backup && { state: 'damaged', message: `The database ${databasePath(dataDir)} is missing or empty.`, backup }
}

const damaged = (dataDir: string): StorageStatus => ({
  state: 'damaged',
  message: `The database ${databasePath(dataDir)} is damaged.`,
  backup: newestValidBackup(dataDir),
})

function inspect(db: Database, dataDir: string): StorageStatus | undefined {
  if (formatVersion(db) > MIGRATIONS.length) {
    const refusal = 'was written by a newer version of Splitload, and has been left untouched'
    return { state: 'newer', message: `${databasePath(dataDir)} ${refusal}. Install the newer version to open it.` }
  }
  return db.pragma('quick_check(1)', { simple: true }) === 'ok' ? undefined : damaged(dataDir)
}

function prepare(db: Database, dataDir: string): OpenedDatabase {
  db.pragma('foreign_keys = ON')
  // No write-ahead log: the rollback journal keeps every confirmed save in the one file, and needs no shared memory.
  db.pragma('synchronous = EXTRA')
  const message = refusesWrites(db)
    ? `The data folder ${dataDir} is read-only, so changes cannot be saved. You can still open and export your plans.`
    : upgrade(db, dataDir)
  if (!message) return { status: { state: 'ready' }, db }
  if (formatVersion(db) === MIGRATIONS.length) return { status: { state: 'read-only', message }, db }
  const copy = upgradedCopy(db)
  db.close()
  return { status: { state: 'read-only', message }, db: copy }
}

/** Says why, if the disk refuses. */
function upgrade(db: Database, dataDir: string): string | undefined {
  const version = formatVersion(db)
  if (version === MIGRATIONS.length) return undefined
  try {
    if (version > 0) backUp(db, dataDir, 'before-upgrade')
    migrate(db)
  } catch (error) {
    const cause = storageCause(error)
    if (!cause || isDamage(error) || version === 0) throw error
    return `The data in ${dataDir} cannot be brought up to this version of Splitload: ${cause}. You can still open and export your plans, but changes cannot be saved.`
  }
}

/** Only a write can tell, since permissions say little on Windows or a network share. It is rolled back. */
function refusesWrites(db: Database): boolean {
  try {
    db.exec(`BEGIN; PRAGMA user_version = ${formatVersion(db)}`)
    return false
  } catch (error) {
    return isReadOnly(error)
  } finally {
    if (db.inTransaction) db.exec('ROLLBACK')
  }
}
