<script setup lang="ts">
import { ArrowLeftRight, ChevronDown } from '@lucide/vue'
import { computed } from 'vue'
import type { ImportProblem } from '../../domain/parsing/import'
import { AppButton, AppMenu } from '../ui'
import { TYPE_OPTIONS } from './choices'
import { leaveOut, mapTypeWord, setLayout, swapCoordinates, type Change } from './file-options'
import { useImportStore } from './store'

/** The one-click fix for problems that have one cause. */
const props = defineProps<{ problems: ImportProblem[] }>()
const store = useImportStore()

const { timeZone } = Intl.DateTimeFormat().resolvedOptions()
const fix = computed(() => props.problems[0].fix)
const status = computed(() => props.problems[0].status)
const fileIndex = computed(() => props.problems[0].fileIndex ?? 0)
const lines = computed(() => props.problems.map(({ line = 0 }) => line))
const words = computed(() => [...new Set(props.problems.map(({ cells }) => cells?.[0].text ?? ''))])

const change = (how: Change) => store.change(fileIndex.value, how)
const swapFile = () => change(setLayout({ swap: !store.preview?.files[fileIndex.value]?.options.swap }))
const typeMenu = computed(() => [
  { heading: `Read every "${words.value[0]}" as` },
  ...TYPE_OPTIONS.map(({ value, label }) => ({ label, run: () => change(mapTypeWord(words.value[0], value)) })),
])
</script>

<template>
  <AppButton v-if="fix === 'swap-file'" small :icon="ArrowLeftRight" @click="swapFile">Swap the columns</AppButton>
  <AppButton
    v-else-if="fix === 'swap-row'"
    small
    :icon="ArrowLeftRight"
    :aria-label="lines.length > 1 ? 'Swap these lines' : `Swap line ${lines[0]}`"
    @click="change(swapCoordinates(lines))"
  >
    Swap
  </AppButton>
  <AppMenu v-else-if="fix === 'type-word'" :items="typeMenu">
    <AppButton small>Read as <ChevronDown :size="14" aria-hidden="true" /></AppButton>
  </AppMenu>
  <AppButton v-else-if="fix === 'negative-pickups'" small @click="change(setLayout({ negativePickups: true }))"
    >Read as pickups</AppButton
  >
  <AppButton v-else-if="fix === 'time-zone'" small @click="change(setLayout({ timeZone }))"
    >Convert to {{ timeZone }}</AppButton
  >
  <AppButton v-else-if="fix === 'night-hours'" small @click="change(setLayout({ nightHours: true }))"
    >Read as night hours</AppButton
  >
  <AppButton v-else-if="fix === 'datum'" small @click="store.adoptDatum(fileIndex)">Convert them</AppButton>
  <AppButton v-else-if="status" small @click="change(leaveOut(status))">Leave them out</AppButton>
</template>
