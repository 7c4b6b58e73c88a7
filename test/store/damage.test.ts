import { isDeepStrictEqual } from 'node:util'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { newEntry } from '../../src/domain/customers/entry'
import { Random } from '../../src/domain/random'
import { loadLookUp, saveLookUp } from '../../src/store/address-look-ups'
import { backupPath, damageInFile, listBackups } from '../../src/store/backups'
import { KINDS } from '../../src/store/damage'
import { connect } from '../../src/store/database'
import { loadLayouts, saveLayout } from '../../src/store/layouts'
import { databasePath } from '../../src/store/open-database'
import { osrmServer } from '../support/osrm-server'
import { townDay } from '../support/road-town'
import { fullPlannedDay, newScenario, SHORT_SEARCH } from '../support/scenarios'
import { testService } from '../support/service'
import { tempDir } from '../support/temp'

afterEach(() => vi.useRealTimers())

const onDay = (day) => vi.setSystemTime(new Date(2026, 2, day, 12))

/** The two days have no site in common, so that each has a pool of its own. */
function plannedOn(name) {
  const planned = fullPlannedDay()
  const sites = [...planned.table.sites, ...Array.from({ length: 12 }, (_, at) => `${name} ${at}`)]
  const values = () => Float64Array.from({ length: sites.length ** 2 }, (_, at) => name.length + at / 7)
  return { ...planned, table: { sites, distances: values(), minutes: values() } }
}

/** Stores two of everything, and gives a way to read each value as the app does. */
async function storeEverything(dataDir) {
  const { call, context } = testService({ dataDir })
  const readers = {}
  for (const [at, name] of ['Monday', 'Tuesday'].entries()) {
    const { id: scenarioId } = await call('scenarios.create', newScenario({ name }))
    const { id } = await call('plans.create', { scenarioId, name: 'Plan', planned: plannedOn(name) })
    const entry = newEntry({ id: name, phone: '0123456789' })
    const [setting, value] = [['geocoderUrl', 'http://localhost:1'], ['csvStyle', 'semicolon']][at] // prettier-ignore
    await call('book.save', { changes: [{ after: entry }] })
    await call('settings.set', { [setting]: value })
    await call('handouts.save', { scenarioId, planId: id, sheets: [] })
    saveLayout(context.database(), name, { delimiter: ';' })
    saveLookUp(context.database(), 'server', name, [{ position: { latitude: 50, longitude: at } }])
    Object.assign(readers, {
      [`${name} scenario`]: ({ call }) => call('scenarios.get', { id: scenarioId }),
      [`${name} plan`]: ({ call }) => call('plans.get', { id }),
      [`${name} handout`]: ({ call }) => call('handouts.get', { scenarioId }),
      [`${name} customer`]: async ({ call }) => (await call('book.list')).find((each) => each.id === entry.id),
      [`${name} setting`]: async ({ call }) => (await call('settings.get'))[setting],
      [`${name} layout`]: async ({ context }) => loadLayouts(context.database()).get(name),
      [`${name} lookUp`]: async ({ context }) => loadLookUp(context.database(), 'server', name),
    })
  }
  context.close()
  return async (service) => {
    const values = {}
    for (const [what, read] of Object.entries(readers)) values[what] = await read(service).catch(({ kind }) => kind)
    return values
  }
}

/** In the first row, which is Monday's. Text stays text, and the last bits of a packed value are only padding. */
function flipBit(dataDir, table, column, random) {
  const db = connect(databasePath(dataDir))
  const { rowid, value } = db.prepare(`SELECT rowid AS rowid, ${column} AS value FROM ${table} ORDER BY rowid`).get()
  const bytes = Buffer.from(value)
  const isText = typeof value === 'string'
  bytes[isText ? random.between(0, bytes.length - 1) : random.between(2, bytes.length - 6)] ^= 1 << random.between(0, 6)
  db.prepare(`UPDATE ${table} SET ${column} = ? WHERE rowid = ?`).run(isText ? bytes.toString() : bytes, rowid)
  db.close()
}

const VALUES = [
  ...Object.entries(KINDS).flatMap(([kind, { table, values }]) => values.map((column) => [table, column, kind, kind])),
  ...['sites', 'distances', 'minutes'].map((column) => ['travel_tables', column, 'distances', 'plan']),
  ...['sites', 'cells'].map((column) => ['travel_pools', column, 'distances', 'plan']),
]

test('every table of the database is checked', () => {
  const tables = testService().context.database().prepare("SELECT name FROM sqlite_schema WHERE type = 'table'")
  expect(tables.pluck().all().toSorted()).toEqual([...new Set(VALUES.map(([table]) => table))].toSorted())
})

