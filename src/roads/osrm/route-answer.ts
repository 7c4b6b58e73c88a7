import * as z from 'zod'
import { middleOf } from '../positions'
import type { Way } from '../source'

const lineSchema = z
  .object({ coordinates: z.array(z.tuple([z.number(), z.number()])) })
  .transform(({ coordinates }) => coordinates.map(([longitude, latitude]) => ({ latitude, longitude })))

const stepSchema = z.object({ mode: z.string(), geometry: lineSchema })

/** A route with its steps. */
export const routeAnswerSchema = z
  .object({
    routes: z.array(z.object({ geometry: lineSchema, legs: z.array(z.object({ steps: z.array(stepSchema) })) })).min(1),
  })
  .transform(({ routes: [{ geometry, legs }] }): Way => {
    const crossings = legs.flatMap(({ steps }) => steps).filter(({ mode }) => mode === 'ferry')
    return { line: geometry, ferries: crossings.flatMap((step) => middleOf(step.geometry) ?? []) }
  })
