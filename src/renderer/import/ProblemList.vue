<script setup lang="ts">
import { ArrowLeftRight, MapPin } from '@lucide/vue'
import { computed, reactive } from 'vue'
import type { Customer } from '../../domain/model'
import { isError, type ImportPreview } from '../../domain/parsing/import'
import { AppButton, CheckBox, formatCount, formatNumber, VirtualList } from '../ui'
import CauseRow from './CauseRow.vue'
import { swapCoordinates } from './file-options'
import { listRows } from './problem-rows'
import ProblemRow from './ProblemRow.vue'
import { useImportStore } from './store'

const ROW_HEIGHT = 44
const ROWS_IN_VIEW = 4.5

const props = defineProps<{ preview: ImportPreview }>()
const emit = defineEmits<{ place: [customers: Customer[]] }>()
const store = useImportStore()

const title = computed(() => {
  const { errors, warnings } = props.preview
  return (
    [errors && formatCount(errors, 'error'), warnings && formatCount(warnings, 'warning')].filter(Boolean).join(', ') ||
    'No errors'
  )
})
const unlisted = computed(() => props.preview.errors + props.preview.warnings - props.preview.problems.length)
const swaps = computed(() => props.preview.problems.filter((problem) => problem.fix === 'swap-row'))
const canSkip = computed(() => store.skipBadRows || props.preview.problems.some((problem) => problem.skippable))
const opened = reactive(new Set<string>())
const toggle = (key: string) => opened.delete(key) || opened.add(key)

/** Warnings have a list of their own, so that no number of errors can push them out of sight. */
const lists = computed(() => {
  const errors = listRows(props.preview.problems.filter(isError), opened)
  const warnings = listRows(
    props.preview.problems.filter((problem) => !isError(problem)),
    opened,
  )
  const forErrors = Math.min(errors.length, ROWS_IN_VIEW - Math.min(warnings.length, 2))
  return [
    { label: 'Errors', rows: errors, inView: forErrors },
    { label: 'Warnings', rows: warnings, inView: ROWS_IN_VIEW - forErrors },
  ].filter(({ rows }) => rows.length > 0)
})

function swapAll() {
  for (const [index, own] of Map.groupBy(swaps.value, ({ fileIndex = 0 }) => fileIndex))
    void store.change(index, swapCoordinates(own.map(({ line = 0 }) => line)))
}
</script>

<template>
  <section
    v-if="preview.problems.length > 0 || preview.unplaced.length > 0"
    class="problems column"
    aria-label="Problems"
  >
    <div class="row bar">
      <h3 aria-live="polite">{{ title }}</h3>
      <span v-if="unlisted > 0" class="muted small"
        >{{ formatNumber(unlisted) }} more will be listed as these are fixed</span
      >
      <span class="grow" />
      <CheckBox
        v-if="canSkip"
        label="Skip the bad rows"
        :model-value="store.skipBadRows"
        @update:model-value="store.choose({ skipBadRows: $event })"
      />
      <AppButton v-if="swaps.length > 1" small :icon="ArrowLeftRight" @click="swapAll"
        >Swap all {{ formatNumber(swaps.length) }}</AppButton
      >
      <template v-if="preview.unplaced.length > 0">
        <CheckBox
          label="Place them later, or use a matrix"
          :model-value="store.withoutPositions"
          @update:model-value="store.choose({ withoutPositions: $event })"
        />
        <AppButton small variant="primary" :icon="MapPin" @click="emit('place', preview.unplaced)">
          Place {{ formatCount(preview.unplaced.length, 'customer') }}
        </AppButton>
      </template>
    </div>
    <VirtualList
      v-for="{ label, rows, inView } in lists"
      :key="label"
      v-slot="{ item }"
      role="list"
      tabindex="0"
      :aria-label="label"
      :items="rows"
      :row-height="ROW_HEIGHT"
      :key-of="(row) => row.key"
      :style="{ minHeight: `${ROW_HEIGHT}px`, maxHeight: `${ROW_HEIGHT * inView}px` }"
    >
      <CauseRow v-if="item.kind === 'cause'" :problems="item.problems" :open="item.open" @toggle="toggle(item.key)" />
      <ProblemRow v-else :repeats="item.repeats" :class="{ nested: item.nested }" />
    </VirtualList>
  </section>
</template>

<style scoped>
.problems {
  flex: 0 1 auto;
  min-height: 0;
  border-top: 1px solid var(--border-strong);
}

.problems .nested {
  padding-inline-start: calc(var(--space-4) + 24px);
}

.problems [role='list'] + [role='list'] {
  border-top: 1px solid var(--border-strong);
}

.bar {
  flex: none;
  gap: var(--space-3);
  height: 38px;
  padding-inline: var(--space-4);
  background: var(--surface-sunken);
}
</style>
