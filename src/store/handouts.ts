import type { PlannedDay } from '../domain/model'
import type { SheetDigest } from '../domain/sheets/changed-sheets'
import { inTransaction, now, type Database } from './database'
import { pack, parseStored, skipIfDamaged, type Stored } from './packing'
import { loadPlanned } from './plans'
import { requireScenario } from './scenarios'

/** What a scenario's drivers were last given, on paper or for their phones. */
export interface Handout {
  /** Of the latest sheet. Absent if that plan could not be stored, or was deleted long ago. */
  planId?: string
  /** ISO 8601. */
  at: string
  /** One for each vehicle, so they may come from several plans. */
  sheets: SheetDigest[]
}

export function loadHandout(db: Database, scenarioId: string): Handout | undefined {
  const row = db
    .prepare<[string], { planId: string | null; at: string; sheets: Stored }>(
      'SELECT plan_id AS planId, handed_out_at AS at, sheets FROM handouts WHERE scenario_id = ?',
    )
    .get(scenarioId)
  // With its sheets lost, every sheet counts as new.
  const sheets = row && skipIfDamaged(() => parseStored<SheetDigest[]>(row.sheets))
  return row && sheets && { ...(row.planId && { planId: row.planId }), at: row.at, sheets }
}

export function saveHandout(db: Database, scenarioId: string, { planId, sheets }: Omit<Handout, 'at'>): void {
  inTransaction(db, () => {
    requireScenario(db, scenarioId)
    db.prepare('REPLACE INTO handouts VALUES (?, (SELECT id FROM plans WHERE id = ?), ?, ?)').run(
      scenarioId,
      planId ?? null,
      now(),
      pack(sheets),
    )
  })
}

/** The plan that a sheet was last handed out from, with any edits since, even if a later solve has replaced it. */
export function lastHandedOutPlan(db: Database, scenarioId: string): PlannedDay | undefined {
  const planId = loadHandout(db, scenarioId)?.planId
  return planId === undefined ? undefined : loadPlanned(db, planId)
}
