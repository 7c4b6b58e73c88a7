import * as z from 'zod'
import type { Roster } from '../../domain/model'
import { amount, label, ordinal, skillsSchema, text, whole, windowSchema } from './values'

export const reloading = { trips: z.union([ordinal, z.literal('any')]).optional(), reloadMinutes: amount.optional() }

const vehicleSchema = z.object({
  id: label,
  number: ordinal,
  name: text,
  driver: label.optional(),
  off: z.boolean().optional(),
})

export const driversSchema = z.array(z.object({ id: label, name: label, hours: windowSchema.optional() })).optional()

export const fleetSchema = z.array(
  z.object({
    id: z.string(),
    name: text,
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
    vehicles: z.array(vehicleSchema).optional(),
    off: z.boolean().optional(),
  }),
)

export function rosterFault({ fleet, drivers = [] }: Roster): string | undefined {
  const repeats = (values: unknown[]) => new Set(values).size < values.length
  const vehicles = fleet.flatMap((type) => type.vehicles ?? [])
  if ([fleet, vehicles, drivers].some((records) => repeats(records.map(({ id }) => id))))
    return 'Two vehicle types, two vehicles or two drivers have the same id'
  if (repeats(vehicles.map(({ number }) => number))) return 'Two vehicles have the same number'
  const known = new Set([undefined, ...drivers.map(({ id }) => id)])
  const stray = vehicles.find(({ driver }) => !known.has(driver))
  return stray && `The driver of vehicle ${stray.number} is not among the drivers`
}
