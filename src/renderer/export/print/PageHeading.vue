<script setup lang="ts">
import { routeColour } from '../../map/scene/route-colours'
import { formatDate } from '../../ui/format'
import type { PrintJob } from './print-job'

defineProps<{ job: PrintJob; heading: string; kind?: string; vehicle?: number }>()
</script>

<template>
  <div class="page-heading">
    <span v-if="vehicle" class="number" :style="{ background: routeColour(vehicle) }" aria-hidden="true">{{
      vehicle
    }}</span>
    <div class="grow">
      <h3>{{ heading }}</h3>
      <p class="quiet">{{ kind }}</p>
    </div>
    <div class="day">
      <b>{{ formatDate(job.date) }}</b>
      <p class="quiet">{{ job.title }}</p>
    </div>
  </div>
</template>

<style scoped>
.page-heading {
  display: flex;
  align-items: center;
  gap: 3mm;
  padding-bottom: 1.5mm;
  border-bottom: 1.5px solid var(--ink);
}

.number {
  min-width: 9.5mm;
  padding: 0 2mm;
  border-radius: 2mm;
  color: #fff;
  font-size: 15pt;
  font-weight: 700;
  line-height: 9.5mm;
  text-align: center;
}

h3 {
  font-size: 14pt;
  font-weight: 700;
  line-height: 1.15;
  letter-spacing: -0.01em;
}

.day {
  max-width: 45%;
  text-align: right;
}

b {
  font-size: 11pt;
}
</style>
