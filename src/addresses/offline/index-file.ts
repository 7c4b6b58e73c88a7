import Sqlite from 'better-sqlite3'
import type { GeoPosition } from '../../domain/model'
import type { StreetLine } from '../../domain/roads/address-match'
import { along } from '../geometry'
import { remembering } from '../remembering'
import type { HouseNumber } from '../text/house-numbers'
import { shareOfRange, type NumberRange } from '../text/number-ranges'
import { typoBetween, typoHashes } from '../text/typos'
import { around, cellOf, connectedGroups, regionOf, UNITS_PER_DEGREE } from './grid'
import { LATER_TABLES, type AreaKind } from './schema'

/** A house, or a piece of a street. Only a house may say where it belongs. */
export interface Spot extends GeoPosition {
  street: number
  cell: number
  postcode?: string | null
  district?: string | null
  town?: string | null
}

export interface House extends Spot {
  number: string
  value: number
  /** The map has only the two ends of its row. */
  isInterpolated?: boolean
}

export interface Place extends GeoPosition {
  town: string
  /** In km. */
  radius: number
  isQuarter: number
}

export interface AreaCell extends GeoPosition {
  key: string
  cell: number
  houses: number
}

/** Everything that bears a street's name. `stretches` tells, by cell, which of it hangs together. */
export interface StreetLayout {
  pieces: Spot[]
  stretches: Map<number, number>
}

const POSITION = `latitude / ${UNITS_PER_DEGREE}.0 AS latitude, longitude / ${UNITS_PER_DEGREE}.0 AS longitude`
const LIST = '(SELECT value FROM json_each(?))'
const HOUSES = `SELECT street, value, number, cell, postcode, district, town, ${POSITION} FROM houses`
const PLACES = `SELECT town, radius, is_quarter AS isQuarter, ${POSITION} FROM places`
const AREAS = `SELECT key, cell, houses, ${POSITION} FROM areas`
const KEY_LIKE = 'key BETWEEN ? AND ? AND key GLOB ?'

/** The values for `KEY_LIKE`. The letters before the first star narrow the search to a range of keys. */
function boundsOf(pattern: string): string[] {
  const [start] = pattern.split('*')
  return [start, `${start}\u{10ffff}`, pattern]
}

function unpack(line: Buffer): GeoPosition[] {
  const units = new Int32Array(new Uint8Array(line).buffer)
  return Array.from({ length: units.length / 2 }, (_, at) => ({
    latitude: units[at * 2] / UNITS_PER_DEGREE,
    longitude: units[at * 2 + 1] / UNITS_PER_DEGREE,
  }))
}

/** The queries on one index. */
export class IndexFile {
  private readonly db: Sqlite.Database
  private readonly statement = remembering((sql: string) => this.db.prepare(sql))

  constructor(path: string) {
    this.db = new Sqlite(path, { readonly: true })
    const tables = this.db.prepare('SELECT name FROM sqlite_schema').pluck().all()
    for (const [table, columns] of Object.entries(LATER_TABLES))
      if (!tables.includes(table)) this.db.exec(`CREATE TEMP TABLE ${table} ${columns}`)
  }

  streetsByKey(keys: string[]): { key: string; street: number; bare: number }[] {
    return this.all(`SELECT key, street, bare FROM street_keys WHERE key IN ${LIST}`, keys)
  }

  streetsByTypo(keys: string[]): { street: number; typo: 'swap' | 'letter' }[] {
    const sql = `SELECT street, key FROM street_keys WHERE NOT bare AND street IN (SELECT street FROM typos WHERE hash IN ${LIST})`
    return this.all<{ street: number; key: string }>(sql, keys.flatMap(typoHashes)).flatMap(({ street, key }) =>
      keys.flatMap((typed) => {
        const typo = typoBetween(typed, key)
        return typo ? [{ street, typo }] : []
      }),
    )
  }

  /** Every name of the streets that have a key like the glob. */
  streetNamesLike(pattern: string): { street: number; name: string }[] {
    const sql = `WITH found AS (SELECT street FROM street_keys WHERE ${KEY_LIKE} AND NOT bare)
      SELECT id AS street, name FROM streets WHERE id IN found
      UNION ALL SELECT street, name FROM other_names WHERE street IN found`
    return this.all(sql, ...boundsOf(pattern))
  }

