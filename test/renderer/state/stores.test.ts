import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { legKey } from '../../../src/domain/model/travel'
import { describePlanEntry } from '../../../src/renderer/state/names'
import { usePlanActions } from '../../../src/renderer/scenario/plan-actions'
import { usePlanStore } from '../../../src/renderer/state/plan-store'
import { useScenarioActions } from '../../../src/renderer/scenario/scenario-actions'
import { useScenarioStore } from '../../../src/renderer/state/scenario-store'
import { mayReplaceOpenPlan } from '../../../src/renderer/state/replacing'
import { openQuestion } from '../../../src/renderer/ui/dialogs/confirm'
import { toasts } from '../../../src/renderer/ui/feedback/toasts'
import { planeDay, planOf } from '../../support/days'
import { onGlobe } from '../../support/planned'
import { testService } from '../../support/service'

const wire = vi.hoisted(() => ({ call: undefined }))
vi.mock('../../../src/renderer/transport/host', () => ({ call: (...input) => wire.call(...input) }))

const day = planeDay(10, { A: { at: [1, 0], deliveries: [4] }, B: { at: [0, 1], deliveries: [5] } })
const [together, apart] = [planOf(day, ['A-D1', 'B-D1']), planOf(day, ['A-D1'], ['B-D1'])]
const search = { algorithm: 'ruin-recreate', seed: 1, iterations: 1, seconds: 0 }
const planned = { day, plan: together, minimumVehicles: 1, search }

let call, context, scenario, plans
const stored = () => call('scenarios.get', { id: scenario.current.id })
const refuseWrites = (refuse) => context.database().pragma(`query_only = ${refuse}`)
const undoLast = () => toasts.value.at(-1).action.run()

async function openDraft() {
  const entry = await call('plans.create', { scenarioId: scenario.current.id, name: 'Draft', draft: true, planned })
  return plans.adopt(planned, entry)
}

beforeEach(async () => {
  ;({ call, context } = testService())
  wire.call = call
  setActivePinia(createPinia())
  scenario = useScenarioStore()
  plans = usePlanStore()
  await scenario.create({ name: 'Monday', day })
})

describe('the open scenario', () => {
  it('is the one that the next start opens', async () => {
    await scenario.create({ name: 'Tuesday', day })
    expect(await call('scenarios.last')).toEqual(scenario.current)
    expect(scenario.list).toHaveLength(2)
  })

  it('stores the last of a burst of changes', async () => {
    for (const unit of ['k', 'kg', 'crates']) scenario.changeDay({ unit })
    expect(await scenario.flush()).toBe(true)
    expect((await stored()).day.unit).toBe('crates')
  })

  it('undoes a change without undoing later changes to other parts', () => {
    scenario.changeDay({ orders: [day.orders[0]] }, 'Removed an order.')
    scenario.changeDay({ unit: 'kg' })
    scenario.undo()
    expect(scenario.day).toMatchObject({ orders: day.orders, unit: 'kg' })
    scenario.redo()
    expect(scenario.day.orders).toHaveLength(1)
  })

  it('does not undo over a later change to the same part', () => {
    scenario.changeDay({ fleet: [] }, 'Removed the fleet.')
    scenario.changeDay({ fleet: [{ ...day.fleet[0], id: 'Van' }] })
    expect(scenario.canUndo).toBe(false)
  })

  it('never overwrites another window, and can keep both versions', async () => {
    const theirs = { ...(await stored()), day: { ...day, unit: 'theirs' } }
    await call('scenarios.save', theirs)
    await openDraft()
    scenario.changeDay({ unit: 'mine' })
    expect(await scenario.flush()).toBe(false)
    expect(scenario.saveFailure.conflict).toBe(true)

    await useScenarioActions().keepAsCopy()
    expect(await stored()).toMatchObject({ name: 'Monday (my copy)', day: { unit: 'mine' } })
    expect(await call('plans.list', { scenarioId: scenario.current.id })).toHaveLength(1)
    expect((await call('scenarios.get', { id: theirs.id })).day.unit).toBe('theirs')
  })

  it('keeps a change that the disk refuses, and stores it when the disk is back', async () => {
    refuseWrites(true)
    scenario.changeDay({ unit: 'kg' })
    expect(await scenario.flush()).toBe(false)
    expect(scenario.saveFailure.conflict).toBe(false)
    refuseWrites(false)
    expect(await scenario.flush()).toBe(true)
    expect((await stored()).day.unit).toBe('kg')
  })

  it('asks before leaving changes that are not stored', async () => {
    refuseWrites(true)
    scenario.changeDay({ unit: 'kg' })
    const creating = scenario.create({ name: 'Tuesday' })
    await vi.waitFor(() => openQuestion.value.answer(false))
    await creating
    expect(scenario.current).toMatchObject({ name: 'Monday', day: { unit: 'kg' } })
  })

  it('lets a new day be worked on while the disk refuses, and stores it with its plan later', async () => {
    refuseWrites(true)
    await scenario.create({ name: 'Tuesday', day })
    plans.adopt(planned)
    plans.replacePlanned({ ...planned, plan: apart })
    expect(await plans.flush()).toBe(false)
    refuseWrites(false)
    expect(await plans.flush()).toBe(true)
    expect(await call('plans.list', {})).toMatchObject([
      { id: plans.current.id, scenarioName: 'Tuesday', summary: { vehicles: 2 } },
    ])
  })

  it('comes back after being deleted', async () => {
    await useScenarioActions().remove(scenario.current)
    expect(scenario.current).toBeUndefined()
    await undoLast()
    expect(scenario.current.name).toBe('Monday')
  })
})

