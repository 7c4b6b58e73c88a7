import * as z from 'zod'
import { DOUBTS, MATCH_LEVELS } from '../../domain/model'
import { amount, label, ordinal, skillsSchema, text, whole, windowSchema } from './values'

const contact = { name: text, address: text, phone: text }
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
  entry: label.optional(),
  secondWindow: windowSchema.optional(),
  serviceMinutes: amount.optional(),
  maxVisits: ordinal.optional(),
  skills: skillsSchema,
  vehicleType: label.optional(),
  vehicleId: label.optional(),
})

const extraSchema = z.array(z.tuple([z.string(), z.string()])).optional()

export const orderSchema = z.object({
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
