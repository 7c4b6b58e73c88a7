import * as z from 'zod'
import { amount, label, ordinal, skillsSchema, whole, windowSchema } from './values'

export const reloading = { trips: z.union([ordinal, z.literal('any')]).optional(), reloadMinutes: amount.optional() }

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
