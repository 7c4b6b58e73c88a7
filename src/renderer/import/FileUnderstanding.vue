<script setup lang="ts">
import { computed } from 'vue'
import type { FileReport } from '../../domain/parsing/import'
import { understandingOf, type Slot } from '../../domain/parsing/understanding'
import { SelectInput } from '../ui'
import { FIELD_LABELS } from './choices'
import { chooseColumn } from './file-options'
import { useImportStore } from './store'

const props = defineProps<{ report: FileReport }>()
const store = useImportStore()

const sentences = computed(() => understandingOf(props.report))
const optionsFor = ({ none }: Slot) => [
  { value: null, label: none },
  ...props.report.columns.map(({ header }, value) => ({ value, label: header })),
]
</script>

<template>
  <section class="understanding" aria-label="What was understood">
    <p v-for="(sentence, place) in sentences" :key="place">
      <template v-for="(part, at) in sentence" :key="at">
        <template v-if="typeof part === 'string'">{{ part }}</template>
        <SelectInput
          v-else
          :aria-label="`Column for ${FIELD_LABELS[part.field]}`"
          :model-value="part.column ?? null"
          :options="optionsFor(part)"
          @update:model-value="store.change(store.shown, chooseColumn(report, part.field, $event ?? null))"
        />
      </template>
    </p>
  </section>
</template>

<style scoped>
.understanding {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 2px var(--space-3);
  max-height: 96px;
  margin: 0 var(--space-4) var(--space-2);
  padding: 6px var(--space-3);
  overflow: auto;
  border-radius: var(--radius);
  background: var(--surface-sunken);
  line-height: 26px;
}

.understanding select {
  display: inline-block;
  width: auto;
  max-width: 220px;
  height: 24px;
  padding-block: 0;
  color: var(--accent-text);
  font-weight: 600;
  field-sizing: content;
}
</style>
