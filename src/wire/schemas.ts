/**
 * The shapes of the domain's types, for data that comes from the page or from a file.
 * They check form only: a day that cannot be planned yet, such as one with no vehicle, must still be storable.
 */
import * as z from 'zod'
import {
  ALGORITHMS,
  DOUBTS,
  EFFORTS,
  MATCH_LEVELS,
  MAX_CUSTOMERS,
  MAX_ORDERS,
  OBJECTIVES,
  REASON_OF_CAUSE,
  ROAD_PROFILES,
  SPLIT_RULES,
  travelOf,
  WHEN_SHORT,
} from '../domain/model'
import type { Cause, Day, Plan, PlannedDay, SearchSettings, TravelTable } from '../domain/model'
import { integrityFault } from '../domain/evaluation/plan-integrity'
import { schemaOf } from './exact-schema'
import { messageOf } from './failure'

/** An id that Splitload made. It is safe in a file name. */
export const idSchema = z.string().regex(/^[\w-]{1,100}$/)
export const nameSchema = z.string().trim().min(1, 'The name is empty').max(500, 'The name is over 500 characters')
export const dateSchema = z.iso.date()
export const bytesSchema = z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'Expected bytes')
export const httpUrlSchema = z.url({ protocol: /^https?$/, error: 'The address must start with http:// or https://' })

const label = z.string().min(1)
const text = z.string().optional()
const amount = z.number().nonnegative()
const whole = z.int().nonnegative()
const ordinal = z.int().positive()
const contact = { name: text, address: text, phone: text }
const windowSchema = z.object({ start: amount.optional(), end: amount.optional() })
const skillsSchema = z.array(label).optional()
const reloading = { trips: z.union([ordinal, z.literal('any')]).optional(), reloadMinutes: amount.optional() }

const estimateSchema = z.object({
  level: z.enum(MATCH_LEVELS),
  doubts: z.array(z.enum(DOUBTS)),
  label: z.string(),
  accepted: z.boolean().optional(),
})

export const geoPositionSchema = z.object({
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180),
  estimate: estimateSchema.optional(),
})
export const positionSchema = z.union([geoPositionSchema, z.object({ x: z.number(), y: z.number() })])

export const siteSchema = z.object({
  id: label,
  ...contact,
  position: positionSchema.optional(),
  window: windowSchema.optional(),
})
export const customerSchema = siteSchema.extend({
  secondWindow: windowSchema.optional(),
  serviceMinutes: amount.optional(),
  maxVisits: ordinal.optional(),
  skills: skillsSchema,
  vehicleType: label.optional(),
})

const extraSchema = z.array(z.tuple([z.string(), z.string()])).optional()

const orderSchema = z.object({
  id: label,
  customer: label,
  type: z.enum(['delivery', 'pickup']),
  quantity: whole,
  volume: whole.optional(),
  priority: z.number().optional(),
  ...contact,
  skills: skillsSchema,
  depot: label.optional(),
  goodsReady: amount.optional(),
  notes: text,
  extra: extraSchema,
  lines: z.array(z.object({ quantity: whole, extra: extraSchema })).optional(),
})

export const fleetSchema = z.array(
  z.object({
    id: z.string(),
    count: whole.optional(),
    capacity: whole,
    volume: whole.optional(),
    shift: windowSchema.optional(),
    fixedCost: amount,
    costPerKm: amount,
    costPerHour: amount.optional(),
    ...reloading,
    depot: label.optional(),
    endDepot: label.optional(),
    endsAtLastStop: z.boolean().optional(),
    skills: skillsSchema,
    break: z.object({ minutes: amount, start: amount, end: amount }).optional(),
    names: z.array(z.string()).optional(),
    drivers: z.array(z.string()).optional(),
    off: z.array(whole).optional(),
  }),
)

