import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import { routeOf } from '../../../domain/model'
import { previewMove, type MovePreview } from '../../../domain/editing/move-preview'
import { returnToService } from '../../../domain/editing/breakdowns'
import * as edit from '../../../domain/editing/plan-edits'
import { moveRefusal, partsOf, type Movable, type Destination } from '../../../domain/editing/plan-moves'
import { toast } from '../../ui/feedback/toasts'
import type { Assessed } from '../assessed'
import { usePlanViewStore } from '../view-store'
import { cargoName, destinationText, previewText, vehicleCalled } from '../wording'
import { useEditStore } from './edit-store'
import { nudgeOf, selectionAfter } from './placing'

/** The edits that menus, keys and drags make, each with its label for undo. */
export const useActionsStore = defineStore('plan-actions', () => {
  const planView = usePlanViewStore()
  const edits = useEditStore()
  /** What the open dialog is about. It closes if the plan changes under it. */
  const moving = shallowRef<Movable>()
  const naming = shallowRef<number>()
  watch(
    () => planView.shown?.plan,
    () => (moving.value = naming.value = undefined),
    { flush: 'sync' },
  )

  const action =
    <Input extends unknown[]>(run: (shown: Assessed, ...input: Input) => void) =>
    (...input: Input) => {
      if (planView.shown && planView.editable) run(planView.shown, ...input)
    }

  function refuses({ day, plan }: Assessed, cargo: Movable, destination?: Destination): boolean {
    const refusal = moveRefusal(day, plan, cargo, destination)
    if (refusal) toast(refusal)
    return refusal !== undefined
  }

  const move = action(({ day, plan }, cargo: Movable, preview: MovePreview) => {
    if (preview.changesNothing) return
    edits.apply(
      `Moved ${cargoName({ day, plan }, cargo)} to ${destinationText(day, preview)}`,
      preview.plan,
      previewText(day, preview),
    )
    planView.choose(selectionAfter(plan, cargo, preview))
  })

  const moveTo = action((shown, cargo: Movable, destination?: Destination) => {
    if (destination && !refuses(shown, cargo, destination))
      move(cargo, previewMove(shown.day, shown.travel, shown.plan, cargo, destination))
  })

  return {
    moving,
    naming,
    move,
    moveTo,
    nudge: action(({ plan }, cargo: Movable, way: -1 | 1) => moveTo(cargo, nudgeOf(plan, cargo, way))),
    askWhereTo: action((shown, cargo: Movable) => (moving.value = refuses(shown, cargo) ? undefined : cargo)),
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
    returnToService: action(({ day, plan }, vehicle: number) =>
      edits.apply(`Put ${vehicleCalled(plan, vehicle)} back in service`, returnToService(day, plan, vehicle)),
    ),
  }
})

export type Actions = ReturnType<typeof useActionsStore>