  townNamesLike(pattern: string): { town: string; name: string }[] {
    const sql = `SELECT town, name FROM towns WHERE town IN (SELECT town FROM town_keys WHERE ${KEY_LIKE})`
    return this.all(sql, ...boundsOf(pattern))
  }

  townsByKey(keys: string[]): { key: string; town: string }[] {
    return this.all(`SELECT key, town FROM town_keys WHERE key IN ${LIST}`, keys)
  }

  streetName(street: number): string {
    return this.all<{ name: string }>('SELECT name FROM streets WHERE id = ?', street)[0].name
  }

  townName(town: string): string {
    return this.all<{ name: string }>('SELECT name FROM towns WHERE town = ?', town)[0].name
  }

  housesNumbered(streets: number[], value: number): House[] {
    return this.all(`${HOUSES} WHERE street IN ${LIST} AND value = ?`, streets, value)
  }

  housesInRanges(streets: number[], number: HouseNumber): House[] {
    type Row = NumberRange & Pick<Spot, 'street' | 'postcode' | 'district' | 'town'> & { line: Buffer }
    const sql = `SELECT * FROM ranges WHERE street IN ${LIST} AND ? BETWEEN low AND high`
    return this.all<Row>(sql, streets, number.value).flatMap(({ street, postcode, district, town, line, ...range }) => {
      const share = shareOfRange(range, number)
      if (share === undefined) return []
      const at = along(unpack(line), share)
      const house = { number: number.text, value: number.value, isInterpolated: true }
      return [{ ...at, ...house, street, postcode, district, town, cell: cellOf(at) }]
    })
  }

  housesIn(streets: number[], cells: number[]): House[] {
    return this.all(`${HOUSES} WHERE street IN ${LIST} AND cell IN ${LIST}`, streets, cells)
  }

  layoutOf(streets: number[]): StreetLayout {
    return this.layouts(JSON.stringify(streets))
  }

  linesAround(position: GeoPosition, reach: number): (StreetLine & { street: number })[] {
    const sql = `SELECT street, name, line FROM pieces JOIN streets ON id = street WHERE cell IN ${LIST} AND line NOT NULL`
    return this.all<{ street: number; name: string; line: Buffer }>(sql, around(cellOf(position), reach)).map(
      ({ line, ...rest }) => ({ ...rest, points: unpack(line) }),
    )
  }

  readonly placesNamed = remembering((town: string) => this.all<Place>(`${PLACES} WHERE town = ?`, town))

  placesAround(cell: number): Place[] {
    return this.placesByRegion(regionOf(cell))
  }

  /** Where the houses of a town or a postcode are. */
  readonly cellsOf = this.byKind((kind, key: string) => this.all(`${AREAS} WHERE kind = ? AND key = ?`, kind, key))

  /** The towns or postcodes of the houses in a cell and in those that touch it. */
  readonly areasAround = this.byKind((kind, cell: number) =>
    this.all(`${AREAS} WHERE kind = ? AND cell IN ${LIST}`, kind, around(cell)),
  )

  close(): void {
    this.db.close()
  }

  private readonly layouts = remembering((streets: string): StreetLayout => {
    const sql = `SELECT street, cell, ${POSITION} FROM pieces WHERE street IN ${LIST} GROUP BY street, cell`
    const pieces = this.all<Spot>(sql, streets)
    return { pieces, stretches: connectedGroups(pieces.map(({ cell }) => cell)) }
  }, 2000)

  private readonly placesByRegion = remembering((region: number) =>
    this.all<Place>(`${PLACES} WHERE region IN ${LIST}`, around(region, 2)),
  )

  private byKind<Key>(query: (kind: AreaKind, key: Key) => AreaCell[]): (kind: AreaKind, key: Key) => AreaCell[] {
    const queries = remembering((kind: AreaKind) => remembering((key: Key) => query(kind, key), 20_000))
    return (kind, key) => queries(kind)(key)
  }

  private all<Row>(sql: string, ...values: (string | number | string[] | number[])[]): Row[] {
    return this.statement(sql).all(
      ...values.map((value) => (Array.isArray(value) ? JSON.stringify(value) : value)),
    ) as Row[]
  }
}