export const rulesSchema = z.object({
  objective: z.enum(OBJECTIVES),
  maxVehicles: whole.optional(),
  split: z.enum(SPLIT_RULES),
  keepTogether: z.boolean(),
  speed: amount,
  serviceMinutes: amount,
  minutesPerUnit: amount.optional(),
  maxDuration: amount.optional(),
  ...reloading,
  maxVisits: ordinal.optional(),
  whenShort: z.enum(WHEN_SHORT).optional(),
})

export const sourceSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('straight'), detour: z.number().min(1).optional() }),
  z.object({ kind: z.literal('matrix'), name: z.string(), tableId: idSchema }),
  z.object({ kind: z.literal('osrm'), url: httpUrlSchema, avoidFerries: z.boolean().optional() }),
  z.object({
    kind: z.literal('roads'),
    name: z.string(),
    networkId: idSchema,
    height: z.number().positive().optional(),
    weight: z.number().positive().optional(),
    length: z.number().positive().optional(),
    profile: z.enum(ROAD_PROFILES).optional(),
    avoidFerries: z.boolean().optional(),
  }),
])

/** Reports the fault that `find` returns, once the value's form is known to be right. */
const refuse =
  <Value>(find: (value: Value) => string | undefined) =>
  ({ value, issues }: z.core.ParsePayload<Value>) => {
    const message = issues.length === 0 ? find(value) : undefined
    if (message) issues.push({ code: 'custom', message, input: value })
  }

function referenceFault({ customers, orders }: Day): string | undefined {
  const customerIds = new Set<string>()
  for (const { id } of customers) {
    if (customerIds.has(id)) return `Two customers are called "${id}"`
    customerIds.add(id)
  }
  const orderIds = new Set<string>()
  for (const { id, customer } of orders) {
    if (orderIds.has(id)) return `Two orders are called "${id}"`
    if (!customerIds.has(customer)) return `Order "${id}" is for "${customer}", who is not among the customers`
    orderIds.add(id)
  }
  return undefined
}

export const daySchema = schemaOf<Day>()(
  z
    .object({
      depot: siteSchema,
      otherDepots: z.array(siteSchema).optional(),
      customers: z.array(customerSchema).max(MAX_CUSTOMERS, `A day can have at most ${MAX_CUSTOMERS} customers`),
      orders: z.array(orderSchema).max(MAX_ORDERS, `A day can have at most ${MAX_ORDERS} orders`),
      fleet: fleetSchema,
      rules: rulesSchema,
      source: sourceSchema,
      unit: z.string(),
      volumeUnit: z.string(),
    })
    .check(refuse(referenceFault)),
)

const part = { order: label, quantity: whole }
const vehicleSchema = z.object({ vehicle: ordinal, vehicleType: z.string(), name: text })
const stopSchema = z.object({
  customer: label,
  parts: z.array(z.object(part)),
  done: z.object({ arrival: amount, start: amount, end: amount }).optional(),
})
const departureSchema = z.object({
  at: amount,
  quantity: whole,
  volume: amount,
  heading: z.object({ site: label, arrival: amount }).optional(),
  breakAt: amount.optional(),
  stranded: z.boolean().optional(),
})
const tripsSchema = z.array(
  vehicleSchema.extend({
    stops: z.array(stopSchema),
    locked: z.boolean().optional(),
    left: departureSchema.optional(),
  }),
)
const causeSchema = z.object({
  code: z.enum(Object.keys(REASON_OF_CAUSE) as Cause['code'][]),
  value: z.number().optional(),
  limit: z.number().optional(),
  name: text,
  withLocked: z.boolean().optional(),
})

export const planSchema = schemaOf<Plan>()(
  z.object({
    routes: tripsSchema,
    unassigned: z.array(
      z.object({ ...part, reason: z.enum(REASON_OF_CAUSE), message: z.string(), cause: causeSchema.optional() }),
    ),
    pinned: z.array(label).optional(),
    brokenDown: z.array(vehicleSchema.extend({ trips: tripsSchema.optional() })).optional(),
    now: amount.optional(),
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
    .object({ sites: z.array(z.string()), distances: valuesSchema, minutes: valuesSchema.optional() })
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
