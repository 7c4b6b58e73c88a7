import * as z from 'zod'
import type { SheetDigest } from '../domain/sheets/changed-sheets'
import { lastHandedOutPlan, loadHandout, saveHandout } from '../store/handouts'
import { schemaOf } from '../wire/exact-schema'
import { idSchema } from '../wire/schemas'
import { call } from './call'
import type { Context } from './context'

const ofScenario = z.object({ scenarioId: idSchema })

const digestSchema = schemaOf<SheetDigest>()(
  z.object({
    vehicle: z.int(),
    vehicleId: z.string().optional(),
    name: z.string().optional(),
    heading: z.int(),
    steps: z.array(z.object({ key: z.int(), isStop: z.boolean(), says: z.int(), times: z.array(z.number()) })),
  }),
)

export const handoutCalls = ({ database: db }: Context) => ({
  'handouts.get': call(ofScenario, ({ scenarioId }) => loadHandout(db(), scenarioId)),
  'handouts.plan': call(ofScenario, ({ scenarioId }) => lastHandedOutPlan(db(), scenarioId)),
  'handouts.save': call(
    ofScenario.extend({ planId: idSchema.optional(), sheets: z.array(digestSchema) }),
    ({ scenarioId, ...handout }) => saveHandout(db(), scenarioId, handout),
  ),
})
