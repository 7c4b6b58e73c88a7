<script setup lang="ts">
import { computed } from 'vue'
import { isListOfStops } from '../../../domain/model'
import { brokenRuleCount } from '../../../domain/rules/rule'
import type { DriverSheet } from '../../../domain/sheets/driver-sheet'
import { tripTitle, vehicleTitle } from '../../../domain/sheets/sheet-text'
import { loadingOrder } from '../../../domain/sheets/sheets'
import { formatCount } from '../../ui/format'
import ArticleTotals from './ArticleTotals.vue'
import BlankLines from './BlankLines.vue'
import FactList from './FactList.vue'
import LoadingList from './LoadingList.vue'
import PageHeading from './PageHeading.vue'
import type { PrintJob } from './print-job'
import RouteSketch from './RouteSketch.vue'
import {
  doneText,
  isSettled,
  loadingFacts,
  loadingSequence,
  loadingTitle,
  sheetKind,
  totalsOf,
  tripLine,
  vehicleFacts,
} from './sheet-facts'
import { panelsOf } from './sketch-panels'
import TripCodes from './TripCodes.vue'
import TripTable from './TripTable.vue'

const LOADING_HINT = 'The last stop goes on first'

const { job, sheet } = defineProps<{ job: PrintJob; sheet: DriverSheet }>()

const day = computed(() => job.sheets.day)
const panels = computed(() => (job.sketch ? panelsOf(sheet, job.shapes, job.atlas) : []))
const sideBySide = computed(() => panels.value.length === 1)
const tripsToLoad = computed(() =>
  isListOfStops(day.value)
    ? []
    : sheet.trips.filter((trip, place) => !sheet.route.trips[place].left && loadingOrder(trip).length > 0),
)
const heading = computed(() => ({ job, heading: vehicleTitle(sheet.heading), vehicle: sheet.heading.vehicle }))
</script>

<template>
  <div class="paper" :class="job.paper">
    <PageHeading v-bind="heading" :kind="sheetKind(day, sheet)" />
    <p v-if="sheet.violations.length" class="broken-rule banner">
      This route has {{ formatCount(brokenRuleCount(sheet.violations), 'broken rule') }}, marked below.
    </p>
    <div class="top summary" :class="{ 'side-by-side': sideBySide }">
      <div class="figures">
        <FactList :facts="vehicleFacts(day, sheet)" :columns="sideBySide ? 3 : undefined" />
        <BlankLines :labels="['Driver', 'Odometer out', 'Odometer in']" />
      </div>
      <div v-if="panels.length" class="panels">
        <RouteSketch v-for="(panel, place) in panels" :key="place" v-bind="panel" />
      </div>
    </div>
    <template v-for="trip in sheet.trips" :key="trip.number">
      <h4 v-if="sheet.trips.length > 1" class="trip">
        {{ tripTitle(sheet, trip) }} <span class="quiet">{{ tripLine(day, sheet.type, trip) }}</span>
      </h4>
      <div v-if="job.loadingList === 'below' && tripsToLoad.includes(trip)" class="loading">
        <h4>
          {{ loadingTitle(sheet, trip) }} <span class="quiet">{{ LOADING_HINT }}: {{ loadingSequence(trip) }}</span>
        </h4>
        <ArticleTotals v-if="job.articleColumn" :totals="totalsOf(trip, job.articleColumn)" />
      </div>
      <TripCodes v-if="job.codes === 'trip'" :trip :app="job.navigationApp" />
      <p v-if="isSettled(day, trip)" class="quiet">{{ doneText(trip) }}</p>
      <TripTable v-else :job :trip />
    </template>
  </div>
  <div
    v-for="(trip, place) in job.loadingList === 'own-page' ? tripsToLoad : []"
    :key="place"
    class="paper"
    :class="job.paper"
  >
    <PageHeading v-bind="heading" :kind="loadingTitle(sheet, trip)" />
    <p v-for="rule in trip.visits[0].brokenRules" :key="rule" class="broken-rule banner">{{ rule }}</p>
    <FactList class="top" :facts="loadingFacts(day, sheet.type, trip)" :columns="4" />
    <template v-if="job.articleColumn">
      <h4>Pick</h4>
      <ArticleTotals class="large" :totals="totalsOf(trip, job.articleColumn)" :unit="day.unit" />
    </template>
    <h4>
      Load <span class="quiet">{{ LOADING_HINT }}</span>
    </h4>
    <LoadingList :job :stops="loadingOrder(trip)" />
    <BlankLines :labels="['Loaded by', 'Checked by']" />
  </div>
</template>

<style scoped>
.top {
  margin: 2mm 0;
}

.summary {
  display: grid;
  gap: 2mm;
}

.side-by-side {
  grid-template-columns: 1fr 86mm;
  column-gap: 6mm;
}

.figures {
  display: grid;
  align-content: space-between;
}

.panels {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  row-gap: 1mm;
}

.paper .trip {
  margin-top: 3mm;
  padding-top: 1mm;
  border-top: 1.5px solid var(--ink);
  font-size: 10.5pt;
}

.loading {
  break-inside: avoid;
  break-after: avoid;
}

.paper .large {
  columns: 2;
  font-size: 10.5pt;
  line-height: 1.5;
}
</style>
