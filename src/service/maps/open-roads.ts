import { existsSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { InputError } from '../../domain/input-error'
import { MAP_FILES } from '../../maps/map-files'
import { removeFolder, type MapEntry } from '../../maps/map-store'
import { Failure, messageOf } from '../../wire/failure'
import type { Context, Task } from '../context'
import { buildInFolder } from './builder'

/** By folder. The page asks for many tiles at once, and they all wait for the same conversion. */
const conversions = new Map<string, Promise<MapEntry>>()

const sourceError = (message: string) => new InputError([{ severity: 'error', field: 'source', message }])

/** The map with its roads and drawing ready for use. `name` is what the user knows it by. */
export async function mapWithRoads(context: Context, id: string, name: string, task: Task): Promise<MapEntry> {
  const map = context.maps.find(id)
  if (map?.roads) return map
  if (!map?.valhalla)
    throw sourceError(`The roads of ${name} are not on this computer. Get that map again under Distances.`)

  let conversion = conversions.get(map.folder)
  if (!conversion) {
    // Others may come to wait for it, so it runs on when the first to ask gives up.
    conversion = convert(context, map, { ...task, signal: context.closing }).finally(() =>
      conversions.delete(map.folder),
    )
    conversions.set(map.folder, conversion)
  }
  const cancelled = Promise.withResolvers<never>()
  const cancel = () => cancelled.reject(task.signal.reason)
  task.signal.addEventListener('abort', cancel)
  return Promise.race([conversion, cancelled.promise]).finally(() => task.signal.removeEventListener('abort', cancel))
}

/** Converts the tiles that an earlier release built. They are removed only once the new files are in place. */
async function convert(context: Context, map: MapEntry, task: Task): Promise<MapEntry> {
  const tiles = Object.keys(map.valhalla!.files).map((file) => join(map.folder, file))
  try {
    return await buildInFolder(context, { tiles }, task, ({ roads }, folder) => {
      if (!roads) throw new Error('they hold no roads')
      for (const file of [...Object.keys(roads.files), MAP_FILES.vehicles])
        if (existsSync(join(folder, file))) {
          removeFolder(join(map.folder, file))
          renameSync(join(folder, file), join(map.folder, file))
        }
      const converted = context.maps.change(context.maps.get(map.id) ?? map, { roads, valhalla: undefined })
      removeFolder(join(map.folder, MAP_FILES.valhalla))
      return converted
    })
  } catch (error) {
    // Another process may have converted them meanwhile.
    const now = context.maps.get(map.id)
    if (now?.roads) return now
    if (error instanceof Failure || error instanceof InputError) throw error
    throw sourceError(`The roads of ${map.name} are damaged (${messageOf(error)}). Get that map again under Distances.`)
  }
}
