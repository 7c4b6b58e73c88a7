<script setup lang="ts">
import { computed, nextTick, useTemplateRef, watch, type ComponentPublicInstance } from 'vue'
import { siteLabel } from '../../domain/model'
import { depotsRead } from '../../domain/parsing/import'
import { useScenarioStore } from '../state/scenario-store'
import { AppButton, BusySpinner, formatCount, formatDate, formatNumber, SegmentedControl } from '../ui'
import { totalsText } from '../wording/totals'
import type { Destination } from './destination'
import { useImportStore } from './store'

const store = useImportStore()
const scenario = useScenarioStore()
const importButton = useTemplateRef<ComponentPublicInstance>('importButton')

const DESTINATIONS: { value: Destination; label: string }[] = [
  { value: 'new', label: 'New scenario' },
  { value: 'add', label: 'Add to this day' },
  { value: 'replace', label: 'Replace its orders' },
]

const details = computed(() => {
  if (!store.preview) return ''
  const { deliveries, pickups, unit, fromBook, skippedRows, errors, date } = store.preview
  const depots = depotsRead(store.preview).map(siteLabel)
  return [
    store.destination !== 'new' && date && formatDate(date),
    deliveries + pickups > 0 ? totalsText(deliveries, pickups, unit) : 'no amounts',
    depots.length === 1 && 'depot from the file',
    depots.length > 1 && `${formatCount(depots.length, 'depot')}: ${depots.join(', ')}`,
    fromBook > 0 && `${formatNumber(fromBook)} placed by the customer book`,
    skippedRows > 0 && errors === 0 && `${formatCount(skippedRows, 'row')} left out`,
  ]
    .filter(Boolean)
    .join(' · ')
})

// Focus Import, so that Enter imports a file that has no errors.
watch(
  () => store.preview !== undefined && !store.busy,
  async () => {
    await nextTick()
    importButton.value?.$el.focus()
  },
  { once: true },
)
</script>

<template>
  <BusySpinner v-if="store.busy && store.preview" />
  <div class="grow summary" role="status">
    <template v-if="store.preview?.orderCount">
      <strong
        >{{ formatCount(store.preview.orderCount, 'order') }} for
        {{ formatCount(store.preview.customerCount, 'customer') }}</strong
      >
      <div class="muted small truncate" :title="details">{{ details }}</div>
    </template>
  </div>
  <label v-if="store.preview && store.destination === 'new'" class="row date">
    <span class="muted small">Date</span>
    <input v-model="store.date" class="input" type="date" min="1970-01-01" max="9999-12-31" required />
  </label>
  <SegmentedControl
    v-if="scenario.day?.orders.length"
    label="Where the orders go"
    :options="DESTINATIONS"
    :model-value="store.destination"
    @update:model-value="store.choose({ destination: $event })"
  />
  <AppButton @click="store.cancel">Cancel</AppButton>
  <AppButton
    ref="importButton"
    variant="primary"
    :disabled="!store.ready"
    :busy="store.committing"
    @click="store.commit"
    >Import</AppButton
  >
</template>

<style scoped>
.date {
  flex: none;
}

.date input {
  width: 124px;
}

.summary {
  align-content: center;
  min-height: 34px;
  line-height: 1.3;
}
</style>
