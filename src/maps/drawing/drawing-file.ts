import Sqlite from 'better-sqlite3'
import type { TileAddress } from '../../domain/street-map'
import { DRAWING_VERSION, keyOf, readTile } from './tile-table'

/**
 * A stored tile of the street map, which is empty where the map has nothing. The file is open only during the call,
 * since Windows could not replace or remove it otherwise.
 */
export function streetTile(path: string, tile: TileAddress): Uint8Array {
  const db = new Sqlite(path, { readonly: true })
  try {
    if (db.pragma('user_version', { simple: true }) !== DRAWING_VERSION)
      throw new Error('The street map is unfinished, or from a later release')
    return readTile(db, keyOf(tile))
  } finally {
    db.close()
  }
}
