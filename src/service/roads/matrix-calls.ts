import * as z from 'zod'
import { CSV_STYLES, type ExportedFile } from '../../domain/sheets/exports'
import { fileNameOf } from '../../domain/sheets/file-name'
import { InputError } from '../../domain/input-error'
import { loadTable, saveTable } from '../../store/travel-tables'
import { daySchema, idSchema } from '../../wire/schemas'
import { call } from '../call'
import type { Context } from '../context'
import { inputFileSchema } from '../imports/schemas'
import { byJob, type Jobs } from './jobs'
import { readMatrix, writeMatrix } from './matrix-file'
import { resolveTravel } from './travel'
import { MEASURES } from '../../domain/model'

const FILE_KINDS = { distances: 'distances in km', minutes: 'driving times in minutes' }

const exportSchema = byJob.extend({
  day: daySchema,
  measure: z.enum(MEASURES),
  title: z.string(),
  csvStyle: z.enum(CSV_STYLES).optional(),
})

export const matrixCalls = (context: Context, jobs: Jobs) => ({
  'roads.importMatrix': call(
    z.object({ distances: inputFileSchema, times: inputFileSchema.optional() }),
    async ({ distances, times }) => {
      const { table, warnings } = await readMatrix(distances, times)
      const tableId = saveTable(context.database(), table)
      context.storage.noticeRepairs()
      return { source: { kind: 'matrix' as const, name: distances.name, tableId }, warnings }
    },
  ),

  'roads.describeMatrix': call(z.object({ tableId: idSchema }), ({ tableId }) => {
    const { sites, minutes } = loadTable(context.database(), tableId)
    return { sites, hasTimes: minutes !== undefined }
  }),

  'roads.exportMatrix': call(exportSchema, async ({ jobId, day, measure, title, csvStyle }): Promise<ExportedFile> => {
    const { table } = await jobs.run(jobId, (task) => resolveTravel(context, day, task))
    if (!table) throw new InputError('Straight lines have no matrix to export.')
    return {
      fileName: fileNameOf(title, [FILE_KINDS[measure]], '.csv'),
      bytes: await writeMatrix(table, measure, csvStyle),
    }
  }),
})
