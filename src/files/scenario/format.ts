/**
 * A scenario file is one JSON document. Files of every version must keep opening: when the stored form of a day
 * or a plan changes after a release, freeze that form in `wire/released/`, raise the version, and add a fixture.
 */
import * as z from 'zod'
import type { PlannedDay, SavedPlan, Scenario, TravelTable } from '../../domain/model'
import { schemaOf } from '../../wire/exact-schema'
import { dateSchema, daySchema, nameSchema, plannedDaySchema, searchSchema, tableSchema } from '../../wire/schemas'

export const FORMAT = 'splitload-scenario'
/** The newest version. A file is written in the oldest that holds it: see `oldestForm`. */
export const VERSION = 3
export const MAX_PLANS = 1000

export type PortablePlan = PlannedDay & Pick<SavedPlan, 'name' | 'draft' | 'createdAt'>

/** A scenario without the ids that tie it to one data folder. */
export interface PortableScenario extends Omit<Scenario, 'id' | 'revision'> {
  /** Present when the day takes its distances from a matrix. */
  table?: TravelTable
  plans: PortablePlan[]
}

/** Little-endian doubles in base 64, which keeps every digit and "no way", as JSON numbers would not. */
const packedValues = z.string().transform((text, context): Float64Array => {
  const bytes = Buffer.from(text, 'base64')
  if (bytes.length % 8 === 0 && bytes.toString('base64') === text) return new Float64Array(new Uint8Array(bytes).buffer)
  context.issues.push({ code: 'custom', message: 'These are not packed numbers', input: text })
  return z.NEVER
})

export const packValues = (values: Float64Array): string =>
  Buffer.from(values.buffer, values.byteOffset, values.byteLength).toString('base64')

const packedTableSchema = schemaOf<Omit<TravelTable, 'isEstimate'>>()(
  z.object({ sites: z.array(z.string()), distances: packedValues, minutes: packedValues.optional() }),
).pipe(tableSchema)

/** A place in the file's `tables`, since plans mostly share one. */
const table = z.int().nonnegative().optional()

export const scenarioContentSchema = schemaOf<Omit<Scenario, 'id' | 'revision'>>()(
  z.object({ name: nameSchema, date: dateSchema, day: daySchema, search: searchSchema }),
)

export const scenarioSchema = scenarioContentSchema.extend({ table })

export const planSchema = schemaOf<Omit<PortablePlan, 'table'> & { table?: number }>()(
  z.object({
    name: nameSchema,
    draft: z.boolean(),
    createdAt: z.iso.datetime(),
    ...plannedDaySchema.shape,
    table,
  }),
)

export const documentSchema = z.object({
  format: z.literal(FORMAT),
  version: z.literal(VERSION),
  scenario: scenarioSchema,
  plans: z.array(planSchema).max(MAX_PLANS, `A scenario file holds at most ${MAX_PLANS} plans`),
  tables: z.array(packedTableSchema),
})
