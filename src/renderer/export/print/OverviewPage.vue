<script setup lang="ts">
import { computed } from 'vue'
import { formatClock, isListOfStops, siteLabel } from '../../../domain/model'
import { brokenRulesText, hasDepots, shortDistanceLabel, withUnit } from '../../../domain/sheets/sheet-text'
import RouteBadge from '../../map/RouteBadge.vue'
import { formatNumber, formatQuantity } from '../../ui/format'
import FactList from './FactList.vue'
import PageHeading from './PageHeading.vue'
import type { PrintJob } from './print-job'
import RouteSketch from './RouteSketch.vue'
import { depotNames, planFacts, unassignedRows } from './sheet-facts'
import { sketchOf } from './sketch'

const SIZE = { width: 700, height: 300 }

const { job } = defineProps<{ job: PrintJob }>()
const day = computed(() => job.sheets.day)
const reloads = computed(() => job.sheets.summary.trips > job.sheets.summary.vehicles)
const sketch = computed(() =>
  job.sketch ? sketchOf(job.sheets.vehicles, SIZE, { ...job, overview: true }) : undefined,
)
</script>

<template>
  <div class="paper" :class="job.paper">
    <PageHeading :job="job" heading="Overview" :kind="`All routes from ${depotNames(day)}`" />
    <FactList class="facts" :facts="planFacts(job.sheets)" />
    <RouteSketch v-if="sketch" :sketch="sketch" :size="SIZE" overview />
    <table v-if="job.sheets.vehicles.length" class="vehicles">
      <thead>
        <tr>
          <th class="wide" :class="{ narrower: reloads }">Vehicle</th>
          <th v-if="reloads" class="numeric">Trips</th>
          <th class="numeric">Stops</th>
          <th class="numeric">{{ shortDistanceLabel(day) }}</th>
          <th class="numeric">Leave</th>
          <th class="numeric">Back</th>
          <th v-if="!isListOfStops(day)" class="numeric load">{{ withUnit('Peak load', day.unit) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ route, type, violations, distance, departure, back, peakLoad, visits, trips } in job.sheets.vehicles"
          :key="route.vehicle"
        >
          <td>
            <div class="row">
              <RouteBadge :vehicle="route.vehicle" />
              <b v-if="route.name">{{ route.name }}</b>
              <span class="grow truncate quiet">
                <template v-if="hasDepots(day)">From {{ siteLabel(visits[0].site) }}:</template>
                {{ siteLabel(visits[1].site) }}
                <template v-if="route.stops.length > 1"
                  >→ {{ siteLabel(visits.findLast(({ kind }) => kind === 'stop')!.site) }}</template
                >
              </span>
            </div>
            <div v-if="violations.length" class="broken-rule">{{ brokenRulesText(day, violations) }}</div>
          </td>
          <td v-if="reloads" class="numeric">{{ trips.length }}</td>
          <td class="numeric">{{ route.stops.length }}</td>
          <td class="numeric">{{ formatNumber(distance) }}</td>
          <td class="numeric">{{ formatClock(departure) }}</td>
          <td class="numeric">{{ formatClock(back) }}</td>
          <td v-if="!isListOfStops(day)" class="numeric">
            {{ formatQuantity(peakLoad) }} <span class="quiet">of {{ formatQuantity(type.capacity) }}</span>
          </td>
        </tr>
      </tbody>
    </table>
    <template v-if="job.sheets.unassigned.length">
      <h4>Unassigned <span class="quiet">On no vehicle</span></h4>
      <table>
        <thead>
          <tr>
            <th class="quarter">Customer</th>
            <th>Orders</th>
            <th class="quarter">Why</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ customer, orders, why }, place) in unassignedRows(job.sheets)" :key="place">
            <td>{{ customer }}</td>
            <td class="quiet">{{ orders }}</td>
            <td>{{ why }}</td>
          </tr>
        </tbody>
      </table>
    </template>
  </div>
</template>

<style scoped>
.facts {
  margin: 4mm 0;
}

.vehicles {
  margin-top: 4mm;
}

.paper .vehicles td {
  vertical-align: middle;
}

.wide {
  width: 48%;
}

.quarter {
  width: 23%;
}

.narrower {
  width: 42%;
}

.load {
  width: 19%;
}
</style>
