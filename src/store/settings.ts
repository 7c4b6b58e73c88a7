import type { Roster } from '../domain/model'
import { storedDay } from '../wire/released/days'
import { inTransaction, type Database } from './database'
import { parseStored, seal, skipIfDamaged } from './packing'

export function loadSettings(db: Database): Record<string, unknown> {
  const rows = db.prepare<[], { key: string; value: string }>('SELECT key, value FROM settings').all()
  const settings = Object.fromEntries(
    rows.flatMap(({ key, value }) => skipIfDamaged(() => [[key, parseStored(value)]]) ?? []),
  )
  const usual = settings.defaults as Roster | undefined
  return usual?.fleet ? { ...settings, defaults: storedDay(usual) } : settings
}

/** Changes only the keys given, so that two windows keep each other's settings. Null clears a key. */
export function saveSettings(db: Database, changes: Record<string, unknown>): void {
  inTransaction(db, () => {
    for (const [key, value] of Object.entries(changes)) {
      if (value === null) db.prepare('DELETE FROM settings WHERE key = ?').run(key)
      else if (value !== undefined) db.prepare('REPLACE INTO settings VALUES (?, ?)').run(key, seal(value))
    }
  })
}
