import * as z from 'zod'
import { MAP_ID } from '../../domain/roads/stored-map'
import { RegionFinder } from '../../maps/download/find-regions'
import { regionListUrl } from '../../maps/download/map-server'
import { describeMap, type MapEntry } from '../../maps/map-store'
import { geoPositionSchema, idSchema } from '../../wire/schemas'
import { call } from '../call'
import type { Context } from '../context'
import { byJob, type Jobs } from '../roads/jobs'
import { buildMap, type MapRequest } from './build-map'
import { Downloads } from './downloads'
import { widenMap } from './widen-map'

export const mapIdSchema = z.string().regex(MAP_ID)
export const byUpload = byJob.extend({ uploadId: idSchema })

export function buildUpload(
  context: Context,
  jobs: Jobs,
  { jobId, uploadId, ...request }: z.infer<typeof byUpload> & Omit<MapRequest, 'extract'>,
): Promise<MapEntry> {
  return jobs
    .run(jobId, (task) => buildMap(context, { ...request, extract: context.uploads.get(uploadId) }, task))
    .finally(() => context.uploads.release(uploadId))
}

const placesSchema = z.array(geoPositionSchema).default([])
const byRegion = byJob.extend({ region: z.string(), around: placesSchema })
const regionSearchSchema = z.object({
  query: z.string().max(200).default(''),
  around: placesSchema,
  addresses: z.array(z.string()).default([]),
  locale: z
    .string()
    .regex(/^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?$/)
    .catch('en'),
})

export const mapCalls = (context: Context, jobs: Jobs, downloads = new Downloads(context)) => ({
  'maps.list': call(z.void(), () => context.maps.list().map(describeMap)),
  'maps.build': call(byUpload.extend({ around: placesSchema, updates: mapIdSchema.optional() }), async (request) =>
    describeMap(await buildUpload(context, jobs, request)),
  ),
  /** Gives nothing if the map's extract has to be chosen again. */
  'maps.widen': call(byJob.extend({ id: mapIdSchema, around: placesSchema }), async ({ jobId, id, around }) => {
    const map = await jobs.run(jobId, (task) => widenMap(context, id, around, task))
    return map && describeMap(map)
  }),
  /** Asks nothing of the provider. `server` is absent when downloads are off. */
  'maps.downloadStatus': call(z.void(), () => ({
    server: URL.parse(regionListUrl() ?? '')?.host,
    unfinished: downloads.unfinished(),
    largestWholeBytes: context.largestWholeExtractBytes,
  })),
  /** With no query, it suggests regions for the day. Places and addresses stay on this computer. */
  'maps.findRegions': call(regionSearchSchema, async ({ query, around, addresses, locale }) => {
    const finder = new RegionFinder(await downloads.regions(), new Intl.Locale(locale))
    return query.trim() ? finder.search(query) : finder.suggest(around, addresses)
  }),
  'maps.offer': call(byRegion, ({ jobId, region, around }) =>
    jobs.run(jobId, ({ signal }) => downloads.offer(region, around, signal)),
  ),
  'maps.download': call(byRegion, async ({ jobId, region, around }) =>
    describeMap(await jobs.run(jobId, (task) => downloads.download(region, around, task))),
  ),
  'maps.discardDownload': call(z.void(), () => downloads.discard()),
  'maps.remove': call(z.object({ id: mapIdSchema }), ({ id }) => context.maps.remove(id)),
})
