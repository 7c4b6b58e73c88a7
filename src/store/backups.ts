import { randomUUID } from 'node:crypto'
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs'
import { join } from 'node:path'
import { findDamage, type Damage } from './damage'
import { connect, now, type Database } from './database'
import { formatVersion, upgradedCopy } from './migrate'
import { MIGRATIONS } from './migrations'
import { OCCASIONS, surplusOf, type Occasion } from './retention'
import { isDamage } from './storage-errors'

export interface Backup {
  name: string
  /** ISO 8601. */
  madeAt: string
  occasion: Occasion
  bytes: number
}

const NAME = new RegExp(String.raw`^(\d{4}-\d\d-\d\d)T(\d\d)(\d\d)(\d\d)Z-(${OCCASIONS.join('|')})\.sqlite$`)

export const backupPath = (dataDir: string, name = ''): string => join(dataDir, 'backups', name)

/** The current time, in a form that a file name allows. */
export const fileStamp = (): string => now().replace(/:|\.\d+/g, '')

export const today = (): string => now().slice(0, 10)

function namesIn(dataDir: string): string[] {
  const folder = backupPath(dataDir)
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder) : []
}

/** Newest first. */
export function listBackups(dataDir: string): Backup[] {
  const names = namesIn(dataDir).filter((name) => NAME.test(name))
  return names
    .sort()
    .reverse()
    .map((name) => ({
      name,
      madeAt: name.replace(NAME, '$1T$2:$3:$4.000Z'),
      occasion: name.replace(NAME, '$5') as Occasion,
      bytes: statSync(backupPath(dataDir, name), { throwIfNoEntry: false })?.size ?? 0,
    }))
}

/** A copy of the database that has no name as a backup yet, so it is never offered and replaces nothing. */
export class UncheckedCopy {
  readonly path: string
  private readonly stamp = fileStamp()

  constructor(
    db: Database,
    private readonly dataDir: string,
  ) {
    if (!existsSync(backupPath(dataDir))) mkdirSync(backupPath(dataDir))
    this.path = backupPath(dataDir, `${this.stamp}-${randomUUID()}.part`)
    try {
      db.prepare('VACUUM INTO ?').run(this.path)
      flush(this.path)
    } catch (error) {
      this.discard()
      throw error
    }
  }

  /** Makes it a backup, given what `damageInFile` found in it. */
  keep(wanted: Occasion, damage: Damage[] | undefined): Damage[] {
    if (!damage) throw new Error('the copy cannot be read back')
    const occasion = wanted === 'daily' && damage.length > 0 ? 'with-damage' : wanted
    renameSync(this.path, backupPath(this.dataDir, `${this.stamp}-${occasion}.sqlite`))
    if (damage.length === 0 || occasion === 'with-damage') prune(this.dataDir, occasion)
    return damage
  }

  discard(): void {
    rmSync(this.path, { force: true })
  }
}

/** Returns the damaged values that the backup holds. */
export function backUp(db: Database, dataDir: string, occasion: Occasion): Damage[] {
  const copy = new UncheckedCopy(db, dataDir)
  try {
    return copy.keep(occasion, damageInFile(copy.path))
  } finally {
    copy.discard()
  }
}

function prune(dataDir: string, occasion: Occasion): void {
  const backups = listBackups(dataDir).filter((backup) => backup.occasion === occasion)
  const surplus = surplusOf(backups, occasion).map(({ name }) => name)
  const abandoned = namesIn(dataDir).filter((name) => name.includes('.part') && !name.startsWith(today()))
  for (const name of [...surplus, ...abandoned]) rmSync(backupPath(dataDir, name), { force: true })
}

/** Undefined if the file's structure is damaged, or its format is one that this version does not know. */
export function withBackup<Result>(path: string, work: (db: Database) => Result): Result | undefined {
  const opened: Database[] = []
  try {
    const db = opened[opened.push(connect(path, { readonly: true })) - 1]
    const version = formatVersion(db)
    if (version === 0 || version > MIGRATIONS.length || db.pragma('integrity_check(1)', { simple: true }) !== 'ok')
      return
    return work(version === MIGRATIONS.length ? db : opened[opened.push(upgradedCopy(db)) - 1])
  } catch (error) {
    if (opened.length > 0 && !isDamage(error)) throw error
    return undefined
  } finally {
    for (const db of opened) db.close()
  }
}

export const damageInFile = (path: string): Damage[] | undefined => withBackup(path, findDamage)

export const isUsable = (dataDir: string, { name }: Backup): boolean =>
  withBackup(backupPath(dataDir, name), () => true) ?? false

/** It may hold a damaged value, which an older backup can then supply: that loses less than going back further. */
export const newestValidBackup = (dataDir: string): Backup | undefined =>
  listBackups(dataDir).find((backup) => isUsable(dataDir, backup))

export function flush(path: string): void {
  const file = openSync(path, 'r+')
  try {
    fsyncSync(file)
  } finally {
    closeSync(file)
  }
}
