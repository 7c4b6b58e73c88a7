<script setup lang="ts">
import { ref, useId, useTemplateRef } from 'vue'
import { planLetter, type Comparison } from '../../domain/comparison/comparison'
import { indexDay, nameOf, routeOf, shownOrderId } from '../../domain/model'
import RouteBadge from '../map/RouteBadge.vue'
import { type MapSelection } from '../state/selection'
import { formatCount, VirtualList } from '../ui'
import { useCompareStore } from './compare-store'
import PlanLetter from './PlanLetter.vue'

const MOST_BADGES = 3

const { comparison } = defineProps<{ comparison: Comparison }>()
const selection = defineModel<MapSelection>('selection', { required: true })
const compare = useCompareStore()

const id = useId()
const list = useTemplateRef<{ scrollToIndex(index: number): void }>('list')
const active = ref(-1)

function choose(index: number) {
  active.value = Math.max(0, Math.min(index, comparison.changedOrders.length - 1))
  selection.value = { customer: comparison.changedOrders[active.value].customer }
  list.value?.scrollToIndex(active.value)
}

function detailOf(orderId: string): string {
  const { day } = compare.plans[0]
  const order = indexDay(day).order(orderId)
  return shownOrderId(day, order) || (indexDay(day).customer(order.customer).address ?? '')
}

/** Numbers alone would mislead: 8 in one plan may be the 5 of another, or a route that it does not have. */
function roleOf(place: number, [vehicle, ...others]: number[]): string {
  const match = comparison.plans[place].matches.get(vehicle)
  if (others.length > 0) return ''
  const { day, plan } = compare.plans[place]
  const name = nameOf(day, routeOf(plan, vehicle))
  const role = match === undefined ? (name ? 'not out in A' : 'new route') : match !== vehicle && `= A’s ${match}`
  return [name, role].filter(Boolean).join(', ')
}
</script>

<template>
  <section class="changes column">
    <div class="line head small">
      <h2 :id="id" class="section-title">Changed vehicle</h2>
      <div v-for="({ moved }, place) in comparison.plans" :key="place" class="row truncate vehicles muted">
        <PlanLetter :place="place" />
        <span v-if="place > 0" class="truncate">{{ formatCount(moved.size, 'order') }}</span>
      </div>
    </div>
    <VirtualList
      v-if="comparison.changedOrders.length > 0"
      ref="list"
      v-slot="{ item, index }"
      class="grow"
      role="listbox"
      tabindex="0"
      :aria-labelledby="id"
      :aria-activedescendant="active < 0 ? undefined : `${id}-${active}`"
      :items="comparison.changedOrders"
      :row-height="35"
      @keydown.down.prevent="choose(active + 1)"
      @keydown.up.prevent="choose(active - 1)"
      @keydown.home.prevent="choose(0)"
      @keydown.end.prevent="choose(Infinity)"
      @keydown.esc="selection = {}"
    >
      <div
        :id="`${id}-${index}`"
        class="line order choosable"
        role="option"
        :aria-selected="item.customer === selection.customer"
        @click="choose(index)"
      >
        <div class="names small" :title="[detailOf(item.order), item.customerName].filter(Boolean).join(', ')">
          <div class="truncate">{{ item.customerName }}</div>
          <div class="truncate muted">{{ detailOf(item.order) }}</div>
        </div>
        <div v-for="(vehicles, place) in item.vehicles" :key="place" class="row truncate vehicles small muted">
          <span class="visually-hidden">In {{ planLetter(place) }}:</span>
          <template v-if="!vehicles">Not in this plan</template>
          <template v-else-if="place > 0 && !comparison.plans[place].moved.has(item.order)">No change</template>
          <span v-else-if="vehicles.length === 0" class="badge warning">Unassigned</span>
          <template v-else>
            <RouteBadge
              v-for="vehicle in vehicles.slice(0, MOST_BADGES)"
              :key="vehicle"
              :vehicle="vehicle"
              :colour="compare.routes[place].colourOf(vehicle)"
            />
            <template v-if="vehicles.length > MOST_BADGES">+{{ vehicles.length - MOST_BADGES }}</template>
            <span class="role" :title="roleOf(place, vehicles)">{{ roleOf(place, vehicles) }}</span>
          </template>
        </div>
      </div>
    </VirtualList>
    <p v-else class="none muted">
      No order changed vehicle. Routes without names that only have another number count as the same.
    </p>
  </section>
</template>

<style scoped>
.changes {
  /* The figures beside it set the height. */
  contain: size;
}

.line {
  display: grid;
  grid-template-columns: minmax(0, calc(480px / var(--plans) + 30px)) repeat(var(--plans), minmax(0, 1fr));
  align-items: center;
  border-bottom: 1px solid var(--border);
}

.line > * {
  padding-left: var(--space-2);
}

.line > :first-child {
  padding-left: var(--space-3);
}

.head {
  flex: none;
  height: var(--row-height);
  overflow: hidden;
  background: var(--surface-sunken);
}

.head,
.changes > [role='listbox'] {
  scrollbar-gutter: stable;
}

.order {
  height: 100%;
  cursor: default;
}

.names {
  line-height: 1.25;
}

.vehicles {
  gap: var(--space-1);
}

/* A name may take both lines of its row. */
.role {
  display: -webkit-box;
  overflow: hidden;
  line-height: 1.25;
  overflow-wrap: anywhere;
  white-space: normal;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

.none {
  padding: var(--space-3);
}
</style>
