import Sqlite from 'better-sqlite3'
import { greatCircleKm, type GeoPosition } from '../../domain/model'
import { between, meanOf } from '../geometry'
import { cellOf, regionOf, UNITS_PER_DEGREE } from '../offline/grid'
import { FINISHING_STEPS, INDEX_VERSION, LATER_TABLES, TABLES } from '../offline/schema'
import { remembering } from '../remembering'
import { numbersOfBuilding } from '../text/house-numbers'
import { bareKeysOf, keysOf, plainKey, shortTownName } from '../text/names'
import type { NumberRange } from '../text/number-ranges'
import { postcodeIn } from '../text/postcodes'
import { tokenize } from '../text/tokens'
import { typoHashes } from '../text/typos'
import type { Address, Feature, Whereabouts } from './features'
import { TypoRows } from './typo-rows'

export interface IndexCounts {
  houses: number
  streets: number
}

/** Shorter than a cell, so that the pieces of one street lie in cells that touch. */
const PIECE_KM = 0.15

const inUnits = ({ latitude, longitude }: GeoPosition) => [
  Math.round(latitude * UNITS_PER_DEGREE),
  Math.round(longitude * UNITS_PER_DEGREE),
]

function packed(line: GeoPosition[]): Buffer {
  const bytes = Buffer.allocUnsafe(8 * line.length)
  line.forEach(({ latitude, longitude }, at) => {
    bytes.writeInt32LE(Math.round(latitude * UNITS_PER_DEGREE), 8 * at)
    bytes.writeInt32LE(Math.round(longitude * UNITS_PER_DEGREE), 8 * at + 4)
  })
  return bytes
}

function piecesOf([first, ...rest]: GeoPosition[]): GeoPosition[][] {
  const pieces = [[first]]
  let [from, length] = [first, 0]
  for (const to of rest) {
    const km = greatCircleKm(from, to)
    const steps = Math.ceil(km / PIECE_KM)
    for (let step = 1; step <= steps; step++) {
      if (length >= PIECE_KM) {
        pieces.push(pieces[pieces.length - 1].slice(-1))
        length = 0
      }
      pieces[pieces.length - 1].push(between(from, to, step / steps))
      length += km / steps
    }
    from = to
  }
  return pieces
}

/** Fills a new index file. It has no journal: a build that fails is thrown away whole. */
export class IndexWriter {
  private readonly db: Sqlite.Database
  private readonly streetIds = new Map<string, number>()
  private readonly postcodeOf = remembering(postcodeIn)
  private readonly typos: TypoRows
  private houseCount = 0

  constructor(path: string) {
    this.db = new Sqlite(path).exec(`PRAGMA journal_mode = OFF; PRAGMA cache_size = -32000; BEGIN; ${TABLES}`)
    for (const [table, columns] of Object.entries(LATER_TABLES)) this.db.exec(`CREATE TABLE ${table} ${columns}`)
    this.typos = new TypoRows(this.db)
  }

  add(feature: Feature, points: GeoPosition[]): void {
    if (points.length === 0) return
    if (feature.kind === 'house') return this.addHouse(feature, meanOf(points))
    if (feature.kind === 'place') {
      const centre = meanOf(points)
      const town = this.addTown(feature.names)
      return this.insert(
        'places',
        town,
        regionOf(cellOf(centre)),
        ...inUnits(centre),
        feature.radius,
        +feature.isQuarter,
      )
    }
    const [name, ...others] = feature.names
    const street = this.streetId(name)
    for (const other of others) this.addOtherName(`${street} ${other}`)
    for (const line of piecesOf(points)) {
      const middle = between(line[(line.length - 1) >> 1], line[line.length >> 1], 0.5)
      this.insert('pieces', street, cellOf(middle), ...inUnits(middle), packed(line))
    }
  }

  /** `line` runs from the first house to the last. */
  addRange({ first, last, step }: NumberRange, where: Whereabouts, line: GeoPosition[]): void {
    if (!where.street || line.length < 2) return
    const numbers = [parseInt(first), parseInt(last), first, last, step]
    this.insert('ranges', this.streetId(where.street), ...numbers, packed(line), ...this.areaOf(where))
  }

  /** `names` starts with the usual one. Returns the town's key. */
  addTown(names: string[]): string {
    const town = this.townOf(names[0])
    for (const name of names.slice(1)) this.addTownName(town, name)
    return town
  }

  finish(onProgress: (fraction: number) => void): IndexCounts {
    this.typos.flush()
    FINISHING_STEPS.forEach((step, done) => {
      onProgress(done / FINISHING_STEPS.length)
      this.db.exec(step)
    })
    this.db.exec(`PRAGMA user_version = ${INDEX_VERSION}; COMMIT`)
    return { houses: this.houseCount, streets: this.streetIds.size }
  }

  close(): void {
    this.db.close()
  }

  private addHouse(house: Address, at: GeoPosition): void {
    if (!house.street) return
    const street = this.streetId(house.street)
    const area = this.areaOf(house)
    for (const { value, text } of numbersOfBuilding(house.number))
      this.insert('houses', street, value, text, cellOf(at), ...inUnits(at), ...area)
    this.houseCount++
  }

  /** The columns `postcode`, `district` and `town`. */
  private areaOf({ postcode = '', town }: Whereabouts): (string | null)[] {
    const { code = null, district = null } = this.postcodeOf(postcode) ?? {}
    return [code, district, (town && this.townOf(town)) || null]
  }

  private readonly streetId = remembering((name: string): number => {
    const key = plainKey(name)
    const id = this.streetIds.get(key) ?? this.streetIds.size + 1
    this.streetIds.set(key, id)
    this.insert('streets', id, name)
    this.addKeys(id, name)
    // A bilingual street is often named "Rue Haute - Hoogstraat".
    for (const each of name.split(/ [-/] /)) if (each !== name) this.addOtherName(`${id} ${each}`)
    return id
  })

  /** Takes the street's id and a name in one string, so that each pair is handled once. */
  private readonly addOtherName = remembering((entry: string): void => {
    const [street, name] = [parseInt(entry), entry.slice(entry.indexOf(' ') + 1)]
    this.insert('other_names', street, name)
    this.addKeys(street, name)
  })

  private addKeys(street: number, name: string): void {
    const tokens = tokenize(name)
    const keys = keysOf(tokens)
    for (const key of keys) this.insert('street_keys', key, street, 0)
    for (const key of bareKeysOf(tokens)) this.insert('street_keys', key, street, 1)
    for (const key of keys) for (const hash of typoHashes(key)) this.typos.add(hash, street)
  }

  private readonly townOf = remembering((name: string): string => {
    const town = plainKey(name)
    this.insert('towns', town, name)
    for (const each of new Set([name, shortTownName(name)])) this.addTownName(town, each)
    return town
  })

  private addTownName(town: string, name: string): void {
    for (const key of keysOf(tokenize(name))) this.insert('town_keys', key, town)
  }

  private readonly inserts = new Map<string, Sqlite.Statement>()

  private insert(table: string, ...values: (string | number | Buffer | null)[]): void {
    const statement =
      this.inserts.get(table) ?? this.db.prepare(`INSERT OR IGNORE INTO ${table} VALUES (${values.map(() => '?')})`)
    this.inserts.set(table, statement)
    statement.run(...values)
  }
}
