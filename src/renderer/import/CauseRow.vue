<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue'
import { computed } from 'vue'
import type { ImportProblem } from '../../domain/parsing/import'
import { AppButton, formatCount } from '../ui'
import ProblemFix from './ProblemFix.vue'
import ProblemLine from './ProblemLine.vue'

const props = defineProps<{ problems: ImportProblem[]; open: boolean }>()
defineEmits<{ toggle: [] }>()

const first = computed(() => props.problems[0])
const customers = computed(() => [...new Set(props.problems.flatMap(({ customer }) => customer ?? []))])
const where = computed(() =>
  customers.value.length > 1
    ? formatCount(customers.value.length, 'customer')
    : formatCount(props.problems.length, 'row'),
)
</script>

<template>
  <ProblemLine
    :problem="first"
    :where
    :detail="customers.slice(0, 20).join(', ')"
    :message="`For example: ${first.message}`"
  >
    <ProblemFix :problems />
    <AppButton
      small
      variant="quiet"
      :icon="open ? ChevronDown : ChevronRight"
      :aria-expanded="open"
      @click="$emit('toggle')"
    >
      {{ open ? 'Hide them' : 'Show them' }}
    </AppButton>
  </ProblemLine>
</template>
