<script setup lang="ts">
import { FileX } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import type { Customer } from '../../domain/model'
import { speaksForItself } from '../../domain/parsing/understanding'
import ImportAddresses from '../addresses/ImportAddresses.vue'
import PlaceDialog from '../addresses/PlaceDialog.vue'
import { AppBanner, AppDialog, CheckBox, EmptyState } from '../ui'
import DayChoice from './DayChoice.vue'
import DropZone from './DropZone.vue'
import FileSettings from './FileSettings.vue'
import FileTabs from './FileTabs.vue'
import FileUnderstanding from './FileUnderstanding.vue'
import ImportFooter from './ImportFooter.vue'
import PreviewTable from './PreviewTable.vue'
import ProblemList from './ProblemList.vue'
import QuestionList from './QuestionList.vue'
import { useImportStore } from './store'
import { useFileSources } from './use-file-sources'

const store = useImportStore()
const dragging = useFileSources()
const placing = shallowRef<Customer[]>()
const showsSettings = ref(false)
const report = computed(() => store.preview?.files[store.shown] ?? undefined)
</script>

<template>
  <AppDialog v-if="store.open" open title="Import orders" size="full" flush @update:open="store.cancel">
    <div class="import column" tabindex="-1" autofocus :aria-busy="store.busy">
      <FileTabs v-if="store.files.length > 0" v-model:shows-settings="showsSettings" />
      <AppBanner v-if="store.error" tone="danger" flush>{{ store.error }}</AppBanner>
      <template v-if="store.preview">
        <FileUnderstanding v-if="report && !report.remembered && !speaksForItself(report)" :report />
        <FileSettings :report :all="showsSettings" />
        <DayChoice v-if="store.asksForDay" :dates="store.preview.dates" />
        <PreviewTable v-if="report" :report class="preview" :class="{ short: store.preview.questions.length > 0 }" />
        <EmptyState v-else class="preview" :icon="FileX" title="This file cannot be read"
          >Remove it, and choose another.</EmptyState
        >
        <QuestionList v-if="store.preview.questions.length > 0" :questions="store.preview.questions" />
        <!-- Who is who comes first, since a known customer needs no placing. -->
        <ImportAddresses
          v-if="!store.hasOpenQuestion"
          :preview="store.preview"
          :day="store.mapDay"
          @review="placing = $event"
          @maps-changed="store.choose({})"
        >
          <CheckBox
            label="Import without positions"
            :model-value="store.withoutPositions"
            @update:model-value="store.choose({ withoutPositions: $event })"
          />
        </ImportAddresses>
        <ProblemList :preview="store.preview" />
      </template>
      <EmptyState v-else-if="store.busy" busy title="Reading the file" />
      <DropZone v-else class="drop" title="Drop the orders here" />
    </div>
    <template #footer><ImportFooter /></template>
  </AppDialog>
  <PlaceDialog
    v-if="placing"
    :customers="placing"
    :day="store.mapDay"
    @placed="store.place"
    @close="placing = undefined"
  />
  <div v-if="dragging" class="drop-hint" role="status"><span>Drop to import</span></div>
</template>

<style scoped>
.import {
  height: 100%;
  outline: none;
}

.preview {
  flex: 1 1 0;
  min-height: 120px;
}

.preview.short {
  min-height: 64px;
}

.drop {
  flex: 1;
  margin: var(--space-5);
}

.drop-hint {
  position: fixed;
  inset: 0;
  z-index: var(--layer-toast);
  display: grid;
  place-items: center;
  outline: 2px dashed var(--accent);
  outline-offset: -12px;
  background: var(--scrim);
  pointer-events: none;
}

.drop-hint span {
  padding: var(--space-3) var(--space-5);
  border-radius: var(--radius-large);
  background: var(--accent);
  color: var(--on-accent);
  font-size: var(--text-title);
}
</style>
