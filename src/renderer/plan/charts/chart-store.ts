import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { depotsOf, isListOfStops, type Day } from '../../../domain/model'
import { usePlanViewStore } from '../../state/plan-view-store'
import { useScenarioStore } from '../../state/scenario-store'

export type Chart = 'load' | 'timeline'

const hasTimes = (day: Day): boolean =>
  day.rules.maxDuration !== undefined ||
  day.fleet.some((type) => type.shift ?? type.break) ||
  [...depotsOf(day), ...day.customers].some((site) => site.window)

/** The panel under the map stays as it was left. Until a chart is picked, it shows the one that suits the day. */
export const useChartStore = defineStore('charts', () => {
  const planView = usePlanViewStore()
  const scenario = useScenarioStore()
  const picked = ref<Chart>()
  const hasLoads = computed(() => !isListOfStops(planView.shown?.day ?? scenario.day ?? { orders: [] }))
  const suited = computed((): Chart => (planView.shown && hasTimes(planView.shown.day) ? 'timeline' : 'load'))
  const chart = computed({
    get: (): Chart => (hasLoads.value ? (picked.value ?? suited.value) : 'timeline'),
    set: (chosen) => (picked.value = chosen),
  })
  return { chart, hasLoads, tall: ref(false) }
})
