<script setup lang="ts">
import { ChevronDown, ChevronRight, FileSpreadsheet, Plus, X } from '@lucide/vue'
import { computed } from 'vue'
import { AppButton, formatCount, IconButton } from '../ui'
import { fixCount, withoutFixes } from './file-options'
import { useImportStore } from './store'
import { chooseFiles } from './use-file-sources'

const showsSettings = defineModel<boolean>('showsSettings')
const store = useImportStore()
const report = computed(() => store.preview?.files[store.shown])
const fixes = computed(() => fixCount(store.files[store.shown].options))
</script>

<template>
  <div class="row tabs">
    <div
      v-for="(file, index) in store.files"
      :key="file.id"
      class="row file framed"
      :class="{ shown: index === store.shown }"
    >
      <button
        class="plain-button row name"
        type="button"
        :aria-pressed="index === store.shown"
        @click="store.shown = index"
      >
        <FileSpreadsheet :size="14" aria-hidden="true" />
        <span class="truncate">{{ file.name }}</span>
      </button>
      <IconButton small :icon="X" :label="`Remove ${file.name}`" @click="store.remove(index)" />
    </div>
    <AppButton variant="quiet" small :icon="Plus" @click="chooseFiles">Add a file</AppButton>
    <span class="grow" />
    <span v-if="fixes > 0" class="muted small">
      {{ formatCount(fixes, 'fix', 'fixes') }}, not written to your file.
      <button class="link" type="button" @click="store.change(store.shown, withoutFixes)">Undo all</button>
    </span>
    <span v-if="report?.remembered" class="muted small">
      Read as last time.
      <button class="link" type="button" @click="store.forgetLayout(store.shown)">Detect afresh</button>
    </span>
    <AppButton
      v-if="report"
      variant="quiet"
      small
      :icon="showsSettings ? ChevronDown : ChevronRight"
      :aria-expanded="showsSettings"
      @click="showsSettings = !showsSettings"
      >File settings</AppButton
    >
  </div>
</template>

<style scoped>
.tabs {
  flex-wrap: wrap;
  padding: var(--space-2) var(--space-4);
}

.file {
  gap: 0;
}

.shown {
  border-color: var(--accent);
  background: var(--selected);
}

.name {
  gap: 6px;
  max-width: 260px;
  height: 26px;
  padding: 0 2px 0 var(--space-2);
}
</style>
