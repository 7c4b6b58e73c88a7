import * as z from 'zod'
import * as plans from '../store/plans'
import { schemaOf } from '../wire/exact-schema'
import { idSchema, nameSchema, plannedDaySchema, planSchema, shapesSchema } from '../wire/schemas'
import { call } from './call'
import type { Context } from './context'

const byId = z.object({ id: idSchema })
const byRevision = byId.extend({ revision: z.int() })
const editSchema = byRevision.extend({ plan: planSchema, shapes: shapesSchema.optional() })
const newPlanSchema = schemaOf<Omit<plans.NewPlan, 'createdAt'>>()(
  z.object({
    scenarioId: idSchema,
    name: nameSchema,
    draft: z.boolean().default(false),
    planned: plannedDaySchema,
  }),
)

export function planCalls(context: Context) {
  const db = context.database
  return {
    'plans.list': call(z.object({ scenarioId: idSchema.optional() }), ({ scenarioId }) =>
      plans.listPlans(db(), scenarioId),
    ),
    'plans.get': call(byId, ({ id }) => plans.loadPlan(db(), id)),
    'plans.create': call(newPlanSchema, (plan) => plans.createPlan(db(), plan)),
    'plans.update': call(editSchema, (request) => plans.editPlan(db(), request)),
    'plans.replace': call(byRevision.extend({ planned: plannedDaySchema }), (request) =>
      plans.replacePlan(db(), request),
    ),
    'plans.rename': call(byId.extend({ name: nameSchema }), ({ id, name }) => plans.renamePlan(db(), id, name)),
    'plans.delete': call(byId, ({ id }) => plans.deletePlan(db(), id)),
    'plans.restore': call(byId, ({ id }) => plans.restorePlan(db(), id)),
  }
}
