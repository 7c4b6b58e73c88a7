import * as z from 'zod'
import { ROAD_PROFILES } from '../../domain/model'
import { httpUrlSchema, idSchema } from './values'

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
