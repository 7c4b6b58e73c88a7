import { createHash } from 'node:crypto'
import { InputError } from '../domain/input-error'
import { MEASURES, type Measure, type TravelTable } from '../domain/model'
import { inTransaction, now, type Database } from './database'
import { DamagedValue, packWords, parseStored, seal, skipIfDamaged, unpackWords } from './packing'
import { TravelPool } from './travel-pool'

// A table is stored as the bits in which it differs from a pool that it shares with other days. There are next to
// none for road distances, and nothing is rounded for any others. A table without a pool holds its plain values.

interface Row extends Record<Measure, Uint8Array | null> {
  sites: string
  poolId: number | null
}

const POOLS_TRIED = 4
/** The whole pool is read to open one table, so it grows only to this many sites. */
const LARGEST_POOL = 1200
/** Of the table's sites. */
const LEAST_SHARED = 0.25
/** Of the table's pairs. More than this means other roads or another vehicle. */
const MOST_DISAGREEING = 0.1

const wordsOf = ({ buffer, byteOffset, length }: Float64Array) => new Uint32Array(buffer, byteOffset, 2 * length)

/** Flips the bits of `values` that are set in `mask`. Doing it twice changes nothing. */
function flipped(values: Float64Array, mask: Uint32Array): Float64Array {
  const words = wordsOf(values)
  for (let at = 0; at < words.length; at++) words[at] ^= mask[at]
  return values
}

/** The open plan's table, which every edit needs for its summary. */
const lastUsed = new WeakMap<Database, { id: string; table: TravelTable }>()

export const hasTable = (db: Database, id: string): boolean =>
  db.prepare('SELECT 1 FROM travel_tables WHERE id = ?').get(id) !== undefined

/** A hash of the content, so plans that share a table store it once, and it is the same on every machine. */
function idOf({ sites, distances, minutes }: TravelTable): string {
  const hash = createHash('sha256').update(JSON.stringify(sites)).update(distances)
  return (minutes ? hash.update(minutes) : hash).digest('hex').slice(0, 32)
}

/** Storing a table that is there already repairs it, if it needs that. */
export function saveTable(db: Database, table: TravelTable): string {
  const id = idOf(table)
  if (!hasTable(db, id) || !skipIfDamaged(() => loadTable(db, id))) writeTable(db, id, table)
  return id
}

export function writeTable(db: Database, id: string, table: TravelTable): void {
  inTransaction(db, () => {
    const { poolId, pool } = addToPool(db, table)
    const [distances, minutes] = MEASURES.map((measure) => {
      const values = table[measure]
      return values ? packWords(wordsOf(flipped(pool.valuesFor(table.sites, measure), wordsOf(values)))) : null
    })
    db.prepare(
      `INSERT INTO travel_tables (id, stored_at, sites, distances, minutes, pool_id)
       VALUES (:id, :time, :sites, :distances, :minutes, :poolId)
       ON CONFLICT DO UPDATE SET sites = :sites, distances = :distances, minutes = :minutes, pool_id = :poolId`,
    ).run({ id, time: now(), sites: seal(table.sites), distances, minutes, poolId })
  })
  lastUsed.set(db, { id, table })
}

export function loadTable(db: Database, id: string): TravelTable {
  if (!hasTable(db, id))
    throw new InputError('The distance matrix of this day is not in the data folder. Import it again.')
  const last = lastUsed.get(db)
  if (last?.id === id) return last.table
  const table = readTable(db, id)
  lastUsed.set(db, { id, table })
  return table
}

/** For when a check has found damage that the table in memory would hide. */
export const forgetLastTable = (db: Database): void => void lastUsed.delete(db)

/** Checks it against its id. A caller that reads many can keep their pools. */
export function readTable(db: Database, id: string, poolOf = (poolId: number) => loadPool(db, poolId)): TravelTable {
  const row = db
    .prepare<[string], Row>('SELECT sites, distances, minutes, pool_id AS poolId FROM travel_tables WHERE id = ?')
    .get(id)
  if (!row) throw new DamagedValue()
  const sites = parseStored<string[]>(row.sites)
  const pool = row.poolId !== null && poolOf(row.poolId)
  const valuesOf = (measure: Measure, stored: Uint8Array) =>
    pool
      ? flipped(pool.valuesFor(sites, measure), unpackWords(stored, 2 * sites.length ** 2))
      : new Float64Array(new Uint8Array(stored).buffer, 0, stored.length >> 3)
  const table = {
    sites,
    distances: valuesOf('distances', row.distances!),
    ...(row.minutes && { minutes: valuesOf('minutes', row.minutes) }),
  }
  if (idOf(table) !== id) throw new DamagedValue()
  return table
}

export function loadPool(db: Database, id: number): TravelPool {
  const row = db
    .prepare<[number], { sites: string; cells: Uint8Array }>('SELECT * FROM travel_pools WHERE id = ?')
    .get(id)
  if (!row) throw new DamagedValue()
  const sites = parseStored<string[]>(row.sites)
  return new TravelPool(sites, unpackWords(row.cells, MEASURES.length * sites.length ** 2))
}

/** Adds the table to a recent pool that has many of its sites and agrees with it, or to a new one. */
function addToPool(db: Database, table: TravelTable): { poolId: number; pool: TravelPool } {
  const size = table.sites.length
  const columnsOf = ({ sites, cells }: TravelPool) => [seal(sites), packWords(cells)]
  const recent = db
    .prepare<[number], { id: number; sites: string }>('SELECT id, sites FROM travel_pools ORDER BY id DESC LIMIT ?')
    .all(POOLS_TRIED)
  for (const { id, sites } of recent) {
    // A damaged pool must not keep today's plan from being saved.
    const found = skipIfDamaged(() => {
      const known = new Set(parseStored<string[]>(sites))
      const added = table.sites.filter((site) => !known.has(site)).length
      const hasRoom = known.size + added <= Math.max(LARGEST_POOL, 1.5 * size)
      return hasRoom && size - added >= LEAST_SHARED * size ? loadPool(db, id) : undefined
    })
    if (!found) continue
    const pool = found.widened(table.sites)
    const { added, disagreeing } = pool.learn(table)
    if (disagreeing > MOST_DISAGREEING * size ** 2) continue
    if (added > 0) db.prepare('UPDATE travel_pools SET sites = ?, cells = ? WHERE id = ?').run(...columnsOf(pool), id)
    return { poolId: id, pool }
  }
  const pool = new TravelPool().widened(table.sites)
  pool.learn(table)
  const { lastInsertRowid } = db
    .prepare('INSERT INTO travel_pools (sites, cells) VALUES (?, ?)')
    .run(...columnsOf(pool))
  return { poolId: Number(lastInsertRowid), pool }
}
