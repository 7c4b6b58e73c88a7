/** The fixture and the expected figures come from the last release that kept done stops inside a plan's trips. */
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { returnToService } from '../../../src/domain/editing/breakdowns'
import { markLate, markOutcome } from '../../../src/domain/editing/outcomes'
import { evaluate } from '../../../src/domain/evaluation/evaluate'
import { DEFAULT_SEARCH, travelOf } from '../../../src/domain/model'
import { readScenarioFile } from '../../../src/files/scenario/read'
import { writeScenarioFile } from '../../../src/files/scenario/write'
import { storedPlan } from '../../../src/wire/released/plans'
import { VERSION_2 } from '../../../src/wire/released/schemas'
import { plannedOf } from '../../support/planned'
import { testService } from '../../support/service'
import { at, lineDay, linePlan, outline, servedAt } from '../../support/under-way'

const bytes = readFileSync(new URL('../../fixtures/under-way-v2.splitload', import.meta.url))
const scenario = readScenarioFile(bytes, 'under-way.splitload')
const search = { ...DEFAULT_SEARCH, iterations: 100, threads: 1 }

const figuresOf = ({ day, plan }) =>
  evaluate(day, travelOf(day), plan).routes.map(({ distance, back, activities }) => {
    const stops = activities.filter(({ kind }) => kind === 'serve')
    const calls = stops.map(({ site, start, done }) => `${site.id}${done ? '✓' : ''} ${Math.round(start)}`)
    return `${calls.join(', ')}; ${Math.round(distance)} km, back ${Math.round(back)}`
  })

test('plans that were stored under way open with their done stops and their times', () => {
  expect(scenario.plans.map(figuresOf)).toEqual([
    ['A✓ 490, B 510, C 530, D 630; 100 km, back 660', 'E 555; 120 km, back 625'],
    ['B✓ 510, A 530, C 575, D 660; 120 km, back 690', 'E 555; 120 km, back 625'],
    ['A✓ 490, B✓ 510, C✓ 530, D 630; 100 km, back 660', 'E✓ 555; 120 km, back 625'],
    ['A✓ 490, B✓ 510, C✓ 530, D✓ 630; 100 km, back 660', 'E✓ 555; 120 km, back 625'],
    ['A✓ 490, B✓ 510; 20 km, back 520', '; 0 km, back 480'],
  ])
  const rows = JSON.parse(bytes.toString()).plans
  for (const [place, { day, plan }] of scenario.plans.entries()) expect(storedPlan(day, rows[place].plan)).toEqual(plan)
  expect(readScenarioFile(writeScenarioFile(scenario), 'again.splitload')).toEqual(scenario)
})

test('a vehicle that broke down under a release gets its load back when it is repaired', () => {
  const { day, plan } = scenario.plans.at(-1)
  expect(outline(returnToService(day, returnToService(day, plan, 1), 2))).toEqual([
    '1 left: A✓ B✓ C',
    '1: D',
    '2 left: E',
  ])
})

const day = lineDay()
const refused = markOutcome(
  day,
  at(day, linePlan(day), '08:39'),
  { customer: 'B', from: { vehicle: 1, stop: 1 } },
  'refused',
)
const eventful = markLate(day, travelOf(day), refused, 1, 30)

async function stored() {
  const service = testService()
  const { id: scenarioId } = await service.call('scenarios.create', { name: 'Monday', date: '2026-03-02', day, search })
  const entry = await service.call('plans.create', { scenarioId, name: 'Plan', planned: plannedOf(day, eventful) })
  return { ...service, ...entry, scenarioId }
}

describe.each([
  ['keeps', (plan) => plan],
  ['drops', ({ unassigned, ...plan }) => ({ ...VERSION_2.plan.parse({ ...plan, unassigned: [] }), unassigned })],
])('a program that %s the facts', (_, pass) => {
  test('sees done stops as it did, and saves the plan without losing an outcome', async () => {
    const { call, callReleased, id, revision } = await stored()
    const plan = pass((await callReleased('plans.get', { id })).plan)
    expect(plan).toMatchObject({
      now: 519,
      routes: [
        { left: { at: 480, quantity: 90_000 }, stops: [{ customer: 'A', done: { start: 490 } }, { customer: 'C' }] },
        { stops: [{ customer: 'D' }] },
        { left: { heading: { site: 'E', arrival: 540 } } },
      ],
    })
    await callReleased('plans.update', { id, revision, plan })
    expect((await call('plans.get', { id })).plan).toEqual(eventful)
  })

  test('can still mark a stop as done', async () => {
    const { call, callReleased, id, revision } = await stored()
    const plan = pass((await callReleased('plans.get', { id })).plan)
    plan.now = 560
    plan.routes[0].stops[1].done = { arrival: 550, start: 550, end: 560 }
    await callReleased('plans.update', { id, revision, plan })
    expect(servedAt(day, (await call('plans.get', { id })).plan)).toMatchObject({ A: '08:10', C: '09:10' })
  })

  test('re-plans without a customer that a vehicle is driving to, which then has to come back', async () => {
    const { call, callReleased, id, scenarioId } = await stored()
    const start = { plan: pass((await callReleased('plans.get', { id })).plan), mode: 'fit' }
    const request = { solveId: id, scenarioId, day: lineDay({ E: undefined }), search, start }
    const { saved } = await callReleased('solve.run', request)
    const { day: own, plan } = await call('plans.get', { id: saved.id })
    expect(evaluate(own, travelOf(own), plan).routes[1].trips[0].back).toBeCloseTo(558)
  })
})

test('a copy for another date has none of the facts, and one for the same date has all', async () => {
  const { call, scenarioId } = await stored()
  const copied = async (date) => {
    const copy = await call('scenarios.duplicate', { id: scenarioId, date, withPlans: true })
    const [{ id }] = await call('plans.list', { scenarioId: copy.id })
    return (await call('plans.get', { id })).plan
  }
  expect(await copied('2026-03-03')).toEqual(linePlan(day))
  expect(await copied('2026-03-02')).toEqual(eventful)
})
