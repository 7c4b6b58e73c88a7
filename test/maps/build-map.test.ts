import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { InputError } from '../../src/domain/input-error'
import { titleOfExtract } from '../../src/domain/roads/stored-map'
import { buildMap } from '../../src/service/maps/build-map'
import { resolveTravel } from '../../src/service/roads/travel'
import { forkWithNode } from '../../src/wire/child-process'
import { townDay, townExtract, townPoint } from '../support/road-town'
import { between, quietTask, townFile } from '../support/roads'
import { testService } from '../support/service'
import { tempDir, tempFile } from '../support/temp'

const ONE_ROAD = [{ path: '0,0 0,1 1,1 1,0', highway: 'primary' }]

function start(options = {}) {
  const service = testService(options)
  const { context } = service
  return {
    ...service,
    build: (extract = townFile(), more = {}, task = {}) => buildMap(context, { extract, ...more }, quietTask(task)),
    folders: () => (existsSync(context.maps.root) ? readdirSync(context.maps.root).toSorted() : []),
    async kmToBakery({ id, name }) {
      const { table } = await resolveTravel(
        context,
        townDay(['Bakery'], { kind: 'roads', name, networkId: id }),
        quietTask(),
      )
      return between(table, 'Depot', 'Bakery')
    },
  }
}

describe('building a map', () => {
  it('reports rising progress, and builds the same content only once', async () => {
    const { build, call, folders } = start()
    const progressOf = async (extract) => {
      const fractions = []
      await build(extract, {}, { onProgress: (_, fraction) => fractions.push(fraction) })
      return fractions
    }
    const extract = townFile()
    const first = await progressOf(extract)
    expect(first.length).toBeGreaterThan(5)
    expect(first).toEqual(first.toSorted())
    expect(await progressOf(extract)).toEqual([])
    expect(await progressOf(townFile())).toEqual([0])
    expect(await call('maps.list')).toMatchObject([{ id: folders()[0], title: 'Town', hasRoads: true }])
    expect(folders()).toHaveLength(1)
  })

  it('builds anew when the file has changed under its name', async () => {
    const { build } = start()
    const extract = townFile()
    const before = await build(extract)
    writeFileSync(extract.path, townExtract(ONE_ROAD))
    expect((await build(extract)).id).not.toBe(before.id)
  })

  it.each([
    ['is cut short', () => townExtract().subarray(0, -40), /damaged or incomplete/],
    ['is garbled', () => townExtract().fill(7, 120, 140), /damaged or incomplete/],
    ['is text', () => '<osm version="0.6"></osm>', /not an OpenStreetMap extract/],
    ['has only a river', () => townExtract([{ path: '0,0 1,0', waterway: 'river' }]), /holds no roads/],
    ['has only a footpath', () => townExtract([{ path: '0,0 1,0', highway: 'footway' }]), /holds no roads/],
  ])('refuses an update that %s, and keeps the map in use', async (_, content, message) => {
    const { build, folders, kmToBakery } = start()
    const map = await build()
    const error = await build(townFile(content()), { updates: map.id }).catch((error) => error)
    expect(error).toBeInstanceOf(InputError)
    expect(error.problems).toMatchObject([{ file: 'town.osm.pbf', message: expect.stringMatching(message) }])
    expect(folders()).toEqual([map.id])
    expect(await kmToBakery(map)).toBeCloseTo(1, 2)
  })

  it('refuses a file that is not there', async () => {
    const extract = { path: join(tempDir(), 'gone.osm.pbf'), name: 'gone.osm.pbf' }
    await expect(start().build(extract)).rejects.toThrow('There is no such file')
  })

  it('says that the disk is full, and leaves nothing behind', async () => {
    const fullDisk = (entry) =>
      tempFile(
        'full-disk.mjs',
        `import fs from 'node:fs'
        import { syncBuiltinESMExports } from 'node:module'
        import { pathToFileURL } from 'node:url'
        fs.fsyncSync = () => { throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' }) }
        syncBuiltinESMExports()
        await import(pathToFileURL(${JSON.stringify(entry)}))`,
      )
    const { build, folders } = start({ fork: (entry) => forkWithNode(fullDisk(entry)) })
    await expect(build()).rejects.toMatchObject({
      kind: 'storage',
      message: 'The map cannot be stored: the disk is full.',
    })
    expect(folders()).toEqual([])
  })

  it('can be cancelled from the page, and leaves nothing behind', async () => {
    const onEvent = ({ payload }) => payload?.fraction > 0 && call('roads.cancel', { jobId: payload.jobId })
    const { call, context, folders } = start({ onEvent })
    const { uploadId } = context.uploads.add(townFile())
    await expect(call('maps.build', { jobId: 'job', uploadId })).rejects.toMatchObject({ kind: 'cancelled' })
    expect(folders()).toEqual([])
    expect(() => context.uploads.get(uploadId)).toThrow()
  })

  it('clears away what a killed build left, but not a build under way', async () => {
    const { build, context, folders } = start()
    const ended = spawnSync(process.execPath, ['--version']).pid
    for (const pid of [ended, process.pid]) mkdirSync(join(context.maps.root, `building-${pid}-x`), { recursive: true })
    const { id } = await build()
    expect(folders()).toEqual([id, `building-${process.pid}-x`].toSorted())
  })
})

it('plans the days of an updated map on the new one, through any number of updates', async () => {
  const { build, folders, kmToBakery } = start()
  const first = await build()
  expect(await kmToBakery(first)).toBeCloseTo(1, 2)
  const second = await build(townFile(townExtract(ONE_ROAD)), { updates: first.id })
  expect(await kmToBakery(first)).toBeCloseTo(3, 2)
  const third = await build(townFile(townExtract([{ path: '0,0 0,2 1,2 1,0', highway: 'primary' }])), {
    updates: first.id,
  })
  expect([await kmToBakery(first), await kmToBakery(second)]).toEqual([expect.closeTo(5, 2), expect.closeTo(5, 2)])
  expect(folders()).toEqual([third.id])
})

describe('a very large extract', () => {
  const longRoad = () => townFile(townExtract([{ path: '0,0 1,0 0,60 0,140 0,150 0,400', highway: 'primary' }]))

  it('is kept round the depot, and widened for a customer outside', async () => {
    const { build, context } = start({ largestWholeExtractBytes: 10 })
    const far = { id: 'Far', position: townPoint(0, 145) }
    const { id, name, area } = await build(longRoad(), { around: [townPoint(0, 0)] })
    const day = townDay(['Bakery'], { kind: 'roads', name, networkId: id })
    const measure = () => resolveTravel(context, { ...day, customers: [...day.customers, far] }, quietTask())
    expect(area.north).toBeCloseTo(townPoint(0, 100).latitude, 3)
    expect((await measure()).unreachable).toEqual([
      ['Far', 'Far lies outside the part of Town that is stored. Widen the map under Distances.'],
    ])
    const wider = await build(longRoad(), { around: [townPoint(0, 0), far.position] })
    expect(wider).toMatchObject({ id, area: { south: area.south } })
    expect((await measure()).unreachable).toEqual([])
  })

  it('needs to know where the depot is', async () => {
    await expect(start({ largestWholeExtractBytes: 10 }).build(longRoad())).rejects.toThrow('Give the depot a position')
  })
})

it('names a map after its file', () => {
  const names = ['bayern-latest.osm.pbf', 'new_south-wales-261224.osm (1).pbf', 'île-de-france.pbf', '长沙.osm.pbf']
  expect(names.map(titleOfExtract)).toEqual(['Bayern', 'New South Wales', 'Île De France', '长沙'])
})
