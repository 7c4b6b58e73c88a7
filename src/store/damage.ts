import { groupBy } from '../domain/collections'
import type { Database } from './database'
import { checkStored, DamagedValue, skipIfDamaged, type Stored } from './packing'
import { hasTable, loadPool, readTable } from './travel-tables'
import type { TravelPool } from './travel-pool'

interface Kind {
  table: string
  /** The columns that identify a row, in a backup too. */
  key: string[]
  /** The columns that hold sealed or packed values. */
  values: string[]
  /** Columns that follow from those, and are restored with them. */
  derived?: string[]
  /** SQL for what the user calls a row. */
  name?: string
}

const SCENARIO_NAME = '(SELECT name FROM scenarios WHERE id = scenario_id)'

/** Everything that the database stores with a checksum, but for the distances. A test checks that no table is missing. */
export const KINDS = {
  scenario: {
    table: 'scenarios',
    key: ['id'],
    values: ['search', 'day'],
    derived: ['order_count', 'table_id'],
    name: 'name',
  },
  plan: {
    table: 'plans',
    key: ['id'],
    values: ['summary', 'search', 'plan', 'day', 'shapes'],
    derived: ['minimum_vehicles', 'table_id'],
    name: SCENARIO_NAME,
  },
  handout: { table: 'handouts', key: ['scenario_id'], values: ['sheets'], name: SCENARIO_NAME },
  customer: { table: 'customer_book', key: ['id'], values: ['entry'] },
  setting: { table: 'settings', key: ['key'], values: ['value'] },
  layout: { table: 'layouts', key: ['headers'], values: ['options'] },
  lookUp: { table: 'address_look_ups', key: ['server', 'query'], values: ['matches'] },
} satisfies Record<string, Kind>

export type RowKind = keyof typeof KINDS

export interface Damage {
  kind: RowKind | 'distances'
  key: string[]
  /** Of the scenario that it is or belongs to. */
  name?: string
}

export const kindOf = (kind: RowKind): Kind => KINDS[kind]

export const byKey = ({ key }: Kind): string => key.map((column) => `${column} = ?`).join(' AND ')

export const isSound = (stored: Stored | null): boolean =>
  stored === null || (skipIfDamaged(() => (checkStored(stored), true)) ?? false)

/** It reads a row at a time, so that it never keeps another connection from writing for long. */
export function findDamage(db: Database): Damage[] {
  const listed = (kind: Damage['kind'], query: string) =>
    db
      .prepare<[], string[]>(query)
      .raw()
      .all()
      .map(([name, ...key]): Damage => ({ kind, key, ...(name && { name }) }))
  const rows = (Object.keys(KINDS) as RowKind[]).flatMap((kind) => {
    const { table, key, name = 'NULL' } = kindOf(kind)
    return listed(kind, `SELECT ${name}, ${key} FROM ${table}`)
  })
  const tables = listed(
    'distances',
    `SELECT coalesce(plans_of.name, (SELECT name FROM scenarios WHERE table_id = travel_tables.id)), id
     FROM travel_tables LEFT JOIN (
       SELECT plans.table_id, scenarios.name FROM plans JOIN scenarios ON scenarios.id = scenario_id GROUP BY 1
     ) AS plans_of ON plans_of.table_id = id ORDER BY pool_id`,
  )
  return stillDamaged(db, [...rows, ...tables])
}

/** Those of the suspects that are there and fail their checks. */
export function stillDamaged(db: Database, suspects: Damage[]): Damage[] {
  let last: { id: number; pool?: TravelPool } | undefined
  function poolOf(id: number): TravelPool {
    if (last?.id !== id) last = { id, pool: skipIfDamaged(() => loadPool(db, id)) }
    if (!last.pool) throw new DamagedValue()
    return last.pool
  }
  return [...groupBy(suspects, ({ kind }) => kind)].flatMap(([kind, own]) => {
    if (kind === 'distances')
      return own.filter(({ key: [id] }) => hasTable(db, id) && !skipIfDamaged(() => readTable(db, id, poolOf)))
    const { table, values } = kindOf(kind)
    const read = db
      .prepare<string[], (Stored | null)[]>(`SELECT ${values} FROM ${table} WHERE ${byKey(kindOf(kind))}`)
      .raw()
    return own.filter(({ key }) => read.get(...key)?.every(isSound) === false)
  })
}
