import { createHash } from 'node:crypto'
import { InputError } from '../domain/input-error'
import { MEASURES, type Measure, type TravelTable } from '../domain/model'
import { Failure } from '../wire/failure'
import { inTransaction, now, type Database } from './database'
import { packWords, parseStored, unpackWords } from './packing'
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
let lastUsed: { id: string; table: TravelTable } | undefined

const isStored = (db: Database, id: string) =>
  db.prepare('SELECT 1 FROM travel_tables WHERE id = ?').get(id) !== undefined

/** The id is a hash of the content, so plans that share a table store it once, and it is the same on every machine. */
export function saveTable(db: Database, table: TravelTable): string {
  const sites = JSON.stringify(table.sites)
  const hash = createHash('sha256').update(sites).update(table.distances)
  const id = (table.minutes ? hash.update(table.minutes) : hash).digest('hex').slice(0, 32)
  lastUsed = { id, table }
  if (isStored(db, id)) return id
  inTransaction(db, () => {
    const { poolId, pool } = addToPool(db, table)
    const [distances, minutes] = MEASURES.map((measure) => {
      const values = table[measure]
      return values ? packWords(wordsOf(flipped(pool.valuesFor(table.sites, measure), wordsOf(values)))) : null
    })
    db.prepare(
      'INSERT OR IGNORE INTO travel_tables (id, stored_at, sites, distances, minutes, pool_id) VALUES (?, ?, ?, ?, ?, ?)',
    ).run(id, now(), sites, distances, minutes, poolId)
  })
  return id
}

export function loadTable(db: Database, id: string): TravelTable {
  if (!isStored(db, id))
    throw new InputError('The distance matrix of this day is not in the data folder. Import it again.')
  if (lastUsed?.id !== id) lastUsed = { id, table: readTable(db, id) }
  return lastUsed.table
}

function readTable(db: Database, id: string): TravelTable {
  const row = db
    .prepare<[string], Row>('SELECT sites, distances, minutes, pool_id AS poolId FROM travel_tables WHERE id = ?')
    .get(id)!
  const sites = parseStored<string[]>(row.sites)
  const pool = row.poolId !== null && loadPool(db, row.poolId)
  const valuesOf = (measure: Measure, stored: Uint8Array) =>
    pool
      ? flipped(pool.valuesFor(sites, measure), unpackWords(stored, 2 * sites.length ** 2))
      : new Float64Array(new Uint8Array(stored).buffer)
  return {
    sites,
    distances: valuesOf('distances', row.distances!),
    ...(row.minutes && { minutes: valuesOf('minutes', row.minutes) }),
  }
}

function loadPool(db: Database, id: number): TravelPool {
  const row = db
    .prepare<[number], { sites: string; cells: Uint8Array }>('SELECT * FROM travel_pools WHERE id = ?')
    .get(id)!
  const sites = parseStored<string[]>(row.sites)
  return new TravelPool(sites, unpackWords(row.cells, MEASURES.length * sites.length ** 2))
}

/** Adds the table to a recent pool that has many of its sites and agrees with it, or to a new one. */
function addToPool(db: Database, table: TravelTable): { poolId: number; pool: TravelPool } {
  const size = table.sites.length
  const columnsOf = ({ sites, cells }: TravelPool) => [JSON.stringify(sites), packWords(cells)]
  const recent = db
    .prepare<[number], { id: number; sites: string }>('SELECT id, sites FROM travel_pools ORDER BY id DESC LIMIT ?')
    .all(POOLS_TRIED)
  for (const { id, sites } of recent) {
    const found = unlessUnreadable(() => {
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

/** A damaged pool must not keep today's plan from being saved. */
function unlessUnreadable(read: () => TravelPool | undefined): TravelPool | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof Failure) return undefined
    throw error
  }
}
