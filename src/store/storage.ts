import { once } from 'node:events'
import { statSync } from 'node:fs'
import { Worker } from 'node:worker_threads'
import { InputError } from '../domain/input-error'
import { Failure, messageOf } from '../wire/failure'
import { backUp, backupPath, isUsable, listBackups, today, UncheckedCopy } from './backups'
import { findDamage, stillDamaged, type Damage } from './damage'
import type { Database } from './database'
import { formatVersion } from './migrate'
import { MIGRATIONS } from './migrations'
import { databasePath, openDatabase, type OpenedDatabase, type StorageStatus } from './open-database'
import { restore, setAside } from './recovery'
import { discardDamaged, repairFromBackups } from './repair'
import { storageCause } from './storage-errors'
import { emptyOldTrash } from './trash'
import { forgetLastTable } from './travel-tables'

export interface StorageOptions {
  /** In an app, the daily backup waits this long after the first use, and is checked by the worker at that path. */
  background?: { delayMs: number; workerPath: string }
  /** For what is found out between calls. */
  onChange(status: StorageStatus): void
}

type Findings = Omit<Extract<StorageStatus, { state: 'ready' }>, 'state'>

const modifiedAt = (path: string) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0

/** The database of one data folder, from its first use to its close, with its daily backup and its recovery. */
export class Storage {
  private opened?: OpenedDatabase
  private findings: Findings = {}
  private maintainedOn?: string
  /** Set when the last run left changes that no backup has, as after a crash or a failed backup. */
  private isBehind = false

  constructor(
    private readonly dataDir: string,
    private readonly options: StorageOptions,
  ) {}

  status(): StorageStatus {
    const { status } = this.open()
    return status.state === 'ready' ? { ...status, ...this.findings } : status
  }

  database(): Database {
    // A newer Splitload on the same folder may have upgraded the file since it was opened.
    if (this.opened?.db && formatVersion(this.opened.db) !== MIGRATIONS.length) this.reopen()
    const { db, status } = this.open()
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
    else if (status.backup) restore(this.dataDir, status.backup, () => setAside(this.dataDir))
    else throw new Failure('storage', 'There is no backup to restore.')
    this.opened = openDatabase(this.dataDir, { startEmpty: true })
    return this.opened.status.state === 'ready' ? this.repair() : this.status()
  }

  /** Goes back to a backup that the user has chosen. What is there now is backed up first, so this can be undone. */
  goBackTo(name: string): StorageStatus {
    const backup = listBackups(this.dataDir).find((listed) => listed.name === name)
    if (!backup) throw new InputError('That backup is no longer there.')
    if (!isUsable(this.dataDir, backup))
      throw new InputError('That backup is damaged, or from a newer version of Splitload.')
    const db = this.database()
    try {
      restore(this.dataDir, backup, () => {
        backUp(db, this.dataDir, 'before-restore')
        db.close()
      })
    } finally {
      this.reopen()
    }
    return this.repair()
  }

  /** After a read has met a damaged value, this looks for all of them, unless that has been done. */
  noticeDamage(): void {
    const { db, status } = this.open()
    if (db && status.state === 'ready' && !this.findings.damage) this.noteDamage(findDamage(db))
  }

  /** After a call that may have written over a damaged value. */
  noticeRepairs(): void {
    const [db, known] = [this.opened?.db, this.findings.damage]
    if (db && known) this.noteDamage(stillDamaged(db, known))
  }

  /** Restores what it can of the damaged values. */
  repair(): StorageStatus {
    const { db } = this.open()
    const damage = db ? findDamage(db) : []
    if (db && damage.length > 0) repairFromBackups(db, this.dataDir, damage)
    this.noteDamage(db ? stillDamaged(db, damage) : [])
    return this.status()
  }

  discardDamaged(): StorageStatus {
    const db = this.database()
    discardDamaged(db, backUp(db, this.dataDir, 'before-restore'))
    this.noteDamage([])
    return this.status()
  }

  /** A failure shows in the status. A full disk must not also lock the user out of the plans that they have. */
  async backUpNow(db = this.database()): Promise<void> {
    const workerPath = this.options.background?.workerPath
    try {
      if (!workerPath) return this.noteBackup(backUp(db, this.dataDir, 'daily'))
      const copy = new UncheckedCopy(db, this.dataDir)
      try {
        const [damage] = await once(new Worker(workerPath, { workerData: copy.path }), 'message')
        this.noteBackup(copy.keep('daily', damage))
      } finally {
        copy.discard()
      }
    } catch (error) {
      this.noteFault(error)
    }
  }

  /** Brings today's backup up to date first, so that no work is lost if the file is damaged overnight. */
  close(): void {
    const { db, status } = this.opened ?? {}
    this.opened = { status: { state: 'unavailable', message: 'Splitload is closing.' } }
    if (!db) return
    try {
      if (status?.state === 'ready' && db.prepare('SELECT total_changes()').pluck().get() !== 0 && hasScenarios(db))
        backUp(db, this.dataDir, 'daily')
    } catch (error) {
      this.noteFault(error)
    }
    db.close()
  }

  private open(): OpenedDatabase {
    if (this.opened) return this.opened
    const changedAt = modifiedAt(databasePath(this.dataDir))
    this.opened = openDatabase(this.dataDir)
    this.isBehind = this.opened.db !== undefined && this.lastBackup().modifiedAt < changedAt
    return this.opened
  }

  private lastBackup(): { day?: string; modifiedAt: number } {
    const last = listBackups(this.dataDir).find(({ occasion }) => occasion === 'daily' || occasion === 'with-damage')
    // A backup that holds damage is made again at each start, which is how the user hears of that again.
    if (last?.occasion !== 'daily') return { modifiedAt: 0 }
    return { day: last.madeAt.slice(0, 10), modifiedAt: modifiedAt(backupPath(this.dataDir, last.name)) }
  }

  /** Backs up and empties the trash once a day, even if the app is never closed. */
  private maintainDaily(db: Database): void {
    if (this.maintainedOn === today() || db.inTransaction || !hasScenarios(db)) return
    this.maintainedOn = today()
    const maintain = () => {
      if (!db.open) return
      if (this.isBehind || this.lastBackup().day !== today()) void this.backUpNow(db)
      try {
        emptyOldTrash(db)
      } catch (error) {
        // It will be emptied tomorrow, and the next save reports the disk.
        if (!storageCause(error)) throw error
      }
    }
    const { background } = this.options
    if (background) setTimeout(maintain, background.delayMs).unref()
    else maintain()
  }

  private noteBackup(damage: Damage[]): void {
    this.note({ backupFault: undefined })
    this.noteDamage(damage)
  }

  private noteDamage(damage: Damage[]): void {
    if (damage.length > 0 && this.opened?.db) forgetLastTable(this.opened.db)
    this.note({ damage: damage.length > 0 ? damage : undefined })
  }

  private noteFault(error: unknown): void {
    const backupFault = `Today's backup could not be made: ${storageCause(error) ?? messageOf(error)}.`
    console.error(backupFault)
    this.note({ backupFault })
  }

  private note(changes: Findings): void {
    const before = JSON.stringify(this.findings)
    this.findings = { ...this.findings, ...changes }
    if (this.opened?.db && JSON.stringify(this.findings) !== before) this.options.onChange(this.status())
  }
}

/** Backups of an empty database would only push out the ones that matter. */
const hasScenarios = (db: Database) => db.prepare('SELECT 1 FROM scenarios').get() !== undefined
