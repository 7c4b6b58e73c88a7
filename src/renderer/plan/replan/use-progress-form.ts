import { computed, ref, shallowRef, watch } from 'vue'
import { breakDown } from '../../../domain/editing/breakdowns'
import { expectedProgress, withoutProgress, withProgress } from '../../../domain/editing/progress'
import { activitiesOf } from '../../../domain/evaluation/activity'
import type { Itinerary } from '../../../domain/evaluation/itinerary'
import { InputError } from '../../../domain/input-error'
import { doneCount, formatClock, isBrokenDown, routeOf, siteLabel } from '../../../domain/model'
import type { Minutes, Stop, Trip } from '../../../domain/model'
import { today } from '../../scenario/names'
import { useScenarioStore } from '../../scenario/scenario-store'
import { formatCount } from '../../ui/format'
import { useEditStore } from '../adjust/edit-store'
import { sortedRoutes, type Assessed } from '../assessed'
import { vehicleCalled } from '../wording'

function wallClock(): Minutes {
  const time = new Date()
  return time.getHours() * 60 + time.getMinutes()
}

/** The time of day, and which trips and stops count as done by then. */
export function useProgressForm(shown: Assessed, brokenDown?: number) {
  const { day, travel, plan, evaluation } = shown
  const edits = useEditStore()
  const isToday = useScenarioStore().current?.date === today()
  const now = ref<Minutes | undefined>(isToday ? Math.max(wallClock(), plan.now ?? 0) : (plan.now ?? wallClock()))
  const underWay = ref(true)
  const routes = sortedRoutes(shown).filter(({ route }) => !isBrokenDown(plan, route.vehicle))
  const chosen = ref(brokenDown ?? routes.at(0)?.route.vehicle)

  const expected = computed(() => expectedProgress(evaluation.routes, now.value ?? 0))
  const progress = shallowRef(expected.value)
  watch(expected, (fresh) => (progress.value = fresh), { flush: 'sync' })

  const isDone = (stop: Stop) => progress.value.done.has(stop)
  const hasLeft = (trip: Trip) => progress.value.left.has(trip) || trip.stops.some(isDone)

  function tickStop(stop: Stop, ticked: boolean) {
    const done = new Set(progress.value.done)
    done[ticked ? 'add' : 'delete'](stop)
    progress.value = { ...progress.value, done }
  }

  /** A trip that has not left has no done stops, and neither has any later one. */
  function tickTrip(trips: Trip[], number: number, ticked: boolean) {
    const [left, done] = [new Set(progress.value.left), new Set(progress.value.done)]
    if (ticked) left.add(trips[number])
    for (const trip of ticked ? [] : trips.slice(number)) {
      left.delete(trip)
      for (const stop of trip.stops) done.delete(stop)
    }
    progress.value = { ...progress.value, left, done }
  }

  function stateOf({ route }: Itinerary): string {
    if (!route.trips.some(hasLeft)) return 'Has not left'
    return `${route.stops.filter(isDone).length} of ${formatCount(route.stops.length, 'stop')} done`
  }

  function tripsOf({ route, trips }: Itinerary) {
    const current = route.trips.findLastIndex(hasLeft)
    return route.trips.map((trip, number) => {
      const lastDone = trip.stops.findLastIndex(isDone)
      const noteOn = (stop: Stop, leg: number) => {
        if (isDone(stop)) return undefined
        return number < current ? 'missed: to be planned again' : leg < lastDone ? 'skipped: still to do' : undefined
      }
      return {
        label: route.trips.length > 1 ? `Trip ${number + 1} has left the depot` : 'Has left the depot',
        time: formatClock(trips[number].departure),
        ticked: number <= current,
        tick: (ticked?: boolean) => tickTrip(route.trips, number, Boolean(ticked)),
        stops: activitiesOf(trips[number], 'serve').map(({ stop, leg, site, start }) => ({
          label: `${stop + 1}. ${siteLabel(site)}`,
          time: formatClock(start),
          note: noteOn(trip.stops[leg], leg),
          ticked: isDone(trip.stops[leg]),
          tick: (ticked?: boolean) => tickStop(trip.stops[leg], Boolean(ticked)),
        })),
      }
    })
  }

  function save() {
    if (underWay.value && now.value === undefined) throw new InputError('Enter the time, such as 10:30.')
    const marked = underWay.value ? withProgress(day, travel, plan, progress.value) : withoutProgress(day, plan)
    if (brokenDown === undefined) {
      const done = formatCount(marked.routes.flatMap((trip) => trip.stops.filter((stop) => stop.done)).length, 'stop')
      if (marked.now === undefined) return edits.apply('Marked the day as not begun', marked)
      return edits.apply(`Set the time to ${formatClock(marked.now)}`, marked, `${done} done`)
    }
    const route = routeOf(marked, brokenDown)
    const detail = `${formatCount(route.stops.length - doneCount(route), 'stop')} unassigned`
    edits.apply(`Marked ${vehicleCalled(plan, brokenDown)} as broken down`, breakDown(day, marked, route), detail)
  }

  return {
    now,
    underWay,
    chosen,
    vehicles: computed(() => routes.map((own) => ({ route: own.route, state: stateOf(own) }))),
    trips: computed(() => routes.filter(({ route }) => route.vehicle === chosen.value).flatMap(tripsOf)),
    save,
  }
}
