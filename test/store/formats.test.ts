/** Every format that was ever written must open whole. To add the fixture of a new one, see docs/contributing.md. */
import { copyFileSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { loadLookUp, saveLookUp } from '../../src/store/address-look-ups'
import { backupPath, listBackups } from '../../src/store/backups'
import { loadBook } from '../../src/store/customer-book'
import { connect } from '../../src/store/database'
import { loadLayouts, saveLayout } from '../../src/store/layouts'
import { formatVersion } from '../../src/store/migrate'
import { MIGRATIONS } from '../../src/store/migrations'
import { databasePath } from '../../src/store/open-database'
import { loadTable, saveTable } from '../../src/store/travel-tables'
import { addToBook } from '../support/book'
import { ROOT } from '../support/built'
import { fullPlannedDay, newScenario, plannedOf, smallDay } from '../support/scenarios'
import { testService } from '../support/service'
import { tempDir } from '../support/temp'

const VERSIONS = MIGRATIONS.map((_, place) => place + 1)
const fixtureOf = (version) => join(ROOT, 'test/fixtures', `database-v${version}.sqlite`)

const PLANNED = fullPlannedDay()
const SEARCH = {
  algorithm: 'tabu',
  effort: 'quick',
  timeLimit: 2.5,
  iterations: 9,
  seed: 4,
  threads: 1,
  runs: 2,
  candidates: 7,
  patience: 8,
}
const SETTINGS = {
  tiles: 'off',
  csvStyle: 'semicolon',
  geocoderUrl: 'http://127.0.0.1:8080',
  defaults: { fleet: PLANNED.day.fleet },
}
const LAYOUT = { separator: ';', decimal: 'comma', columns: { quantity: 'Menge' }, typeWords: [['AB', 'pickup']] }
const MATCHES = [{ label: 'Market Square 1', position: { latitude: 50.88, longitude: 4.7 }, exact: true }]

if (process.env.WRITE_FIXTURE)
  test('writes the fixture of the present format, if there is none', async () => {
    const { call, context } = testService()
    const db = context.database()
    const source = { kind: 'matrix', name: 'km.csv', tableId: saveTable(db, PLANNED.table) }
    const { id } = await call('scenarios.create', newScenario({ day: { ...PLANNED.day, source }, search: SEARCH }))
    await call('plans.create', { scenarioId: id, name: 'Saved', planned: PLANNED })
    await call('plans.create', { scenarioId: id, name: 'Draft', draft: true, planned: plannedOf(smallDay()) })
    await call('settings.set', { ...SETTINGS, lastScenarioId: id })
    await addToBook(call, ...PLANNED.day.customers)
    saveLayout(db, 'kunde;menge', LAYOUT)
    saveLookUp(db, SETTINGS.geocoderUrl, 'Market Square 1', MATCHES)
    if (!existsSync(fixtureOf(VERSIONS.at(-1)))) db.prepare('VACUUM INTO ?').run(fixtureOf(VERSIONS.at(-1)))
  })

function open(version) {
  const dataDir = tempDir()
  copyFileSync(fixtureOf(version), databasePath(dataDir))
  return testService({ dataDir })
}

test.each(VERSIONS)('format %i opens with its scenario, plans, distances and settings', async (version) => {
  const { call, context } = open(version)
  const scenario = await call('scenarios.last')
  expect(scenario).toMatchObject({
    name: 'Monday',
    date: '2026-03-02',
    search: SEARCH,
    day: { ...PLANNED.day, source: { kind: 'matrix' } },
  })
  expect(loadTable(context.database(), scenario.day.source.tableId)).toEqual(PLANNED.table)
  expect(await call('settings.get')).toMatchObject(SETTINGS)

  const [draft, saved] = await call('plans.list', {})
  expect(draft).toMatchObject({ draft: true, summary: { vehicles: 2, distance: 20 } })
  const planned = await call('plans.get', { id: saved.id })
  expect(planned).toMatchObject({ name: 'Saved', ...PLANNED })
  expect(await call('plans.replace', { id: saved.id, revision: 1, planned })).toMatchObject({ summary: saved.summary })
  expect(await call('scenarios.save', scenario)).toEqual({ revision: 2 })
})

test.each(VERSIONS.slice(1))('format %i opens with its customer book, layouts and look-ups', (version) => {
  const db = open(version).context.database()
  expect(loadBook(db).map(({ customer }) => customer)).toEqual(PLANNED.day.customers)
  expect([...loadLayouts(db).values()]).toEqual([LAYOUT])
  expect(loadLookUp(db, SETTINGS.geocoderUrl, 'Market Square 1')).toEqual(MATCHES)
})

test.each(VERSIONS)('format %i ends up with the same tables as a new database', (version) => {
  const tablesOf = ({ context }) =>
    context.database().prepare('SELECT name, sql FROM sqlite_schema ORDER BY name').all()
  expect(tablesOf(open(version))).toEqual(tablesOf(testService()))
})

test('an older format is backed up before it is upgraded', async () => {
  const { call, dataDir } = open(1)
  await call('app.info')
  const { name } = listBackups(dataDir).find((backup) => backup.name.includes('before-upgrade'))
  const backup = connect(readFileSync(backupPath(dataDir, name)))
  expect([formatVersion(backup), backup.prepare('SELECT count(*) FROM plans').pluck().get()]).toEqual([1, 2])
})
