<script setup lang="ts">
import { computed } from 'vue'
import type { Day } from '../../domain/model'
import { isPlane } from '../../domain/model'
import AddressLookUp from '../addresses/AddressLookUp.vue'
import PlaceMap from '../map/PlaceMap.vue'
import UnitInput from '../parts/UnitInput.vue'
import UsualFleetOffer from '../parts/UsualFleetOffer.vue'
import { CheckBox, FormDialog, FormField, NumberInput, PositionInput, QuantityInput } from '../ui'
import { describeDemand } from '../wording/totals'
import DepotWarning from './DepotWarning.vue'
import { useEssentials } from './use-essentials'

const { day } = defineProps<{ day: Day }>()
const emit = defineEmits<{ given: [] }>()

const { answers, asks, title, save } = useEssentials(day)
const { position, capacity, volume, unit, serviceMinutes, replacesUsual } = answers
const { asksDepot, asksCapacity, asksService, hasUsualFleet } = asks
const hasVolumes = day.orders.some((order) => order.volume)
const demand = computed(() => describeDemand({ ...day, unit: unit.value }))

function submit() {
  save()
  emit('given')
}
</script>

<template>
  <FormDialog
    :title
    :description="
      hasUsualFleet && asksCapacity
        ? undefined
        : 'This is asked once and remembered. You can change it under Fleet and Set-up.'
    "
    action="Plan routes"
    :size="asksDepot || hasUsualFleet ? 'medium' : 'small'"
    :submit="submit"
  >
    <UsualFleetOffer @taken="!asksDepot && !asksService && submit()" />
    <div v-if="asksCapacity" class="stack vehicle">
      <div class="fields">
        <FormField label="Vehicle capacity">
          <QuantityInput v-model="capacity" autofocus required :min="0.001" />
        </FormField>
        <FormField label="Unit (optional)"><UnitInput v-model="unit" /></FormField>
        <FormField v-if="hasVolumes" label="Vehicle volume">
          <QuantityInput v-model="volume" placeholder="No limit" :unit="day.volumeUnit" :min="0.001" />
        </FormField>
      </div>
      <p class="muted small">{{ demand }}</p>
      <p v-if="day.otherDepots?.length" class="muted small">Each depot has as many of these vehicles as it needs.</p>
      <CheckBox
        v-if="hasUsualFleet"
        v-model="replacesUsual"
        label="Replace my usual fleet with this on later days too"
      />
    </div>
    <div v-if="asksService || asksDepot" class="fields">
      <FormField v-if="asksService" label="Time per stop" hint="To park, unload and get a signature.">
        <NumberInput v-model="serviceMinutes" required :min="0" suffix="min" :autofocus="!asksCapacity && !asksDepot" />
      </FormField>
      <FormField v-if="asksDepot" label="Depot position" hint="Paste it from any map, or click the map below.">
        <PositionInput v-model="position" required :autofocus="!asksCapacity" :plane="isPlane(day)" />
      </FormField>
    </div>
    <template v-if="asksDepot">
      <AddressLookUp v-if="!isPlane(day)" :address="day.depot.address ?? ''" :day quiet @choose="position = $event" />
      <div class="map framed clipped"><PlaceMap v-model="position" :day="day" kind="depot" label="the depot" /></div>
      <DepotWarning v-model="position" :day="day" />
    </template>
  </FormDialog>
</template>

<style scoped>
.vehicle {
  gap: var(--space-1);
}

.fields {
  display: grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  gap: var(--space-3);
}

.map {
  height: 270px;
}
</style>
