<script setup lang="ts">
import { computed } from 'vue'
import type { FileReport } from '../../domain/parsing/import'
import { isAboutPlacing, wasAccepted } from '../../domain/parsing/import-warnings'
import { SelectInput } from '../ui'
import { FIELD_OPTIONS } from './choices'
import { mapColumn } from './file-options'
import { useImportStore } from './store'

const MAX_COLUMNS = 200

const props = defineProps<{ report: FileReport }>()
const store = useImportStore()

const columns = computed(() => props.report.columns.slice(0, MAX_COLUMNS))
const problems = computed(
  () =>
    store.preview?.problems.filter(
      (problem) =>
        problem.fileIndex === store.shown && !problem.restates && !wasAccepted(problem, store.preview!.files),
    ) ?? [],
)
const leftOut = computed(() => {
  const skipped = store.skipBadRows ? problems.value.filter((problem) => problem.skippable) : []
  return new Set([
    ...props.report.ignoredLines,
    ...props.report.leftOutLines,
    ...(props.report.options.skipLines ?? []),
    ...skipped.map(({ line }) => line),
  ])
})
/** Severity by line and column. Errors come first, so reversing lets them override warnings. */
const marks = computed(
  () =>
    new Map(
      problems.value
        .toReversed()
        .flatMap((problem) =>
          (problem.cells?.map(({ column }) => column) ?? ['row']).map(
            (column) => [`${problem.line} ${column}`, isAboutPlacing(problem) ? 'placing' : problem.severity] as const,
          ),
        ),
    ),
)
</script>

<template>
  <div class="frame" role="region" aria-label="The first rows of the file" tabindex="0">
    <table class="table">
      <thead>
        <tr>
          <th scope="col" class="line numeric">Line</th>
          <th v-for="({ header, field }, column) in columns" :key="column" scope="col" :class="{ used: field }">
            <div class="truncate header" :title="header">{{ header }}</div>
            <SelectInput
              :aria-label="`Read ${header} as`"
              :model-value="field ?? null"
              :options="FIELD_OPTIONS"
              @update:model-value="store.change(store.shown, mapColumn(report, column, $event ?? null))"
            />
          </th>
          <td class="rest" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ line, cells } in report.preview" :key="line" :class="{ 'left-out': leftOut.has(line) }">
          <th scope="row" class="line numeric muted" :class="marks.get(`${line} row`)">{{ line }}</th>
          <td
            v-for="({ field }, column) in columns"
            :key="column"
            class="truncate"
            :class="[marks.get(`${line} ${column}`), { muted: !field }]"
          >
            {{ cells[column] }}
          </td>
          <td />
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.frame {
  overflow: auto;
  border-top: 1px solid var(--border);
  outline-offset: -2px;
}

.rest {
  width: 100%;
}

thead th {
  padding: 6px var(--space-1);
  vertical-align: top;
}

thead select {
  min-width: 148px;
  color: var(--text-muted);
}

.used select {
  color: var(--accent-text);
  font-weight: 600;
}

.header {
  max-width: 220px;
  padding: 0 var(--space-2) 2px;
  color: var(--text);
}

tbody > tr > * {
  max-width: 380px;
  height: 28px;
}

.table .line {
  width: 56px;
  padding-inline: var(--space-4) var(--space-2);
}

.left-out td {
  color: var(--text-muted);
  text-decoration: line-through;
}

.table .error {
  background: var(--danger-soft);
  color: var(--danger);
}

.table .placing {
  background: var(--accent-soft);
}

.table .warning {
  background: var(--warning-soft);
  color: var(--warning);
}
</style>
