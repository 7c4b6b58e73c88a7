import { copyFileSync, existsSync, linkSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { InputError } from '../../domain/input-error'
import type { GeoPosition } from '../../domain/model'
import { areaToKeep, covers, titleOfExtract } from '../../domain/roads/stored-map'
import { extractError, type Extract } from '../../maps/extract/faults'
import { checkExtract } from '../../maps/extract/header'
import { mapIdOf, originOf } from '../../maps/extract/identity'
import { MAP_FILES } from '../../maps/map-files'
import type { MapEntry } from '../../maps/map-store'
import type { Context, Task } from '../context'
import { buildInFolder } from './builder'

export interface MapRequest {
  extract: Extract
  /** An extract without this is refused. */
  needs?: 'roads' | 'addresses'
  /** The depot and then the customers. They decide which part of a very large extract is kept. */
  around?: GeoPosition[]
  /** For a download. */
  region?: { id: string; name: string; checksum: string }
  /** The id of a map that this one is an update of. */
  updates?: string
}

const LACKS = {
  roads: 'This extract holds no roads.',
  addresses: 'This extract holds no addresses and no named streets.',
  either: 'This extract holds no roads and no addresses.',
}

function checkContent(map: Pick<MapEntry, 'roads' | 'addresses'>, { extract, needs }: MapRequest): void {
  if (!(needs ? map[needs] : (map.roads ?? map.addresses))) throw extractError(extract, LACKS[needs ?? 'either'])
}

/** Reads an extract into a stored map, unless that content is stored already. */
export async function buildMap(context: Context, request: MapRequest, task: Task): Promise<MapEntry> {
  const { extract, around = [], region, updates } = request
  const { maps } = context
  await checkExtract(extract)
  const origin = originOf(extract)
  let id = maps.list().find((map) => map.origin === origin)?.id
  if (!id) task.onProgress('Reading the map', 0)
  id ??= await mapIdOf(extract, task.signal)

  const stored = maps.get(id)
  const outdated = updates === undefined ? undefined : maps.find(updates)
  const formerIds = [stored, outdated].flatMap((map) => (map ? [map.id, ...map.replaces] : []))
  const about = {
    title: region?.name ?? outdated?.title ?? stored?.title ?? titleOfExtract(extract.name),
    region: region?.id ?? stored?.region ?? outdated?.region,
    checksum: region?.checksum ?? stored?.checksum,
    replaces: [...new Set(formerIds)].filter((former) => former !== id),
    origin,
  }

  let map = stored?.origin && around.every((position) => covers(stored, position)) ? stored : undefined
  if (map) {
    checkContent(map, request)
    if (region || outdated) map = maps.change(map, about)
  } else {
    const input = {
      extract: { ...extract, path: resolve(extract.path) },
      keep: areaFor(context, request, stored ?? outdated),
    }
    map = await buildInFolder(context, input, task, (built, folder) => {
      checkContent(built, request)
      if (stored && built.area) carryExtract(stored.folder, folder)
      return maps.adopt(folder, id, {
        format: 1,
        name: extract.name,
        builtAt: new Date().toISOString(),
        ...about,
        ...built,
      })
    })
  }
  if (outdated && outdated.id !== id) maps.remove(outdated.id)
  return map
}

/** It also stays where it is, in case the new map cannot be put in place. */
function carryExtract(from: string, to: string): void {
  const [source, target] = [from, to].map((folder) => join(folder, MAP_FILES.extract))
  if (!existsSync(source)) return
  try {
    linkSync(source, target)
  } catch {
    // Not every file system has links.
    copyFileSync(source, target)
  }
}

/** Undefined keeps it all. */
function areaFor(context: Context, { extract, around = [] }: MapRequest, before?: MapEntry) {
  if (statSync(extract.path).size <= context.largestWholeExtractBytes) return undefined
  if (around.length > 0) return areaToKeep(around, before?.area)
  if (before?.area) return before.area
  throw new InputError(
    `${extract.name} is so large that only the area round the depot can be kept. Give the depot a position first, or use a smaller region.`,
  )
}
