<script setup lang="ts">
import { Check, Pin } from '@lucide/vue'
import { computed } from 'vue'
import { indexDay, isListOfStops, shownOrderId, siteLabel } from '../../../domain/model'
import { isPart, windowsText } from '../../../domain/sheets/sheet-text'
import { formatShare } from '../../map/scene/order-shares'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { formatCount } from '../../ui'
import { failureText } from '../../wording/outcomes'
import { timesText, vehicleCalled } from '../../wording/plans'
import type { RowOf } from './rows'
import StopAmounts from './StopAmounts.vue'

const props = defineProps<{ shown: EvaluatedPlan; row: RowOf<'stop'> }>()

const stop = computed(() => props.row.activity)
const name = computed(() => siteLabel(stop.value.site))
const pinned = computed(() => stop.value.parts.some((part) => props.shown.plan.pinned?.includes(part.order)))
const others = computed(() =>
  (props.shown.evaluation.vehiclesAt.get(stop.value.site.id) ?? [])
    .filter((other) => other !== props.row.selection.vehicle)
    .map((other) => vehicleCalled(props.shown, other, '')),
)
const facts = computed(() => {
  const { site, parts } = stop.value
  if (parts.length === 0) return timesText(stop.value)
  const hours = windowsText(site)
  const share = { order: indexDay(props.shown.day).order(parts[0].order), quantity: parts[0].quantity }
  const onlyOrder = isPart(share) ? formatShare(share, '') : shownOrderId(props.shown.day, share.order)
  const orders = parts.length > 1 ? formatCount(parts.length, 'order') : onlyOrder
  const address = isListOfStops(props.shown.day) && site.address !== name.value && site.address
  return [timesText(stop.value), hours && `open ${hours}`, address, orders].filter(Boolean).join(' · ')
})
</script>

<template>
  <span class="number" :class="{ done: stop.done }">{{ stop.stop + 1 }}</span>
  <div class="grow">
    <div class="line">
      <span class="truncate" :class="{ muted: stop.done }" :title="name">{{ name }}</span>
      <Check v-if="stop.done && !stop.failed" class="text-success" :size="13" role="img" aria-label="Done" />
      <Pin v-if="pinned" :size="12" role="img" aria-label="Pinned" />
      <span class="grow" />
      <StopAmounts v-if="stop.parts.length > 0" :day="shown.day" :parts="stop.parts" />
    </div>
    <div class="line muted small">
      <span class="grow truncate" :title="facts">{{ facts }}</span>
      <span v-if="stop.failed" class="failed text-warning">{{ failureText(stop.failed, stop.parts) }}</span>
      <span v-else-if="others.length" class="shared truncate" :title="others.join(', ')"
        >also on {{ others.join(', ') }}</span
      >
    </div>
  </div>
</template>

<style scoped>
.number {
  position: relative;
  flex: none;
  min-width: 20px;
  margin-right: 1px;
  padding: 0 2px;
  border: 1.5px solid var(--route);
  border-radius: 10px;
  background: var(--surface);
  font-size: 11px;
  font-weight: 600;
  line-height: 18px;
  text-align: center;
}
.number.done {
  border-color: var(--border-strong);
  color: var(--text-muted);
}
.failed {
  flex: none;
  font-weight: 600;
}
.shared {
  flex: none;
  max-width: 50%;
  color: var(--accent-text);
}
</style>
