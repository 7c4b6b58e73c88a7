import { randomUUID } from 'node:crypto'
import { evaluate, type PlanSummary } from '../domain/evaluation/evaluate'
import { integrityFault } from '../domain/evaluation/plan-integrity'
import { InputError } from '../domain/input-error'
import { travelOf, type Day, type PlannedDay, type SavedPlan, type TravelTable } from '../domain/model'
import { estimatedTable } from '../domain/roads/estimated-table'
import { shortDistanceLabel } from '../domain/sheets/sheet-text'
import { Failure } from '../wire/failure'
import { storedDay } from '../wire/released/days'
import { storedPlan } from '../wire/released/plans'
import { inTransaction, now, type Database } from './database'
import { pack, packShapes, parseShapes, parseStored, seal, skipIfDamaged, type Stored } from './packing'
import { requireScenario } from './scenarios'
import { IS_HANDED_OUT, removeTableIfUnused } from './trash'
import { loadTable, saveTable } from './travel-tables'

export interface PlanEntry extends Omit<SavedPlan, keyof PlannedDay> {
  scenarioName: string
  summary: PlanSummary
  /** Of the summary's distances. It is stored with them, so that a list need not read each plan's day. */
  distanceUnit: string
}

export interface NewPlan {
  scenarioId: string
  name: string
  draft: boolean
  planned: PlannedDay
  createdAt?: string
}

type Revision = Pick<SavedPlan, 'id' | 'revision'>
type EntryRow = Omit<PlanEntry, 'draft' | 'summary' | 'distanceUnit'> & { draft: number; summary: string }
interface ContentRow extends Record<'search' | 'plan' | 'day', Stored> {
  tableId: string | null
  minimumVehicles: number
  shapes: Stored | null
}

const GONE = 'This plan is no longer there. Another window may have deleted it or planned the day again.'

/** Drafts that a later solve replaced stay in the trash, but only this many of each scenario. */
const REPLACED_DRAFTS_KEPT = 3

const ENTRIES = `
  SELECT plans.id, plans.revision, scenario_id AS scenarioId, scenarios.name AS scenarioName,
    plans.name, draft, created_at AS createdAt, summary
  FROM plans JOIN scenarios ON scenarios.id = scenario_id
  WHERE plans.deleted_at IS NULL AND scenarios.deleted_at IS NULL`

function toEntry(row: EntryRow): PlanEntry {
  const { distanceUnit = '', ...summary } = parseStored<PlanSummary & { distanceUnit?: string }>(row.summary)
  return { ...row, draft: row.draft === 1, summary, distanceUnit }
}

function summaryOf({ day, plan, table }: Pick<PlannedDay, 'day' | 'plan' | 'table'>): string {
  const { summary } = evaluate(day, travelOf(day, table), plan)
  return seal({ ...summary, distanceUnit: shortDistanceLabel(day) })
}

const toColumns = (db: Database, { day, plan, minimumVehicles, search, table, shapes }: PlannedDay) => ({
  tableId: table && !table.isEstimate ? saveTable(db, table) : null,
  minimumVehicles,
  summary: summaryOf({ day, plan, table }),
  search: seal(search),
  plan: pack(plan),
  day: pack(day),
  shapes: shapes ? packShapes(shapes) : null,
})

const contentRow = (db: Database, id: string) =>
  db
    .prepare<[string], ContentRow>(
      'SELECT table_id AS tableId, minimum_vehicles AS minimumVehicles, search, plan, day, shapes FROM plans WHERE id = ?',
    )
    .get(id)!

/** The routes are worth more than their distances, which can be measured again. */
function tableOf(db: Database, day: Day, { tableId }: ContentRow): TravelTable | undefined {
  if (!tableId && day.source.kind === 'straight') return undefined
  return (tableId && skipIfDamaged(() => loadTable(db, tableId))) || estimatedTable(day)
}

/** Lost shapes are traced again when the plan is shown. */
const shapesOf = ({ shapes }: ContentRow) => (shapes ? skipIfDamaged(() => parseShapes(shapes)) : undefined)

/** Newest first; of all scenarios when none is named. */
export const listPlans = (db: Database, scenarioId?: string): PlanEntry[] =>
  db
    .prepare<[string | null], EntryRow>(
      `${ENTRIES} AND scenario_id = coalesce(?, scenario_id) ORDER BY created_at DESC, plans.rowid DESC`,
    )
    .all(scenarioId ?? null)
    .flatMap((row) => skipIfDamaged(() => toEntry(row)) ?? [])

function findEntry(db: Database, id: string): PlanEntry | undefined {
  const row = db.prepare<[string], EntryRow>(`${ENTRIES} AND plans.id = ?`).get(id)
  return row && toEntry(row)
}

function entryOf(db: Database, id: string): PlanEntry {
  const entry = findEntry(db, id)
  if (!entry) throw new InputError(GONE)
  return entry
}

/** Also of a plan that is in the trash. */
export function loadPlanned(db: Database, id: string): PlannedDay {
  const row = contentRow(db, id)
  const day = storedDay(parseStored<Day>(row.day))
  const [table, shapes] = [tableOf(db, day, row), shapesOf(row)]
  return {
    day,
    plan: storedPlan(day, parseStored(row.plan)),
    minimumVehicles: row.minimumVehicles,
    search: parseStored(row.search),
    ...(table && { table }),
    ...(shapes && { shapes }),
  }
}

