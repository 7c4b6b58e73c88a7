import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { InputError } from '../../domain/input-error'
import type { GeoPosition } from '../../domain/model'
import { originOf } from '../../maps/extract/identity'
import { MAP_FILES } from '../../maps/map-files'
import type { MapEntry } from '../../maps/map-store'
import type { Context, Task } from '../context'
import { buildMap } from './build-map'

/** The file that the user chose, if it is still there as it was. An origin starts with its path. */
function unchangedFile({ origin, name }: MapEntry): string | undefined {
  const [path]: string[] = JSON.parse(origin ?? '[]')
  return path && existsSync(path) && originOf({ path, name }) === origin ? path : undefined
}

/** Makes a map that was kept in part cover these places too. Undefined if its extract is no longer at hand. */
export async function widenMap(
  context: Context,
  id: string,
  around: GeoPosition[],
  task: Task,
): Promise<MapEntry | undefined> {
  const map = context.maps.find(id)
  if (!map) throw new InputError('This map is no longer on this computer.')
  const kept = join(map.folder, MAP_FILES.extract)
  const path = existsSync(kept) ? kept : unchangedFile(map)
  return path ? buildMap(context, { extract: { path, name: map.name }, around }, task) : undefined
}
