import type { Customer } from '../domain/model'
import { now, type Database } from './database'
import { parseStored, seal, skipIfDamaged } from './packing'

/** The map may gain the address, or the server may only have been starting up. */
const NOT_FOUND_KEPT_MS = 24 * 3600 * 1000

const keyOf = (address: string) => address.trim().replace(/\s+/g, ' ').toLowerCase()

/** `scope` names the server and the area that the search favoured. */
export function loadLookUp<Result>(db: Database, scope: string, address: string): Result[] | undefined {
  const matches = db
    .prepare<string[], string>(
      `SELECT matches FROM address_look_ups WHERE server = ? AND query = ? COLLATE NOCASE AND (matches NOT LIKE '[]%' OR updated_at > ?)`,
    )
    .pluck()
    .get(scope, keyOf(address), new Date(Date.now() - NOT_FOUND_KEPT_MS).toISOString())
  return matches === undefined ? undefined : skipIfDamaged(() => parseStored<Result[]>(matches))
}

export function saveLookUp(db: Database, scope: string, address: string, results: unknown[]): void {
  db.prepare('REPLACE INTO address_look_ups VALUES (?, ?, ?, ?)').run(scope, keyOf(address), now(), seal(results))
}

export const countLookUps = (db: Database): number =>
  db.prepare<[], number>('SELECT count(*) FROM address_look_ups').pluck().get() ?? 0

export const clearLookUps = (db: Database): void => void db.exec('DELETE FROM address_look_ups')

/** Forgets the searches for these customers' addresses, and any reworded search that gave one its position. */
export function forgetLookUps(db: Database, customers: Customer[]): void {
  const addresses = customers.flatMap(({ address }) => (address ? keyOf(address) : []))
  const positions = customers.flatMap(({ position }) =>
    position && 'latitude' in position
      ? JSON.stringify({ latitude: position.latitude, longitude: position.longitude })
      : [],
  )
  db.prepare(
    `DELETE FROM address_look_ups WHERE query IN (SELECT value FROM json_each(?)) OR EXISTS (
       SELECT 1 FROM json_each(iif(json_valid(matches, 2), matches, '[]')) WHERE value -> 'position' IN (SELECT value FROM json_each(?)))`,
  ).run(JSON.stringify(addresses), JSON.stringify(positions))
}
