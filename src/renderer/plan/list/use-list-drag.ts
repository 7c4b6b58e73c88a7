import { computed, shallowRef, watch } from 'vue'
import type { Aim, MoveSource } from '../../../domain/editing/group-moves'
import { usePlanViewStore } from '../../state/plan-view-store'
import { aimAtRow, type RowAim } from '../adjust/aiming'
import { newVehicles } from '../adjust/placing'
import { useDrag, type Pointer } from '../adjust/use-drag'
import { useListStore } from './list-store'
import type { Row } from './rows'

/** How long something is held over a closed route before that opens. */
const DWELL_MS = 700

export type VehicleAt = (pointer: Pointer) => number | undefined

/** Drops on rows (`data-row`), on the docks under the list (`data-dock`) and on routes of the map. */
export function useListDrag(scroller: () => HTMLElement | undefined, vehicleOnMap: VehicleAt) {
  const planView = usePlanViewStore()
  const list = useListStore()
  const over = shallowRef<{ row: Row; edge: RowAim['edge'] }>()
  const docks = computed(() => (planView.shown ? [...newVehicles(planView.shown), { to: 'unassigned' } as const] : []))

  function aimAt(pointer: Pointer, source: MoveSource): Aim | undefined {
    const element = document.elementFromPoint(pointer.x, pointer.y)?.closest<HTMLElement>('[data-row], [data-dock]')
    const row = element?.dataset.row ? list.rows[Number(element.dataset.row)] : undefined
    const { top = 0, height = 0 } = element?.getBoundingClientRect() ?? {}
    const found = row && aimAtRow(row, pointer.y > top + height / 2, source)
    if (over.value?.row !== row || over.value?.edge !== found?.edge) over.value = found && { row, edge: found.edge }
    if (element) return row ? found?.aim : docks.value[Number(element.dataset.dock)]
    const vehicle = vehicleOnMap(pointer)
    return vehicle === undefined ? undefined : { to: 'vehicle', vehicle }
  }

  const drag = useDrag({ aimAt, scroller })
  const target = computed(() => (drag.outcome.value.preview ? over.value : undefined))

  watch(
    () => (target.value?.row.kind === 'route' ? target.value.row.fold : undefined),
    (fold, _, onCleanup) => {
      if (!fold) return
      const timer = setTimeout(() => list.setOpen(fold, true), DWELL_MS)
      onCleanup(() => clearTimeout(timer))
    },
  )

  return { ...drag, docks, target }
}
