import { statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { MAP_FILES } from '../../src/maps/map-files'
import { buildMap } from '../../src/service/maps/build-map'
import { readShapes } from '../../src/wire/street-tile'
import { tileAt, way } from '../support/drawn-map'
import { osmPbf } from '../support/osm-pbf'
import { testService } from '../support/service'

it('gives the streets of all maps in one tile, and a damaged map does not hide the others', async () => {
  const { call, context, dataDir } = testService()
  async function add(name) {
    const extract = { path: join(dataDir, `${name}.osm.pbf`), name }
    writeFileSync(extract.path, osmPbf([way({ highway: 'residential', name }, [0, 0], [0.1, 0])]))
    return buildMap(context, { extract }, { signal: context.closing, onProgress() {} })
  }
  const names = async () => readShapes(await call('maps.streetTile', tileAt(13, 0, 0))).map(({ name }) => name)
  expect(await names()).toEqual([])

  const [first, second] = [await add('Mill Lane'), await add('High Street')]
  expect((await names()).sort()).toEqual(['High Street', 'Mill Lane'])

  const path = join(first.folder, MAP_FILES.drawing)
  writeFileSync(path, Buffer.alloc(statSync(path).size, 7))
  expect(await names()).toEqual(['High Street'])
  await call('maps.remove', { id: second.id })
  await expect(names()).rejects.toThrow('The street map cannot be read')
  await expect(call('maps.streetTile', { z: 12, x: 0, y: 0 })).rejects.toThrow()
})
