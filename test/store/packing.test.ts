import fc from 'fast-check'
import { expect, test } from 'vitest'
import { packShapes, parseShapes } from '../../src/store/packing'
import { loadTable, saveTable } from '../../src/store/travel-tables'
import { emptyOldTrash } from '../../src/store/trash'
import { newScenario, plannedOf, smallDay } from '../support/scenarios'
import { testService } from '../support/service'

const count = (db, sql) => db.prepare(sql).pluck().get()
const poolsIn = (db) => count(db, 'SELECT count(*) FROM travel_pools')

/** Sites `first` to `last`, with distances in whole metres that depend only on the pair. */
function roadTable(first, last, detour = 1) {
  const numbers = Array.from({ length: last - first + 1 }, (_, place) => first + place)
  const metres = numbers.flatMap((from) => numbers.map((to) => (detour * (from * 7919 + to * 104_729) ** 2) % 90_001))
  return {
    sites: numbers.map(String),
    distances: Float64Array.from(metres, (value) => value / 1000),
    minutes: Float64Array.from(metres, (value) => Math.round(value * 0.7) / 600),
  }
}

/** Reads from the database, since the last table is kept in memory. */
function readBack(db, id) {
  saveTable(db, { sites: ['other'], distances: new Float64Array(1) })
  return loadTable(db, id)
}

test('every table comes back bit for bit, whatever is stored after it', () => {
  const db = testService().context.database()
  db.pragma('synchronous = OFF')
  const value = fc.oneof(fc.constantFrom(0, -0, 1.5, Infinity, 1e300), fc.double({ min: 0, max: 500, noNaN: true }))
  const table = fc.uniqueArray(fc.constantFrom(...'ABCDEF'), { minLength: 1 }).chain((sites) => {
    const cells = sites.length ** 2
    const usual = sites.flatMap((from) => sites.map((to) => parseInt(from + to, 16) / 8))
    const square = fc
      .dictionary(fc.nat(cells - 1).map(String), value, { maxKeys: 4 })
      .map((changes) => Float64Array.from(Object.assign([...usual], changes)))
    return fc.record(
      { sites: fc.constant(sites), distances: square, minutes: square },
      { requiredKeys: ['sites', 'distances'] },
    )
  })
  fc.assert(
    fc.property(fc.array(table, { maxLength: 8 }), (tables) => {
      const ids = tables.map((own) => saveTable(db, structuredClone(own)))
      expect(ids.map((id) => readBack(db, id))).toEqual(tables)
    }),
    { seed: 1 },
  )
})

test('days with much the same customers share their distances, and other roads get a pool of their own', () => {
  const db = testService().context.database()
  const bytes = () =>
    count(
      db,
      'SELECT (SELECT sum(length(cells)) FROM travel_pools) + sum(length(distances) + length(minutes)) FROM travel_tables',
    )
  saveTable(db, roadTable(1, 100))
  const first = bytes()
  expect(first).toBeLessThan((100 * 100 * 16) / 3)
  saveTable(db, roadTable(6, 105))
  expect(bytes()).toBeLessThan(1.2 * first)
  saveTable(db, roadTable(2, 101, 2))
  saveTable(db, roadTable(3, 102))
  expect(poolsIn(db)).toBe(2)

  db.exec("UPDATE travel_tables SET stored_at = '2000-01-01'")
  emptyOldTrash(db)
  expect(poolsIn(db)).toBe(0)
})

test('a damaged pool is reported, and does not keep the next table from being saved', () => {
  const db = testService().context.database()
  const id = saveTable(db, roadTable(1, 20))
  db.exec('UPDATE travel_pools SET cells = substr(cells, 1, 500)')
  expect(() => readBack(db, id)).toThrow('damaged in the database')
  expect(readBack(db, saveTable(db, roadTable(2, 21)))).toEqual(roadTable(2, 21))
})

test("an edit does not read its plan's table again", async () => {
  const { call, context } = testService()
  const table = { sites: ['Depot', 'A', 'B'], distances: new Float64Array(9).fill(7) }
  const planned = { ...plannedOf(smallDay()), table }
  const { id: scenarioId } = await call('scenarios.create', newScenario())
  const { id } = await call('plans.create', { scenarioId, name: 'Plan', planned })
  context.database().exec("UPDATE travel_tables SET distances = x''")
  expect(await call('plans.update', { id, revision: 1, plan: planned.plan })).toMatchObject({
    summary: { distance: 28 },
  })
})

test('shapes come back as they were, however many decimals they have', () => {
  const degrees = fc.integer({ min: -18e6, max: 18e6 }).map((steps) => steps / 1e5)
  const leg = fc.oneof(fc.array(degrees), fc.array(fc.double({ noNaN: true, noDefaultInfinity: true })))
  fc.assert(
    fc.property(fc.dictionary(fc.string(), leg), (shapes) => {
      expect(JSON.stringify(parseShapes(packShapes(shapes)))).toBe(JSON.stringify(shapes))
    }),
    { seed: 1 },
  )
})
