import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { InputError, type InputProblem } from '../../domain/input-error'
import type { PlannedDay, SavedPlan } from '../../domain/model'
import { call, rejoinSolve, startSolve, type RunningSolve, type SolveOutcome, type SolveStatus } from '../transport'
import { messageOf, toast } from '../ui/feedback/toasts'
import { extendCurve, type CurvePoint } from './curve'
import { askForEssentials } from './essentials'
import { useNavigation } from './navigation'
import { usePlanStore } from './plan-store'
import { mayReplaceOpenPlan, type Replacing } from './replacing'
import { useScenarioStore } from './scenario-store'
import { isFailure } from './uncaught'

type Request = Parameters<typeof startSolve>[0]
type OnUpdate = Parameters<typeof startSolve>[1]

/** Lets the page finish drawing first. */
const WARM_UP_DELAY_MS = 1000

export const useSolveStore = defineStore('solve', () => {
  const scenario = useScenarioStore()
  const plans = usePlanStore()
  const navigation = useNavigation()

  const active = shallowRef<RunningSolve>()
  const stopping = ref(false)
  const progress = shallowRef<SolveStatus>()
  const best = shallowRef<PlannedDay>()
  const curve = shallowRef<CurvePoint[]>([])
  /** The name of the what-if that is being planned. It is saved beside the open plan, which stays on screen. */
  const whatIf = ref<string>()
  /** Why the last solve gave no plan. */
  const problems = shallowRef<InputProblem[]>([])
  /** Problems with a solve that did give a plan. */
  const warnings = shallowRef<string[]>([])
  let turn = 0

  function idle() {
    active.value = progress.value = best.value = whatIf.value = undefined
    stopping.value = false
    curve.value = []
  }

  /** Stops following the solve. It keeps running, and the service stores its result. */
  function leave() {
    turn++
    idle()
    problems.value = []
    warnings.value = []
  }

  /** Follows a solve to its end, unless it is left or another is followed first. */
  async function follow(
    begin: (onUpdate: OnUpdate) => RunningSolve | Promise<RunningSolve | undefined>,
    finish: (outcome: SolveOutcome) => void,
  ) {
    const ownTurn = ++turn
    const followed = () => ownTurn === turn
    try {
      const begun = begin((update) => {
        if (!followed()) return
        progress.value = update.status
        if (!update.best || update.best === best.value) return
        best.value = update.best
        curve.value = extendCurve(curve.value, update.best)
      })
      const running = begun instanceof Promise ? await begun : begun
      if (!running) return
      if (followed()) active.value = running
      const outcome = await running.outcome
      if (!followed()) return
      // The last warning says that it was not stored. For a draft, the plan store tries again and reports that itself.
      warnings.value = outcome.saved || whatIf.value ? outcome.warnings : outcome.warnings.slice(0, -1)
      finish(outcome)
    } catch (error) {
      if (!followed()) return
      if (isFailure(error, 'cancelled')) toast('Stopped before there was a plan.')
      else {
        problems.value = (error instanceof InputError ? error : new InputError(messageOf(error))).problems
        if (best.value && !whatIf.value) plans.adopt(best.value)
      }
    } finally {
      if (followed()) idle()
    }
  }

  /** Plans the open scenario, and resolves to its new draft. */
  async function solve({ start, agreed, seed }: Replacing & { seed?: number } = {}): Promise<SavedPlan | undefined> {
    if (active.value || !scenario.day || !(await askForEssentials(scenario.day))) return undefined
    if (!(await mayReplaceOpenPlan(plans, { start, agreed })) || active.value || !scenario.current) return undefined
    const { id: scenarioId, day, search } = scenario.current
    let draft: SavedPlan | undefined
    leave()
    navigation.view = 'plan'
    await follow(
      (onUpdate) => startSolve({ scenarioId, day, search: { ...search, seed: seed ?? search.seed }, start }, onUpdate),
      ({ planned, saved }) => (draft = plans.adopt(planned, saved)),
    )
    return draft
  }

  /** Plans a variant of a day as a saved plan, and resolves to its id. */
  async function solveWhatIf(name: string, request: Omit<Request, 'saveAs'>) {
    if (active.value) return undefined
    let id: string | undefined
    leave()
    whatIf.value = name
    await follow(
      (onUpdate) => startSolve({ ...request, saveAs: name }, onUpdate),
      ({ saved }) => {
        if (saved) plans.enlist(saved)
        id = saved?.id
      },
    )
    return id
  }

  /** Rejoins a solve that began before the page was reloaded or the scenario reopened. */
  function rejoin(scenarioId: string) {
    return follow(
      (onUpdate) => rejoinSolve(scenarioId, onUpdate),
      ({ planned, saved }) => plans.adopt(planned, saved),
    )
  }

  async function stop() {
    stopping.value = active.value !== undefined
    await active.value?.stop()
  }

  // The next solve's process starts now, so that it is up to speed when the button is pressed.
  watch(
    () => Boolean(scenario.day?.orders.length) && !active.value,
    (idle, _, onCleanup) => {
      if (!idle) return
      // Without it the solve starts its own process, and reports any failure itself.
      const timer = setTimeout(() => call('solve.warmUp', {}).catch(() => {}), WARM_UP_DELAY_MS)
      onCleanup(() => clearTimeout(timer))
    },
    { immediate: true },
  )

  // A refusal no longer applies once the scenario changes.
  watch(
    () => scenario.current,
    () => (problems.value = []),
  )

  return {
    running: computed(() => active.value !== undefined),
    shown: computed((): PlannedDay | undefined => (whatIf.value ? undefined : best.value) ?? plans.current),
    stopping,
    progress,
    best,
    curve,
    whatIf,
    problems,
    warnings,
    solve,
    solveWhatIf,
    rejoin,
    leave,
    stop,
  }
})
