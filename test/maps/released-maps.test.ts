// The archive holds what release 5af4629 stored for the made-up harbour, crossings and address town.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { unzipSync } from 'fflate'
import { expect, it } from 'vitest'
import { resolveTravel } from '../../src/service/roads/travel'
import { CROSSING_PLACES, crossingsExtract } from '../support/road-crossings'
import { harbourDay, harbourExtract } from '../support/road-harbour'
import { townDay } from '../support/road-town'
import { between, quietTask, townFile, townSource } from '../support/roads'
import { testService } from '../support/service'
import { tempDir } from '../support/temp'

async function upgraded(change = (_, bytes) => bytes) {
  const dataDir = tempDir()
  for (const [file, bytes] of Object.entries(unzipSync(readFileSync('test/fixtures/maps-5af4629.zip')))) {
    mkdirSync(dirname(join(dataDir, file)), { recursive: true })
    writeFileSync(join(dataDir, file), change(file, bytes))
  }
  const service = testService({ dataDir })
  const { networks } = await service.call('roads.status')
  const sourceOf = (town) => {
    const { id, name } = networks.find(({ name }) => name === `${town}.osm.pbf`)
    return { kind: 'roads', name, networkId: id }
  }
  return { ...service, sourceOf, measure: (day) => resolveTravel(service.context, day, quietTask()) }
}

function crossingsDay(source) {
  const [depot, ...customers] = Object.entries(CROSSING_PLACES).map(([id, position]) => ({ id, position }))
  return { ...townDay([], source), depot, customers }
}

const HARBOUR = ['Market', 'Lane', 'Bend', 'Bridge', 'Island', 'Garage', 'Yard', 'Court', 'Manor']

it.each([
  ['harbour', harbourExtract, (source) => harbourDay(HARBOUR, source)],
  ['crossings', crossingsExtract, crossingsDay],
])('plans on the %s without its extract, as on a new map of it', async (town, extractOf, dayOf) => {
  const old = await upgraded()
  const { context } = testService()
  const fresh = await townSource(context, townFile(extractOf()))
  for (const vehicle of [{ profile: 'van' }, { profile: 'truck' }, { height: 2.8, length: 9, avoidFerries: true }]) {
    const converted = await old.measure(dayOf({ ...old.sourceOf(town), ...vehicle }))
    const expected = await resolveTravel(context, dayOf({ ...fresh, ...vehicle }), quietTask())
    expect([...converted.table.distances]).toEqual([...expected.table.distances].map((km) => expect.closeTo(km, 2)))
    expect(converted.unreachable).toEqual(expected.unreachable)
  }
})

it('keeps the restrictions and the bollard, and converts once however many ask', async () => {
  const { call, context, measure, sourceOf } = await upgraded()
  const source = sourceOf('crossings')
  const [{ table }] = await Promise.all([
    measure(crossingsDay(source)),
    call('roads.tile', { networkId: source.networkId, z: 10, x: 525, y: 346 }),
  ])
  expect(between(table, 'Depot', 'Opposite')).toBeCloseTo(2.65, 2)
  expect(between(table, 'Depot', 'South')).toBeGreaterThan(2)
  expect(between(table, 'Depot', 'Bollard')).toBeGreaterThan(2.8)
  expect(readdirSync(context.maps.folderOf(source.networkId))).not.toContain('valhalla')
})

it('joins a network and its addresses into one map', async () => {
  const { call, dataDir, sourceOf } = await upgraded()
  const town = (await call('maps.list')).find(({ id }) => id === sourceOf('town').networkId)
  expect(town).toMatchObject({ title: 'Town', hasRoads: true, addresses: { houses: 29, streets: 14 } })
  expect((await call('addresses.find', { address: 'Calle Mayor 8' })).matches).toHaveLength(1)
  expect(await testService({ dataDir }).call('maps.list')).toHaveLength(3)
  await call('roads.removeNetwork', { networkId: town.id })
  expect((await call('addresses.find', { address: 'Calle Mayor 8' })).matches).toHaveLength(1)
})

it('reports damaged tiles, and keeps them', async () => {
  const { context, measure, sourceOf } = await upgraded((file, bytes) =>
    file.endsWith('.gph') ? bytes.fill(255, 280) : bytes,
  )
  const source = sourceOf('harbour')
  await expect(measure(harbourDay(['Market'], source))).rejects.toThrow('The roads of harbour.osm.pbf are damaged')
  expect(existsSync(join(context.maps.folderOf(source.networkId), 'valhalla'))).toBe(true)
})
