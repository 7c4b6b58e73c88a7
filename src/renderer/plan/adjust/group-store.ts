import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import type { MoveSource } from '../../../domain/editing/group-moves'
import { isWholeTrip, moveRefusal, type StopRef, type Movable } from '../../../domain/editing/plan-moves'
import { indexDay, routesOf } from '../../../domain/model'
import { plural } from '../../../domain/plural'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { usePlanViewStore } from '../../state/plan-view-store'
import { toast } from '../../ui/feedback/toasts'
import { formatCount } from '../../ui/format'

const keyOf = ({ customer, from }: StopRef) => (from ? `${from.vehicle} ${from.stop}` : `left ${customer}`)

/** The stops at some customers, and the unassigned orders of those that have no stop. */
function stopRefAt({ day, plan }: EvaluatedPlan, customers: string[]): StopRef[] {
  const wanted = new Set(customers)
  const stops = routesOf(plan).flatMap(({ vehicle, stops }) =>
    stops.flatMap(({ customer }, stop) => (wanted.has(customer) ? [{ customer, from: { vehicle, stop } }] : [])),
  )
  for (const { customer } of stops) wanted.delete(customer)
  const left = new Set(plan.unassigned.map((part) => indexDay(day).order(part.order).customer))
  return [...stops, ...[...wanted].filter((customer) => left.has(customer)).map((customer) => ({ customer }))]
}

/** Stops and unassigned customers that are selected to be moved together. */
export const useGroupStore = defineStore('plan-group', () => {
  const planView = usePlanViewStore()
  const byKey = shallowRef<ReadonlyMap<string, StopRef>>(new Map())
  const clear = () => void (byKey.value.size > 0 && (byKey.value = new Map()))
  // Stops are known by their places in one plan, and choosing anything else ends a selection.
  watch([() => planView.shown?.plan, () => planView.wanted], clear, { flush: 'sync' })

  /** In the order of the day, which a move to an exact place keeps. */
  const members = computed(() => {
    const last = Number.MAX_SAFE_INTEGER
    return [...byKey.value.values()].sort(
      ({ from: a }, { from: b }) => (a?.vehicle ?? last) - (b?.vehicle ?? last) || (a?.stop ?? 0) - (b?.stop ?? 0),
    )
  })

  const has = (moved?: Movable): boolean =>
    moved !== undefined && !isWholeTrip(moved) && moved.order === undefined && byKey.value.has(keyOf(moved))

  /** A selection grows from the stop that was chosen before it began. */
  function present(shown: EvaluatedPlan): StopRef[] {
    const { customer, vehicle, stop } = planView.selection
    if (members.value.length > 0 || customer === undefined) return members.value
    if (vehicle !== undefined) return [{ customer, from: { vehicle, stop: stop! } }]
    const isLeft = shown.plan.unassigned.some((part) => indexDay(shown.day).order(part.order).customer === customer)
    return isLeft ? [{ customer }] : stopRefAt(shown, [customer])
  }

  /** What cannot move is left out, and the user is told why. */
  function set(wanted: StopRef[]) {
    const { shown } = planView
    if (!shown || !planView.editable) return
    const all = [...new Map(wanted.map((source) => [keyOf(source), source]))]
    const refusals = all.map(([, source]) => moveRefusal(shown.day, shown.plan, source))
    const refused = refusals.filter(Boolean)
    if (refused.length > 0)
      toast(`${formatCount(refused.length, 'stop')} ${plural(refused.length, 'was', 'were')} left out. ${refused[0]}`)
    planView.choose({})
    byKey.value = new Map(all.filter((_, place) => !refusals[place]))
  }

  /** Takes them out if all are selected, and otherwise adds them. */
  function toggle(source: StopRef[]) {
    const now = planView.shown ? present(planView.shown) : []
    const [keys, toggled] = [now, source].map((list) => new Set(list.map(keyOf)))
    const removes = members.value.length > 0 && source.every((own) => keys.has(keyOf(own)))
    set(removes ? now.filter((own) => !toggled.has(keyOf(own))) : [...now, ...source])
  }

  return {
    members,
    customers: computed(() => new Set(members.value.map((source) => source.customer))),
    has,
    /** What an action on a row applies to: the whole selection, if the row is part of it. */
    sourceFor: (moved: Movable): MoveSource => (has(moved) && members.value.length > 1 ? members.value : moved),
    clear,
    set,
    toggle,
    toggleCustomer: (customer: string) => planView.shown && toggle(stopRefAt(planView.shown, [customer])),
    addCustomers: (customers: string[]) =>
      planView.shown && set([...members.value, ...stopRefAt(planView.shown, customers)]),
  }
})
