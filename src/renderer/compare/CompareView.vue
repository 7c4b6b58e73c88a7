<script setup lang="ts">
import { CircleAlert, Columns2, Download, ListChecks } from '@lucide/vue'
import { computed, ref, shallowRef, watch } from 'vue'
import { canRun, runCommand } from '../state/commands'
import { useCsvStyle } from '../state/csv-style'
import { usePlanStore } from '../state/plan-store'
import { type MapSelection } from '../state/selection'
import { call, saveFile } from '../transport'
import { AppBanner, AppButton, EmptyState, useTask } from '../ui'
import ChangedOrders from './ChangedOrders.vue'
import { useCompareStore } from './compare-store'
import CompareMaps from './CompareMaps.vue'
import { comparisonRows } from './comparison-rows'
import FigureTable from './FigureTable.vue'
import PlanChooser from './PlanChooser.vue'
import WhatIfs from './WhatIfs.vue'

const compare = useCompareStore()
const openPlans = usePlanStore()
const csvStyle = useCsvStyle()

const choosing = ref(false)
/** Its vehicle is a shared route number. */
const selection = shallowRef<MapSelection>({})
const several = computed(() => compare.plans.length > 1)

const { run: refresh, busy, error } = useTask(compare.refresh)
watch(() => openPlans.list, refresh, { immediate: true })
watch(
  () => compare.plans.map(({ id }) => id).join(),
  () => (selection.value = {}),
)

async function exportCsv() {
  if (!compare.comparison) return
  const rows = comparisonRows(compare.plans, compare.comparison)
  await saveFile(await call('exports.table', { name: 'Comparison', rows, csvStyle: csvStyle.value }))
}
</script>

<template>
  <div class="column" :style="{ '--plans': compare.plans.length }">
    <EmptyState v-if="error" :icon="CircleAlert" title="The plans could not be loaded">
      {{ error }}
      <template #actions><AppButton @click="refresh">Try again</AppButton></template>
    </EmptyState>
    <template v-else-if="compare.comparison">
      <div class="toolbar">
        <AppButton :icon="ListChecks" @click="choosing = true">Choose plans</AppButton>
        <WhatIfs class="grow" />
        <AppButton variant="quiet" :icon="Download" :disabled="!several" @click="exportCsv">
          Export comparison
        </AppButton>
      </div>
      <AppBanner v-if="compare.comparison.warnings.length > 0" flush tone="warning" title="Not like for like.">
        {{ compare.comparison.warnings.join(' ') }}
      </AppBanner>
      <AppBanner v-if="compare.comparison.notes.length > 0" flush>{{ compare.comparison.notes.join(' ') }}</AppBanner>
      <CompareMaps v-model:selection="selection" :comparison="compare.comparison" />
      <div class="details">
        <FigureTable :figures="compare.comparison.figures" />
        <ChangedOrders v-if="several" v-model:selection="selection" :comparison="compare.comparison" />
        <EmptyState v-else title="Nothing to set it against yet">
          Try a what-if above, save another plan, or choose one from another scenario.
        </EmptyState>
      </div>
    </template>
    <EmptyState v-else-if="busy" busy title="Loading the plans" />
    <EmptyState v-else :icon="Columns2" title="No plans to compare yet">
      Plan the routes first. Then set that plan against a what-if, such as one more vehicle, or against any saved plan.
      <template #actions>
        <AppButton v-if="canRun('solve')" variant="primary" @click="runCommand('solve')">Plan this day</AppButton>
        <AppButton v-if="compare.entries.length > 0" @click="choosing = true">Choose plans</AppButton>
      </template>
    </EmptyState>
    <PlanChooser v-if="choosing" @close="choosing = false" />
  </div>
</template>

<style scoped>
.details {
  display: grid;
  flex: none;
  grid-template-columns: minmax(0, calc(43% + var(--plans) * 3.5%)) minmax(0, 1fr);
  border-top: 1px solid var(--border);
  background: var(--surface);
}
</style>
