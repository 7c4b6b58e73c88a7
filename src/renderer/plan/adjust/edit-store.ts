import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { Plan, PlannedDay } from '../../../domain/model'
import { createHistory } from '../../state/history'
import { usePlanStore } from '../../state/plan-store'
import { usePlanViewStore } from '../../state/plan-view-store'

const UNDO_STEPS = 200

const drivesAlike = (a: Plan, b: Plan) =>
  a.trips.length === b.trips.length &&
  a.trips.every(
    ({ stops, vehicleType }, place) => stops === b.trips[place].stops && vehicleType === b.trips[place].vehicleType,
  )

/** Changes the open plan, with undo and redo. */
export const useEditStore = defineStore('edits', () => {
  const plans = usePlanStore()
  const planView = usePlanViewStore()
  const history = createHistory<{ label: string; before: PlannedDay; after: PlannedDay }>(UNDO_STEPS)
  const said = shallowRef<{ text: string; plan: Plan }>()

  /** The history belongs to one plan, so it no longer applies once another is opened, solved or reloaded. */
  const historyIsOf = (planned?: PlannedDay) =>
    (history.undoable.value?.after ?? history.redoable.value?.before)?.plan === planned?.plan
  const active = computed(() => planView.editable && historyIsOf(plans.current))

  function record(label: string, before: PlannedDay, after: PlannedDay) {
    if (!historyIsOf(before)) history.clear()
    history.record({ label, before, after })
  }

  function show(planned: PlannedDay, text: string) {
    plans.replacePlanned(planned)
    said.value = { text, plan: planned.plan }
  }

  /** `label` says what was done, and `detail` what came of it. */
  function apply(label: string, plan: Plan, detail?: string) {
    const before = plans.current
    if (!before || !planView.editable) return
    // A proof of optimality holds only for the solver's own routes.
    const unproven = before.search.optimal && !drivesAlike(before.plan, plan)
    const after = { ...before, plan, ...(unproven && { search: { ...before.search, optimal: false } }) }
    record(label, before, after)
    show(after, detail ? `${label}: ${detail}` : label)
  }

  const undoable = computed(() => (active.value ? history.undoable.value : undefined))
  const redoable = computed(() => (active.value ? history.redoable.value : undefined))

  function undo() {
    if (active.value) history.undo(({ before, label }) => show(before, `Undone: ${label}`))
  }

  function redo() {
    if (active.value) history.redo(({ after, label }) => show(after, `Redone: ${label}`))
  }

  const status = computed(() => (said.value?.plan === planView.shown?.plan ? said.value?.text : undefined))
  return { undoable, redoable, status, apply, record, undo, redo }
})
