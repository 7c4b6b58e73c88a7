import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { useActionsStore } from '../../../src/renderer/plan/adjust/actions-store'
import { useEditStore } from '../../../src/renderer/plan/adjust/edit-store'
import { useGroupStore } from '../../../src/renderer/plan/adjust/group-store'
import { useListStore } from '../../../src/renderer/plan/list/list-store'
import { useProgressForm } from '../../../src/renderer/plan/replan/use-progress-form'
import { usePlanViewStore } from '../../../src/renderer/state/plan-view-store'
import { usePlanStore } from '../../../src/renderer/state/plan-store'
import { useScenarioStore } from '../../../src/renderer/state/scenario-store'
import { outlineOf, planViewPlan } from '../../support/plan-view'
import { testService } from '../../support/service'

const wire = vi.hoisted(() => ({ call: undefined }))
vi.mock('../../../src/renderer/transport/host', () => ({ call: (...input) => wire.call(...input) }))

const planned = { ...planViewPlan(), search: { algorithm: 'exact', seed: 1, iterations: 1, seconds: 0, optimal: true } }
let plans, edits, actions

async function openNewPlan(name) {
  const { id } = await wire.call('plans.create', { scenarioId: useScenarioStore().current.id, name, planned })
  await plans.open(id)
}

async function stored() {
  await plans.flush()
  return wire.call('plans.get', { id: plans.current.id })
}

beforeEach(async () => {
  wire.call = testService().call
  setActivePinia(createPinia())
  ;[plans, edits, actions] = [usePlanStore(), useEditStore(), useActionsStore()]
  await useScenarioStore().create({ name: 'Monday', day: planned.day })
  await openNewPlan('First')
})

describe('editing the open plan', () => {
  it('undoes and redoes every kind of edit, and stores each state', async () => {
    const florist = { customer: 'Florist', from: { vehicle: 1, stop: 1 } }
    actions.togglePin(florist)
    actions.nudge(florist, 1)
    actions.reverse(1)
    actions.name(1, 'Van 1')
    actions.toggleLock(1)
    const breakdown = useProgressForm(usePlanViewStore().shown, 2)
    breakdown.underWay.value = false
    breakdown.save()
    actions.returnToService(2)
    const edited = await stored()
    const undone = []
    for (; edits.undoable; edits.undo()) undone.push(edits.undoable.label)
    expect(undone).toHaveLength(7)
    expect((await stored()).plan).toEqual(planned.plan)
    while (edits.redoable) edits.redo()
    expect((await stored()).plan).toEqual(edited.plan)
  })

  it('withdraws a proof of optimality when the routes change, and only then', async () => {
    actions.toggleLock(2)
    expect((await stored()).search.optimal).toBe(true)
    actions.reverse(1)
    expect((await stored()).search.optimal).toBe(false)
    edits.undo()
    expect((await stored()).search.optimal).toBe(true)
  })

  it('closes a move that was begun on another plan', async () => {
    actions.askWhereTo({ customer: 'Dairy', from: { vehicle: 2, stop: 1 } })
    expect(actions.moving).toBeDefined()
    await openNewPlan('Second')
    expect(actions.moving).toBeUndefined()
  })

  it('never undoes one plan’s edit in another', async () => {
    actions.reverse(1)
    await openNewPlan('Second')
    expect(edits.undoable).toBeUndefined()
    actions.toggleLock(1)
    edits.undo()
    expect(edits.undoable).toBeUndefined()
  })
})

describe('selecting several stops', () => {
  const selected = () => useGroupStore().members.map(({ customer }) => customer)

  it('takes ranges and single stops, and moves them as one step', async () => {
    const list = useListStore()
    for (const route of [...list.rows]) list.setOpen(route.fold, true)
    const [bakery, florist, mill, , dairy] = list.rows.filter(({ kind }) => kind === 'stop')
    list.goTo(bakery)
    list.extendTo(mill)
    expect(selected()).toEqual(['Bakery', 'Florist', 'Mill'])
    list.extendTo(florist)
    list.toggle(dairy)
    list.toggle(bakery)
    expect(selected()).toEqual(['Florist', 'Dairy'])

    actions.moveTo(useGroupStore().members, { to: 'unassigned' })
    expect(outlineOf((await stored()).plan)).toEqual(['1: Bakery Mill', '2: Mill'])
    expect([edits.undoable.label, selected()]).toEqual(['Moved 2 stops to Unassigned', []])
    edits.undo()
    expect([(await stored()).plan, edits.undoable]).toEqual([planned.plan, undefined])
  })

  it('leaves out the stops of a locked route', () => {
    actions.toggleLock(1)
    useGroupStore().addCustomers(['Bakery', 'Mill', 'Dairy'])
    expect(useGroupStore().members.map(({ from }) => from.vehicle)).toEqual([2, 2])
  })
})
