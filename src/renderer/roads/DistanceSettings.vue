<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { DistanceSource } from '../../domain/model'
import { followsRoads } from '../../domain/roads/roads'
import SetupGroup from '../parts/SetupGroup.vue'
import { useDayProblems } from '../state/day-problems'
import { useScenarioStore } from '../state/scenario-store'
import { useMapsStore } from '../stored-maps/maps-store'
import { AppBanner, ChoiceList } from '../ui'
import DetourSettings from './DetourSettings.vue'
import FerrySettings from './FerrySettings.vue'
import MapSource from './MapSource.vue'
import MatrixSource from './MatrixSource.vue'
import MeasuredDistances from './MeasuredDistances.vue'
import ServerSource from './ServerSource.vue'
import { describeSource, SOURCE_CHOICES } from './sources'
import TrafficSettings from './TrafficSettings.vue'
import VehicleSettings from './VehicleSettings.vue'

const scenario = useScenarioStore()
const { errorAt } = useDayProblems()
const source = computed(() => scenario.day!.source)

/** A choice takes effect once it is complete. Until then the day keeps its source, and says so. */
const chosen = ref(useMapsStore().progress ? 'roads' : source.value.kind)
/** The last source of each kind, so that moving through the choices with the arrow keys loses nothing. */
const earlier = new Map<string, DistanceSource>([['straight', { kind: 'straight' }]])

watch(source, (now, before) => {
  earlier.set(before.kind, before)
  chosen.value = now.kind
})
watch(chosen, (kind) => {
  const complete = earlier.get(kind)
  if (complete && kind !== source.value.kind) scenario.changeDay({ source: complete })
})
</script>

<template>
  <SetupGroup title="Distances and driving times">
    <ChoiceList v-model="chosen" across label="Where distances come from" :choices="SOURCE_CHOICES" />
    <AppBanner v-if="errorAt('source')" tone="danger">{{ errorAt('source') }}</AppBanner>
    <p v-else class="muted" role="status">
      {{ describeSource(source, chosen !== source.kind) }}
      <template v-if="chosen === 'straight'">
        They take no notice of rivers, mountains or one-way streets, so the real routes will
        {{ source.kind === 'straight' && source.detour ? 'differ' : 'be longer' }}.
      </template>
    </p>
  </SetupGroup>
  <MapSource v-if="chosen === 'roads'" />
  <ServerSource v-else-if="chosen === 'osrm'" />
  <MatrixSource v-else-if="chosen === 'matrix'" />
  <template v-if="chosen === source.kind">
    <DetourSettings v-if="source.kind === 'straight'" :detour="source.detour" />
    <VehicleSettings v-if="source.kind === 'roads'" :source="source" />
    <FerrySettings v-if="followsRoads(source)" :source="source" />
    <TrafficSettings />
    <MeasuredDistances v-if="followsRoads(source)" />
  </template>
</template>
