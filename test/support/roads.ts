import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildMap } from '../../src/service/maps/build-map'
import { townExtract } from './road-town'
import { tempFile } from './temp'

export const quietTask = (overrides = {}) => ({ signal: new AbortController().signal, onProgress() {}, ...overrides })

export const townFile = (bytes = townExtract()) => ({ path: tempFile('town.osm.pbf', bytes), name: 'town.osm.pbf' })

/** Builds the town in the service's data folder, and gives it as a day's source. */
export async function townSource(context, extract = townFile()) {
  const { id, name } = await buildMap(context, { extract }, quietTask())
  return { kind: 'roads', name, networkId: id }
}

const built = new Map()

/** Like `townSource`, but the tests of a file share one build of what `extractOf` gives. */
export async function copyOfMap(context, extractOf) {
  if (!built.has(extractOf)) {
    const source = await townSource(context, townFile(extractOf()))
    const folder = context.maps.folderOf(source.networkId)
    built.set(extractOf, { source, files: readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]) })
  }
  const { source, files } = built.get(extractOf)
  const folder = context.maps.folderOf(source.networkId)
  mkdirSync(folder, { recursive: true })
  for (const [name, bytes] of files) writeFileSync(join(folder, name), bytes)
  return source
}

export function between(table, from, to, measure = 'distances') {
  return table[measure][table.sites.indexOf(from) * table.sites.length + table.sites.indexOf(to)]
}
