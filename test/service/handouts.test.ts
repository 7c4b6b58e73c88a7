import { expect, test } from 'vitest'
import { emptyOldTrash } from '../../src/store/trash'
import { DEFAULT_SEARCH } from '../../src/domain/model'
import { fleetDayPlan, workedPlan } from '../support/planned'
import { testService } from '../support/service'

const SHEETS = [{ vehicle: 1, name: 'Kim', heading: 7, steps: [{ key: 1, isStop: true, says: 2, times: [480] }] }]

async function handedOutDay() {
  const { call, context } = testService()
  const planned = workedPlan()
  const content = { name: 'Monday', date: '2026-03-02', day: planned.day, search: DEFAULT_SEARCH }
  const { id: scenarioId } = await call('scenarios.create', content)
  const draft = (own) => call('plans.create', { scenarioId, name: 'Draft', draft: true, planned: own })
  const { id: planId } = await draft(planned)
  expect(await call('handouts.plan', { scenarioId })).toBeUndefined()
  await call('handouts.save', { scenarioId, planId, sheets: SHEETS })
  return { call, db: context.database(), scenarioId, planId, planned, draft }
}

test('the plan that was handed out outlasts the drafts that replace it, and the trash', async () => {
  const { call, db, scenarioId, planId, planned, draft } = await handedOutDay()
  for (let solves = 0; solves < 6; solves++) await draft(fleetDayPlan())
  db.exec("UPDATE plans SET deleted_at = '2000-01-01' WHERE deleted_at NOT NULL")
  emptyOldTrash(db)
  expect(await call('handouts.get', { scenarioId })).toMatchObject({ planId, sheets: SHEETS })
  expect((await call('handouts.plan', { scenarioId })).plan).toEqual(planned.plan)
  expect(await call('plans.list', { scenarioId })).toHaveLength(1)
})

test('a copy of the day has handed out nothing, and the record goes with its scenario', async () => {
  const { call, db, scenarioId } = await handedOutDay()
  const copy = await call('scenarios.duplicate', { id: scenarioId, withPlans: true })
  expect(await call('handouts.get', { scenarioId: copy.id })).toBeUndefined()
  db.prepare("UPDATE scenarios SET deleted_at = '2000-01-01' WHERE id = ?").run(scenarioId)
  emptyOldTrash(db)
  expect(await call('handouts.get', { scenarioId })).toBeUndefined()
})

test('sheets of a plan that was never stored are still noted', async () => {
  const { call, scenarioId } = await handedOutDay()
  await call('handouts.save', { scenarioId, planId: crypto.randomUUID(), sheets: SHEETS })
  expect(await call('handouts.get', { scenarioId })).toEqual({ at: expect.any(String), sheets: SHEETS })
})