describe('the open plan', () => {
  it('stores edits, and inputs that were replaced', async () => {
    const { id } = await openDraft()
    plans.replacePlanned({ ...planned, plan: apart })
    await plans.flush()
    expect((await call('plans.get', { id })).plan).toEqual(apart)
    plans.replacePlanned({ ...planned, day: { ...day, unit: 'kg' } })
    await plans.flush()
    expect(await call('plans.get', { id })).toMatchObject({ plan: together, day: { unit: 'kg' } })
  })

  it('does not count as edited for gaining road shapes, and keeps them once it is named', async () => {
    const { id } = await openDraft()
    const shapes = { [legKey('A', 'B')]: [50.1, 4.2, 50.2, 4.3] }
    plans.addShapes(shapes)
    expect(await mayReplaceOpenPlan(plans, {})).toBe(true)
    await plans.rename(id, 'Early')
    expect((await call('plans.get', { id })).shapes).toEqual(shapes)
  })

  it('is listed in its own unit of distance, whatever its scenario has', async () => {
    await openDraft()
    await call('plans.create', { scenarioId: scenario.current.id, name: 'On the map', planned: onGlobe(planned) })
    await plans.refreshList()
    expect(plans.list.map(describePlanEntry)).toEqual([
      expect.stringContaining(' km ·'),
      expect.stringContaining('3.4 units ·'),
    ])
  })

  it('outlives the next draft once it is named', async () => {
    await plans.rename((await openDraft()).id, 'Early')
    await openDraft()
    await openDraft()
    expect(plans.list.map(({ name }) => name).sort()).toEqual(['Draft', 'Early'])
  })

  it('is out of date when the orders change', async () => {
    await openDraft()
    expect(plans.outOfDate).toBe(false)
    scenario.changeDay({ orders: [day.orders[0]] })
    expect(plans.outOfDate).toBe(true)
  })

  it('is reopened rather than a newer what-if', async () => {
    await plans.rename((await openDraft()).id, 'Mine')
    await call('plans.create', { scenarioId: scenario.current.id, name: 'What if', planned })
    plans.clear()
    await plans.loadDefault()
    expect(plans.current.name).toBe('Mine')
  })

  it('is kept as a copy when another window edited it first', async () => {
    const { id, revision } = await openDraft()
    await call('plans.update', { id, revision, plan: together })
    plans.replacePlanned({ ...planned, plan: apart })
    expect(await plans.flush()).toBe(false)
    await usePlanActions().keepAsCopy()
    expect(plans.saveFailure).toBeUndefined()
    expect((await call('plans.get', { id: plans.current.id })).plan).toEqual(apart)
    expect((await call('plans.get', { id })).plan).toEqual(together)
  })

  it('comes back after being deleted', async () => {
    const draft = await openDraft()
    await usePlanActions().remove(draft)
    expect(plans.current).toBeUndefined()
    await undoLast()
    expect(plans.current.id).toBe(draft.id)
  })
})

it('asks before a solve discards draft edits that could not be saved', async () => {
  await openDraft()
  refuseWrites(true)
  plans.replacePlanned({ ...planned, plan: apart })
  const replacing = mayReplaceOpenPlan(plans, {})
  await vi.waitUntil(() => openQuestion.value)
  expect(openQuestion.value.title).toBe('Leave the changes that are not saved?')
  openQuestion.value.answer(false)
  expect(await replacing).toBe(false)
})
