<script setup lang="ts">
import { computed } from 'vue'
import { activitiesOf } from '../../../domain/evaluation/activity'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import type { Chart } from './chart-store'

const props = defineProps<{ chart: Chart; shown: EvaluatedPlan }>()

const entries = computed(() => {
  if (props.chart === 'load') return { deliveries: 'To drop', pickups: 'Collected', limit: 'Capacity' }
  const has = (kind: 'reload' | 'break') =>
    props.shown.evaluation.routes.some((route) => activitiesOf(route, kind).length > 0)
  return {
    driving: 'Driving',
    waiting: 'Waiting',
    service: 'Service',
    ...(has('reload') && { reload: 'Reload' }),
    ...(has('break') && { break: 'Break' }),
    window: 'Window or shift',
  }
})
</script>

<template>
  <ul class="muted" aria-label="Chart legend">
    <li v-for="(name, symbol) in entries" :key="symbol" :class="symbol">{{ name }}</li>
  </ul>
</template>

<style scoped>
ul {
  display: flex;
  gap: var(--space-3);
  margin: 0;
  padding: 0;
  font-size: 11px;
  white-space: nowrap;
}
li {
  display: flex;
  align-items: center;
  gap: 5px;
}
li::before {
  content: '';
  width: 12px;
  height: 10px;
  background: var(--text-muted);
}
.deliveries::before {
  background: var(--bar-delivery);
}
.pickups::before {
  background: var(--bar-pickup);
}
.limit::before {
  height: 0;
  border-top: 1.5px dashed var(--text);
  background: none;
}
.driving::before {
  height: 4px;
  opacity: 0.55;
}
.waiting::before {
  height: 8px;
  background: var(--bar-wait);
}
.reload::before {
  width: 6px;
  height: 16px;
}
.break::before {
  border: 1px solid var(--text);
  background: none;
}
.window::before {
  height: 14px;
  background: var(--bar-window);
}
</style>
