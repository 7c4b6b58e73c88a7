<script setup lang="ts">
import { computed } from 'vue'
import { isListOfStops, unitFor, type Day, type Part } from '../../../domain/model'
import { formatQuantity } from '../../ui'
import { amountsOf, amountsText } from '../../wording/plans'

const props = defineProps<{ day: Day; parts: Part[] }>()
const amounts = computed(() => amountsOf(props.day, props.parts))
</script>

<template>
  <span v-if="isListOfStops(day)" class="amounts small pickup">{{ amountsText(day, parts) }}</span>
  <span v-else class="amounts numeric">
    <span v-if="amounts.delivery !== undefined" class="delivery" title="Dropped"
      >−{{ formatQuantity(amounts.delivery) }}</span
    >
    <span v-if="amounts.pickup !== undefined" class="pickup" title="Collected"
      >+{{ formatQuantity(amounts.pickup) }}</span
    >
    <span v-if="day.unit" class="muted small">{{ unitFor(amounts.pickup ?? amounts.delivery ?? 0, day.unit) }}</span>
  </span>
</template>

<style scoped>
.amounts {
  display: flex;
  flex: none;
  align-items: baseline;
  gap: 5px;
}
.delivery {
  color: var(--delivery);
}
.pickup {
  color: var(--pickup);
}
</style>
