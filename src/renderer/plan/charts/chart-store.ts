import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import { depotsOf, type Day } from '../../../domain/model'
import { usePlanViewStore } from '../../state/plan-view-store'

export type Chart = 'load' | 'timeline'

const hasTimes = (day: Day): boolean =>
  day.rules.maxDuration !== undefined ||
  day.fleet.some((type) => type.shift ?? type.break) ||
  [...depotsOf(day), ...day.customers].some((site) => site.window)

/** The panel under the map stays as it was left. Until a chart is picked, it shows the one that suits the day. */
export const useChartStore = defineStore('charts', () => {
  const planView = usePlanViewStore()
  const picked = ref<Chart>()
  const chart = computed({
    get: (): Chart => picked.value ?? (planView.shown && hasTimes(planView.shown.day) ? 'timeline' : 'load'),
    set: (chosen) => (picked.value = chosen),
  })
  return { chart, tall: ref(false) }
})
