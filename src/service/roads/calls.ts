import * as z from 'zod'
import { InputError } from '../../domain/input-error'
import type { GeoPosition } from '../../domain/model'
import { followsRoads } from '../../domain/roads/roads'
import { OsrmClient } from '../../roads/osrm/client'
import { geoPositionSchema, httpUrlSchema, siteSchema, sourceSchema } from '../../wire/schemas'
import { call } from '../call'
import type { Context, Task } from '../context'
import { byJob, type Jobs } from './jobs'
import { matrixCalls } from './matrix-calls'
import { openCacheFile } from './sources'
import { shapesOfLegs } from './travel'

const shapesSchema = z.object({
  source: sourceSchema,
  legs: z.array(z.tuple([siteSchema, siteSchema])),
  depots: z.array(siteSchema).optional(),
})

/** Resolves if the server answers like OSRM. `coversDepot` is absent when there is no depot to ask about. */
async function checkServer(url: string, depot: GeoPosition | undefined, task: Task) {
  task.onProgress('Asking the server')
  const [near] = await new OsrmClient({ url }).nearRoad([depot ?? { latitude: 0, longitude: 0 }], task.signal)
  return { coversDepot: depot && near }
}

function clearCache(context: Context): void {
  const file = openCacheFile(context)
  try {
    file.clear()
  } finally {
    file.close()
  }
}

export const roadCalls = (context: Context, jobs: Jobs) => ({
  ...matrixCalls(context, jobs),
  'roads.checkServer': call(
    byJob.extend({ url: httpUrlSchema, depot: geoPositionSchema.optional() }),
    ({ jobId, url, depot }) => jobs.run(jobId, (task) => checkServer(url, depot, task)),
  ),
  'roads.cancel': call(byJob, ({ jobId }) => jobs.cancel(jobId)),
  'roads.clearCache': call(z.void(), () => clearCache(context)),
  /** Without `depots`, the start of the first leg is taken for the depot. */
  'roads.shapes': call(shapesSchema, ({ source, legs, depots = legs[0]?.slice(0, 1) ?? [] }) => {
    if (!followsRoads(source)) throw new InputError('These distances do not come from roads.')
    return shapesOfLegs(context, { source, legs, depots }, { signal: context.closing, onProgress() {} })
  }),
})
