import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { backupPath, listBackups, UncheckedCopy } from '../../src/store/backups'
import { connect } from '../../src/store/database'
import { formatVersion, migrate } from '../../src/store/migrate'
import { MIGRATIONS } from '../../src/store/migrations'
import { databasePath } from '../../src/store/open-database'
import { whileReadOnly } from '../support/read-only'
import { fullPlannedDay, newScenario, ringDay, smallDay } from '../support/scenarios'
import { testService } from '../support/service'
import { tempDir, tempFile } from '../support/temp'

afterEach(() => vi.useRealTimers())

const onDay = (day) => vi.setSystemTime(new Date(2026, 2, day, 12))
const namesIn = async ({ call }) => (await call('scenarios.list')).map(({ name }) => name).sort()

/** Starts the app, adds a scenario, and quits. */
async function work(name, dataDir = tempDir()) {
  const { call, context } = testService({ dataDir })
  await call('scenarios.create', newScenario({ name, day: ringDay(100) }))
  context.close()
  return dataDir
}

function change(path, alter) {
  const bytes = alter(readFileSync(path))
  writeFileSync(path, bytes)
  return bytes
}

const DAMAGES = {
  'a wrecked header': (bytes) => bytes.fill(7, 0, 100),
  'a wrecked page': (bytes) => bytes.fill(7, 4096, 8192),
  'half its length': (bytes) => bytes.subarray(0, bytes.length / 2),
  'no bytes at all': (bytes) => bytes.subarray(0, 0),
}

describe('backups', () => {
  test('are kept of the end of five days, four weeks and six months', async () => {
    const dataDir = tempDir()
    // From a Thursday in January, every ninth day until the last week.
    const days = [...Array.from({ length: 24 }, (_, at) => 9 * at - 58), 151, 152, 153, 154, 155, 156]
    for (const day of days) {
      onDay(day)
      await work(`Morning ${day}`, dataDir)
      vi.setSystemTime(Date.now() + 60_000)
      await work(`Noon ${day}`, dataDir)
    }
    const scenariosIn = ({ name }) => {
      const db = connect(readFileSync(backupPath(dataDir, name)))
      return db.prepare('SELECT count(*) FROM scenarios').pluck().get()
    }
    const backups = listBackups(dataDir)
    expect(backups.slice(0, 5).map(scenariosIn)).toEqual([60, 58, 56, 54, 52])
    expect(backups.map(({ madeAt }) => madeAt.slice(5, 10)).join(' ')).toBe(
      '08-03 08-02 08-01 07-31 07-30 07-18 07-09 06-30 05-25 04-28 03-23',
    )
  })

  test('can be gone back to, and from there forward again', async () => {
    onDay(1)
    const dataDir = await work('Monday')
    onDay(2)
    const service = testService({ dataDir })
    await service.call('scenarios.create', newScenario({ name: 'Tuesday' }))
    const monday = (await service.call('backups.list')).at(-1)
    expect((await service.call('backups.export', monday)).bytes).toHaveLength(monday.bytes)
    expect(await service.call('backups.restore', monday)).toEqual({ state: 'ready' })
    expect(await namesIn(service)).toEqual(['Monday'])
    vi.setSystemTime(Date.now() + 60_000)
    await service.call(
      'backups.restore',
      (await service.call('backups.list')).find(({ occasion }) => occasion === 'before-restore'),
    )
    expect(await namesIn(service)).toEqual(['Monday', 'Tuesday'])
  })

  test('are not restored or exported if they are damaged, or not among the backups', async () => {
    const dataDir = await work('Monday')
    const service = testService({ dataDir })
    const [{ name }] = await service.call('backups.list')
    change(backupPath(dataDir, name), DAMAGES['a wrecked page'])
    await expect(service.call('backups.restore', { name })).rejects.toThrow('That backup is damaged')
    await expect(service.call('backups.export', { name: '../splitload.sqlite' })).rejects.toThrow('no longer there')
    expect(await namesIn(service)).toEqual(['Monday'])
  })

  test('are checked on another thread in the app', async () => {
    const { promise: reported, resolve } = Promise.withResolvers()
    const dataDir = await work('Monday')
    connect(databasePath(dataDir)).exec('UPDATE scenarios SET day = substr(day, 9)').close()
    const { call } = testService({ dataDir, backupDelayMs: 1, onEvent: resolve })
    await call('scenarios.list')
    expect((await reported).payload.damage).toMatchObject([{ kind: 'scenario', name: 'Monday' }])
    expect(
      listBackups(dataDir)
        .map(({ occasion }) => occasion)
        .toSorted(),
    ).toEqual(['daily', 'with-damage'])
  })

  test('are also made by an app that is never closed', async () => {
    const { call, dataDir } = testService()
    for (const day of [1, 2, 3]) {
      onDay(day)
      await call('scenarios.create', newScenario())
      await call('scenarios.list')
    }
    expect(listBackups(dataDir)).toHaveLength(3)
  })

  test('that cannot be made are reported, and do not stop the work', async () => {
    const complaint = vi.spyOn(console, 'error').mockImplementation(() => {})
    const dataDir = tempDir()
    writeFileSync(join(dataDir, 'backups'), 'a file in the way')
    await work('Monday', dataDir)
    const service = testService({ dataDir })
    expect(await namesIn(service)).toEqual(['Monday'])
    expect(service.events).toMatchObject([{ payload: { backupFault: expect.stringContaining('could not be made') } }])
    rmSync(join(dataDir, 'backups'))
    expect(await service.call('backups.make')).toEqual({ state: 'ready' })
    expect(complaint).toHaveBeenCalledWith(expect.stringContaining('backup could not be made'))
    complaint.mockRestore()
  })
})

