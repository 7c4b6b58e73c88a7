<script setup lang="ts">
import OverviewPage from './OverviewPage.vue'
import { pageNameOf } from './page-rules'
import './paper.css'
import type { PrintJob } from './print-job'
import VehiclePage from './VehiclePage.vue'

defineProps<{ job: PrintJob; mostVehicles?: number }>()
</script>

<template>
  <div v-if="job.overview" :style="{ page: pageNameOf() }"><OverviewPage :job="job" /></div>
  <div
    v-for="sheet in job.sheets.vehicles.slice(0, mostVehicles)"
    :key="sheet.route.vehicle"
    :style="{ page: pageNameOf(sheet.route.vehicle) }"
  >
    <VehiclePage :job="job" :sheet="sheet" />
  </div>
</template>
