import type { LegShape, PairRow, RoadCache } from '../domain/roads/road-cache'
import { inTransaction } from './database'
import type { RoadCacheFile } from './road-cache-file'

/** The same triples with each `to` renumbered. Those that get no number are dropped. */
function renumbered(triples: Int32Array, numberOf: (to: number) => number | undefined): Int32Array {
  const kept = new Int32Array(triples.length)
  let size = 0
  for (let at = 0; at + 2 < triples.length; at += 3) {
    const to = numberOf(triples[at])
    if (to === undefined) continue
    kept[size++] = to
    kept[size++] = triples[at + 1]
    kept[size++] = triples[at + 2]
  }
  return kept.subarray(0, size)
}

/** Release 0.1 kept shapes without their ferries, under a name without "to". */
const legName = (from: string, to: string) => `${from} to ${to}`

/** One source's part of the cache file. Pairs are kept in runs, as a row for each would be far too slow. */
export class StoredRoadCache implements RoadCache {
  private readonly ids = new Map<string, number>()

  constructor(
    private readonly file: RoadCacheFile,
    private readonly source: string,
  ) {}

  knownPlaces(places: string[]): Set<string> {
    this.file.using((db) => {
      const find = db.prepare<string[], number>('SELECT id FROM places WHERE source = ? AND position = ?').pluck()
      for (const place of places) {
        const id = find.get(this.source, place)
        if (id !== undefined) this.ids.set(place, id)
      }
    })
    return new Set(places.filter((place) => this.ids.has(place)))
  }

  addPlaces(places: string[]): void {
    this.file.using((db) => {
      const add = db.prepare('INSERT OR IGNORE INTO places (source, position, added_at) VALUES (?, ?, ?)')
      inTransaction(db, () => places.forEach((place) => add.run(this.source, place, this.file.now)))
    })
    this.knownPlaces(places)
  }

  *pairs(places: string[]): Iterable<PairRow> {
    const numbers = new Map(places.map((place, number) => [this.ids.get(place), number]))
    for (const [from, place] of places.entries()) {
      const blobs = this.file.using((db) =>
        db.prepare<unknown[], Uint8Array>('SELECT triples FROM pairs WHERE place = ?').pluck().all(this.ids.get(place)),
      )
      for (const blob of blobs ?? [])
        yield { from, triples: renumbered(new Int32Array(new Uint8Array(blob).buffer), (id) => numbers.get(id)) }
    }
  }

  addPairs(places: string[], rows: PairRow[]): void {
    this.file.using((db) => {
      // Another process may have removed the place meanwhile.
      const add = db.prepare('INSERT INTO pairs (place, triples) SELECT id, ? FROM places WHERE id = ?')
      inTransaction(db, () => {
        for (const { from, triples } of rows) {
          const { buffer, byteLength } = renumbered(triples, (to) => this.ids.get(places[to]))
          if (byteLength > 0) add.run(Buffer.from(buffer, 0, byteLength), this.ids.get(places[from]))
        }
      })
    })
  }

  shape(from: string, to: string): LegShape | undefined {
    const sql = 'SELECT points FROM shapes WHERE source = ? AND leg = ?'
    const points = this.file.using((db) =>
      db.prepare<string[], string>(sql).pluck().get(this.source, legName(from, to)),
    )
    return points === undefined ? undefined : JSON.parse(points)
  }

  addShape(from: string, to: string, shape: LegShape): void {
    const sql = 'INSERT OR REPLACE INTO shapes (source, leg, added_at, points) VALUES (?, ?, ?, ?)'
    this.file.using((db) => db.prepare(sql).run(this.source, legName(from, to), this.file.now, JSON.stringify(shape)))
  }
}