describe('a damaged database', () => {
  test.each(Object.keys(DAMAGES))('with %s is set aside whole, and the newest backup restored', async (damage) => {
    const dataDir = await work('Monday')
    const damaged = change(databasePath(dataDir), DAMAGES[damage])
    const service = testService({ dataDir })
    expect((await service.call('app.info')).storage).toMatchObject({
      state: 'damaged',
      backup: listBackups(dataDir)[0],
    })
    await expect(service.call('scenarios.create', newScenario())).rejects.toMatchObject({ kind: 'storage' })

    expect(await service.call('storage.restoreBackup')).toEqual({ state: 'ready' })
    expect(await namesIn(service)).toEqual(['Monday'])
    const aside = readdirSync(dataDir).filter((name) => name.startsWith('damaged-'))
    expect(aside.map((name) => readFileSync(join(dataDir, name)).equals(damaged))).toEqual([true])
  })

  test('is not offered a backup that is damaged too', async () => {
    onDay(1)
    const dataDir = await work('Monday')
    onDay(2)
    await work('Tuesday', dataDir)
    for (const path of [databasePath(dataDir), backupPath(dataDir, listBackups(dataDir)[0].name)])
      change(path, DAMAGES['a wrecked page'])
    const service = testService({ dataDir })
    await service.call('storage.restoreBackup')
    expect(await namesIn(service)).toEqual(['Monday'])
  })

  test('with no backup can be left for an empty one, as often as it happens', async () => {
    onDay(1)
    const dataDir = tempDir()
    for (let time = 0; time < 2; time++) {
      writeFileSync(databasePath(dataDir), 'not a database')
      const { call, context } = testService({ dataDir })
      await expect(call('storage.restoreBackup')).rejects.toThrow('no backup')
      expect(await call('storage.startEmpty')).toEqual({ state: 'ready' })
      context.close()
    }
    expect(readdirSync(dataDir).filter((name) => name.startsWith('damaged-'))).toHaveLength(2)
  })

  test('or a missing one may be left for an empty one, and the declined backup is kept for good', async () => {
    const dataDir = await work('Monday')
    const backup = readFileSync(backupPath(dataDir, listBackups(dataDir)[0].name))
    rmSync(databasePath(dataDir))
    const { call } = testService({ dataDir })
    expect((await call('app.info')).storage).toMatchObject({
      state: 'damaged',
      message: expect.stringContaining('missing'),
    })
    await call('storage.startEmpty')
    await work('Tuesday', dataDir)
    expect(await namesIn({ call })).toEqual(['Tuesday'])
    const kept = readdirSync(dataDir).find((name) => name.endsWith('-last-backup.sqlite'))
    expect(readFileSync(join(dataDir, kept)).equals(backup)).toBe(true)
  })

  test('that another window has recovered is not replaced again', async () => {
    const dataDir = await work('Monday')
    change(databasePath(dataDir), DAMAGES['a wrecked header'])
    const [one, other] = [testService({ dataDir }), testService({ dataDir })]
    await other.call('app.info')
    await one.call('storage.restoreBackup')
    await one.call('scenarios.create', newScenario({ name: 'New work' }))
    await other.call('storage.startEmpty')
    expect(await namesIn(other)).toEqual(['Monday', 'New work'])
  })

  test('is announced when it shows while the app is running', async () => {
    const dataDir = await work('Monday')
    const { call, events } = testService({ dataDir })
    await call('scenarios.list')
    change(databasePath(dataDir), DAMAGES['a wrecked header'])
    await expect(call('scenarios.list')).rejects.toThrow('damaged')
    expect(events).toMatchObject([{ name: 'storage.changed', payload: { state: 'damaged' } }])
  })

  test('in the text of one entry leaves the others usable', async () => {
    const { call, context } = testService()
    const [bad, good] = [await call('scenarios.create', newScenario()), await call('scenarios.create', newScenario())]
    context.database().prepare('UPDATE scenarios SET day = substr(day, 9) WHERE id = ?').run(bad.id)
    await expect(call('scenarios.get', { id: bad.id })).rejects.toThrow('This entry is damaged')
    expect(await call('scenarios.get', { id: good.id })).toEqual(good)
  })
})

