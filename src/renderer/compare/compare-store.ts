import { defineStore } from 'pinia'
import { computed, shallowRef, watch } from 'vue'
import { comparePlans, MOST_COMPARED } from '../../domain/comparison/comparison'
import { DEFAULT_SEARCH, type Day, type Plan, type SavedPlan } from '../../domain/model'
import { routeColour } from '../map/scene/route-colours'
import { freeName } from '../state/names'
import { usePlanStore } from '../state/plan-store'
import { useScenarioStore } from '../state/scenario-store'
import { useSolveStore } from '../state/solve-store'
import { call, type PlanEntry } from '../transport'
import { shareRoutes } from './shared-routes'

export type ListedPlan = SavedPlan & PlanEntry

export const useCompareStore = defineStore('compare', () => {
  const scenario = useScenarioStore()
  const openPlans = usePlanStore()
  const solving = useSolveStore()

  /** The plans of all scenarios. */
  const entries = shallowRef<PlanEntry[]>([])
  /** The others are compared with the first. */
  const plans = shallowRef<ListedPlan[]>([])
  let chosenIds: string[] = []
  let latestRefresh = 0

  function suggestedIds(): string[] {
    const own = entries.value.filter((entry) => entry.scenarioId === scenario.current?.id)
    const first = own.find(({ id }) => id === openPlans.current?.id) ?? own[0]
    const others = own.filter((entry) => entry !== first).slice(0, MOST_COMPARED - 1)
    return first ? [first, ...others.reverse()].map(({ id }) => id) : []
  }

  async function load(entry: PlanEntry): Promise<ListedPlan> {
    const known = plans.value.find(({ id, revision }) => id === entry.id && revision === entry.revision)
    return openPlans.withNames({ ...(known ?? (await call('plans.get', { id: entry.id }))), ...entry })
  }

  /** Until the user chooses, the open plan is compared with the newest others of its scenario. */
  async function refresh() {
    const turn = ++latestRefresh
    await openPlans.flush()
    entries.value = await call('plans.list', {})
    const listed = (ids: string[]) => ids.flatMap((id) => entries.value.filter((entry) => entry.id === id))
    if (listed(chosenIds).length < chosenIds.length && listed(chosenIds).length < 2) chosenIds = []
    const loaded = await Promise.all(listed(chosenIds.length > 0 ? chosenIds : suggestedIds()).map(load))
    if (turn === latestRefresh) plans.value = loaded
  }

  function choose(ids: string[]) {
    chosenIds = ids
    return refresh()
  }

  /** Plans a variant of the first plan's day, saves it, and shows it as the last plan. */
  async function addWhatIf(name: string, day: Day, from?: Plan) {
    const [{ scenarioId }] = plans.value
    const own = scenario.current?.search ?? DEFAULT_SEARCH
    // Only the default algorithm honours every what-if.
    const search = own.algorithm === 'ruin-recreate' ? { ...own, runs: 1 } : { ...DEFAULT_SEARCH, effort: own.effort }
    const siblings = entries.value.filter((entry) => entry.scenarioId === scenarioId)
    const start = from && { plan: from, mode: 'replan' as const }
    const id = await solving.solveWhatIf(freeName(name, siblings), { scenarioId, day, search, start })
    const kept = plans.value.map((plan) => plan.id).filter((other) => other !== id)
    if (id) await choose([...kept.slice(0, MOST_COMPARED - 1), id])
    return plans.value.find((plan) => plan.id === id)
  }

  watch(
    () => scenario.openings,
    () => {
      chosenIds = []
      plans.value = []
    },
    { flush: 'sync' },
  )

  const comparison = computed(() => (plans.value.length > 0 ? comparePlans(plans.value) : undefined))
  const routes = computed(() => {
    if (!comparison.value) return []
    const matches = comparison.value.plans.map((plan) => plan.matches)
    return shareRoutes(
      plans.value.map(({ plan }) => plan),
      matches,
    ).map((shared) => ({ ...shared, colourOf: (vehicle: number) => routeColour(shared.sharedOf(vehicle)) }))
  })

  return { entries, plans, comparison, routes, refresh, choose, addWhatIf }
})
