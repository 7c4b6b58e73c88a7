import { copyFileSync, existsSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { backupPath, fileStamp, flush, type Backup } from './backups'
import { databasePath } from './open-database'

/** Moves a damaged database out of the way. A backup that was declined is copied beside it, safe from later pruning. */
export function setAside(dataDir: string, declined?: Backup): void {
  const path = databasePath(dataDir)
  let aside = join(dataDir, `damaged-${fileStamp()}`)
  while (existsSync(`${aside}.sqlite`)) aside += '-again'
  if (declined) copyFileSync(backupPath(dataDir, declined.name), `${aside}-last-backup.sqlite`)
  for (const ending of ['-journal', ''])
    if (existsSync(path + ending)) renameSync(path + ending, `${aside}.sqlite${ending}`)
}

/** Finishes the copy before it calls `makeRoom`, and only then replaces the database. */
export function restore(dataDir: string, backup: Backup, makeRoom: () => void): void {
  const path = databasePath(dataDir)
  const copy = `${path}.${process.pid}.part`
  try {
    copyFileSync(backupPath(dataDir, backup.name), copy)
    flush(copy)
    makeRoom()
    renameSync(copy, path)
  } finally {
    rmSync(copy, { force: true })
  }
}
