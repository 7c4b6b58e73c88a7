<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import { indexDay, shownOrderId, siteLabel, type Day, type Plan } from '../../domain/model'
import { windowsText } from '../../domain/sheets/sheet-text'
import EstimateNote from '../parts/EstimateNote.vue'
import { IconButton } from '../ui'
import RouteBadge from './RouteBadge.vue'
import { formatAction, sharesAt } from './scene/order-shares'

const props = defineProps<{ day: Day; plan?: Plan; customerId: string; colourOf?: (vehicle: number) => string }>()
defineEmits<{ close: []; choose: [vehicle: number] }>()

const customer = computed(() => indexDay(props.day).customer(props.customerId))
const hours = computed(() => windowsText(customer.value))
const shares = computed(() => sharesAt(props.day, props.plan, props.customerId))
const vehicles = computed(() => new Set(shares.value.flatMap((share) => share.vehicle ?? [])).size)
</script>

<template>
  <section class="card" :aria-label="siteLabel(customer)">
    <div class="row">
      <strong class="grow">{{ siteLabel(customer) }}</strong>
      <span v-if="vehicles > 1" class="badge accent">{{ vehicles }} vehicles</span>
      <IconButton :icon="X" label="Close" small @click="$emit('close')" />
    </div>
    <div v-if="customer.address" class="muted small">{{ customer.address }}</div>
    <EstimateNote :position="customer.position" />
    <div v-if="hours" class="muted small">Open {{ hours }}</div>
    <ul tabindex="0" aria-label="Orders">
      <li v-for="({ order, quantity, vehicle, name, stop, unassigned }, place) in shares" :key="place">
        <span class="truncate" :title="shownOrderId(day, order)">{{ shownOrderId(day, order) || order.notes }}</span>
        <span class="numeric" :style="{ color: `var(--${order.type})` }">
          {{ formatAction({ order, quantity }, day) }}
        </span>
        <button v-if="vehicle" type="button" class="carrier plain-button" @click="$emit('choose', vehicle)">
          <RouteBadge :vehicle :colour="colourOf?.(vehicle)" /> {{ name ? `${name}, stop` : 'stop' }} {{ stop }}
        </button>
        <span v-else :class="{ 'badge danger': unassigned }">{{ unassigned ? 'Unassigned' : '' }}</span>
      </li>
    </ul>
    <slot />
  </section>
</template>

<style scoped>
.card {
  width: 300px;
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
  overflow-wrap: anywhere;
  white-space: normal;
}
ul {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  column-gap: var(--space-2);
  max-height: 150px;
  margin: var(--space-1) 0 0;
  padding: 0 var(--space-1) 0 0;
  overflow-y: auto;
  font-size: var(--text-small);
}
li {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: center;
  min-height: 26px;
  border-top: 1px solid var(--border);
}
.carrier {
  min-height: 24px;
  padding: 0;
  color: var(--text-muted);
  text-align: left;
}
</style>
