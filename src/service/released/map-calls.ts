// Releases kept a road network and an address index apart. Their calls now act on the parts of one map.
import { join } from 'node:path'
import * as z from 'zod'
import { roadTile } from '../../maps/drawing/road-tile'
import { MAP_FILES } from '../../maps/map-files'
import { describeMap, type MapEntry } from '../../maps/map-store'
import { countLookUps } from '../../store/address-look-ups'
import { call } from '../call'
import type { Context } from '../context'
import { buildUpload, byUpload, mapIdSchema } from '../maps/calls'
import { mapWithRoads } from '../maps/open-roads'
import type { Jobs } from '../roads/jobs'

const byNetwork = z.object({ networkId: mapIdSchema })
const tileSchema = byNetwork
  .extend({ z: z.int().min(7).max(14), x: z.int().min(0), y: z.int().min(0) })
  .refine((tile) => Math.max(tile.x, tile.y) < 2 ** tile.z, 'There is no such tile')

function asNetwork(map: MapEntry) {
  const { id, name, builtAt, bytes, hasRoads } = describeMap(map)
  return hasRoads ? { id, name, builtAt, bytes } : undefined
}

const asIndex = ({ id, name, addresses }: MapEntry) =>
  addresses && { id, name, houses: addresses.houses, streets: addresses.streets }

export const releasedMapCalls = (context: Context, jobs: Jobs) => ({
  'roads.status': call(z.void(), () => ({ networks: context.maps.list().flatMap((map) => asNetwork(map) ?? []) })),
  'roads.build': call(byUpload, async (upload) =>
    asNetwork(await buildUpload(context, jobs, { ...upload, needs: 'roads' }))!,
  ),
  'roads.removeNetwork': call(byNetwork, ({ networkId }) => context.maps.removeParts(networkId, ['roads', 'valhalla'])),
  'roads.tile': call(tileSchema, async ({ networkId, ...tile }) => {
    const { folder } = await mapWithRoads(context, networkId, 'this map', { signal: context.closing, onProgress() {} })
    return roadTile(join(folder, MAP_FILES.drawing), tile)
  }),

  'addresses.status': call(z.void(), () => ({
    indexes: context.maps.list().flatMap((map) => asIndex(map) ?? []),
    cachedLookUps: countLookUps(context.database()),
  })),
  'addresses.build': call(byUpload, async (upload) => {
    const map = await buildUpload(context, jobs, { ...upload, needs: 'addresses' })
    const network = asNetwork(map)
    return { index: asIndex(map)!, network, noRoads: network ? undefined : `${map.name}: This extract holds no roads.` }
  }),
  'addresses.removeIndex': call(z.object({ id: mapIdSchema }), ({ id }) => context.maps.removeParts(id, ['addresses'])),
})
