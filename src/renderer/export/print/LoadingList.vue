<script setup lang="ts">
import { siteLabel } from '../../../domain/model'
import type { Visit } from '../../../domain/sheets/sheets'
import { formatShare } from '../../map/scene/order-shares'
import type { PrintJob } from './print-job'
import { linesOf } from './stop-lines'

const { job } = defineProps<{ job: PrintJob; stops: Visit[] }>()
const loadOf = (stop: Visit) => linesOf(job.sheets.day, { ...stop, collected: [] }, job)
</script>

<template>
  <ol class="loading-list">
    <li v-for="stop in stops" :key="stop.number">
      <span class="stop-number">{{ stop.number }}</span>
      <b>{{ siteLabel(stop.site) }}</b>
      <div>
        <div v-for="line in loadOf(stop).lines" :key="line.order.id" class="order">
          <span class="tick" />
          <span class="grow"
            >{{ line.article }}
            <span class="quiet">{{ [line.order.id, line.details].filter(Boolean).join(' · ') }}</span></span
          >
          <b class="numeric">{{ formatShare(line, job.sheets.day.unit) }}</b>
        </div>
        <i class="quiet">{{ loadOf(stop).notes.join(' · ') }}</i>
      </div>
    </li>
  </ol>
</template>

<style scoped>
.loading-list {
  margin: 0;
  padding: 0;
  border-top: 1px solid var(--ink);
  font-size: 9.5pt;
}

li {
  display: grid;
  grid-template-columns: auto 30% minmax(0, 1fr);
  align-items: start;
  gap: 3mm;
  padding: 0.8mm 0;
  border-bottom: 1px solid var(--rule);
  break-inside: avoid;
}

.order {
  display: flex;
  gap: 0.5em;
}
</style>
