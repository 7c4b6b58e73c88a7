import { randomUUID } from 'node:crypto'
import { InputError } from '../domain/input-error'
import type { Day, Scenario } from '../domain/model'
import { Failure } from '../wire/failure'
import { storedDay } from '../wire/released/days'
import { inTransaction, now, type Database } from './database'
import { pack, parseStored, seal, type Stored } from './packing'

export interface ScenarioEntry extends Pick<Scenario, 'id' | 'name' | 'date'> {
  orders: number
  plans: number
  updatedAt: string
}

export type NewScenario = Omit<Scenario, 'id' | 'revision'>

type Row = Omit<Scenario, 'day' | 'search'> & { day: Stored; search: string }

const GONE = 'This scenario is no longer there. It may have been deleted in another window.'

const toColumns = ({ name, date, day, search }: NewScenario) => ({
  name,
  date,
  orders: day.orders.length,
  tableId: day.source.kind === 'matrix' ? day.source.tableId : null,
  updatedAt: now(),
  search: seal(search),
  day: pack(day),
})

export const listScenarios = (db: Database): ScenarioEntry[] =>
  db
    .prepare<[], ScenarioEntry>(
      `SELECT id, name, date, order_count AS orders, updated_at AS updatedAt,
         (SELECT count(*) FROM plans WHERE scenario_id = scenarios.id AND deleted_at IS NULL) AS plans
       FROM scenarios WHERE deleted_at IS NULL ORDER BY date DESC, updated_at DESC, rowid DESC`,
    )
    .all()

export const hasScenario = (db: Database, id: string): boolean =>
  db.prepare('SELECT 1 FROM scenarios WHERE id = ? AND deleted_at IS NULL').get(id) !== undefined

export function requireScenario(db: Database, id: string): void {
  if (!hasScenario(db, id)) throw new InputError(GONE)
}

export function loadScenario(db: Database, id: string): Scenario {
  const row = db
    .prepare<[string], Row>(
      'SELECT id, revision, name, date, day, search FROM scenarios WHERE id = ? AND deleted_at IS NULL',
    )
    .get(id)
  if (!row) throw new InputError(GONE)
  return { ...row, day: storedDay(parseStored<Day>(row.day)), search: parseStored(row.search) }
}

export function createScenario(db: Database, { name, date, day, search }: NewScenario): Scenario {
  const scenario = { id: randomUUID(), revision: 1, name, date, day, search }
  db.prepare(
    `INSERT INTO scenarios (id, revision, name, date, order_count, table_id, updated_at, search, day)
     VALUES (:id, 1, :name, :date, :orders, :tableId, :updatedAt, :search, :day)`,
  ).run({ id: scenario.id, ...toColumns(scenario) })
  return scenario
}

/** Stores it unless someone else has since saved it, and returns the new revision. */
export function saveScenario(db: Database, scenario: Scenario): number {
  const { id, revision } = scenario
  return inTransaction(db, () => {
    if (!hasScenario(db, id)) throw new Failure('conflict', GONE)
    const { changes } = db
      .prepare(
        `UPDATE scenarios SET revision = revision + 1, name = :name, date = :date, order_count = :orders,
           table_id = :tableId, updated_at = :updatedAt, search = :search, day = :day
         WHERE id = :id AND revision = :revision`,
      )
      .run({ id, revision, ...toColumns(scenario) })
    if (changes === 0) throw new Failure('conflict', 'This scenario has been changed in another window.')
    return revision + 1
  })
}

export function deleteScenario(db: Database, id: string): void {
  db.prepare('UPDATE scenarios SET deleted_at = ? WHERE id = ? AND deleted_at IS NULL').run(now(), id)
}

export function restoreScenario(db: Database, id: string): void {
  const { changes } = db.prepare('UPDATE scenarios SET deleted_at = NULL WHERE id = ?').run(id)
  if (changes === 0) throw new InputError('This scenario was deleted too long ago to be brought back.')
}
