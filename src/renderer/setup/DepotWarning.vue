<script setup lang="ts">
import { computed } from 'vue'
import type { Day, Position } from '../../domain/model'
import { depotWarning } from '../../domain/next-day/depot-warning'
import { AppBanner, formatDistance } from '../ui'

const { day } = defineProps<{ day: Day }>()
const position = defineModel<Position>()
const warning = computed(() => depotWarning(day, position.value))
</script>

<template>
  <AppBanner v-if="warning" tone="warning">
    The nearest customer is {{ formatDistance(warning.nearestKm) }} away.
    <button v-if="warning.swapped" type="button" class="link" @click="position = warning.swapped">
      Swap latitude and longitude
    </button>
  </AppBanner>
</template>
