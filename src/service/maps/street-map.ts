import { join } from 'node:path'
import * as z from 'zod'
import { TILE_ZOOMS, type TileAddress } from '../../domain/street-map'
import { streetTile } from '../../maps/drawing/drawing-file'
import { MAP_FILES } from '../../maps/map-files'
import type { MapEntry } from '../../maps/map-store'
import { Failure, messageOf } from '../../wire/failure'
import { call } from '../call'
import type { Context } from '../context'
import { mapWithRoads } from './open-roads'

const tileSchema = z
  .object({ z: z.literal(TILE_ZOOMS), x: z.int().min(0), y: z.int().min(0) })
  .refine((tile) => Math.max(tile.x, tile.y) < 2 ** tile.z, 'There is no such tile')

export function streetMapCalls(context: Context) {
  /** By id. A conversion that has failed is not tried again for every tile. */
  const conversions = new Map<string, Promise<MapEntry>>()

  function converted({ id, name }: MapEntry): Promise<MapEntry> {
    const conversion =
      conversions.get(id) ?? mapWithRoads(context, id, name, { signal: context.closing, onProgress() {} })
    conversions.set(id, conversion)
    return conversion
  }

  async function tileOf(map: MapEntry, tile: TileAddress): Promise<Uint8Array> {
    const { folder } = map.roads ? map : await converted(map)
    return streetTile(join(folder, MAP_FILES.drawing), tile)
  }

  /** What all the maps have there, whatever a day's distances come from. A damaged map does not hide a good one. */
  async function tileOfAll(tile: TileAddress): Promise<Uint8Array> {
    const maps = context.maps.list().filter((map) => map.roads ?? map.valhalla)
    const results = await Promise.allSettled(maps.map((map) => tileOf(map, tile)))
    const bytes = Buffer.concat(results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : [])))
    const failed = results.find((result) => result.status === 'rejected')
    if (failed && bytes.length === 0)
      throw new Failure('storage', `The street map cannot be read (${messageOf(failed.reason)}).`)
    return new Uint8Array(bytes)
  }

  return { 'maps.streetTile': call(tileSchema, tileOfAll) }
}