describe('a database from a newer version', () => {
  const upgrade = (dataDir) =>
    connect(databasePath(dataDir))
      .exec(`PRAGMA user_version = ${MIGRATIONS.length + 1}`)
      .close()

  test('is refused untouched', async () => {
    const dataDir = await work('Monday')
    upgrade(dataDir)
    const snapshot = () => [readdirSync(dataDir, { recursive: true }), readFileSync(databasePath(dataDir), 'base64')]
    const before = snapshot()
    const { call, context } = testService({ dataDir })
    expect((await call('storage.startEmpty')).state).toBe('newer')
    await expect(call('scenarios.create', newScenario())).rejects.toThrow('newer version of Splitload')
    context.close()
    expect(snapshot()).toEqual(before)
  })

  test('is refused also when it was upgraded under a running app', async () => {
    const { call, dataDir } = testService()
    await call('scenarios.create', newScenario())
    upgrade(dataDir)
    await expect(call('scenarios.create', newScenario())).rejects.toThrow('newer version of Splitload')
  })
})

test('a migration that fails leaves the database as it was', () => {
  const db = connect(':memory:')
  expect(() => migrate(db, ['CREATE TABLE first (a)', 'NOT SQL'])).toThrow('syntax error')
  expect([formatVersion(db), db.prepare('SELECT * FROM sqlite_schema').all()]).toEqual([0, []])
})

test('a full disk refuses a save whole, and takes it once there is room', async () => {
  const { call, context } = testService()
  const scenario = await call('scenarios.create', newScenario())
  const larger = { ...scenario, day: ringDay(200) }
  context.database().pragma('max_page_count = 1')
  await expect(call('scenarios.save', larger)).rejects.toMatchObject({
    kind: 'storage',
    message: expect.stringContaining('the disk is full'),
  })
  expect(await call('scenarios.open', { id: scenario.id })).toEqual(scenario)
  context.database().pragma('max_page_count = 100000')
  expect(await call('scenarios.save', larger)).toEqual({ revision: 2 })
})

test.skipIf(process.platform === 'win32')('a read-only folder says so, and its work can still be opened', async () => {
  const dataDir = await work('Monday')
  const { call } = testService({ dataDir })
  await whileReadOnly(dataDir, async () => {
    expect((await call('app.info')).storage.state).toBe('read-only')
    const [{ id }] = await call('scenarios.list')
    const scenario = await call('scenarios.open', { id })
    await expect(call('scenarios.save', scenario)).rejects.toThrow('read-only')
  })
  expect(await call('storage.retry')).toEqual({ state: 'ready' })
})

describe('a database from an earlier release', () => {
  async function expectReadable(dataDir, cause) {
    const { call } = testService({ dataDir })
    expect((await call('app.info')).storage).toEqual({ state: 'read-only', message: expect.stringContaining(cause) })
    const [{ id, scenarioId }] = await call('plans.list', {})
    const scenario = await call('scenarios.open', { id: scenarioId })
    expect((await call('plans.get', { id })).day.orders).toEqual(smallDay().orders)
    expect((await call('exports.scenario', { scenario })).complete).toBe(true)
    await expect(call('scenarios.save', scenario)).rejects.toMatchObject({ kind: 'storage' })
    expect(readFileSync(databasePath(dataDir)).equals(OLD)).toBe(true)
  }
  const OLD = readFileSync('test/fixtures/database-v2.sqlite')
  const oldFolder = () => dirname(tempFile('splitload.sqlite', OLD))

  test.skipIf(process.platform === 'win32')('can be read and exported in a read-only folder', async () => {
    const dataDir = oldFolder()
    await whileReadOnly(dataDir, () => expectReadable(dataDir, 'is read-only'))
  })

  test('can be read and exported on a full disk', async () => {
    const full = vi.spyOn(UncheckedCopy.prototype, 'keep').mockImplementation(() => {
      throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' })
    })
    await expectReadable(oldFolder(), 'the disk is full')
    full.mockRestore()
  })
})

test('a database that is removed under a running app is noticed', async () => {
  const { call, dataDir } = testService()
  await call('settings.get')
  rmSync(databasePath(dataDir))
  await expect(call('scenarios.create', newScenario())).rejects.toThrow('moved or replaced')
  expect(await call('scenarios.create', newScenario())).toMatchObject({ revision: 1 })
})

test('what was deleted is kept for 30 days, then removed with the distances that only it used', async () => {
  onDay(1)
  const { call, context } = testService()
  const { id } = await call('scenarios.create', newScenario())
  await call('plans.create', { scenarioId: id, name: 'Plan', planned: fullPlannedDay() })
  await call('scenarios.delete', { id })
  const rows = () =>
    ['scenarios', 'plans', 'travel_tables'].map((table) =>
      context.database().prepare(`SELECT count(*) FROM ${table}`).pluck().get(),
    )
  onDay(30)
  expect(await call('storage.listDeleted')).toMatchObject([{ id, name: 'Monday' }])
  expect(rows()).toEqual([1, 1, 1])
  onDay(33)
  expect(rows()).toEqual([0, 0, 0])
})
