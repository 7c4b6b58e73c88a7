import { computed, ref, shallowReactive } from 'vue'
import { breakDown } from '../../../domain/editing/breakdowns'
import { expectedProgress, withoutProgress, withProgress } from '../../../domain/editing/progress'
import { activitiesOf } from '../../../domain/evaluation/activity'
import type { Itinerary } from '../../../domain/evaluation/itinerary'
import { InputError } from '../../../domain/input-error'
import { doneCount, formatClock, isBrokenDown, routeOf, siteLabel } from '../../../domain/model'
import type { Minutes, Stop, Trip } from '../../../domain/model'
import { sortedRoutes, type EvaluatedPlan } from '../../state/evaluated-plan'
import { today } from '../../state/names'
import { usePlanStore } from '../../state/plan-store'
import { mayReplaceDraft } from '../../state/replacing'
import { useScenarioStore } from '../../state/scenario-store'
import { formatCount } from '../../ui/format'
import { vehicleCalled } from '../../wording/plans'
import { useEditStore } from '../adjust/edit-store'

function wallClock(): Minutes {
  const time = new Date()
  return time.getHours() * 60 + time.getMinutes()
}

/** The time of day, and which trips and stops count as done by then. */
export function useProgressForm(shown: EvaluatedPlan, brokenDown?: number) {
  const { day, travel, plan, evaluation } = shown
  const edits = useEditStore()
  const plans = usePlanStore()
  const isToday = useScenarioStore().current?.date === today()
  const now = ref<Minutes | undefined>(isToday ? Math.max(wallClock(), plan.now ?? 0) : (plan.now ?? wallClock()))
  const underWay = ref(true)
  const routes = sortedRoutes(shown).filter(({ route }) => !isBrokenDown(plan, route.vehicle))
  const chosen = ref(brokenDown ?? routes.at(0)?.route.vehicle)

  const expected = computed(() => expectedProgress(evaluation.routes, now.value ?? 0))
  /** The dispatcher's own ticks, which hold when the time is changed. */
  const corrections = shallowReactive(new Map<Stop | Trip, boolean>())
  const corrected = <Item extends Stop | Trip>(items: Item[], usual: Set<Item>) =>
    new Set(items.filter((item) => corrections.get(item) ?? usual.has(item)))
  const progress = computed(() => ({
    now: expected.value.now,
    done: corrected(
      plan.trips.flatMap((trip) => trip.stops),
      expected.value.done,
    ),
    left: corrected(
      routes.flatMap(({ route }) => route.trips),
      expected.value.left,
    ),
  }))

  const isDone = (stop: Stop) => progress.value.done.has(stop)
  const hasLeft = (trip: Trip) => progress.value.left.has(trip) || trip.stops.some(isDone)

  /** A trip that has not left has no done stops, and neither has any later one. */
  function tickTrip(trips: Trip[], number: number, ticked: boolean) {
    if (ticked) corrections.set(trips[number], true)
    else for (const item of trips.slice(number).flatMap((trip) => [trip, ...trip.stops])) corrections.set(item, false)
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
          tick: (ticked?: boolean) => corrections.set(trip.stops[leg], Boolean(ticked)),
        })),
      }
    })
  }

  /** A saved plan stays as it was handed out, so the day goes on in the draft. */
  async function continueInDraft() {
    if (!plans.current || plans.current.draft) return
    await plans.flush()
    if (!(await mayReplaceDraft(plans))) throw new InputError('Save the draft first, or open it and go on from there.')
    plans.adopt(plans.current)
  }

  async function save() {
    if (underWay.value && now.value === undefined) throw new InputError('Enter the time, such as 10:30.')
    await continueInDraft()
    const marked = underWay.value ? withProgress(day, travel, plan, progress.value) : withoutProgress(day, plan)
    if (brokenDown === undefined) {
      const done = formatCount(marked.trips.flatMap((trip) => trip.stops.filter((stop) => stop.done)).length, 'stop')
      if (marked.now === undefined) return edits.apply('Marked the day as not begun', marked)
      return edits.apply(`Set the time to ${formatClock(marked.now)}`, marked, `${done} done`)
    }
    const route = routeOf(marked, brokenDown)
    const detail = `${formatCount(route.stops.length - doneCount(route), 'stop')} unassigned`
    edits.apply(`Marked ${vehicleCalled(shown, brokenDown)} as broken down`, breakDown(day, marked, route), detail)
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
