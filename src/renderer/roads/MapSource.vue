<script setup lang="ts">
import { computed } from 'vue'
import { siteLabel } from '../../domain/model'
import { mapTitleOf } from '../../domain/roads/stored-map'
import SetupGroup from '../parts/SetupGroup.vue'
import { useScenarioStore } from '../state/scenario-store'
import MapList from '../stored-maps/MapList.vue'
import { useMapsStore } from '../stored-maps/maps-store'
import { AppBanner, AppButton, formatNumber } from '../ui'

const scenario = useScenarioStore()
const maps = useMapsStore()
const source = computed(() => (scenario.day?.source.kind === 'roads' ? scenario.day.source : undefined))
const outside = computed(() => {
  const [first, ...others] = maps.outside.map(siteLabel)
  return others.length > 0
    ? `${first} and ${formatNumber(others.length)} more lie outside the area that is kept.`
    : first && `${first} lies outside the area that is kept.`
})
</script>

<template>
  <SetupGroup title="Map">
    <template v-if="maps.list && !maps.progress">
      <AppBanner v-if="source && !maps.dayMap" tone="warning">
        The map of {{ mapTitleOf(source) }} is not on this computer. Get it again, or choose another.
      </AppBanner>
      <AppBanner v-else-if="outside" tone="warning">
        {{ outside }}
        <template #actions><AppButton small @click="maps.widen">Widen the map</AppButton></template>
      </AppBanner>
    </template>
    <MapList :wish="{ forRoads: true }" />
  </SetupGroup>
</template>
