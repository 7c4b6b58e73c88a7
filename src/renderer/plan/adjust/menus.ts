import {
  ArrowDown,
  ArrowLeftRight,
  ArrowUp,
  ClipboardCheck,
  ClockAlert,
  CornerUpRight,
  Lock,
  LockOpen,
  PackagePlus,
  PackageX,
  Pencil,
  Pin,
  PinOff,
  Plus,
  Printer,
  Repeat2,
  Truck,
  Wrench,
} from '@lucide/vue'
import { sourceRefusal, isGroup, tryMove, type MoveSource } from '../../../domain/editing/group-moves'
import { isWholeTrip, partsOf, type Destination } from '../../../domain/editing/plan-moves'
import { isBrokenDown, isListOfStops, routeOf, typeNameIn, type Route } from '../../../domain/model'
import { handoutEntries } from '../../parts/export-entries'
import { showsTrips, type EvaluatedPlan } from '../../state/evaluated-plan'
import { useExports } from '../../state/use-exports'
import { formatQuantity } from '../../ui/format'
import type { MenuAction, MenuEntry } from '../../ui/menus/menu'
import { previewText } from '../../wording/plans'
import { askForTime } from '../replan/time-prompt'
import type { Actions } from './actions-store'
import { outcomeEntries } from './outcome-menu'
import { newVehicles, nudgeOf, ownTripOf } from './placing'

export function moveMenu(shown: EvaluatedPlan, source: MoveSource, actions: Actions): MenuEntry[] {
  const { day, travel, plan } = shown
  const stop = isGroup(source) || isWholeTrip(source) ? undefined : source
  const marks = stop?.from ? outcomeEntries(shown, stop, actions) : []
  if (stop?.from && routeOf(plan, stop.from.vehicle).stops[stop.from.stop].done) return marks
  const refusal = sourceRefusal(day, plan, source)
  const moveEntry = (label: string, destination?: Destination): MenuAction => {
    const { preview, refusal: refused } = destination ? tryMove(day, travel, plan, source, destination) : {}
    const hint = preview ? previewText(day, preview) : refusal ? undefined : refused
    return { label, disabled: !preview, hint, run: () => actions.moveTo(source, destination) }
  }
  const types = newVehicles(shown)
  const entries: MenuEntry[] = [
    {
      label: 'Move to…',
      icon: CornerUpRight,
      shortcut: 'M',
      hint: refusal,
      disabled: refusal !== undefined,
      run: () => actions.askWhereTo(source),
    },
    types.length === 1
      ? { ...moveEntry('Move to a new vehicle', types[0]), icon: Plus }
      : {
          label: 'Move to a new vehicle',
          icon: Plus,
          items: types.map((type) => moveEntry(typeNameIn(day.fleet, type.vehicleType), type)),
        },
  ]
  const unassign = { ...moveEntry('Move to Unassigned', { to: 'unassigned' }), icon: PackageX, shortcut: 'Delete' }
  const swap = { icon: ArrowLeftRight, shortcut: 'S', disabled: refusal !== undefined }
  if (isGroup(source))
    return [
      ...entries,
      ...(source.some(({ from }) => from) ? [unassign] : []),
      ...(source.length === 2 ? [{ ...swap, label: 'Swap the two', run: actions.swapSelected }] : []),
    ]
  if (!isWholeTrip(source)) entries.splice(1, 0, { ...swap, label: 'Swap with…', run: () => actions.askSwap(source) })
  if (!source.from) return entries
  const pinned = partsOf(day, plan, source).every((part) => plan.pinned?.includes(part.order))
  const tripEntry: MenuAction = isWholeTrip(source)
    ? {
        label: 'Reverse the trip',
        icon: Repeat2,
        disabled: refusal !== undefined,
        run: () => actions.reverse(source.from.vehicle, source.from.trip),
      }
    : { ...moveEntry('Move to a new trip', ownTripOf(plan, source)), icon: PackagePlus }
  return [
    ...entries,
    ...(showsTrips(shown) ? [tripEntry] : []),
    { ...moveEntry('Move earlier', nudgeOf(plan, source, -1)), icon: ArrowUp, shortcut: 'Alt+↑' },
    { ...moveEntry('Move later', nudgeOf(plan, source, 1)), icon: ArrowDown, shortcut: 'Alt+↓' },
    unassign,
    'separator',
    {
      label: pinned ? 'Unpin' : 'Pin to this vehicle',
      icon: pinned ? PinOff : Pin,
      shortcut: 'P',
      run: () => actions.togglePin(source),
    },
    ...(marks.length > 0 ? [{ label: 'Mark as', icon: ClipboardCheck, items: marks }] : []),
  ]
}

const hasWorkLeft = ({ trips }: Route) => !trips[trips.length - 1].left?.unloaded

export function routeMenu({ day, plan }: EvaluatedPlan, route: Route, actions: Actions): MenuEntry[] {
  const { vehicle, locked } = route
  const types = day.fleet.map(({ id, capacity }) => ({
    label: typeNameIn(day.fleet, id),
    hint: isListOfStops(day) ? undefined : formatQuantity(capacity, day.unit),
    checked: id === route.vehicleType,
    run: () => actions.changeType(vehicle, id),
  }))
  return [
    {
      label: locked ? 'Unlock the route' : 'Lock the route',
      icon: locked ? LockOpen : Lock,
      shortcut: 'L',
      run: () => actions.toggleLock(vehicle),
    },
    { label: 'Name the vehicle or driver…', icon: Pencil, shortcut: 'F2', run: () => actions.askName(vehicle) },
    ...(types.length > 1
      ? [{ label: 'Vehicle type', icon: Truck, disabled: locked || Boolean(route.trips[0].left), items: types }]
      : []),
    {
      label: route.trips.length > 1 ? 'Reverse each trip' : 'Reverse the route',
      icon: Repeat2,
      disabled: locked,
      run: () => actions.reverse(vehicle),
    },
    { label: 'Hand out', icon: Printer, items: handoutEntries(useExports(), vehicle) },
    'separator',
    {
      label: 'Running late…',
      icon: ClockAlert,
      disabled: isBrokenDown(plan, vehicle) || !hasWorkLeft(route),
      run: () => askForTime({ late: vehicle }),
    },
    isBrokenDown(plan, vehicle)
      ? { label: 'Put back in service', icon: Wrench, run: () => actions.returnToService(vehicle) }
      : { label: 'Mark as broken down…', icon: Wrench, danger: true, run: () => askForTime({ brokenDown: vehicle }) },
  ]
}
