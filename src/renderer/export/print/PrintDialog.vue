<script setup lang="ts">
import { FileDown, Printer } from '@lucide/vue'
import { isListOfStops } from '../../../domain/model'
import { hasPositions } from '../../map/scene/projection'
import { isDesktop } from '../../transport'
import { AppBanner, AppButton, AppDialog, BusySpinner, CheckBox, formatNumber, FormField, SelectInput } from '../../ui'
import HandoutNotices from '../HandoutNotices.vue'
import { canNavigateTo } from '../navigation'
import NavigationChoice from '../NavigationChoice.vue'
import type { HandoutSource } from '../use-handout'
import PrintCopy from './PrintCopy.vue'
import PrintPages from './PrintPages.vue'
import { MOST_PREVIEWED, usePrintJob } from './use-print-job'

const PAPERS = [
  { value: 'a4', label: 'A4' },
  { value: 'letter', label: 'US Letter' },
] as const
const LOADING_LISTS = [
  { value: 'below', label: 'With the route' },
  { value: 'own-page', label: 'On a page of its own' },
  { value: 'none', label: 'None' },
] as const
const CODES = [
  { value: 'none', label: 'None' },
  { value: 'trip', label: 'For each trip' },
  { value: 'stop', label: 'For each stop' },
] as const

const { source } = defineProps<{ source: HandoutSource }>()
defineEmits<{ close: [] }>()

const {
  options,
  choice,
  choices,
  changes,
  forgetWithdrawn,
  headers,
  articleColumn,
  showColumn,
  job,
  printing,
  output,
  busy,
  error,
} = usePrintJob(source)
const articleColumns = [{ value: '', label: 'None' }, ...headers.map((value) => ({ value, label: value }))]
</script>

<template>
  <AppDialog open title="Print route sheets" size="full" flush @update:open="$emit('close')">
    <div class="layout">
      <div class="choices stack">
        <FormField label="Vehicles"><SelectInput v-model="choice" :options="choices" /></FormField>
        <HandoutNotices
          :planned="source.planned"
          :changes
          all-clear="No sheet needs printing again."
          @told="forgetWithdrawn"
        />
        <FormField v-if="job && !isListOfStops(job.sheets.day)" label="Loading list"
          ><SelectInput v-model="options.loadingList" :options="LOADING_LISTS"
        /></FormField>
        <FormField v-if="headers.length" label="Column with the article"
          ><SelectInput v-model="articleColumn" :options="articleColumns"
        /></FormField>
        <div
          v-if="headers.some((header) => header !== articleColumn)"
          class="stack columns"
          role="group"
          aria-label="Your other columns"
        >
          <span class="small">Also print</span>
          <CheckBox
            v-for="header in headers.filter((own) => own !== articleColumn)"
            :key="header"
            :label="header"
            :model-value="!options.hiddenColumns.includes(header)"
            @update:model-value="showColumn(header, $event)"
          />
        </div>
        <FormField v-if="source.planned.day.customers.some(canNavigateTo)" label="Navigation codes"
          ><SelectInput v-model="options.codes" :options="CODES"
        /></FormField>
        <NavigationChoice v-if="options.codes !== 'none'" v-model="options.navigationApp" />
        <FormField label="Paper"><SelectInput v-model="options.paper" :options="PAPERS" /></FormField>
        <CheckBox v-if="hasPositions(source.planned.day)" v-model="options.sketch" label="Sketch of the route" />
        <CheckBox
          v-if="choice === 'all'"
          v-model="options.overview"
          label="Overview page"
          hint="All routes, and the unassigned orders"
        />
        <AppBanner v-if="error" tone="danger">{{ error }}</AppBanner>
      </div>
      <div class="preview" role="region" aria-label="Preview" tabindex="0">
        <PrintPages :job="job" :most-vehicles="MOST_PREVIEWED" />
        <p v-if="job.sheets.vehicles.length > MOST_PREVIEWED" class="more muted">
          The preview ends here. All {{ formatNumber(job.sheets.vehicles.length) }} vehicles are printed.
        </p>
      </div>
    </div>
    <template #footer>
      <p class="grow muted">
        Each vehicle starts on a new page.
        <template v-if="!isDesktop">For a PDF, choose “Save as PDF” in the browser’s print window.</template>
      </p>
      <BusySpinner v-if="busy" />
      <AppButton :icon="FileDown" @click="output('Save')">Save as PDF…</AppButton>
      <AppButton variant="primary" :icon="Printer" autofocus @click="output('Print')">Print…</AppButton>
    </template>
  </AppDialog>
  <PrintCopy v-if="printing" :job="job" />
</template>

<style scoped>
.layout {
  display: grid;
  grid-template-columns: 260px minmax(0, 1fr);
  height: 100%;
}

.choices {
  padding: var(--space-4);
  overflow: auto;
  border-right: 1px solid var(--border);
}

.columns {
  gap: var(--space-1);
}

.preview {
  position: relative;
  padding: 0 var(--space-4);
  overflow: auto;
  outline-offset: -2px;
  background: var(--canvas);
}

.preview :deep(.paper) {
  width: 210mm;
  min-height: 297mm;
  margin: var(--space-5) auto;
  padding: 10mm 12mm 12mm;
  box-shadow: var(--shadow);
}

@media (width < 1140px) {
  .preview :deep(.paper) {
    zoom: 0.82;
  }
}

.preview :deep(.letter) {
  width: 8.5in;
  min-height: 11in;
}

.more {
  padding-bottom: var(--space-5);
  text-align: center;
}
</style>
