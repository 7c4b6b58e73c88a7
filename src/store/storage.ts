import { Failure, messageOf } from '../wire/failure'
import { backUp, hasBackupOfToday, today } from './backups'
import type { Database } from './database'
import { formatVersion } from './migrate'
import { MIGRATIONS } from './migrations'
import { openDatabase, type OpenedDatabase, type StorageStatus } from './open-database'
import { restore, setAside } from './recovery'
import { storageCause } from './storage-errors'
import { emptyOldTrash } from './trash'

/** The database of one data folder, from its first use to its close, with its daily backup and its recovery. */
export class Storage {
  private opened?: OpenedDatabase
  private maintainedOn?: string

  constructor(
    private readonly dataDir: string,
    private readonly backupDelayMs = 0,
  ) {}

  status(): StorageStatus {
    return (this.opened ??= openDatabase(this.dataDir)).status
  }

  database(): Database {
    // A newer Splitload on the same folder may have upgraded the file since it was opened.
    if (this.opened?.db && formatVersion(this.opened.db) !== MIGRATIONS.length) this.reopen()
    const { db, status } = (this.opened ??= openDatabase(this.dataDir))
    if (!db) throw new Failure('storage', 'message' in status ? status.message : 'The database is not open.')
    if (status.state === 'ready') this.maintainDaily(db)
    return db
  }

  /** Opens the folder again, after the user has fixed it or a query has found damage. */
  reopen(): StorageStatus {
    this.opened?.db?.close()
    this.opened = undefined
    return this.status()
  }

  /** Sets a damaged database aside, and carries on from the newest backup or from nothing. */
  recover(from: 'backup' | 'nothing'): StorageStatus {
    // Another window may have recovered it already, and an undamaged database must never be replaced.
    const status = this.reopen()
    if (status.state !== 'damaged') return status
    if (from === 'nothing') setAside(this.dataDir, status.backup)
    else if (status.backup) restore(this.dataDir, status.backup)
    else throw new Failure('storage', 'There is no backup to restore.')
    this.opened = openDatabase(this.dataDir, { startEmpty: true })
    return this.opened.status
  }

  /** Brings today's backup up to date first, so that no work is lost if the file is damaged overnight. */
  close(): void {
    const db = this.opened?.db
    this.opened = { status: { state: 'unavailable', message: 'Splitload is closing.' } }
    if (!db) return
    withoutFailing(() => {
      if (db.prepare('SELECT total_changes()').pluck().get() !== 0 && hasScenarios(db))
        backUp(db, this.dataDir, 'daily')
    })
    db.close()
  }

  /** Backs up and empties the trash once a day, even if the app is never closed. */
  private maintainDaily(db: Database): void {
    if (this.maintainedOn === today() || db.inTransaction || !hasScenarios(db)) return
    this.maintainedOn = today()
    const maintain = () =>
      withoutFailing(() => {
        if (!db.open) return
        if (!hasBackupOfToday(this.dataDir)) backUp(db, this.dataDir, 'daily')
        emptyOldTrash(db)
      })
    if (this.backupDelayMs > 0) setTimeout(maintain, this.backupDelayMs).unref()
    else maintain()
  }
}

/** Backups of an empty database would only push out the ones that matter. */
const hasScenarios = (db: Database) => db.prepare('SELECT 1 FROM scenarios').get() !== undefined

/** A full disk must not also lock the user out of the plans that they have. */
function withoutFailing(backup: () => void): void {
  try {
    backup()
  } catch (error) {
    console.error(`Today's backup could not be made: ${storageCause(error) ?? messageOf(error)}.`)
  }
}
