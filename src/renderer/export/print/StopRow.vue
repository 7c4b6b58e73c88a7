<script setup lang="ts">
import { computed } from 'vue'
import { formatClock, formatDuration, isListOfStops, shownOrderId, siteLabel } from '../../../domain/model'
import { hasVolumes, ORDER_ACTIONS, windowsText } from '../../../domain/sheets/sheet-text'
import type { Visit } from '../../../domain/sheets/sheets'
import { formatShare } from '../../map/scene/order-shares'
import { formatQuantity } from '../../ui/format'
import { stopLink, whyNoCode } from './codes'
import type { PrintJob } from './print-job'
import QrCode from './QrCode.vue'
import { formatLeg } from './sheet-facts'
import { contactLine, linesOf, remarksOn } from './stop-lines'

const { job, visit } = defineProps<{ job: PrintJob; visit: Visit }>()
const day = computed(() => job.sheets.day)
const work = computed(() => linesOf(day.value, visit, job))
const link = computed(() => job.codes === 'stop' && stopLink(job.navigationApp, visit))
</script>

<template>
  <tr>
    <td>
      <span class="stop-number">{{ visit.number }}</span>
    </td>
    <td>
      <b>{{ formatClock(visit.arrival ?? 0) }}</b>
      <div v-if="visit.wait >= 0.5" class="quiet wait">wait {{ formatDuration(visit.wait) }}</div>
    </td>
    <td>
      <b class="customer">{{ siteLabel(visit.site) }}</b>
      <span v-if="windowsText(visit.site)" class="remark hours">{{ windowsText(visit.site) }}</span>
      <div class="address">{{ visit.site.address }}</div>
      <div class="quiet">{{ contactLine(visit) }}</div>
    </td>
    <td>
      <div class="orders">
        <span v-for="line in work.lines" :key="line.order.id" class="order" :class="line.order.type">
          <span class="tick" />
          <span>
            <b v-if="isListOfStops(day)">{{ ORDER_ACTIONS[line.order.type] }}</b>
            <b v-else
              ><span :class="{ 'visually-hidden': line.order.type === 'delivery' }">{{
                ORDER_ACTIONS[line.order.type]
              }}</span>
              {{ formatShare(line, '') }}</b
            >
            {{ line.article }}
            <span class="quiet">{{ [shownOrderId(day, line.order), line.details].filter(Boolean).join(' · ') }}</span>
          </span>
        </span>
      </div>
      <div v-if="work.notes.length" class="note">{{ work.notes.join(' · ') }}</div>
      <div v-if="remarksOn(day, visit).length" class="remark">{{ remarksOn(day, visit).join(' · ') }}</div>
      <div v-if="visit.byFerry" class="remark">By ferry: check its times</div>
      <div v-for="rule in visit.brokenRules" :key="rule" class="broken-rule">{{ rule }}</div>
    </td>
    <td v-if="!isListOfStops(day)" class="numeric">
      {{ formatQuantity(visit.load) }}
      <div v-if="hasVolumes(day)" class="quiet">{{ formatQuantity(visit.volume, day.volumeUnit) }}</div>
    </td>
    <td class="numeric quiet">{{ formatLeg(visit.runningDistance) }}</td>
    <td class="signature" />
    <td v-if="job.codes === 'stop'">
      <QrCode v-if="link" :text="link" :label="`Navigation to stop ${visit.number}`" />
      <span v-else class="quiet">{{ whyNoCode(visit) }}</span>
    </td>
  </tr>
</template>

<style scoped>
/* A long wait wraps rather than running into the next column. */
.wait {
  overflow-wrap: normal;
}

.customer {
  margin-right: 1.5mm;
}

.hours {
  display: inline-block;
}

.address,
.note {
  font-size: 7.5pt;
}

.orders {
  display: flex;
  flex-wrap: wrap;
  column-gap: 3mm;
}

.order {
  position: relative;
  display: flex;
  gap: 1mm;
}

.pickup b {
  color: var(--pickup-ink);
}

.note {
  font-style: italic;
  white-space: pre-line;
}

.signature {
  border-inline: 1px solid var(--rule);
}

svg {
  display: block;
}
</style>
