import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { addressTownExtract } from '../support/address-town'
import { townDay, townExtract, townOrders } from '../support/road-town'
import { between } from '../support/roads'
import { newScenario, SHORT_SEARCH } from '../support/scenarios'
import { clientOf, uploadTo } from '../support/server'
import { tempDir } from '../support/temp'
import { installNode, startNode, windowsPath } from './wine'

beforeAll(installNode)

/** The program, the data and the user's files all lie in folders with spaces and Chinese in their names. */
function install() {
  const [program, dataDir, documents] = ['程序 Program Files', '王 芳 data', '我的 文档'].map((name) =>
    join(tempDir(), name),
  )
  for (const part of ['bin', 'out', 'package.json']) cpSync(part, join(program, part), { recursive: true })
  symlinkSync(resolve('node_modules'), join(program, 'node_modules'))
  mkdirSync(documents)
  const start = (...args) => startNode([windowsPath(join(program, 'bin', 'splitload.js')), ...args], dataDir)

  async function serve() {
    const server = start('serve', '--port', '0')
    await expect.poll(server.output, { timeout: 120_000 }).toMatch(/http:\S+token=\S+\s/)
    const [url] = /http:\S+/.exec(server.output())
    const call = clientOf(url)
    const addMap = async (bytes, updates = undefined) =>
      call('maps.build', { jobId: 'map', uploadId: await uploadTo(url, '长沙 市.osm.pbf', bytes), updates })
    return { ...server, call, addMap }
  }
  return { dataDir, documents, start, serve }
}

test('this is the Windows build', async () => {
  expect((await startNode(['-p', 'process.platform'], tempDir()).ended).output.trim()).toBe('win32')
})

test('the command line plans on roads, and exports over an earlier file', async () => {
  const { documents, start } = install()
  const [orders, map, sheets] = ['周一 订单.csv', '长沙 市.osm.pbf', '路线 单.xlsx'].map((name) =>
    join(documents, name),
  )
  writeFileSync(orders, townOrders(['Bakery', 'Quarry']))
  writeFileSync(map, townExtract())
  const solve = (...flags) =>
    start('solve', windowsPath(orders), '--capacity', '10', '--iterations', '50', '--roads', windowsPath(map), ...flags)
      .ended
  expect(await solve()).toMatchObject({ status: 0, output: expect.stringContaining('16.00 road km') })
  writeFileSync(sheets, 'yesterday')
  expect((await solve('--profile', 'van', '--format', 'xlsx', '--out', windowsPath(sheets))).status).toBe(0)
  expect(readFileSync(sheets, 'latin1').slice(0, 2)).toBe('PK')
  expect(readdirSync(documents)).toHaveLength(3)
})

test('the app plans, replaces a map that is in use, saves, exports, backs up and restores', async () => {
  const { dataDir, serve } = install()
  let app = await serve()
  const map = await app.addMap(townExtract())
  const day = townDay(['Bakery'], { kind: 'roads', name: map.name, networkId: map.id })
  const scenario = await app.call('scenarios.create', newScenario({ name: '周一 早班', day }))
  async function kmToBakery() {
    const solveId = crypto.randomUUID()
    const { planned } = await app.call('solve.run', { solveId, scenarioId: scenario.id, day, search: SHORT_SEARCH })
    await app.call('maps.streetTile', { z: 13, x: 4200, y: 2774 })
    await app.call('addresses.find', { address: 'Calle Mayor 8' })
    return between(planned.table, 'Depot', 'Bakery')
  }
  expect(await kmToBakery()).toBeCloseTo(1, 2)
  const newer = await app.addMap(townExtract([{ path: '0,0 0,1 1,1 1,0', highway: 'primary', name: '韶山路' }]), map.id)
  expect(await kmToBakery()).toBeCloseTo(3, 2)
  // A map that has lost a file is built again in the very folder that the engine has open.
  rmSync(join(dataDir, 'maps', newer.id, 'addresses.sqlite'))
  await app.addMap(townExtract([{ path: '0,0 0,1 1,1 1,0', highway: 'primary', name: '韶山路' }]))
  expect(await kmToBakery()).toBeCloseTo(3, 2)
  await app.call('maps.remove', await app.addMap(addressTownExtract()))
  expect(readdirSync(join(dataDir, 'maps'))).toEqual([newer.id])

  const [{ id }] = await app.call('plans.list', {})
  const planned = await app.call('plans.get', { id })
  const sheet = await app.call('exports.plan', { planned, format: 'csv', title: scenario.name })
  expect([sheet.fileName, Buffer.from(sheet.bytes).toString()]).toEqual([
    expect.stringContaining('周一 早班'),
    expect.stringContaining('Bakery'),
  ])

  expect(await app.call('backups.make')).toEqual({ state: 'ready' })
  const [backup] = await app.call('backups.list')
  await app.call('scenarios.delete', { id: scenario.id })
  expect(await app.call('backups.restore', backup)).toEqual({ state: 'ready' })
  expect(await app.call('plans.get', { id })).toEqual(planned)
  await app.call('scenarios.create', newScenario({ name: '周二' }))
  await app.stop()

  writeFileSync(join(dataDir, 'splitload.sqlite'), 'not a database')
  app = await serve()
  expect(await app.call('storage.restoreBackup')).toEqual({ state: 'ready' })
  expect((await app.call('scenarios.list')).map(({ name }) => name).toSorted()).toEqual(['周一 早班', '周二'])
  expect(app.output()).not.toMatch(/error|could not/i)
})
