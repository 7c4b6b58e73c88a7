import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { returnToService } from '../../../domain/editing/breakdowns'
import { heldRefusal, isGroup, tryMove, type Held } from '../../../domain/editing/group-moves'
import type { MovePreview } from '../../../domain/editing/move-preview'
import * as edit from '../../../domain/editing/plan-edits'
import { partsOf, targetVehicle, type Cargo, type Movable, type Destination } from '../../../domain/editing/plan-moves'
import { trySwap, type Swap } from '../../../domain/editing/swaps'
import { routeOf } from '../../../domain/model'
import type { Assessed } from '../../state/evaluated-plan'
import { usePlanViewStore } from '../../state/plan-view-store'
import { toast } from '../../ui/feedback/toasts'
import { cargoName, destinationText, previewText, vehicleCalled } from '../../wording/plans'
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
  const moving = shallowRef<Held>()
  const swapping = shallowRef<Cargo>()
  const naming = shallowRef<number>()
  watch(
    () => planView.shown?.plan,
    () => (moving.value = swapping.value = naming.value = undefined),
    { flush: 'sync' },
  )

  const action =
    <Input extends unknown[]>(run: (shown: Assessed, ...input: Input) => void) =>
    (...input: Input) => {
      if (planView.shown && planView.editable) run(planView.shown, ...input)
    }

  function refuses({ day, plan }: Assessed, held: Held): boolean {
    const refusal = heldRefusal(day, plan, held)
    if (refusal) toast(refusal)
    return refusal !== undefined
  }

  const move = action(({ day, plan }, cargo: Held, preview: MovePreview) => {
    if (preview.changesNothing) return
    edits.apply(
      `Moved ${cargoName({ day, plan }, cargo)} to ${destinationText(day, preview)}`,
      preview.plan,
      previewText(day, preview),
    )
    planView.choose(selectionAfter(plan, cargo, preview))
  })

  const moveTo = action(({ day, travel, plan }, held: Held, destination?: Destination) => {
    if (!destination) return
    const { preview, refusal } = tryMove(day, travel, plan, held, destination)
    if (preview) move(held, preview)
    else if (refusal) toast(refusal)
  })

  const swap = action((shown, cargo: Cargo, { partner, preview }: Swap) => {
    const label = `Swapped ${cargoName(shown, cargo)} and ${cargoName(shown, partner)}`
    edits.apply(label, preview.plan, previewText(shown.day, preview))
    planView.choose({ vehicle: targetVehicle(preview.destination), customer: cargo.customer })
  })

  const swapSelected = action(({ day, travel, plan }) => {
    if (group.members.length !== 2) return void toast('Select two stops to swap them.')
    const [cargo, partner] = group.members
    const { preview, refusal } = trySwap(day, travel, plan, cargo, partner)
    if (preview) swap(cargo, { partner, preview })
    else if (refusal) toast(refusal)
  })

  const repair = action(({ day, plan }, vehicle: number) =>
    edits.apply(`Put ${vehicleCalled(plan, vehicle)} back in service`, returnToService(day, plan, vehicle)),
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
    nudge: action(({ plan }, cargo: Movable, way: -1 | 1) => moveTo(cargo, nudgeOf(plan, cargo, way))),
    askWhereTo: action((shown, held: Held) => {
      const wanted = isGroup(held) && held.length === 1 ? held[0] : held
      moving.value = refuses(shown, wanted) ? undefined : wanted
    }),
    askSwap: action((shown, cargo: Cargo) => (swapping.value = refuses(shown, cargo) ? undefined : cargo)),
    askName: action((_, vehicle: number) => (naming.value = vehicle)),
    name: action(({ plan }, vehicle: number, name: string) => {
      if (name.trim() !== (routeOf(plan, vehicle).name ?? ''))
        edits.apply(`Named vehicle ${vehicle}`, edit.nameVehicle(plan, vehicle, name))
    }),
    toggleLock: action(({ plan }, vehicle: number) => {
      const { locked } = routeOf(plan, vehicle)
      edits.apply(
        `${locked ? 'Unlocked' : 'Locked'} ${vehicleCalled(plan, vehicle, 'route')}`,
        edit.lockRoute(plan, vehicle, !locked),
      )
    }),
    togglePin: action(({ day, plan }, cargo: Movable) => {
      if (!cargo.from) return
      const orders = partsOf(day, plan, cargo).map((part) => part.order)
      const pinned = orders.every((order) => plan.pinned?.includes(order))
      const label = pinned
        ? `Unpinned ${cargoName({ day, plan }, cargo)}`
        : `Pinned ${cargoName({ day, plan }, cargo)} to ${vehicleCalled(plan, cargo.from.vehicle)}`
      edits.apply(label, edit.pinOrders(plan, orders, !pinned))
    }),
    reverse: action(({ day, plan }, vehicle: number, trip?: number) => {
      const what =
        trip === undefined
          ? vehicleCalled(plan, vehicle, 'route')
          : cargoName({ day, plan }, { from: { vehicle, trip } })
      edits.apply(`Reversed ${what}`, edit.reverseRoute(plan, vehicle, trip))
    }),
    changeType: action(({ day, plan }, vehicle: number, type: string) => {
      if (type !== routeOf(plan, vehicle).vehicleType)
        edits.apply(
          `Changed ${vehicleCalled(plan, vehicle)} to ${type}`,
          edit.changeVehicleType(day, plan, vehicle, type),
        )
    }),
    /** On a day under way it goes on from now, so the time comes first. */
    async returnToService(vehicle: number) {
      if (planView.shown?.plan.now === undefined || (await askForTime({ next: 'Put back in service' }))) repair(vehicle)
    },
  }
})

export type Actions = ReturnType<typeof useActionsStore>
