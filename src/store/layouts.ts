import type { LayoutOptions } from '../domain/parsing/import'
import { now, type Database } from './database'
import { parseStored, seal, skipIfDamaged } from './packing'

export function loadLayouts(db: Database): Map<string, LayoutOptions> {
  const rows = db.prepare<[], { headers: string; options: string }>('SELECT headers, options FROM layouts').all()
  return new Map(
    rows.flatMap(
      ({ headers, options }) => skipIfDamaged((): [string, LayoutOptions][] => [[headers, parseStored(options)]]) ?? [],
    ),
  )
}

export function saveLayout(db: Database, headers: string, options: LayoutOptions): void {
  db.prepare('REPLACE INTO layouts VALUES (?, ?, ?)').run(headers, now(), seal(options))
}

export function forgetLayout(db: Database, headers: string): void {
  db.prepare('DELETE FROM layouts WHERE headers = ?').run(headers)
}
