<script setup lang="ts">
import { isPlane, siteLabel, type Customer, type Day, type Position } from '../../domain/model'
import AddressLookUp from '../addresses/AddressLookUp.vue'
import { useStreets } from '../addresses/use-streets'
import PlaceMap from '../map/PlaceMap.vue'
import EstimateNote from '../parts/EstimateNote.vue'
import { AppBanner, AppButton } from '../ui'

/** `former` is the position that a new address has taken away. */
const props = defineProps<{ day: Day; customer: Customer; former?: Position; closeUp?: boolean }>()
const emit = defineEmits<{ move: [position: Position | undefined] }>()
const streets = useStreets(() => props.customer.position)
</script>

<template>
  <div class="stack">
    <div class="map framed clipped grow">
      <PlaceMap
        :day
        :label="siteLabel(customer) || 'the customer'"
        :model-value="customer.position"
        :underlay="streets"
        :close-up
        @update:model-value="emit('move', $event)"
      />
    </div>
    <AppBanner v-if="former" :tone="customer.position ? 'info' : 'warning'">
      {{ customer.position ? 'It has moved to its new address.' : 'Its new address needs a position.' }}
      <template #actions><AppButton small @click="emit('move', former)">Keep the old position</AppButton></template>
    </AppBanner>
    <EstimateNote :position="customer.position" />
    <AddressLookUp v-if="!isPlane(day)" :day :address="customer.address ?? ''" @choose="emit('move', $event)" />
  </div>
</template>

<style scoped>
.map {
  min-height: 220px;
}
</style>
