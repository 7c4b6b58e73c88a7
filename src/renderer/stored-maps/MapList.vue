<script setup lang="ts">
import { Map as MapIcon, Trash2 } from '@lucide/vue'
import { OSM_CREDIT } from '../../domain/roads/address-match'
import type { StoredMap } from '../../domain/roads/stored-map'
import { AppButton, BusySpinner, formatBytes, formatDay, IconButton } from '../ui'
import GetMapButtons from './GetMapButtons.vue'
import MapProgress from './MapProgress.vue'
import { useMapsStore, type MapWish } from './maps-store'

/** A list that is shown for the day's roads also chooses between the maps. */
const { wish = {} } = defineProps<{ wish?: MapWish }>()
const maps = useMapsStore()
void maps.refresh()

function limitOf({ hasRoads, addresses, area }: StoredMap): string | undefined {
  if (!hasRoads) return 'It has addresses, but no roads.'
  if (area) return 'The region is very large, so only the area round the depot is kept.'
  return addresses ? undefined : 'It has roads, but no addresses.'
}
</script>

<template>
  <p v-if="!maps.list" class="row muted"><BusySpinner /> Looking for maps…</p>
  <template v-else>
    <ul v-if="maps.list.length > 0" class="framed entries" aria-label="Maps on this computer">
      <li v-for="map in maps.list" :key="map.id" class="row">
        <component :is="wish.forRoads ? 'label' : 'div'" class="row grow">
          <input
            v-if="wish.forRoads"
            type="radio"
            name="map"
            :disabled="!map.hasRoads"
            :checked="map.id === maps.dayMap?.id"
            @change="maps.use(map)"
          />
          <MapIcon v-else class="muted" :size="16" aria-hidden="true" />
          <span class="grow column">
            <span class="truncate" :title="map.name">Map of {{ map.title }}</span>
            <span v-if="limitOf(map)" class="muted small">{{ limitOf(map) }}</span>
          </span>
          <span class="muted small">{{ formatDay(map.dataDate ?? map.builtAt) }}, {{ formatBytes(map.bytes) }}</span>
        </component>
        <AppButton
          small
          :aria-label="`Update the map of ${map.title}`"
          :title="map.region && maps.downloads?.server ? 'Look for a newer map' : 'Choose a newer file'"
          :disabled="Boolean(maps.progress)"
          @click="maps.update(map)"
          >Update…</AppButton
        >
        <IconButton
          small
          :icon="Trash2"
          :label="`Remove the map of ${map.title}`"
          :disabled="Boolean(maps.progress)"
          @click="maps.remove(map)"
        />
      </li>
    </ul>
    <MapProgress :wish />
    <div class="row">
      <GetMapButtons :wish :urgent="wish.forRoads ? !maps.dayMap : maps.list.length === 0" />
      <p class="grow muted small">
        {{
          maps.list.length > 0
            ? `Map data ${OSM_CREDIT}`
            : 'A map gives roads, addresses and streets, and works offline.'
        }}
      </p>
    </div>
  </template>
</template>

<style scoped>
label {
  cursor: pointer;
}

input {
  margin: 0;
}
</style>
