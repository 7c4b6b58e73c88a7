import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { returnToService } from '../../../domain/editing/breakdowns'
import { sourceRefusal, isGroup, tryMove, type MoveSource } from '../../../domain/editing/group-moves'
import type { MovePreview } from '../../../domain/editing/move-preview'
import { markOutcome } from '../../../domain/editing/outcomes'
import * as edit from '../../../domain/editing/plan-edits'
import {
  partsOf,
  targetVehicle,
  type StopRef,
  type Movable,
  type Destination,
} from '../../../domain/editing/plan-moves'
import { trySwap, type Swap } from '../../../domain/editing/swaps'
import { changeVehicleType, nameVehicle } from '../../../domain/editing/vehicle-edits'
import { nameOf, routeOf, typeNameIn, type Outcome, type Plan } from '../../../domain/model'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { usePlanViewStore } from '../../state/plan-view-store'
import { toast, toastError } from '../../ui/feedback/toasts'
import { markedText } from '../../wording/outcomes'
import { sourceName, destinationText, previewText, vehicleCalled } from '../../wording/plans'
import { askForTime } from '../replan/time-prompt'
import { useEditStore } from './edit-store'
import { useGroupStore } from './group-store'
import { nudgeOf, selectionAfter } from './placing'

/** The edits that menus, keys and drags make, each with its label for undo. */
export const useActionsStore = defineStore('plan-actions', () => {
  const planView = usePlanViewStore()
  const edits = useEditStore()
  const group = useGroupStore()
  /** What the open dialog is about. It closes if the plan changes under it. */
  const moving = shallowRef<MoveSource>()
  const swapping = shallowRef<StopRef>()
  const naming = shallowRef<number>()
  watch(
    () => planView.shown?.plan,
    () => (moving.value = swapping.value = naming.value = undefined),
    { flush: 'sync' },
  )

  const action =
    <Input extends unknown[]>(run: (shown: EvaluatedPlan, ...input: Input) => void) =>
    (...input: Input) => {
      if (planView.shown && planView.editable) run(planView.shown, ...input)
    }

  function refuses({ day, plan }: EvaluatedPlan, picked: MoveSource): boolean {
    const refusal = sourceRefusal(day, plan, picked)
    if (refusal) toast(refusal)
    return refusal !== undefined
  }

  /** A route that goes to a listed vehicle takes its number, and stays selected. */
  function reassign(label: string, before: Plan, vehicle: number, after: Plan) {
    const number = after.trips[before.trips.findIndex((trip) => trip.vehicle === vehicle)]?.vehicle ?? vehicle
    edits.apply(label, after)
    if (number !== vehicle) planView.choose({ vehicle: number })
  }

  const move = action(({ day, plan }, source: MoveSource, preview: MovePreview) => {
    if (preview.changesNothing) return
    edits.apply(
      `Moved ${sourceName({ day, plan }, source)} to ${destinationText(day, preview)}`,
      preview.plan,
      previewText(day, preview),
    )
    planView.choose(selectionAfter(plan, source, preview))
  })

  const moveTo = action(({ day, travel, plan }, picked: MoveSource, destination?: Destination) => {
    if (!destination) return
    const { preview, refusal } = tryMove(day, travel, plan, picked, destination)
    if (preview) move(picked, preview)
    else if (refusal) toast(refusal)
  })

  const swap = action((shown, source: StopRef, { partner, preview }: Swap) => {
    const label = `Swapped ${sourceName(shown, source)} and ${sourceName(shown, partner)}`
    edits.apply(label, preview.plan, previewText(shown.day, preview))
    planView.choose({ vehicle: targetVehicle(preview.destination), customer: source.customer })
  })

  const swapSelected = action(({ day, travel, plan }) => {
    if (group.members.length !== 2) return void toast('Select two stops to swap them.')
    const [source, partner] = group.members
    const { preview, refusal } = trySwap(day, travel, plan, source, partner)
    if (preview) swap(source, { partner, preview })
    else if (refusal) toast(refusal)
  })

  const repair = action(({ day, plan }, vehicle: number) =>
    edits.apply(`Put ${vehicleCalled({ day, plan }, vehicle)} back in service`, returnToService(day, plan, vehicle)),
  )

  return {
    moving,
    swapping,
    naming,
    inDialog: computed(() => (moving.value ?? swapping.value ?? naming.value) !== undefined),
    swap,
    swapSelected,
    move,
    moveTo,
    nudge: action(({ plan }, source: Movable, way: -1 | 1) => moveTo(source, nudgeOf(plan, source, way))),
    askWhereTo: action((shown, picked: MoveSource) => {
      const wanted = isGroup(picked) && picked.length === 1 ? picked[0] : picked
      moving.value = refuses(shown, wanted) ? undefined : wanted
    }),
    askSwap: action((shown, source: StopRef) => (swapping.value = refuses(shown, source) ? undefined : source)),
    askName: action((_, vehicle: number) => (naming.value = vehicle)),
    name: action(({ day, plan }, vehicle: number, name: string) => {
      if (name.trim() !== (nameOf(day, routeOf(plan, vehicle)) ?? ''))
        reassign(`Named vehicle ${vehicle}`, plan, vehicle, nameVehicle(day, plan, vehicle, name))
    }),
    toggleLock: action(({ day, plan }, vehicle: number) => {
      const { locked } = routeOf(plan, vehicle)
      edits.apply(
        `${locked ? 'Unlocked' : 'Locked'} ${vehicleCalled({ day, plan }, vehicle, 'route')}`,
        edit.lockRoute(plan, vehicle, !locked),
      )
    }),
    togglePin: action(({ day, plan }, source: Movable) => {
      if (!source.from) return
      const orders = partsOf(day, plan, source).map((part) => part.order)
      const pinned = orders.every((order) => plan.pinned?.includes(order))
      const label = pinned
        ? `Unpinned ${sourceName({ day, plan }, source)}`
        : `Pinned ${sourceName({ day, plan }, source)} to ${vehicleCalled({ day, plan }, source.from.vehicle)}`
      edits.apply(label, edit.pinOrders(plan, orders, !pinned))
    }),
    reverse: action(({ day, plan }, vehicle: number, trip?: number) => {
      const what =
        trip === undefined
          ? vehicleCalled({ day, plan }, vehicle, 'route')
          : sourceName({ day, plan }, { from: { vehicle, trip } })
      edits.apply(`Reversed ${what}`, edit.reverseRoute(day, plan, vehicle, trip))
    }),
    changeType: action(({ day, plan }, vehicle: number, type: string) => {
      if (type !== routeOf(plan, vehicle).vehicleType)
        reassign(
          `Changed ${vehicleCalled({ day, plan }, vehicle)} to ${typeNameIn(day.fleet, type)}`,
          plan,
          vehicle,
          changeVehicleType(day, plan, vehicle, type),
        )
    }),
    /** A stop that is not done yet needs the time first. */
    mark: action((shown, stop: StopRef, outcome: Outcome) => {
      const { day, plan } = shown
      if (!routeOf(plan, stop.from!.vehicle).stops[stop.from!.stop].done) return void askForTime({ stop, outcome })
      try {
        edits.apply(markedText(sourceName(shown, stop), outcome), markOutcome(day, plan, stop, outcome))
      } catch (error) {
        toastError(error)
      }
    }),
    /** On a day under way it goes on from now, so the time comes first. */
    async returnToService(vehicle: number) {
      if (planView.shown?.plan.facts?.now === undefined || (await askForTime({ next: 'Put back in service' })))
        repair(vehicle)
    },
  }
})

export type Actions = ReturnType<typeof useActionsStore>
