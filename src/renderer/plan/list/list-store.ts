import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { sameValue } from '../../../domain/editing/day-changes'
import { isWholeTrip, type StopRef } from '../../../domain/editing/plan-moves'
import { activitiesOf } from '../../../domain/evaluation/activity'
import { usePlanViewStore } from '../../state/plan-view-store'
import { useScenarioStore } from '../../state/scenario-store'
import { useGroupStore } from '../adjust/group-store'
import { arrangedRoutes, AS_PLANNED } from './arranging'
import { buildRows, routeFold, rowOfSelection, stopFold, UNASSIGNED, type Row } from './rows'

/** A stop or an unassigned customer. */
const selectable = ({ source }: Row): StopRef[] =>
  source && !isWholeTrip(source) && source.order === undefined ? [source] : []

/** Which rows of the route list are open, and which one the keyboard is on. */
export const useListStore = defineStore('route-list', () => {
  const planView = usePlanViewStore()
  const scenario = useScenarioStore()
  const open = shallowRef<ReadonlySet<string>>(new Set([UNASSIGNED]))
  const group = useGroupStore()
  const query = ref('')
  const arrangement = shallowRef(AS_PLANNED)
  /** A new object each time, so that going to the same row again brings it into sight again. */
  const cursor = shallowRef<{ key?: string; toTop?: boolean }>({})

  const rows = computed(() =>
    planView.shown ? buildRows(planView.shown, open.value, query.value, arrangement.value) : [],
  )
  const listed = computed(() => (planView.shown ? arrangedRoutes(planView.shown, arrangement.value) : []))
  const showAllRoutes = () => (arrangement.value = { ...AS_PLANNED, sort: arrangement.value.sort })
  const activeIndex = computed(() => rows.value.findIndex((row) => row.key === cursor.value.key))
  const active = computed((): Row | undefined => rows.value[activeIndex.value])

  function setOpen(fold: string, isOpen: boolean) {
    const folds = new Set(open.value)
    if (isOpen) folds.add(fold)
    else folds.delete(fold)
    if (folds.size !== open.value.size) open.value = folds
  }

  function goTo(row: Row | undefined, toTop = false) {
    if (!row) return
    cursor.value = { key: row.key, toTop }
    planView.choose(row.selection)
  }

  /** Where a range begins, and what was selected before it. It holds while the selection is the range's own. */
  let range: { key?: string; kept: StopRef[]; members: StopRef[] } | undefined

  /** Moves the keyboard, and leaves the selection as it is. */
  const pointAt = (row?: Row) => row && (cursor.value = { key: row.key })

  /** A click with Ctrl. On a route or a trip, it takes all the stops. */
  function toggle(row: Row) {
    const { vehicle, trip } = row.selection
    const route = planView.shown?.evaluation.routes.find((own) => own.route.vehicle === vehicle)
    const stops = route && (row.kind === 'route' || row.kind === 'trip') ? activitiesOf(route, 'serve') : []
    const source = stops
      .filter((stop) => trip === undefined || stop.trip === trip)
      .map(({ site, stop }): StopRef => ({ customer: site.id, from: { vehicle: vehicle!, stop } }))
      .concat(selectable(row))
    if (source.length > 0) group.toggle(source)
    pointAt(row)
  }

  /** A click with Shift: selects the stops from the last row that was clicked. */
  function extendTo(row?: Row) {
    if (!row) return
    const { key, kept } = range?.members === group.members ? range : { key: cursor.value.key, kept: group.members }
    const ends = [rows.value.find((own) => own.key === key) ?? row, row].map((end) => rows.value.indexOf(end))
    group.set([...kept, ...rows.value.slice(Math.min(...ends), Math.max(...ends) + 1).flatMap(selectable)])
    range = { key: key ?? row.key, kept, members: group.members }
    pointAt(row)
  }

  /** A click or Enter: opens a row, or closes it if it was the chosen one already. */
  function press(row: Row) {
    const closing = Boolean(row.open) && (row.kind === 'unassigned' || sameValue(row.selection, planView.selection))
    goTo(row)
    if (row.fold) setOpen(row.fold, !closing)
    if (closing && row.kind === 'route') planView.choose({})
  }

  function showUnassigned() {
    query.value = ''
    setOpen(UNASSIGNED, true)
    goTo(
      rows.value.find((row) => row.kind === 'unassigned'),
      true,
    )
  }

  /** Goes to the next broken rule, and from the last one to the first. */
  function showNextViolation() {
    showAllRoutes()
    query.value = ''
    for (const { vehicle } of planView.shown?.evaluation.violations ?? []) setOpen(routeFold(vehicle), true)
    const violations = rows.value.filter((row) => row.kind === 'violation')
    goTo(violations[(violations.findIndex((row) => row === active.value) + 1) % violations.length])
  }

  // What is chosen on the map or in a chart opens here.
  watch(
    () => planView.selection,
    (selection) => {
      const { vehicle, customer, order } = selection
      if (sameValue(active.value?.selection, selection) || (vehicle ?? customer) === undefined) return
      const carriers = vehicle === undefined ? planView.shown?.evaluation.vehiclesAt.get(customer!) : [vehicle]
      if (carriers?.some((carrier) => !listed.value.some(({ route }) => route.vehicle === carrier))) showAllRoutes()
      for (const carrier of carriers ?? []) setOpen(routeFold(carrier), true)
      if (!carriers) setOpen(UNASSIGNED, true)
      if (order !== undefined) setOpen(stopFold(vehicle, customer!), true)
      if (rowOfSelection(rows.value, selection)?.selection.customer !== customer) query.value = ''
      cursor.value = { key: rowOfSelection(rows.value, selection)?.key, toTop: customer === undefined }
    },
  )

  const closeAll = () => (open.value = new Set([UNASSIGNED]))
  watch(
    () => scenario.current?.id,
    () => {
      closeAll()
      showAllRoutes()
      query.value = ''
    },
  )

  return {
    query,
    arrangement,
    listed,
    showAllRoutes,
    pointAt,
    toggle,
    extendTo,
    cursor,
    rows,
    active,
    activeIndex,
    setOpen,
    goTo,
    press,
    closeAll,
    showUnassigned,
    showNextViolation,
  }
})