export function loadPlan(db: Database, id: string): SavedPlan {
  const read = db.transaction((): SavedPlan => {
    const { revision, scenarioId, name, draft, createdAt } = entryOf(db, id)
    return { id, revision, scenarioId, name, draft, createdAt, ...loadPlanned(db, id) }
  })
  return read()
}

export function createPlan(db: Database, { scenarioId, name, draft, planned, createdAt = now() }: NewPlan): PlanEntry {
  const id = randomUUID()
  return inTransaction(db, () => {
    requireScenario(db, scenarioId)
    if (draft) retireDraft(db, scenarioId)
    db.prepare(
      `INSERT INTO plans (id, scenario_id, revision, name, draft, created_at,
         table_id, minimum_vehicles, summary, search, plan, day, shapes)
       VALUES (:id, :scenarioId, 1, :name, :draft, :createdAt,
         :tableId, :minimumVehicles, :summary, :search, :plan, :day, :shapes)`,
    ).run({ id, scenarioId, name, draft: Number(draft), createdAt, ...toColumns(db, planned) })
    return entryOf(db, id)
  })
}

function retireDraft(db: Database, scenarioId: string): void {
  db.prepare('UPDATE plans SET deleted_at = ? WHERE scenario_id = ? AND draft AND deleted_at IS NULL').run(
    now(),
    scenarioId,
  )
  db.prepare(
    `DELETE FROM plans WHERE NOT ${IS_HANDED_OUT} AND id IN (
       SELECT id FROM plans WHERE scenario_id = ? AND draft ORDER BY deleted_at DESC, rowid DESC LIMIT -1 OFFSET ?)`,
  ).run(scenarioId, REPLACED_DRAFTS_KEPT)
}

/** Runs `write` unless someone else has saved the plan since `revision`. */
const revise = (db: Database, { id, revision }: Revision, write: () => void): PlanEntry =>
  inTransaction(db, () => {
    const entry = findEntry(db, id)
    if (!entry) throw new Failure('conflict', GONE)
    if (entry.revision !== revision) throw new Failure('conflict', 'This plan has been changed in another window.')
    write()
    return entryOf(db, id)
  })

export const replacePlan = (db: Database, { planned, ...which }: Revision & { planned: PlannedDay }): PlanEntry =>
  revise(db, which, () =>
    db
      .prepare(
        `UPDATE plans SET revision = revision + 1, table_id = :tableId, minimum_vehicles = :minimumVehicles,
           summary = :summary, search = :search, plan = :plan, day = :day, shapes = :shapes
         WHERE id = :id`,
      )
      .run({ id: which.id, ...toColumns(db, planned) }),
  )

/** Stores other routes for the same day, and adds any new shapes. Its table is neither hashed nor written. */
export const editPlan = (db: Database, { plan, shapes, ...which }: Revision & Pick<PlannedDay, 'plan' | 'shapes'>) =>
  revise(db, which, () => {
    const row = contentRow(db, which.id)
    const day = storedDay(parseStored<Day>(row.day))
    const fault = integrityFault(day, plan)
    if (fault) throw new InputError(`The plan does not match its day: ${fault}.`)
    db.prepare('UPDATE plans SET revision = revision + 1, summary = ?, plan = ?, shapes = ? WHERE id = ?').run(
      summaryOf({ day, plan, table: tableOf(db, day, row) }),
      pack(plan),
      shapes ? packShapes({ ...shapesOf(row), ...shapes }) : row.shapes,
      which.id,
    )
  })

/** Replaces a table that was lost. It is no edit, so the revision stays. */
export function setTable(db: Database, id: string, table: TravelTable): void {
  inTransaction(db, () => {
    const { tableId: lost } = contentRow(db, id)
    const summary = summaryOf({ ...loadPlanned(db, id), table })
    db.prepare('UPDATE plans SET table_id = ?, summary = ? WHERE id = ?').run(saveTable(db, table), summary, id)
    if (lost) removeTableIfUnused(db, lost)
  })
}

/** A draft that is given a name becomes a saved plan. */
export const renamePlan = (db: Database, id: string, name: string): PlanEntry =>
  inTransaction(db, () => {
    db.prepare('UPDATE plans SET name = ?, draft = 0 WHERE id = ?').run(name, id)
    return entryOf(db, id)
  })

export function deletePlan(db: Database, id: string): void {
  db.prepare('UPDATE plans SET deleted_at = ? WHERE id = ? AND deleted_at IS NULL').run(now(), id)
}

/** A draft comes back as a saved plan if the scenario has a newer draft. */
export const restorePlan = (db: Database, id: string): PlanEntry =>
  inTransaction(db, () => {
    db.prepare(
      `UPDATE plans SET deleted_at = NULL, draft = draft AND NOT EXISTS (
         SELECT 1 FROM plans AS other WHERE other.scenario_id = plans.scenario_id AND other.draft AND other.deleted_at IS NULL)
       WHERE id = ? AND deleted_at NOT NULL`,
    ).run(id)
    return entryOf(db, id)
  })
