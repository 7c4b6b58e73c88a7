<script setup lang="ts">
import { Check } from '@lucide/vue'
import { computed } from 'vue'
import type { FigureRow } from '../../domain/comparison/figures'
import { distanceLabel } from '../../domain/model'
import { useCompareStore } from './compare-store'
import { formatDifference, formatFigure } from './figure-text'
import PlanHeading from './PlanHeading.vue'

defineProps<{ figures: FigureRow[] }>()
const compare = useCompareStore()

const measure = computed(() => {
  const [label, ...others] = new Set(compare.plans.map(({ day }) => distanceLabel(day)))
  return others.length > 0 ? 'mixed distances' : label
})
</script>

<template>
  <table class="table">
    <caption class="visually-hidden">
      The plans’ figures, each with its difference from plan A
    </caption>
    <thead>
      <tr>
        <th scope="col" class="labels"><span class="visually-hidden">Figure, </span>{{ measure }}</th>
        <th v-for="(plan, place) in compare.plans" :key="plan.id" scope="col" class="plan">
          <PlanHeading :plan="plan" :place="place" />
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="{ label, unit, cells } in figures" :key="label">
        <th scope="row" class="muted">{{ label }}</th>
        <td v-for="({ value, difference, best }, place) in cells" :key="place">
          <span class="value" :class="{ best }">
            {{ formatFigure(value, unit, compare.plans[place].day) }}
            <Check v-if="best" :size="12" :stroke-width="3" role="img" aria-label="best" />
          </span>
          <span class="difference muted">{{ formatDifference(difference, unit) }}</span>
        </td>
      </tr>
      <tr v-if="!figures.some(({ unit }) => unit === 'cost')">
        <th scope="row" class="muted">Cost</th>
        <td class="muted small" :colspan="compare.plans.length">Give the vehicles costs in Fleet, then plan again.</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  --row-height: 26px;

  border-right: 1px solid var(--border);
  table-layout: fixed;
}

.labels {
  width: 144px;
}

.plan {
  padding: 0;
}

td {
  padding: 0 0 0 var(--space-2);
}

.value {
  display: inline-flex;
  align-items: center;
  gap: 3px;
  margin-right: 5px;
  white-space: nowrap;
}

.best {
  color: var(--success);
  font-weight: 600;
}

.difference {
  display: inline-block;
  font-size: 11px;
}
</style>
