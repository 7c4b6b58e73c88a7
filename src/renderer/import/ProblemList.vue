<script setup lang="ts">
import { ArrowLeftRight } from '@lucide/vue'
import { computed, reactive, ref } from 'vue'
import type { ImportPreview } from '../../domain/parsing/import'
import { AppButton, CheckBox, formatCount, formatNumber, VirtualList } from '../ui'
import CauseRow from './CauseRow.vue'
import { swapCoordinates } from './file-options'
import { listRows, sortProblems } from './problem-rows'
import ProblemRow from './ProblemRow.vue'
import { useImportStore } from './store'

const ROW_HEIGHT = 44
const ROWS_IN_VIEW = 4.5

const props = defineProps<{ preview: ImportPreview }>()
const store = useImportStore()

const sorted = computed(() => sortProblems(props.preview))
const showsAccepted = ref(false)
const title = computed(() => {
  const { errors, warnings, unplaced } = sorted.value
  const counts = [
    errors.length && formatCount(errors.length, 'error'),
    warnings.length && formatCount(warnings.length, 'warning'),
  ]
  return counts.filter(Boolean).join(', ') || (unplaced.length > 0 ? 'Still to place' : 'Nothing new to check')
})
const unlisted = computed(() => props.preview.errors + props.preview.warnings - props.preview.problems.length)
const swaps = computed(() => props.preview.problems.filter((problem) => problem.fix === 'swap-row'))
const canSkip = computed(() => store.skipBadRows || props.preview.problems.some((problem) => problem.skippable))
const opened = reactive(new Set<string>())
const toggle = (key: string) => opened.delete(key) || opened.add(key)

/** Warnings have a list of their own, so that no number of errors can push them out of sight. */
const lists = computed(() => {
  const { unplaced, accepted } = sorted.value
  const [errors, warnings] = [
    [...listRows(sorted.value.errors, opened), ...listRows(unplaced, opened)],
    listRows([...sorted.value.warnings, ...(showsAccepted.value ? accepted : [])], opened),
  ]
  const forErrors = Math.min(errors.length, ROWS_IN_VIEW - Math.min(warnings.length, 2))
  return [
    { label: sorted.value.errors.length > 0 ? 'Errors' : 'Still to place', rows: errors, inView: forErrors },
    { label: 'Warnings', rows: warnings, inView: ROWS_IN_VIEW - forErrors },
  ].filter(({ rows }) => rows.length > 0)
})

function swapAll() {
  for (const [index, own] of Map.groupBy(swaps.value, ({ fileIndex = 0 }) => fileIndex))
    void store.change(index, swapCoordinates(own.map(({ line = 0 }) => line)))
}
</script>

<template>
  <section v-if="lists.length > 0 || sorted.accepted.length > 0" class="problems column" aria-label="Problems">
    <div class="row bar">
      <h3 aria-live="polite">{{ title }}</h3>
      <span v-if="unlisted > 0" class="muted small"
        >{{ formatNumber(unlisted) }} more will be listed as these are fixed</span
      >
      <button
        v-if="sorted.accepted.length > 0"
        class="link small"
        type="button"
        :aria-expanded="showsAccepted"
        @click="showsAccepted = !showsAccepted"
      >
        {{
          formatCount(sorted.accepted.length, 'warning that you accepted before', 'warnings that you accepted before')
        }}
      </button>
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
