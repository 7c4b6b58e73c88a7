<script setup lang="ts">
import { ChevronsDown, ChevronsUp } from '@lucide/vue'
import { computed } from 'vue'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { usePlanViewStore } from '../../state/plan-view-store'
import { AppButton, IconButton, SegmentedControl } from '../../ui'
import { useChartStore, type Chart } from './chart-store'
import ChartLegend from './ChartLegend.vue'
import LoadCharts from './LoadCharts.vue'
import TimelineChart from './TimelineChart.vue'

const CHARTS: { value: Chart; label: string }[] = [
  { value: 'load', label: 'Load' },
  { value: 'timeline', label: 'Timeline' },
]

/** `alone`: there is no map, so there is room for both charts. */
const props = defineProps<{ shown?: EvaluatedPlan; alone: boolean }>()
const planView = usePlanViewStore()
const panel = useChartStore()
const charts = computed(() => CHARTS.filter(({ value }) => (props.alone && panel.hasLoads) || value === panel.chart))
</script>

<template>
  <div class="charts column" :class="{ alone, tall: panel.tall }" @keydown.esc="planView.choose({})">
    <p v-if="alone" class="notice muted small">No map: this day has distances from a matrix, and no positions.</p>
    <section
      v-for="({ value: chart, label }, place) in charts"
      :key="place"
      class="column"
      :class="chart"
      :aria-label="`${label} chart`"
    >
      <div class="head row">
        <h2 v-if="alone || !panel.hasLoads">{{ label }}</h2>
        <SegmentedControl v-else v-model="panel.chart" label="Chart" :options="CHARTS" />
        <AppButton v-if="planView.selection.vehicle && place === 0" variant="quiet" small @click="planView.choose({})"
          >Show all vehicles</AppButton
        >
        <span class="grow" />
        <ChartLegend v-if="shown" :chart :shown />
        <IconButton
          v-if="!alone"
          :icon="panel.tall ? ChevronsDown : ChevronsUp"
          :label="panel.tall ? 'Smaller chart' : 'Larger chart'"
          small
          @click="panel.tall = !panel.tall"
        />
      </div>
      <p v-if="!shown" class="nothing muted">
        {{
          panel.hasLoads
            ? 'Loads and times appear here once there are routes.'
            : 'Times appear here once there are routes.'
        }}
      </p>
      <p v-else-if="shown.evaluation.routes.length === 0" class="nothing muted">No vehicle has a route.</p>
      <LoadCharts v-else-if="chart === 'load'" :shown />
      <TimelineChart v-else :shown />
    </section>
  </div>
</template>

<style scoped>
.charts {
  --bar-delivery: light-dark(#6b97e6, #4f7fd1);
  --bar-pickup: light-dark(#eaa15c, #d08a48);
  --bar-excess: light-dark(#d41f1f, #ff6b6b);
  --bar-wait: light-dark(#f2c230, #d9ae2e);
  --bar-window: light-dark(#2e9e6324, #74d3a021);
  flex: none;
  height: clamp(170px, 27%, 280px);
}
.tall {
  height: 58%;
}
.alone {
  flex: 1;
  min-height: 0;
}
section {
  flex: 1;
  min-height: 0;
  border-top: 1px solid var(--border);
}
.alone .timeline {
  flex: 1.6;
}
.head {
  flex: none;
  height: 40px;
  padding: 0 var(--space-2) 0 var(--space-3);
}
.head .segments {
  height: 26px;
}
.notice {
  padding: 6px var(--space-3);
  background: var(--surface-sunken);
}
.nothing {
  margin: auto;
}
</style>
