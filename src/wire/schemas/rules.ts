import * as z from 'zod'
import { DEPARTURES, MOST_TRAFFIC, OBJECTIVES, SPLIT_RULES, WHEN_SHORT } from '../../domain/model'
import { reloading } from './fleet'
import { amount, ordinal, whole } from './values'

export const rulesSchema = z.object({
  objective: z.enum(OBJECTIVES),
  maxVehicles: whole.optional(),
  split: z.enum(SPLIT_RULES),
  keepTogether: z.boolean(),
  speed: amount,
  traffic: amount.max(MOST_TRAFFIC).optional(),
  serviceMinutes: amount,
  minutesPerUnit: amount.optional(),
  maxDuration: amount.optional(),
  ...reloading,
  maxVisits: ordinal.optional(),
  whenShort: z.enum(WHEN_SHORT).optional(),
  depart: z.enum(DEPARTURES).optional(),
})
