import { computed, ref, shallowRef } from 'vue'
import { hasSingleTrips, lacksReloadTime, moreTripsWouldHelp, withSecondTrips } from '../../domain/comparison/what-ifs'
import { shortfallOf, type Shortfall } from '../../domain/evaluation/shortfall'
import { planWarnings, type PlanWarning } from '../../domain/evaluation/warnings'
import { mostTrips, toUnits, type Day, type Minutes } from '../../domain/model'
import { plural } from '../../domain/plural'
import type { EvaluatedPlan } from '../state/evaluated-plan'
import { useNavigation, type SetupSection } from '../state/navigation'
import { useScenarioStore } from '../state/scenario-store'
import { toastError } from '../ui/feedback/toasts'
import { formatCount, formatQuantity } from '../ui/format'
import { useReplanStore } from './replan/replan-store'

interface Remedy {
  label: string
  action: SetupSection | 'second-trips' | 'orders'
}

interface PlanNotice {
  code: PlanWarning['code'] | 'shortfall'
  title?: string
  text: string
  remedies: Remedy[]
}

const SHORTER_DAY: Remedy[] = [
  { label: 'Depot hours…', action: 'depot' },
  { label: 'Longest duration…', action: 'rules' },
]
const WARNING_REMEDIES: Record<PlanWarning['code'], Remedy[]> = {
  'past-midnight': SHORTER_DAY,
  'long-day': SHORTER_DAY,
  'skills-ignored': [{ label: 'Change the fleet…', action: 'fleet' }],
}

function tripRemedies(shown: EvaluatedPlan, now: Day): Remedy[] {
  const { day, evaluation } = shown
  if (!moreTripsWouldHelp(shown, evaluation)) return []
  const singles = evaluation.routes.filter(({ type }) => mostTrips(day, type) === 1)
  if (!moreTripsWouldHelp(shown, { routes: singles })) return [{ label: 'Allow more trips…', action: 'fleet' }]
  return hasSingleTrips(now) ? [{ label: 'Allow second trips', action: 'second-trips' }] : []
}

function shortfallWords({ unit }: Day, { orders: { room, time }, excess }: Shortfall): string[] {
  const shortages = [
    room > 0 && `No room for ${formatCount(room, 'order')}.`,
    time > 0 && `No time for ${formatCount(time, 'order')}.`,
  ].filter((sentence) => sentence !== false)
  if (!excess) return shortages
  const { needed, room: carried, type } = excess
  return [
    `The fleet is ${formatQuantity(needed - carried, unit || plural(toUnits(needed - carried), 'unit'))} short.`,
    `It carries ${formatQuantity(carried)} of the ${formatQuantity(needed)} to ${type === 'pickup' ? 'collect' : 'deliver'}.`,
  ]
}

/** One notice for all the orders that the fleet has no room or time for. */
function* shortfallNotices(shown: EvaluatedPlan, now: Day): Generator<PlanNotice> {
  const shortfall = shortfallOf(shown)
  if (!shortfall) return
  const [title, ...text] = shortfallWords(shown.day, shortfall)
  if (shown.plan.unassigned.some(({ cause }) => cause?.withLocked)) text.push('Unlocking a route may help.')
  const { maxVehicles = Infinity, maxDuration } = shown.day.rules
  const remedies = tripRemedies(shown, now)
  if (shown.evaluation.summary.vehicles >= maxVehicles)
    remedies.push({ label: 'Allow more vehicles…', action: 'rules' })
  else remedies.push({ label: 'Add a vehicle…', action: 'fleet' })
  if (shortfall.orders.time > 0 && !shortfall.excess)
    remedies.push({ label: 'Allow a longer day…', action: maxDuration === undefined ? 'fleet' : 'rules' })
  else remedies.push({ label: 'Set priorities', action: 'orders' })
  yield { code: 'shortfall', title, text: text.join(' '), remedies }
}

/** What is probably not wanted in a plan that breaks no rule. `now` is the scenario's day, which a remedy changes. */
export const noticesFor = (shown: EvaluatedPlan, now: Day): PlanNotice[] => [
  ...shortfallNotices(shown, now),
  ...[...planWarnings(shown.day, shown.evaluation)].map(({ code, message }) => ({
    code,
    text: message,
    remedies: WARNING_REMEDIES[code],
  })),
]

export function useNotices(shown: () => EvaluatedPlan) {
  const scenario = useScenarioStore()
  const navigation = useNavigation()
  const replan = useReplanStore()
  const dismissed = shallowRef<PlanNotice['code'][]>([])

  const asksReload = ref(false)

  /** Re-planning keeps the locks, pins and breakdowns. */
  function allowSecondTrips(reload?: Minutes) {
    if (!scenario.day) return
    const { fleet, rules } = withSecondTrips(scenario.day, reload)
    scenario.changeDay({ fleet, rules }, 'Vehicles may now make two trips.')
    replan.run('replan').catch(toastError)
  }

  function apply({ action }: Remedy) {
    const { day } = scenario
    if (action === 'second-trips' && day && lacksReloadTime(day)) asksReload.value = true
    else if (action === 'second-trips') allowSecondTrips()
    else if (action === 'orders') navigation.view = 'orders'
    else navigation.openSetup(action)
  }

  return {
    notices: computed(() =>
      noticesFor(shown(), scenario.day ?? shown().day).filter(({ code }) => !dismissed.value.includes(code)),
    ),
    apply,
    asksReload,
    allowSecondTrips,
    dismiss: ({ code }: PlanNotice) => (dismissed.value = [...dismissed.value, code]),
  }
}
