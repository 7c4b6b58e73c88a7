import * as z from 'zod'
import {
  ALGORITHMS,
  CAUSE_CODES,
  EFFORTS,
  FAILURES,
  travelOf,
  UNASSIGNED_REASONS,
  type Facts,
  type Plan,
  type PlannedDay,
  type SearchSettings,
  type TravelTable,
} from '../../domain/model'
import { integrityFault } from '../../domain/evaluation/plan-integrity'
import { schemaOf } from '../exact-schema'
import { messageOf } from '../failure'
import { daySchema } from './day'
import { siteSchema } from './sites'
import { amount, label, ordinal, refuse, text, whole } from './values'

const part = { order: label, quantity: whole }
const vehicleSchema = z.object({
  vehicle: ordinal,
  vehicleType: z.string(),
  vehicleId: label.optional(),
  typedName: text,
})
const partsSchema = z.array(z.object(part))
const stopSchema = z.object({ customer: label, parts: partsSchema })
const tripsSchema = z.array(
  vehicleSchema.extend({
    stops: z.array(stopSchema),
    locked: z.boolean().optional(),
    continues: z.boolean().optional(),
  }),
)
const callSchema = z.object({
  arrival: amount,
  start: amount,
  end: amount,
  distance: amount.optional(),
  failed: z.array(z.object({ ...part, outcome: z.enum(FAILURES) })).optional(),
})
const departureSchema = z.object({
  at: amount,
  depot: label,
  loaded: partsSchema,
  quantity: whole,
  volume: amount,
  heading: z
    .object({ from: label, site: label, share: amount.max(1), arrival: amount, driven: amount.optional() })
    .optional(),
  unloaded: z.boolean().optional(),
  breakAt: amount.optional(),
})
export const factsSchema = schemaOf<Facts>()(
  z.object({
    now: amount.optional(),
    trips: z
      .array(vehicleSchema.extend({ left: departureSchema, stops: z.array(stopSchema.extend({ done: callSchema })) }))
      .optional(),
    loading: z.array(vehicleSchema.extend({ since: amount, parts: partsSchema })).optional(),
    delays: z.array(vehicleSchema.extend({ minutes: amount, until: amount })).optional(),
    brokenDown: z.array(vehicleSchema.extend({ trips: tripsSchema.optional() })).optional(),
    sites: z.array(siteSchema).optional(),
  }),
)
const causeSchema = z.object({
  code: z.enum(CAUSE_CODES),
  value: z.number().optional(),
  limit: z.number().optional(),
  name: text,
  withLocked: z.boolean().optional(),
})

export const planSchema = schemaOf<Plan>()(
  z.object({
    trips: tripsSchema,
    unassigned: z.array(
      z.object({ ...part, reason: z.enum(UNASSIGNED_REASONS), message: z.string(), cause: causeSchema.optional() }),
    ),
    pinned: z.array(label).optional(),
    facts: factsSchema.optional(),
  }),
)

export const searchSchema = schemaOf<SearchSettings>()(
  z.object({
    algorithm: z.enum(ALGORITHMS),
    effort: z.enum(EFFORTS),
    timeLimit: z.number().positive().optional(),
    iterations: whole.optional(),
    seed: z.int(),
    threads: ordinal.optional(),
    runs: ordinal,
    candidates: ordinal.optional(),
    patience: ordinal.optional(),
  }),
)

const searchReportSchema = z.object({
  algorithm: z.enum(ALGORITHMS),
  seed: z.int(),
  iterations: amount,
  seconds: amount,
  optimal: z.boolean().optional(),
  runs: z.array(z.object({ seed: z.int(), vehicles: whole, distance: amount })).optional(),
  interrupted: z.boolean().optional(),
  tooShort: z.boolean().optional(),
})

const valuesSchema = z.custom<Float64Array>((value) => value instanceof Float64Array, 'Expected a table of numbers')

function tableFault({ sites, distances, minutes = distances }: TravelTable): string | undefined {
  for (const values of [distances, minutes]) {
    if (values.length !== sites.length ** 2) return `The table is not ${sites.length} by ${sites.length}`
    if (!values.every((value) => value >= 0)) return 'The table holds a value that is negative or no number'
  }
  return undefined
}

export const tableSchema = schemaOf<TravelTable>()(
  z
    .object({
      sites: z.array(z.string()),
      distances: valuesSchema,
      minutes: valuesSchema.optional(),
      isEstimate: z.boolean().optional(),
    })
    .check(refuse(tableFault)),
)

export const shapesSchema = z.record(z.string(), z.array(z.number()))

/** Why `evaluate` could not give this plan's figures. */
function plannedDayFault({ day, plan, table }: PlannedDay): string | undefined {
  try {
    travelOf(day, table)
  } catch (error) {
    return messageOf(error)
  }
  const fault = integrityFault(day, plan)
  return fault && `The plan does not match its day: ${fault}`
}

export const plannedDaySchema = schemaOf<PlannedDay>()(
  z
    .object({
      day: daySchema,
      plan: planSchema,
      minimumVehicles: whole,
      search: searchReportSchema,
      table: tableSchema.optional(),
      shapes: shapesSchema.optional(),
    })
    .check(refuse(plannedDayFault)),
)
