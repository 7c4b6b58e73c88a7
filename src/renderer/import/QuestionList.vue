<script setup lang="ts">
import { ChevronDown, CircleCheck, CircleHelp } from '@lucide/vue'
import { computed } from 'vue'
import { questionText, type Question } from '../../domain/customers/questions'
import {
  AppButton,
  AppMenu,
  formatCount,
  formatNumber,
  SegmentedControl,
  SelectInput,
  VirtualList,
  type Option,
} from '../ui'
import { answersTo, answersToMany } from './answers'
import { useImportStore } from './store'

const ROW_HEIGHT = 44
const ROWS_IN_VIEW = 3.4
const UNANSWERED = { value: undefined, label: 'Choose…' }

const props = defineProps<{ questions: Question[] }>()
const store = useImportStore()

const open = computed(() => props.questions.filter(({ answer }) => answer === undefined))
const menu = computed(() =>
  answersToMany(open.value).map(({ value, label, questions }) => ({
    label: `${label} (${formatNumber(questions.length)})`,
    run: () => store.answer(questions, value),
  })),
)
const candidatesOf = (question: Question): Option<string | undefined>[] => [UNANSWERED, ...answersTo(question)]
</script>

<template>
  <section class="questions" aria-label="Questions about customers">
    <div class="row bar">
      <h3 aria-live="polite">
        {{ open.length > 0 ? formatCount(open.length, 'question to answer', 'questions to answer') : 'All answered' }}
      </h3>
      <span class="muted small grow">The customer book remembers your answers.</span>
      <AppMenu v-if="menu.length > 0" :items="menu">
        <AppButton small>Answer the rest <ChevronDown :size="14" aria-hidden="true" /></AppButton>
      </AppMenu>
    </div>
    <VirtualList
      v-slot="{ item }"
      role="list"
      aria-label="Questions"
      :items="questions"
      :row-height="ROW_HEIGHT"
      :key-of="({ key }) => key"
      :style="{ maxHeight: `${ROW_HEIGHT * ROWS_IN_VIEW}px` }"
    >
      <div class="row question" role="listitem">
        <CircleHelp v-if="item.answer === undefined" class="text-warning" :size="16" role="img" aria-label="Open" />
        <CircleCheck v-else class="text-success" :size="16" role="img" aria-label="Answered" />
        <p class="grow" :title="questionText(item)">{{ questionText(item) }}</p>
        <div v-if="item.kind === 'identity' && item.candidates.length > 1" class="candidates">
          <SelectInput
            :model-value="item.answer"
            :aria-label="questionText(item)"
            :options="candidatesOf(item)"
            @update:model-value="store.answer([item], $event)"
          />
        </div>
        <SegmentedControl
          v-else
          :model-value="item.answer"
          :label="questionText(item)"
          :options="answersTo(item)"
          @update:model-value="store.answer([item], $event)"
        />
      </div>
    </VirtualList>
  </section>
</template>

<style scoped>
.questions {
  flex: none;
  border-top: 1px solid var(--border-strong);
}

.bar {
  gap: var(--space-3);
  height: 38px;
  padding-inline: var(--space-4);
  background: var(--surface-sunken);
}

.question {
  height: 100%;
  padding-inline: var(--space-4);
  border-top: 1px solid var(--border);
}

.question p {
  display: -webkit-box;
  overflow: hidden;
  line-height: 1.3;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

/* With nothing chosen yet, the control's usual grey would look disabled. */
.question :deep(label) {
  color: var(--text);
}

.candidates {
  flex: none;
  width: 360px;
}
</style>
