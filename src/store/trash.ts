import { inTransaction, type Database } from './database'

const DAY_MS = 24 * 60 * 60 * 1000
const DAYS_KEPT = 30

/** A draft that the drivers were given outlasts the solves that replace it. */
export const IS_HANDED_OUT = 'EXISTS (SELECT 1 FROM handouts WHERE plan_id = plans.id)'

const IS_UNUSED = `id NOT IN (SELECT table_id FROM plans WHERE table_id NOT NULL)
  AND id NOT IN (SELECT table_id FROM scenarios WHERE table_id NOT NULL)
  AND NOT EXISTS (SELECT 1 FROM settings WHERE instr(value, travel_tables.id))`

export function removeTableIfUnused(db: Database, id: string): void {
  db.prepare(`DELETE FROM travel_tables WHERE id = ? AND ${IS_UNUSED}`).run(id)
}

/** Deleting only marks a row, so that it can be undone. This removes what was deleted long ago. */
export function emptyOldTrash(db: Database): void {
  const longAgo = new Date(Date.now() - DAYS_KEPT * DAY_MS).toISOString()
  inTransaction(db, () => {
    db.prepare(`DELETE FROM plans WHERE deleted_at < ? AND NOT (draft AND ${IS_HANDED_OUT})`).run(longAgo)
    db.prepare('DELETE FROM scenarios WHERE deleted_at < ?').run(longAgo)
    db.prepare(`DELETE FROM travel_tables WHERE stored_at < ? AND ${IS_UNUSED}`).run(longAgo)
    db.exec('DELETE FROM travel_pools WHERE id NOT IN (SELECT pool_id FROM travel_tables WHERE pool_id NOT NULL)')
  })
}
