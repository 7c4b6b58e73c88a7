import { isWholeTrip } from '../../../domain/editing/plan-moves'
import { usePlanViewStore } from '../../state/plan-view-store'
import { useActionsStore } from '../adjust/actions-store'
import { useGroupStore } from '../adjust/group-store'
import { useListStore } from './list-store'

const PAGE = 10

/** The keys of a tree, and one key for each common edit. Returns the keydown handler. */
export function useListKeys(): (event: KeyboardEvent) => void {
  const planView = usePlanViewStore()
  const list = useListStore()
  const actions = useActionsStore()
  const group = useGroupStore()

  const goTo = (index: number) => list.goTo(list.rows[Math.max(0, Math.min(list.rows.length - 1, index))])
  const step = (rows: number) => () => goTo(list.activeIndex + rows)

  function commands(): Record<string, (() => unknown) | undefined> {
    const row = list.active
    const source = row?.source
    const vehicle = row?.selection.vehicle
    const parent = () => list.rows.slice(0, list.activeIndex).findLast((other) => other.level < row!.level)
    const picked = group.members.length > 0 ? group.members : source
    const beside = (rows: number) => list.rows[list.activeIndex + rows]
    const swapOne = source && !isWholeTrip(source) ? () => actions.askSwap(source) : undefined
    const unassign = picked && (() => actions.moveTo(picked, { to: 'unassigned' }))
    return {
      arrowdown: step(1),
      arrowup: step(-1),
      pagedown: step(PAGE),
      pageup: step(-PAGE),
      home: () => goTo(0),
      end: () => goTo(Infinity),
      arrowright: () => row?.fold && (row.open ? step(1)() : list.setOpen(row.fold, true)),
      arrowleft: row && (() => (row.fold && row.open ? list.setOpen(row.fold, false) : list.goTo(parent()))),
      enter: row && (() => list.press(row)),
      ' ': row && (() => list.press(row)),
      escape: () => planView.choose({}),
      'alt+arrowup': source && (() => actions.nudge(source, -1)),
      'alt+arrowdown': source && (() => actions.nudge(source, 1)),
      delete: unassign,
      backspace: unassign,
      m: picked && (() => actions.askWhereTo(picked)),
      s: group.members.length > 1 ? actions.swapSelected : swapOne,
      'shift+arrowdown': () => list.extendTo(beside(1)),
      'shift+arrowup': () => list.extendTo(beside(-1)),
      'ctrl+arrowdown': () => list.pointAt(beside(1)),
      'ctrl+arrowup': () => list.pointAt(beside(-1)),
      'ctrl+ ': row && (() => list.toggle(row)),
      p: source && (() => actions.togglePin(source)),
      l: () => vehicle && actions.toggleLock(vehicle),
      f2: () => vehicle && actions.askName(vehicle),
    }
  }

  return (event) => {
    const modifier = event.ctrlKey || event.metaKey ? 'ctrl+' : event.altKey ? 'alt+' : event.shiftKey ? 'shift+' : ''
    const command = commands()[modifier + event.key.toLowerCase()]
    if (!command) return
    event.preventDefault()
    command()
  }
}
