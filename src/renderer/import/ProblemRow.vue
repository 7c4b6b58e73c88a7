<script setup lang="ts">
import { computed } from 'vue'
import type { ImportProblem } from '../../domain/parsing/import'
import { plural } from '../../domain/plural'
import type { Repeats } from '../../domain/problem-groups'
import { AppButton, TextInput } from '../ui'
import { editCells, skipLines, type Change } from './file-options'
import ProblemFix from './ProblemFix.vue'
import ProblemLine from './ProblemLine.vue'
import { useImportStore } from './store'

const props = defineProps<{ repeats: Repeats<ImportProblem> }>()
const store = useImportStore()

const problem = computed(() => props.repeats[0])
const fileIndex = computed(() => problem.value.fileIndex ?? 0)
const lines = computed(() => props.repeats.map(({ line = 0 }) => line))
const linesText = computed(() => `${plural(lines.value.length, 'line')} ${lines.value.join(', ')}`)
const where = computed(() => (lines.value[0] ? linesText.value.replace(/^l/, 'L') : 'Whole file'))
const detail = computed(() => {
  const { customer, column, file } = problem.value
  return [customer, column, store.files.length > 1 && file].filter(Boolean).join(' · ')
})

const canSkip = computed(() => {
  const { severity, skippable, cells } = problem.value
  return severity === 'error' ? skippable : cells && !skippable
})
const headerOf = (column: number) => store.preview?.files[fileIndex.value]?.columns[column]?.header
const change = (how: Change) => store.change(fileIndex.value, how)
</script>

<template>
  <ProblemLine :problem :where :detail :message="problem.message">
    <ProblemFix :problems="repeats" />
    <div v-if="problem.cells" class="row cells">
      <TextInput
        v-for="{ column, text } in problem.cells"
        :key="column"
        class="grow"
        :aria-label="`${headerOf(column)} on ${linesText}`"
        :placeholder="headerOf(column)"
        :model-value="text"
        @update:model-value="change(editCells(lines, column, $event))"
      />
    </div>
    <AppButton v-if="canSkip" small variant="quiet" :aria-label="`Skip ${linesText}`" @click="change(skipLines(lines))"
      >Skip</AppButton
    >
  </ProblemLine>
</template>

<style scoped>
.cells {
  flex: none;
  gap: var(--space-1);
  width: 190px;
}
</style>
