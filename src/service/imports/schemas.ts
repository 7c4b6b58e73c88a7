import * as z from 'zod'
import { FLEET_FIELDS } from '../../domain/parsing/fleet-import'
import {
  CLOCK_FORMS,
  DATUMS,
  DECIMAL_MARKS,
  FIELDS,
  MEASURES,
  ROW_STATUSES,
  ROW_TYPES,
  TIME_UNITS,
  type FileOptions,
} from '../../domain/parsing/import'
import { DATE_ORDERS } from '../../domain/parsing/typed-date'
import type { ReadContext } from '../../files/read/orders'
import { schemaOf } from '../../wire/exact-schema'
import { bytesSchema, customerSchema, dateSchema, idSchema, positionSchema, siteSchema } from '../../wire/schemas'

const line = z.int().positive()
const place = z.int().nonnegative().max(16_384)

export const inputFileSchema = z.object({ name: z.string().max(1000), bytes: bytesSchema })

export const fleetRequestSchema = inputFileSchema.extend({
  depots: z.array(siteSchema).optional(),
  unit: z.string().optional(),
})

const columnChoice = z.union([z.string(), place, z.null()])

export const fleetReadingSchema = fleetRequestSchema.extend({
  measure: z.enum(MEASURES).optional(),
  columns: z.partialRecord(z.enum(FLEET_FIELDS), columnChoice).optional(),
})

const fileOptionsSchema = schemaOf<FileOptions>()(
  z.object({
    encoding: z.string().max(40).optional(),
    separator: z.string().max(10).optional(),
    sheet: z.string().optional(),
    headerLine: z.int().nonnegative().optional(),
    columns: z.partialRecord(z.enum(FIELDS), columnChoice).optional(),
    decimal: z.enum(DECIMAL_MARKS).optional(),
    datum: z.enum(DATUMS).optional(),
    swap: z.boolean().optional(),
    typeWords: z.array(z.tuple([z.string(), z.enum(ROW_TYPES)])).optional(),
    negativePickups: z.boolean().optional(),
    clockForm: z.enum(CLOCK_FORMS).optional(),
    serviceUnit: z.enum(TIME_UNITS).optional(),
    timeZone: z.string().max(100).optional(),
    dateOrder: z.enum(DATE_ORDERS).optional(),
    nightHours: z.boolean().optional(),
    leaveOut: z.array(z.enum(ROW_STATUSES)).optional(),
    acceptedWarnings: z.array(z.string()).optional(),
    edits: z.array(z.object({ line, column: place, text: z.string() })).optional(),
    skipLines: z.array(line).optional(),
    swapLines: z.array(line).optional(),
  }),
)

export const importRequestSchema = schemaOf<ImportRequest>()(
  z.object({
    files: z.array(z.object({ id: idSchema, options: fileOptionsSchema })).min(1),
    usualDepot: positionSchema.optional(),
    knownDepots: z.array(siteSchema).optional(),
    positions: z.enum(['required', 'optional']).optional(),
    placed: z.array(z.tuple([z.string(), positionSchema])).optional(),
    answers: z.array(z.tuple([z.string(), z.string()])).optional(),
    existing: z
      .object({
        orderIds: z.array(z.string()),
        likenesses: z.array(z.string()).optional(),
        customers: z.array(customerSchema),
        unit: z.string(),
        volumeUnit: z.string(),
        date: dateSchema.optional(),
      })
      .optional(),
    date: dateSchema.optional(),
    skipBadRows: z.boolean().optional(),
    placeByAddress: z.boolean().optional(),
  }),
)

export interface ImportRequest extends Omit<
  ReadContext,
  'depot' | 'book' | 'datum' | 'layouts' | 'addresses' | 'today'
> {
  placeByAddress?: boolean
  files: { id: string; options: FileOptions }[]
}
