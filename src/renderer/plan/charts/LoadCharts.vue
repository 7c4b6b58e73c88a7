<script setup lang="ts">
import { computed } from 'vue'
import { vehicleName } from '../../../domain/model'
import { hasVolumes, withUnit } from '../../../domain/sheets/sheet-text'
import { sortedRoutes, type EvaluatedPlan } from '../../state/evaluated-plan'
import { usePlanViewStore } from '../../state/plan-view-store'
import { legBars, vehicleBars, type Measure } from './load-bars'
import LoadChart from './LoadChart.vue'

const props = defineProps<{ shown: EvaluatedPlan }>()
const planView = usePlanViewStore()

const charts = computed(() => {
  const { day } = props.shown
  const routes = sortedRoutes(props.shown)
  const chosen = routes.find(({ route }) => route.vehicle === planView.selection.vehicle)
  const { stop } = planView.selection
  const each = routes.some(({ trips }) => trips.length > 1) ? 'trip' : 'vehicle'
  const chart = (measure: Measure, label: string, unit: string) => {
    const bars = chosen ? legBars(day, chosen, measure) : vehicleBars(day, routes, measure)
    return {
      label,
      unit,
      caption: `${withUnit(label, unit)} ${chosen ? `of ${vehicleName(chosen.route)} on the way to each stop` : `of each ${each} at its fullest`}`,
      bars,
      chosen: stop === undefined ? undefined : bars.findIndex((bar) => bar.selection.stop === stop),
    }
  }
  return [chart('load', 'Load', day.unit), ...(hasVolumes(day) ? [chart('volume', 'Volume', day.volumeUnit)] : [])]
})
</script>

<template>
  <div class="load-charts">
    <LoadChart v-for="chart in charts" :key="chart.label" v-bind="chart" @choose="planView.choose" />
  </div>
</template>

<style scoped>
.load-charts {
  display: flex;
  flex: 1;
  gap: var(--space-5);
  min-height: 0;
  padding: 0 var(--space-3) var(--space-1);
}
</style>
