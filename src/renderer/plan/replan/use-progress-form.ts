import { computed, ref, shallowReactive } from 'vue'
import { breakDown } from '../../../domain/editing/breakdowns'
import { markLate, markOutcome } from '../../../domain/editing/outcomes'
import { expectedProgress, withoutProgress, withProgress } from '../../../domain/editing/progress'
import { activitiesOf } from '../../../domain/evaluation/activity'
import type { Itinerary } from '../../../domain/evaluation/itinerary'
import { InputError } from '../../../domain/input-error'
import {
  doneCount,
  formatClock,
  formatDuration,
  isBrokenDown,
  nowOf,
  routeOf,
  siteLabel,
  tripsOf,
} from '../../../domain/model'
import type { Minutes, Plan, Stop, Trip } from '../../../domain/model'
import { sortedRoutes, type EvaluatedPlan } from '../../state/evaluated-plan'
import { today } from '../../state/names'
import { usePlanStore } from '../../state/plan-store'
import { mayReplaceDraft } from '../../state/replacing'
import { useScenarioStore } from '../../state/scenario-store'
import { formatCount } from '../../ui/format'
import { failureText, markedText } from '../../wording/outcomes'
import { sourceName, vehicleCalled } from '../../wording/plans'
import { useEditStore } from '../adjust/edit-store'
import type { TimeQuestion } from './time-prompt'

const USUAL_DELAY: Minutes = 30

function wallClock(): Minutes {
  const time = new Date()
  return time.getHours() * 60 + time.getMinutes()
}

/** The time of day, and which trips and stops count as done by then. */
export function useProgressForm(shown: EvaluatedPlan, question: TimeQuestion) {
  const { brokenDown, late, stop: target, outcome } = question
  const { day, travel, plan, evaluation } = shown
  const edits = useEditStore()
  const plans = usePlanStore()
  const isToday = useScenarioStore().current?.date === today()
  const now = ref<Minutes | undefined>(isToday ? Math.max(wallClock(), nowOf(plan) ?? 0) : (nowOf(plan) ?? wallClock()))
  const underWay = ref(true)
  const routes = sortedRoutes(shown).filter(({ route }) => !isBrokenDown(plan, route.vehicle))
  const chosen = ref(brokenDown ?? late ?? target?.from?.vehicle ?? routes.at(0)?.route.vehicle)
  const minutesLate = ref<Minutes | undefined>(late && (routeOf(plan, late).delay?.minutes ?? USUAL_DELAY))

  const expected = computed(() => expectedProgress(evaluation.routes, now.value ?? 0))
  /** The dispatcher's own ticks, which hold when the time is changed. */
  const corrections = shallowReactive(new Map<Stop | Trip, boolean>())
  const stopsUpTo = target?.from ? routeOf(plan, target.from.vehicle).stops.slice(0, target.from.stop + 1) : []
  // A driver who reports from a stop has most likely made those before it.
  for (const stop of outcome ? stopsUpTo : stopsUpTo.slice(-1)) corrections.set(stop, outcome !== undefined)
  const corrected = <Item extends Stop | Trip>(items: Item[], usual: Set<Item>) =>
    new Set(items.filter((item) => corrections.get(item) ?? usual.has(item)))
  const progress = computed(() => ({
    now: expected.value.now,
    done: corrected(
      tripsOf(plan).flatMap((trip) => trip.stops),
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

  function ticksOf({ route, trips }: Itinerary) {
    const current = route.trips.findLastIndex(hasLeft)
    return route.trips.map((trip, number) => {
      const lastDone = trip.stops.findLastIndex(isDone)
      const noteOn = (stop: Stop, leg: number) => {
        if (isDone(stop)) return stop.done?.failed && failureText(stop.done.failed, stop.parts)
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

  /** The label for undo, the plan with the question's own mark, and what came of it. */
  function answered(marked: Plan): Parameters<typeof edits.apply> {
    const time = nowOf(marked)
    if (brokenDown !== undefined) {
      const route = routeOf(marked, brokenDown)
      const detail = `${formatCount(route.stops.length - doneCount(route), 'stop')} unassigned`
      return [`Marked ${vehicleCalled(shown, brokenDown)} as broken down`, breakDown(day, marked, route), detail]
    }
    if (time === undefined) return ['Marked the day as not begun', marked]
    if (late !== undefined) {
      const [name, minutes = 0] = [vehicleCalled(shown, late), minutesLate.value]
      const label = minutes > 0 ? `Marked ${name} as ${formatDuration(minutes)} late` : `Marked ${name} as on time`
      return [label, markLate(day, travel, marked, late, minutes)]
    }
    if (target?.from && outcome && isDone(stopsUpTo.at(-1)!)) {
      // Done stops now come first.
      const from = { ...target.from, stop: stopsUpTo.filter(isDone).length - 1 }
      return [markedText(sourceName(shown, target), outcome), markOutcome(day, marked, { ...target, from }, outcome)]
    }
    const done = formatCount(tripsOf(marked).flatMap((trip) => trip.stops.filter((stop) => stop.done)).length, 'stop')
    return [`Set the time to ${formatClock(time)}`, marked, `${done} done`]
  }

  async function save() {
    if (underWay.value && now.value === undefined) throw new InputError('Enter the time, such as 10:30.')
    if (late !== undefined && minutesLate.value === undefined)
      throw new InputError('Enter the minutes, or 0 for on time.')
    const edit = answered(underWay.value ? withProgress(day, travel, plan, progress.value) : withoutProgress(day, plan))
    await continueInDraft()
    edits.apply(...edit)
  }

  return {
    now,
    underWay,
    chosen,
    minutesLate,
    vehicles: computed(() => routes.map((own) => ({ route: own.route, state: stateOf(own) }))),
    trips: computed(() => routes.filter(({ route }) => route.vehicle === chosen.value).flatMap(ticksOf)),
    save,
  }
}
