<script setup lang="ts">
import { computed } from 'vue'
import { formatClock, isListOfStops, siteLabel } from '../../../domain/model'
import { hasVolumes, pauseText, shortDistanceLabel, withUnit } from '../../../domain/sheets/sheet-text'
import { isPause, stepsOf, timeOf, type TripSheet } from '../../../domain/sheets/sheets'
import { formatQuantity } from '../../ui/format'
import { widestCode } from './codes'
import type { PrintJob } from './print-job'
import { depotAction, doneText, formatLeg, surplusText } from './sheet-facts'
import StopRow from './StopRow.vue'

const { job, trip } = defineProps<{ job: PrintJob; trip: TripSheet }>()
const day = computed(() => job.sheets.day)
const hasLoads = computed(() => !isListOfStops(day.value))
const from = computed(() => trip.visits[0].site)
const codeColumns = computed(() => (job.codes === 'stop' ? [`${widestCode(job.navigationApp, trip) + 2}mm`] : []))
const widths = computed(() => [
  '7mm',
  '13mm',
  hasLoads.value ? '50mm' : '75mm',
  'auto',
  ...(hasLoads.value ? [hasVolumes(day.value) ? '15mm' : '10mm'] : []),
  '8mm',
  '17mm',
  ...codeColumns.value,
])
</script>

<template>
  <p v-if="doneText(trip)" class="quiet">{{ doneText(trip) }}</p>
  <p v-if="surplusText(day, trip)" class="remark">{{ surplusText(day, trip) }}</p>
  <table>
    <colgroup>
      <col v-for="(width, place) in widths" :key="place" :style="{ width }" />
    </colgroup>
    <thead>
      <tr>
        <th><span class="visually-hidden">Stop</span></th>
        <th>Time</th>
        <th>Customer and hours</th>
        <th>{{ withUnit('To drop and collect', hasLoads ? day.unit : '') }}</th>
        <th v-if="hasLoads" class="numeric">Load</th>
        <th class="numeric">{{ shortDistanceLabel(day) }}</th>
        <th>Signed</th>
        <th v-if="codeColumns.length">Navigate</th>
      </tr>
    </thead>
    <tbody>
      <template v-for="(step, place) in stepsOf(trip)" :key="place">
        <tr v-if="isPause(step)" class="between">
          <td />
          <td>
            <b>{{ formatClock(step.start) }}</b>
          </td>
          <td :colspan="widths.length - 2">
            <b>{{ pauseText(step) }}</b>
            <span v-if="step.end > step.start" class="quiet"> · until {{ formatClock(step.end) }}</span>
          </td>
        </tr>
        <tr v-else-if="step.kind !== 'stop'" class="between">
          <td />
          <td>
            <b>{{ formatClock(timeOf(step)) }}</b>
          </td>
          <td colspan="2">
            {{ depotAction(step, from) }} <b>{{ siteLabel(step.site) }}</b>
            <span
              v-if="(step.kind === 'start' || (step.atDepot && step.site !== from)) && step.site.address"
              class="quiet"
            >
              · {{ step.site.address }}</span
            >
            <div v-if="step.byFerry" class="remark">By ferry: check its times</div>
            <div v-for="rule in step.brokenRules" :key="rule" class="broken-rule">{{ rule }}</div>
          </td>
          <td v-if="hasLoads" class="numeric">
            {{ formatQuantity(step.load) }}
            <div v-if="hasVolumes(day)" class="quiet">{{ formatQuantity(step.volume, day.volumeUnit) }}</div>
          </td>
          <td class="numeric quiet">{{ step.kind === 'end' ? formatLeg(step.runningDistance) : '' }}</td>
          <td :colspan="1 + codeColumns.length" />
        </tr>
        <StopRow v-else-if="!step.done || step.brokenRules.length" :job :visit="step" />
      </template>
    </tbody>
  </table>
</template>

<style scoped>
.between {
  background: var(--wash);
}

/* A trip's first and last rows are not left alone on a page. */
.between:first-child {
  break-after: avoid;
}

.between:not(:first-child) {
  break-before: avoid;
}
</style>