test.each(VALUES)(
  'a flipped bit in %s.%s affects one value, is reported, and can be repaired',
  async (table, column, kind, shownIn) => {
    onDay(1)
    const dataDir = tempDir()
    const readAll = await storeEverything(dataDir)
    const [good] = listBackups(dataDir)
    const before = testService({ dataDir })
    const whole = await readAll(before)
    before.context.close()
    flipBit(dataDir, table, column, new Random(table.length + column.length))

    for (let day = 2; day <= 7; day++) {
      onDay(day)
      const service = testService({ dataDir })
      const values = await readAll(service)
      const affected = Object.keys(whole).filter((what) => !isDeepStrictEqual(values[what], whole[what]))
      expect(affected).toEqual([`Monday ${shownIn}`])
      expect((await service.call('app.info')).storage).toMatchObject({ state: 'ready', damage: [{ kind }] })
      expect(service.events).toMatchObject([{ name: 'storage.changed', payload: { damage: [{ kind }] } }])
      await service.call('scenarios.create', newScenario({ name: `Day ${day}` }))
      service.context.close()
    }

    expect(damageInFile(backupPath(dataDir, good.name))).toEqual([])
    const service = testService({ dataDir })
    expect(await service.call('storage.repair')).toEqual({ state: 'ready' })
    expect(await readAll(service)).toEqual(whole)
    expect(await service.call('scenarios.list')).toHaveLength(8)
  },
)

test('damage is noticed when it is read, without waiting for the next backup', async () => {
  const dataDir = tempDir()
  await storeEverything(dataDir)
  const { call, events } = testService({ dataDir })
  await call('scenarios.list')
  flipBit(dataDir, 'customer_book', 'entry', new Random(1))
  expect(await call('book.list')).toHaveLength(1)
  expect(events).toMatchObject([{ payload: { damage: [{ kind: 'customer' }] } }])
})

test('what no backup has can be removed, after which backups are good again', async () => {
  const { call, dataDir } = testService()
  const { id: scenarioId } = await call('scenarios.create', newScenario())
  const { id } = await call('plans.create', { scenarioId, name: 'Plan', planned: plannedOn('Monday') })
  await call('book.save', { changes: [{ after: newEntry({ id: 'Bakery' }) }] })
  flipBit(dataDir, 'travel_pools', 'cells', new Random(1))
  flipBit(dataDir, 'customer_book', 'entry', new Random(1))
  expect((await call('storage.repair')).damage).toMatchObject([
    { kind: 'customer' },
    { kind: 'distances', name: 'Monday' },
  ])
  expect(await call('storage.discardDamaged')).toEqual({ state: 'ready' })
  expect(await call('plans.get', { id })).toMatchObject({ plan: plannedOn('Monday').plan, table: { isEstimate: true } })
  expect(await call('backups.make')).toEqual({ state: 'ready' })
})

describe('days whose shared distances are damaged', () => {
  async function damagedDays(sourceOf) {
    const first = testService()
    const day = townDay(['Bakery', 'Mill'], await sourceOf(first))
    const ids = []
    for (const name of ['Monday', 'Tuesday']) {
      const { id: scenarioId } = await first.call('scenarios.create', newScenario({ name, day }))
      await first.call('solve.run', { solveId: name, scenarioId, day, search: SHORT_SEARCH })
      ids.push((await first.call('plans.list', { scenarioId }))[0].id)
    }
    const whole = await Promise.all(ids.map((id) => first.call('plans.get', { id })))
    first.context.close()
    flipBit(first.dataDir, 'travel_pools', 'cells', new Random(1))
    return { ...testService({ dataDir: first.dataDir }), whole }
  }

  test('open on estimates, which are never stored or exported, and can be measured again', async () => {
    const { call, whole } = await damagedDays(async () => ({ kind: 'osrm', url: (await osrmServer()).url }))
    const [{ id, day, plan, scenarioId }] = whole
    const opened = await call('plans.get', { id })
    expect(opened).toMatchObject({ day, plan, table: { isEstimate: true } })
    const copy = await call('plans.create', { scenarioId, name: 'Copy', planned: opened })
    expect((await call('plans.get', { id: copy.id })).table.isEstimate).toBe(true)
    const scenario = await call('scenarios.get', { id: scenarioId })
    expect((await call('exports.scenario', { scenario })).complete).toBe(false)

    await call('plans.measureAgain', { jobId: 'job', id })
    expect(await Promise.all(whole.map(({ id }) => call('plans.get', { id })))).toEqual(whole)
    expect((await call('app.info')).storage).toEqual({ state: 'ready' })
  })

  test('are repaired by importing their matrix again', async () => {
    const distances = {
      name: 'km.csv',
      bytes: Buffer.from('from,Depot,Bakery,Mill\nDepot,0,1,2\nBakery,1,0,3\nMill,2,3,0\n'),
    }
    const { call, whole } = await damagedDays(
      async ({ call }) => (await call('roads.importMatrix', { distances })).source,
    )
    expect((await call('plans.get', { id: whole[0].id })).table.isEstimate).toBe(true)
    await call('roads.importMatrix', { distances })
    expect(await call('plans.get', { id: whole[1].id })).toEqual(whole[1])
    expect((await call('app.info')).storage).toEqual({ state: 'ready' })
  })
})
