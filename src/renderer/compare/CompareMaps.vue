<script setup lang="ts">
import { computed } from 'vue'
import { planLetter, type Comparison } from '../../domain/comparison/comparison'
import { createMapLink } from '../map/leaflet/map-link'
import PlanMap from '../map/PlanMap.vue'
import { type MapSelection } from '../state/selection'
import { useCompareStore } from './compare-store'
import PlanLetter from './PlanLetter.vue'

const { comparison } = defineProps<{ comparison: Comparison }>()
/** Its vehicle is a shared route number. */
const selection = defineModel<MapSelection>('selection', { required: true })
const compare = useCompareStore()

const link = createMapLink()

const maps = computed(() =>
  compare.plans.map(({ day, plan, shapes }, place) => {
    const { moved, violations } = comparison.plans[place]
    const emphasis = new Set(day.orders.filter(({ id }) => moved.has(id)).map((order) => order.customer))
    const { colourOf } = compare.routes[place]
    return { day, plan, shapes, violations, emphasis, colourOf, link }
  }),
)

/** No rings while something is selected, since they would distract from it. */
const ringing = computed(() => !selection.value.customer && !selection.value.vehicle)

function selectionOn(place: number): MapSelection {
  const { customer, vehicle } = selection.value
  return { customer, vehicle: vehicle && compare.routes[place].vehicleOf(vehicle) }
}

function selectOn(place: number, { customer, vehicle }: MapSelection) {
  selection.value = { customer, vehicle: vehicle && compare.routes[place].sharedOf(vehicle) }
}
</script>

<template>
  <div class="maps">
    <section v-for="({ id, name }, place) in compare.plans" :key="id">
      <div class="caption row small">
        <PlanLetter :place="place" />
        <h2 class="truncate" :title="name">{{ name }}</h2>
        <span v-if="ringing && maps[place].emphasis.size > 0" class="key muted truncate">Ringed: changed vehicle</span>
      </div>
      <PlanMap
        v-bind="maps[place]"
        compact
        :emphasis="ringing ? maps[place].emphasis : undefined"
        :label="`Map of ${planLetter(place)}, ${name}`"
        :selection="selectionOn(place)"
        @update:selection="selectOn(place, $event)"
      />
    </section>
  </div>
</template>

<style scoped>
.maps {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / repeat(var(--plans), minmax(0, 1fr));
  gap: 1px;
  min-height: 0;
  background: var(--border);
}

section {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  background: var(--surface);
}

.caption {
  height: 28px;
  padding: 0 var(--space-2);
  border-bottom: 1px solid var(--border);
  background: var(--surface-sunken);
}

/* The name gets its room first. */
.key {
  flex: 1 1 0;
  text-align: right;
}
</style>
