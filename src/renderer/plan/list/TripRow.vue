<script setup lang="ts">
import { computed } from 'vue'
import { activitiesOf } from '../../../domain/evaluation/activity'
import { isListOfStops, type Day } from '../../../domain/model'
import { formatCount } from '../../ui'
import { distanceText } from '../../wording/plans'
import FillGauge from './FillGauge.vue'
import type { RowOf } from './rows'

const props = defineProps<{ day: Day; row: RowOf<'trip'> }>()

const facts = computed(() => {
  const { day, row } = props
  const stops = formatCount(activitiesOf(row, 'serve').length, 'stop')
  return [stops, distanceText(day, row.distance)].join(' · ')
})
</script>

<template>
  <div class="grow">
    <div class="line">
      <strong class="name">Trip {{ row.trip + 1 }}</strong>
      <span class="muted small truncate" :title="facts">{{ facts }}</span>
    </div>
    <div class="muted small truncate" :title="row.text">{{ row.text }}</div>
  </div>
  <FillGauge v-if="!isListOfStops(day)" :load="row.peakLoad" :capacity="row.capacity" :unit="day.unit" />
</template>

<style scoped>
.name {
  flex: none;
}
</style>
