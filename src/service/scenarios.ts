import * as z from 'zod'
import { withoutFacts } from '../domain/editing/progress'
import type { Scenario } from '../domain/model'
import { scenarioContentSchema } from '../files/scenario/format'
import { inTransaction, type Database } from '../store/database'
import { createPlan, listPlans, loadPlan } from '../store/plans'
import * as scenarios from '../store/scenarios'
import { saveSettings } from '../store/settings'
import { storageCause } from '../store/storage-errors'
import { dateSchema, idSchema, nameSchema } from '../wire/schemas'
import { call } from './call'
import type { Context } from './context'
import { readSettings } from './settings'

const byId = z.object({ id: idSchema })
const duplicateSchema = byId.extend({
  name: nameSchema.optional(),
  date: dateSchema.optional(),
  withPlans: z.boolean().optional(),
})

function duplicate(db: Database, { id, name, date, withPlans }: z.output<typeof duplicateSchema>): Scenario {
  return inTransaction(db, () => {
    const original = scenarios.loadScenario(db, id)
    const copy = scenarios.createScenario(db, {
      ...original,
      name: name ?? `${original.name} (copy)`,
      date: date ?? original.date,
    })
    for (const entry of withPlans ? listPlans(db, id).reverse() : []) {
      const planned = loadPlan(db, entry.id)
      // What happened on one date has not happened on another.
      const plan = copy.date === original.date ? planned.plan : withoutFacts(planned.day, planned.plan)
      createPlan(db, { ...entry, scenarioId: copy.id, planned: { ...planned, plan } })
    }
    return copy
  })
}

function open(db: Database, id: string): Scenario {
  const scenario = scenarios.loadScenario(db, id)
  try {
    saveSettings(db, { lastScenarioId: id })
  } catch (error) {
    // On a full or read-only disk the scenario must still open, so that it can be exported.
    if (!storageCause(error)) throw error
  }
  return scenario
}

function last(context: Context): Scenario | undefined {
  const id = readSettings(context).lastScenarioId
  const db = context.database()
  return id && scenarios.hasScenario(db, id) ? scenarios.loadScenario(db, id) : undefined
}

export function scenarioCalls(context: Context) {
  const db = context.database
  return {
    'scenarios.list': call(z.void(), () => scenarios.listScenarios(db())),
    'scenarios.get': call(byId, ({ id }) => scenarios.loadScenario(db(), id)),
    'scenarios.open': call(byId, ({ id }) => open(db(), id)),
    'scenarios.last': call(z.void(), () => last(context)),
    'scenarios.create': call(scenarioContentSchema, (content) => scenarios.createScenario(db(), content)),
    'scenarios.save': call(scenarioContentSchema.extend({ id: idSchema, revision: z.int() }), (scenario) => ({
      revision: scenarios.saveScenario(db(), scenario),
    })),
    'scenarios.duplicate': call(duplicateSchema, (request) => duplicate(db(), request)),
    'scenarios.delete': call(byId, ({ id }) => scenarios.deleteScenario(db(), id)),
    'scenarios.restore': call(byId, ({ id }) => scenarios.restoreScenario(db(), id)),
  }
}
