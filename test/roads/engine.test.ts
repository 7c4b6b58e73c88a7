import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { VectorTile } from '@mapbox/vector-tile'
import { PbfReader } from 'pbf'
import { describe, expect, it } from 'vitest'
import { legKey } from '../../src/domain/model/travel'
import { resolveShapes, resolveTravel } from '../../src/service/roads/travel'
import { forkWithNode } from '../../src/wire/child-process'
import { planOf } from '../support/days'
import { townDay, townExtract, townPlace, townPoint } from '../support/road-town'
import { between, copyOfMap, quietTask, townSource } from '../support/roads'
import { testService } from '../support/service'

async function town() {
  const children = []
  const service = testService({ fork: (path) => children[children.push(forkWithNode(path)) - 1] })
  const source = await copyOfMap(service.context, townExtract)
  children.length = 0
  const measure = (names, { truck = {}, depot = 'Depot', task = {} } = {}) =>
    resolveTravel(service.context, townDay(names, { ...source, ...truck }, depot), quietTask(task))
  return { ...service, source, measure, children }
}

describe('the built-in engine', () => {
  it('goes round the block rather than up a one-way street, and gives driving times', async () => {
    const { table, unreachable } = await (await town()).measure(['Bakery', 'Dairy'])
    expect(between(table, 'Bakery', 'Dairy')).toBeCloseTo(1, 1)
    expect(between(table, 'Dairy', 'Bakery')).toBeCloseTo(3, 1)
    expect(between(table, 'Dairy', 'Bakery', 'minutes')).toBeGreaterThan(2)
    expect(between(table, 'Dairy', 'Bakery', 'minutes')).toBeLessThan(6)
    expect(unreachable).toEqual([])
  })

  it('takes the low bridge only with a vehicle that is low and light enough', async () => {
    const { measure } = await town()
    const toQuarry = async (truck) => between((await measure(['Quarry'], { truck })).table, 'Depot', 'Quarry')
    expect(await toQuarry({})).toBeCloseTo(7, 1)
    expect(await toQuarry({ height: 3 })).toBeCloseTo(3, 1)
    expect(await toQuarry({ height: 3, weight: 40 })).toBeCloseTo(7, 1)
    await expect(toQuarry({ height: 350 })).rejects.toThrow('height must be from 1 to 10 m, not 350')
  })

  it('names each customer that it cannot serve, with the reason', async () => {
    const { table, unreachable } = await (await town()).measure(['Island', 'Bakery', 'Hut', 'Pit'])
    expect(unreachable).toEqual([
      ['Island', 'No road open to the vehicle leads from the depot to Island.'],
      ['Hut', 'Hut is more than 500 m from any road in Town. Check its position.'],
      ['Pit', 'No road open to the vehicle leads from Pit back to the depot.'],
    ])
    expect(between(table, 'Bakery', 'Hut')).toBe(Infinity)
    expect(between(table, 'Island', 'Bakery', 'minutes')).toBe(Infinity)
    expect(between(table, 'Bakery', 'Depot')).toBeCloseTo(1, 1)
  })

  it('refuses a depot off the map', async () => {
    await expect((await town()).measure(['Bakery'], { depot: 'Hut' })).rejects.toMatchObject({
      problems: [{ field: 'depot.position', message: expect.stringContaining('The depot is more than 500 m from') }],
    })
  })

  it('gives the same table customer by customer as all at once', async () => {
    const { context, source } = await town()
    const other = await town()
    const spots = [townPoint(0.3, 0), townPoint(1.2, 0), townPoint(0, 1.1), townPoint(1.7, 1), townPoint(0.8, 0)]
    const dayOf = (count) => ({
      ...townDay([], source),
      customers: spots.slice(0, count).map((position, at) => ({ id: `C${at}`, position })),
    })
    await resolveTravel(context, dayOf(4), quietTask())
    expect(await resolveTravel(context, dayOf(5), quietTask())).toEqual(
      await resolveTravel(other.context, dayOf(5), quietTask()),
    )
  })

  it('traces each leg along the roads', async () => {
    const { context, source } = await town()
    const day = townDay(['Dairy', 'Island'], source)
    const shapes = await resolveShapes(context, day, planOf(day, ['Dairy-D1'], ['Island-D1']), quietTask())
    const through = (...points) =>
      points.flatMap(({ latitude, longitude }) => [expect.closeTo(latitude, 4), expect.closeTo(longitude, 4)])
    const [depot, bakery, dairy] = ['Depot', 'Bakery', 'Dairy'].map(townPlace)
    expect(shapes).toEqual({
      [legKey('Depot', 'Dairy')]: through(depot, bakery, dairy),
      [legKey('Dairy', 'Depot')]: through(dairy, townPoint(2, 1), townPoint(1, 1), bakery, depot),
    })
  })

  it('draws its roads as vector tiles', async () => {
    const { call, source } = await town()
    const roadsIn = async (x, y) =>
      new VectorTile(new PbfReader(await call('roads.tile', { networkId: source.networkId, z: 10, x, y }))).layers.edges
    expect((await roadsIn(525, 346)).feature(0).properties.road_class).toBe(3)
    expect((await roadsIn(100, 100))?.length ?? 0).toBe(0)
    await expect(roadsIn(1024, 0)).rejects.toThrow('There is no such tile')
  })

  it('keeps its process for the next question', async () => {
    const { measure, children } = await town()
    const first = await measure(['Bakery', 'Dairy', 'Island'])
    expect(await measure(['Bakery', 'Dairy', 'Island'])).toEqual(first)
    expect(children).toHaveLength(1)
  })

  it('ends its process when it is cancelled', async () => {
    const { measure, children } = await town()
    const stop = new AbortController()
    const onProgress = (message) => message.startsWith('Measuring') && stop.abort(new Error('Stopped'))
    await expect(measure(['Bakery'], { task: { signal: stop.signal, onProgress } })).rejects.toThrow('Stopped')
    expect(await new Promise((resolve) => children[0].onExit(resolve))).toMatch(/signal/)
  })

  it('says so when its process dies', async () => {
    const { measure, children } = await town()
    const onProgress = () => children[0]?.kill()
    await expect(measure(['Bakery'], { task: { onProgress } })).rejects.toThrow('The road engine stopped unexpectedly')
    expect((await measure(['Bakery'])).unreachable).toEqual([])
  })

  it('prepares a vehicle again if that is damaged, keeps only a few, and reports damaged roads', async () => {
    const { context, measure, source } = await town()
    const folder = context.maps.folderOf(source.networkId)
    const vehicles = () => readdirSync(join(folder, 'vehicles')).map((name) => join(folder, 'vehicles', name))
    const flipBit = (path) =>
      writeFileSync(
        path,
        readFileSync(path).map((byte, at, all) => byte ^ Number(at === all.length - 9)),
      )
    const first = await measure(['Quarry', 'Dairy'])
    flipBit(vehicles()[0])
    await measure(['Quarry'], { truck: { height: 3 } })
    expect(await measure(['Quarry', 'Dairy'])).toEqual(first)
    for (const height of [2, 4]) await measure(['Quarry'], { truck: { profile: 'van', height } })
    expect(vehicles()).toHaveLength(3)
    flipBit(join(folder, 'roads.bin'))
    await expect(measure(['Quarry'])).rejects.toThrow('The stored roads of Town are damaged')
  })

  it('asks for the extract again when the map has lost a file', async () => {
    const { context, measure, source } = await town()
    rmSync(join(context.maps.folderOf(source.networkId), 'hierarchy.bin'))
    await expect(measure(['Bakery'])).rejects.toThrow('The roads of Town are not on this computer')
    await townSource(context)
    expect((await measure(['Bakery'])).unreachable).toEqual([])
  })
})
