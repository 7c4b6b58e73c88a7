import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { committedChanges, ordersAsBefore } from '../../../domain/editing/commitments'
import { onlyFacts } from '../../../domain/editing/progress'
import type { Plan, PlannedDay, SavedPlan } from '../../../domain/model'
import { plural } from '../../../domain/plural'
import { withEvaluation } from '../../state/evaluated-plan'
import { contentOf, usePlanStore } from '../../state/plan-store'
import { usePlanViewStore } from '../../state/plan-view-store'
import { useScenarioStore } from '../../state/scenario-store'
import { useSolveStore } from '../../state/solve-store'
import { call } from '../../transport'
import { confirm } from '../../ui/dialogs/confirm'
import { toast } from '../../ui/feedback/toasts'
import { formatMoment } from '../../ui/format'
import type { MenuAction } from '../../ui/menus/menu'
import { decisionsIn } from '../../wording/decisions'
import { listText } from '../../wording/plans'
import { useEditStore } from '../adjust/edit-store'
import { reportOf, type ReplanReport } from './report'
import { askForTime } from './time-prompt'

export type ReplanMode = 'fit' | 'replan'

export const REPLAN_LABELS: Record<ReplanMode, string> = {
  fit: 'Fit the changes in',
  replan: 'Re-plan all that is not locked',
}

/** For this long, the time that the dispatcher gave still counts as now. */
const TIME_HOLDS_MS = 5 * 60_000
const ORDERS_NAMED = 5

interface Outcome extends ReplanReport {
  title: string
  plan: Plan
  before: PlannedDay
  /** The draft that was replaced, until it is saved. A saved plan is never replaced. */
  lost?: SavedPlan
}

export const useReplanStore = defineStore('replan', () => {
  const scenario = useScenarioStore()
  const plans = usePlanStore()
  const solve = useSolveStore()
  const planView = usePlanViewStore()
  const edits = useEditStore()
  const last = shallowRef<Outcome>()

  let timeGivenAt = -Infinity

  const run = (mode: ReplanMode) =>
    replan(REPLAN_LABELS[mode], mode === 'fit' ? 'Fitted the changes in' : 'Re-planned', mode)

  /** With the next seed, so that it does not repeat the last search. */
  const keepImproving = () =>
    replan('Keep improving', 'Searched further', 'replan', { seed: (plans.current?.search.seed ?? 0) + 1 })

  /** Keeps what the dispatcher has decided about the open plan. Only the default algorithm can. */
  function planRoutes() {
    const kept = plans.current ? decisionsIn(plans.current.plan) : []
    if (kept.length === 0 || scenario.current?.search.algorithm !== 'ruin-recreate') return planFromScratch()
    return replan('Plan routes', `Planned again, keeping ${listText(kept)}`, 'replan')
  }

  /** On a day under way, what has happened still counts. */
  async function planFromScratch() {
    const plan = plans.current?.plan
    const isUnderWay = plan?.facts?.now !== undefined
    const dropped = plan ? decisionsIn(isUnderWay ? { ...plan, facts: undefined } : plan) : []
    const message = `The new plan will ignore ${listText(dropped)}. Undo brings this plan back.`
    if (dropped.length > 0 && !(await confirm({ title: 'Plan from scratch?', message, action: 'Plan from scratch' })))
      return
    if (isUnderWay) return replan('Plan from scratch', 'Planned the rest of the day', 'replan', { from: onlyFacts })
    const before = plans.current
    const after = await solve.solve({ agreed: dropped.length > 0 })
    if (before && after) edits.record('Planned the routes', before, after)
  }

  /** What has happened cannot be planned away, so the day has to agree with it. */
  async function mayRestoreOrders({ day: earlier, plan }: SavedPlan): Promise<boolean> {
    const orders = scenario.day ? committedChanges(scenario.day, plan).map(({ order }) => order) : []
    if (orders.length === 0) return true
    const more = orders.length > ORDERS_NAMED ? [`${orders.length - ORDERS_NAMED} more`] : []
    const agreed = await confirm({
      title: 'Too late to change',
      message:
        `${listText([...orders.slice(0, ORDERS_NAMED), ...more])} ${plural(orders.length, 'was', 'were')} changed or ` +
        'removed after being served or loaded. To deliver more, add a new order. If a stop is not done after all, ' +
        'cancel and correct it under Re-plan.',
      action: `Put ${plural(orders.length, 'it', 'them')} back and re-plan`,
    })
    if (agreed) scenario.changeDay(ordersAsBefore(scenario.day!, earlier, orders))
    return agreed
  }

  async function replan(
    label: string,
    title: string,
    mode: ReplanMode,
    { seed, from }: { seed?: number; from?: typeof onlyFacts } = {},
  ) {
    if (!plans.current || !planView.editable) return
    const isStale = plans.current.plan.facts?.now !== undefined && Date.now() - timeGivenAt > TIME_HOLDS_MS
    if (isStale && !(await askForTime({ next: label }))) return
    const before = plans.current
    if (!(await mayRestoreOrders(before))) return
    const after = await solve.solve({ start: { plan: from?.(before.plan) ?? before.plan, mode }, seed })
    if (!after) return
    planView.choose({})
    edits.record(title, before, after)
    last.value = {
      ...reportOf(withEvaluation(before), withEvaluation(after)),
      title,
      plan: after.plan,
      before,
      lost: before.draft ? before : undefined,
    }
  }

  async function saveEarlier() {
    const outcome = last.value
    if (!outcome?.lost || !scenario.current) return
    const name = `Before re-planning, ${formatMoment(new Date().toISOString())}`
    const planned = contentOf(outcome.lost)
    plans.enlist(await call('plans.create', { scenarioId: scenario.current.id, name, planned }))
    if (last.value === outcome) last.value = { ...outcome, lost: undefined }
    toast(`Saved as “${name}”.`)
  }

  return {
    /** What the last re-planning moved, while its plan is the one on screen. */
    outcome: computed(() => (last.value?.plan === planView.shown?.plan ? last.value : undefined)),
    run,
    planRoutes,
    planFromScratch,
    noteTimeGiven: () => (timeGivenAt = Date.now()),
    /** The menu entry. A plan whose day has changed needs re-planning instead. */
    improving: computed((): MenuAction => ({
      label: 'Keep improving',
      hint: 'Searches further from the open plan',
      disabled: !planView.editable || plans.outOfDate,
      run: keepImproving,
    })),
    saveEarlier,
    dismiss: () => (last.value = undefined),
  }
})
