/**
 * A day and a plan as the releases had them, by the version of the scenario file that holds them.
 * These are frozen, so they share no field, list or limit with today's schemas.
 */
import * as z from 'zod'

const label = z.string().min(1)
const text = z.string().optional()
const amount = z.number().nonnegative()
const whole = z.int().nonnegative()
const ordinal = z.int().positive()
const flag = z.boolean().optional()
const size = z.number().positive().optional()
const id = z.string().regex(/^[\w-]{1,100}$/)
const window = z.object({ start: amount.optional(), end: amount.optional() }).optional()
const contact = { name: text, address: text, phone: text }
const extra = z.array(z.tuple([z.string(), z.string()])).optional()

const geo1 = z.object({ latitude: z.number(), longitude: z.number() })
const plane = z.object({ x: z.number(), y: z.number() })
const site1 = z.object({ id: label, ...contact, position: z.union([geo1, plane]).optional(), window })
const customer1 = site1.extend({ serviceMinutes: amount.optional() })
const order1 = z.object({
  id: label,
  customer: label,
  type: z.enum(['delivery', 'pickup']),
  quantity: whole,
  volume: whole.optional(),
  priority: z.number().optional(),
  ...contact,
  notes: text,
  extra,
})
const type1 = z.object({
  id: z.string(),
  count: whole.optional(),
  capacity: whole,
  volume: whole.optional(),
  shift: window,
  fixedCost: amount,
  costPerKm: amount,
  names: z.array(z.string()).optional(),
})
const rules1 = z.object({
  objective: z.enum(['vehicles', 'distance', 'cost']),
  maxVehicles: whole.optional(),
  split: z.enum(['none', 'unit', '20/10/5/1/x', '25/10/5/1/x']),
  keepTogether: z.boolean(),
  speed: amount,
  serviceMinutes: amount,
  maxDuration: amount.optional(),
})
const straight1 = z.object({ kind: z.literal('straight') })
const matrix = z.object({ kind: z.literal('matrix'), name: z.string(), tableId: id })
const osrm1 = z.object({ kind: z.literal('osrm'), url: z.string() })
const roads1 = z.object({ kind: z.literal('roads'), name: z.string(), networkId: id, height: size, weight: size })
const day1 = z.object({
  depot: site1,
  customers: z.array(customer1),
  orders: z.array(order1),
  fleet: z.array(type1),
  rules: rules1,
  source: z.discriminatedUnion('kind', [straight1, matrix, osrm1, roads1]),
  unit: z.string(),
  volumeUnit: z.string(),
})

const part = z.object({ order: label, quantity: whole })
const vehicle = z.object({ vehicle: ordinal, vehicleType: z.string(), name: text })
const stop1 = z.object({ customer: label, parts: z.array(part) })
const trip1 = vehicle.extend({ stops: z.array(stop1), locked: flag })
const REASONS_1 = ['too-large', 'fleet-full', 'time-window', 'max-duration', 'unreachable', 'by-hand'] as const
const plan1 = z.object({
  routes: z.array(trip1).refine((trips) => new Set(trips.map((trip) => trip.vehicle)).size === trips.length),
  unassigned: z.array(part.extend({ reason: z.enum(REASONS_1), message: z.string() })),
  pinned: z.array(label).optional(),
  brokenDown: z.array(vehicle).optional(),
})

const search1 = z.object({
  algorithm: z.enum(['ruin-recreate', 'tabu', 'exact']),
  seed: z.int(),
  iterations: amount,
  seconds: amount,
  optimal: flag,
  runs: z.array(z.object({ seed: z.int(), vehicles: whole, distance: amount })).optional(),
  interrupted: flag,
})

export const VERSION_1 = { day: day1, plan: plan1, searchReport: search1 }

const skills = z.array(label).optional()
const reloading = { trips: z.union([ordinal, z.literal('any')]).optional(), reloadMinutes: amount.optional() }
const estimate = z.object({
  level: z.enum(['house', 'street', 'postcode', 'town']),
  doubts: z.array(
    z.enum([
      'several',
      'spelling',
      'unknown-words',
      'unknown-area',
      'other-area',
      'unconfirmed-area',
      'other-number',
      'interpolated',
      'no-house',
      'no-number',
      'no-street',
      'neighbours',
      'rough',
      'unchecked',
      'mismatch',
      'far',
    ]),
  ),
  label: z.string(),
  accepted: flag,
})
const position = z.union([geo1.extend({ estimate: estimate.optional() }), plane]).optional()
const site2 = site1.extend({ position })
const customer2 = customer1.extend({
  position,
  secondWindow: window,
  maxVisits: ordinal.optional(),
  skills,
  vehicleType: label.optional(),
})
const order2 = order1.extend({
  skills,
  depot: label.optional(),
  goodsReady: amount.optional(),
  lines: z.array(z.object({ quantity: whole, extra })).optional(),
})
const type2 = type1.extend({
  costPerHour: amount.optional(),
  ...reloading,
  depot: label.optional(),
  endDepot: label.optional(),
  endsAtLastStop: flag,
  skills,
  break: z.object({ minutes: amount, start: amount, end: amount }).optional(),
  drivers: z.array(z.string()).optional(),
  // Each vehicle up to the last that is off gets a record.
  off: z.array(whole.max(100_000)).optional(),
})
const day2 = day1.extend({
  depot: site2,
  otherDepots: z.array(site2).optional(),
  customers: z.array(customer2),
  orders: z.array(order2),
  fleet: z.array(type2),
  rules: rules1.extend({
    objective: z.enum(['vehicles', 'distance', 'cost', 'balanced']),
    minutesPerUnit: amount.optional(),
    ...reloading,
    maxVisits: ordinal.optional(),
    whenShort: z.enum(['orders', 'customers']).optional(),
  }),
  source: z.discriminatedUnion('kind', [
    straight1.extend({ detour: z.number().optional() }),
    matrix,
    osrm1.extend({ avoidFerries: flag }),
    roads1.extend({ length: size, profile: z.enum(['van', 'truck']).optional(), avoidFerries: flag }),
  ]),
})

const trip2 = trip1.extend({
  stops: z.array(stop1.extend({ done: z.object({ arrival: amount, start: amount, end: amount }).optional() })),
  left: z
    .object({
      at: amount,
      quantity: whole,
      volume: amount,
      heading: z.object({ site: label, arrival: amount }).optional(),
      breakAt: amount.optional(),
      stranded: flag,
    })
    .optional(),
})
const cause = z.object({
  code: z.enum([
    'by-hand',
    'off-the-map',
    'no-way',
    'too-heavy',
    'too-bulky',
    'time-window',
    'back-late',
    'max-duration',
    'skills',
    'required-vehicle',
    'depot-without-vehicle',
    'goods-late',
    'max-visits',
    'broke-down',
    'missed',
    'not-planned',
    'vehicles-left',
    'pinned',
    'no-vehicle',
    'no-room',
    'no-volume',
    'no-room-together',
    'no-room-on-the-way',
    'no-time',
    'no-time-in-window',
  ]),
  value: z.number().optional(),
  limit: z.number().optional(),
  name: text,
  withLocked: flag,
})
const plan2 = plan1.extend({
  routes: z.array(trip2),
  unassigned: z.array(
    part.extend({
      reason: z.enum([...REASONS_1, 'skills', 'max-visits']),
      message: z.string(),
      cause: cause.optional(),
    }),
  ),
  brokenDown: z.array(vehicle.extend({ trips: z.array(trip2).optional() })).optional(),
  now: amount.optional(),
})

export const VERSION_2 = { day: day2, plan: plan2, searchReport: search1.extend({ tooShort: flag }) }
