<script setup lang="ts">
import { Play, Route } from '@lucide/vue'
import { computed } from 'vue'
import { isListOfStops, type Day } from '../../domain/model'
import { plural } from '../../domain/plural'
import { runCommand } from '../state/commands'
import { useSolveStore } from '../state/solve-store'
import { AppButton, EmptyState, formatNumber } from '../ui'
import { describeTotals } from '../wording/totals'
import KeyFigures from './KeyFigures.vue'

const props = defineProps<{ day: Day }>()
const solve = useSolveStore()

const figure = (count: number, noun: string) => ({ value: formatNumber(count), label: plural(count, noun) })
const figures = computed(() => [
  figure(props.day.customers.length, 'customer'),
  figure(props.day.orders.length, 'order'),
])
</script>

<template>
  <KeyFigures class="day" :figures aria-label="The day">
    <p v-if="!isListOfStops(day)" class="muted">{{ describeTotals(day.orders, day.unit) }}</p>
  </KeyFigures>
  <EmptyState v-if="solve.running" busy title="Looking for routes">The first ones appear in a moment.</EmptyState>
  <EmptyState v-else :icon="Route" title="No plan yet">
    Routes appear on the map within moments, and improve as you watch.
    <template #actions><AppButton :icon="Play" @click="runCommand('solve')">Plan this day</AppButton></template>
  </EmptyState>
</template>

<style scoped>
.day {
  border-bottom: 1px solid var(--border);
}
</style>
