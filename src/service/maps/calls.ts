import * as z from 'zod'
import { MAP_ID } from '../../domain/roads/stored-map'
import { describeMap, type MapEntry } from '../../maps/map-store'
import { geoPositionSchema, idSchema } from '../../wire/schemas'
import { call } from '../call'
import type { Context } from '../context'
import { byJob, type Jobs } from '../roads/jobs'
import { buildMap, type MapRequest } from './build-map'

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

export const mapCalls = (context: Context, jobs: Jobs) => ({
  'maps.list': call(z.void(), () => context.maps.list().map(describeMap)),
  'maps.build': call(
    byUpload.extend({ around: z.array(geoPositionSchema).optional(), updates: mapIdSchema.optional() }),
    async (request) => describeMap(await buildUpload(context, jobs, request)),
  ),
  'maps.remove': call(z.object({ id: mapIdSchema }), ({ id }) => context.maps.remove(id)),
})
