import { expect, test } from 'vitest'
import { evaluate } from '../../../src/domain/evaluation/evaluate'
import { travelOf } from '../../../src/domain/model/travel'
import { saveTable } from '../../../src/store/travel-tables'
import { forkWithNode } from '../../../src/wire/child-process'
import { ENDLESS_SEARCH, newScenario, ringDay, SHORT_SEARCH, smallDay } from '../../support/scenarios'
import { testService } from '../../support/service'

/** With the real solver process. */
async function solving({ day = ringDay(40), prepare = () => ({}), ...request } = {}) {
  const firstPlan = Promise.withResolvers()
  const children = []
  const service = testService({
    fork: (path) => children[children.push(forkWithNode(path)) - 1],
    onEvent: ({ payload }) => payload.best && firstPlan.resolve(payload.best),
  })
  const { id: scenarioId } = await service.call('scenarios.create', newScenario({ day }))
  const solve = {
    solveId: 'one',
    scenarioId,
    day: { ...day, ...prepare(service.context) },
    search: SHORT_SEARCH,
    ...request,
  }
  const outcome = service.call('solve.run', solve)
  outcome.catch(firstPlan.reject)
  firstPlan.promise.catch(() => {})
  return { ...service, solve, scenarioId, outcome, children, firstPlan: firstPlan.promise }
}

const violationsOf = ({ day, table, plan }) => evaluate(day, travelOf(day, table), plan).violations

test('a solve streams its best plans and stores the last as the draft; a what-if leaves that alone', async () => {
  const { call, outcome, events, solve } = await solving()
  const { planned, saved, warnings } = await outcome
  expect([warnings, violationsOf(planned)]).toEqual([[], []])
  expect(events.some(({ payload }) => payload.best && payload.status.phase === 'search')).toBe(true)
  expect(await call('plans.get', { id: saved.id })).toMatchObject({ ...planned, draft: true })

  const whatIf = await call('solve.run', { ...solve, solveId: 'two', saveAs: 'No splitting' })
  expect(await call('plans.list', {})).toEqual([{ ...whatIf.saved, name: 'No splitting', draft: false }, saved])
})

test('a stored matrix is sent to the page before the first plan, and kept with the last', async () => {
  const table = { sites: ['B', 'Depot', 'A'], distances: new Float64Array([0, 1, 9, 2, 0, 4, 9, 8, 0]) }
  const prepare = (context) => ({
    source: { kind: 'matrix', name: 'm.csv', tableId: saveTable(context.database(), table) },
  })
  const { outcome, events } = await solving({ day: smallDay(), prepare })
  expect(await outcome).toMatchObject({ planned: { table }, saved: { summary: { distance: 15 } } })
  expect(events.find(({ payload }) => payload.table || payload.best).payload).toEqual({ solveId: 'one', table })
})

test('a page that is reloaded finds the solve, stops it and gets the best plan', async () => {
  const { call, scenarioId, firstPlan, solve } = await solving({ search: ENDLESS_SEARCH })
  await firstPlan
  expect(await call('solve.find', { scenarioId })).toMatchObject({
    solveId: 'one',
    day: solve.day,
    best: expect.anything(),
  })
  await call('solve.stop', { solveId: 'one' })
  const { planned, saved, warnings } = await call('solve.outcome', { solveId: 'one' })
  expect([planned.search.interrupted, saved.draft, warnings, violationsOf(planned)]).toEqual([true, true, [], []])
  expect(await call('solve.find', { scenarioId })).toBeUndefined()
  expect((await call('solve.outcome', { solveId: 'one' })).saved).toEqual(saved)
})

test('when the solver process dies, the user is told and keeps the best plan so far', async () => {
  const { outcome, firstPlan, children } = await solving({ search: ENDLESS_SEARCH })
  await firstPlan
  children[0].kill()
  const { planned, saved, warnings } = await outcome
  expect(warnings).toEqual([expect.stringContaining('The solver stopped unexpectedly')])
  expect([planned.plan.unassigned, violationsOf(planned), saved.draft]).toEqual([[], [], true])
})

test('quitting during a solve ends the solver and keeps the best plan so far', async () => {
  const { context, dataDir, firstPlan, children } = await solving({ search: ENDLESS_SEARCH })
  await firstPlan
  context.close()
  await new Promise((resolve) => children[0].onExit(resolve))
  expect(await testService({ dataDir }).call('plans.list', {})).toMatchObject([{ draft: true }])
})

test('on a full disk the plan still reaches the page, and can be exported', async () => {
  const prepare = (context) => void context.database().pragma('max_page_count = 1')
  // Large enough not to fit in the pages that the database already has.
  const { call, outcome } = await solving({ prepare, day: ringDay(150) })
  const { planned, saved, warnings } = await outcome
  expect([saved, warnings]).toEqual([undefined, [expect.stringContaining('the disk is full')]])
  const { bytes } = await call('exports.plan', { planned, format: 'csv', title: 'Monday' })
  expect(new TextDecoder().decode(bytes)).toContain('C39-D1')
})

test('a day that cannot be planned is refused at its field, with no process started', async () => {
  const { outcome, children } = await solving({ day: { ...smallDay(), fleet: [] } })
  await expect(outcome).rejects.toMatchObject({ problems: [{ field: 'fleet' }] })
  expect(children).toEqual([])
})
