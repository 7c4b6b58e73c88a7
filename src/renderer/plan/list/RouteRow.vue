<script setup lang="ts">
import { ChevronRight, Lock, TriangleAlert, Wrench } from '@lucide/vue'
import { computed } from 'vue'
import { doneCount, formatClock, formatDuration, isListOfStops, vehicleName, type Day } from '../../../domain/model'
import RouteBadge from '../../map/RouteBadge.vue'
import { formatCount } from '../../ui'
import { distanceText } from '../../wording/plans'
import { useGroupStore } from '../adjust/group-store'
import FillGauge from './FillGauge.vue'
import type { RowOf } from './rows'

const props = defineProps<{ day: Day; row: RowOf<'route'>; brokenDown: boolean }>()

const group = useGroupStore()
const selected = computed(() => group.members.filter(({ from }) => from?.vehicle === props.row.route.vehicle).length)
const facts = computed(() => {
  const { route, distance, departure, back } = props.row
  const hours = `${formatClock(departure)}–${formatClock(back)}`
  const work =
    route.trips.length > 1 ? formatCount(route.trips.length, 'trip') : formatCount(route.stops.length, 'stop')
  const done =
    route.trips[0].left && route.stops.length > 0 ? `${doneCount(route)} of ${route.stops.length} done` : undefined
  return [props.brokenDown ? 'Broken down' : (done ?? work), distanceText(props.day, distance), hours].join(' · ')
})
</script>

<template>
  <ChevronRight class="chevron" :size="14" aria-hidden="true" />
  <RouteBadge :vehicle="row.route.vehicle" :aria-hidden="!row.route.name" />
  <div class="grow">
    <div class="line">
      <strong class="truncate" :title="vehicleName(row.route)">{{ vehicleName(row.route) }}</strong>
      <span class="aside muted small truncate" :title="row.aside">{{ row.aside }}</span>
      <Wrench v-if="brokenDown" class="bad" :size="13" aria-hidden="true" />
      <span v-if="row.route.delay" class="badge warning">{{ formatDuration(row.route.delay.minutes) }} late</span>
      <Lock v-if="row.route.locked" :size="13" role="img" aria-label="Locked" />
      <TriangleAlert v-if="row.violations.length" class="bad" :size="14" role="img" aria-label="Breaks a rule" />
      <span v-if="selected > 0 && !row.open" class="badge accent">{{ selected }} selected</span>
    </div>
    <div v-if="row.areaLine" class="small truncate" :title="row.areaLine">{{ row.areaLine }}</div>
    <div class="muted small truncate">{{ facts }}</div>
  </div>
  <FillGauge v-if="!isListOfStops(day)" :load="row.peakLoad" :capacity="row.type.capacity" :unit="day.unit" />
</template>

<style scoped>
.badge {
  flex: none;
}
/* The name gets the room first. */
.aside {
  flex: 1 1 0;
  max-width: max-content;
}
</style>
