<script setup lang="ts">
import { computed } from 'vue'
import { codeOf } from './codes'

const { text } = defineProps<{ text: string; label: string }>()
const code = computed(() => codeOf(text))
const path = computed(() =>
  code.value.modules.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join(''),
)
</script>

<template>
  <svg
    :viewBox="`0 0 ${code.modules.length} ${code.modules.length}`"
    :style="{ width: `${code.millimetres}mm` }"
    role="img"
    :aria-label="label"
    shape-rendering="crispEdges"
  >
    <path :d="path" />
  </svg>
</template>
