import { backupPath, listBackups, withBackup } from './backups'
import { byKey, isSound, kindOf, type Damage } from './damage'
import { inTransaction, type Database } from './database'
import { skipIfDamaged, type Stored } from './packing'
import { hasTable, readTable, writeTable } from './travel-tables'

/** Takes each damaged value from the newest backup that has it whole, and leaves all else as it is. */
export function repairFromBackups(db: Database, dataDir: string, damage: Damage[]): void {
  let left = damage
  for (const { name } of listBackups(dataDir))
    if (left.length > 0)
      left = withBackup(backupPath(dataDir, name), (backup) => left.filter((each) => !repair(db, backup, each))) ?? left
}

function copyTable(db: Database, backup: Database, id: string): boolean {
  const table = skipIfDamaged(() => readTable(backup, id))
  if (table) writeTable(db, id, table)
  return table !== undefined
}

function repair(db: Database, backup: Database, { kind, key }: Damage): boolean {
  if (kind === 'distances') return copyTable(db, backup, key[0])
  const { table, values, derived = [] } = kindOf(kind)
  const where = byKey(kindOf(kind))
  const [now, then] = [db, backup].map((each) =>
    each.prepare<string[], Record<string, Stored | null>>(`SELECT * FROM ${table} WHERE ${where}`).get(...key),
  )
  if (!now || values.every((column) => isSound(now[column]))) return true
  if (!then || !values.every((column) => isSound(then[column]))) return false

  // A row's values belong together, so an older version comes back whole.
  const columns = [...values, ...derived]
  const isTableGone = then.table_id && !hasTable(db, String(then.table_id))
  if (isTableGone && !copyTable(db, backup, String(then.table_id))) then.table_id = null
  // A window that shows the newer version must not save over this one unawares.
  const revised = now.revision === then.revision ? '' : ', revision = revision + 1'
  db.prepare(`UPDATE ${table} SET ${columns.map((column) => `${column} = ?`)}${revised} WHERE ${where}`).run(
    ...columns.map((column) => then[column]),
    ...key,
  )
  return true
}

/** Plans keep their routes when their distances go, and can be measured again. */
export function discardDamaged(db: Database, damage: Damage[]): void {
  inTransaction(db, () => {
    for (const { kind, key } of damage)
      if (kind === 'distances') {
        db.prepare('UPDATE plans SET table_id = NULL WHERE table_id = ?').run(...key)
        db.prepare('DELETE FROM travel_tables WHERE id = ?').run(...key)
      } else db.prepare(`DELETE FROM ${kindOf(kind).table} WHERE ${byKey(kindOf(kind))}`).run(...key)
  })
}
