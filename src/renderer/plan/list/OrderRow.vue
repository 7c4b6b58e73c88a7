<script setup lang="ts">
import { Pin } from '@lucide/vue'
import { computed } from 'vue'
import { indexDay, shownOrderId, type Failure, type Part } from '../../../domain/model'
import { formatAction } from '../../map/scene/order-shares'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { FAILURE_NAMES } from '../../wording/outcomes'

const props = defineProps<{ shown: EvaluatedPlan; part: Part & { outcome?: Failure } }>()
const order = computed(() => indexDay(props.shown.day).order(props.part.order))
const id = computed(() => shownOrderId(props.shown.day, order.value))
</script>

<template>
  <div class="line grow small">
    <span v-if="id" class="truncate" :title="order.notes ?? id">{{ id }}</span>
    <Pin v-if="shown.plan.pinned?.includes(order.id)" :size="12" role="img" aria-label="Pinned" />
    <span class="grow truncate muted">{{ order.notes }}</span>
    <span v-if="part.outcome" class="text-warning">{{ FAILURE_NAMES[part.outcome] }}</span>
    <span v-else class="numeric" :style="{ color: `var(--${order.type})` }">
      {{ formatAction({ order, quantity: part.quantity }, shown.day) }}
    </span>
  </div>
</template>
