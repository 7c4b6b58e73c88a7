<script setup lang="ts">
import { computed, nextTick, onMounted, useId, useTemplateRef, watch } from 'vue'
import { formatClock } from '../../../domain/model'
import { sortedRoutes, type EvaluatedPlan } from '../../state/evaluated-plan'
import { usePlanViewStore } from '../../state/plan-view-store'
import { VirtualList } from '../../ui'
import { axisOf, lanesOf, selectionOf, type Lane } from './timeline'
import TimelineLane from './TimelineLane.vue'
import { useSize } from './use-size'

const LANE_HEIGHT = 24
const TICK_WIDTH = 64

const props = defineProps<{ shown: EvaluatedPlan }>()
const planView = usePlanViewStore()
const id = useId()
const root = useTemplateRef('root')
const virtual = useTemplateRef('virtual')
const ruler = useTemplateRef('ruler')
const size = useSize(ruler)

const routes = computed(() => sortedRoutes(props.shown))
const axis = computed(() => axisOf(routes.value, Math.floor(size.value.width / TICK_WIDTH)))
const lanes = computed(() => lanesOf(routes.value, planView.selection.vehicle))
const chosen = computed(() =>
  lanes.value.findIndex(
    ({ route, visit }) => route.vehicle === planView.selection.vehicle && visit?.stop === planView.selection.stop,
  ),
)

function click(lane: Lane, { clientX }: MouseEvent) {
  const { left, width } = ruler.value!.getBoundingClientRect()
  const { start, end } = axis.value
  const isOpen = lane.route.vehicle === planView.selection.vehicle
  if (isOpen && !lane.visit && clientX < left) planView.choose({})
  else planView.choose(selectionOf(lane, isOpen ? start + ((clientX - left) / width) * (end - start) : undefined))
}

function step(way: number) {
  const lane = lanes.value[chosen.value + way]
  if (lane) planView.choose(selectionOf(lane))
}

/** A chosen vehicle goes to the top, so that its stops are in sight. */
async function reveal() {
  await nextTick()
  if (chosen.value < 0) return
  if (planView.selection.stop !== undefined) virtual.value?.scrollToIndex(chosen.value)
  else root.value?.firstElementChild?.scrollTo({ top: chosen.value * LANE_HEIGHT })
}
watch(() => planView.selection, reveal)
onMounted(reveal)
</script>

<template>
  <div ref="root" class="timeline">
    <VirtualList
      ref="virtual"
      class="lanes"
      role="listbox"
      tabindex="0"
      aria-label="Timeline"
      :aria-activedescendant="chosen < 0 ? undefined : `${id}-${chosen}`"
      :items="lanes"
      :row-height="LANE_HEIGHT"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
    >
      <template #header>
        <div class="head" aria-hidden="true">
          <div ref="ruler" class="ruler muted">
            <span v-for="tick in axis.ticks" :key="tick">{{ formatClock(tick) }}</span>
          </div>
        </div>
      </template>
      <template #default="{ item: lane, index }">
        <TimelineLane
          :id="`${id}-${index}`"
          :class="{ dimmed: chosen >= 0 && lane.route.vehicle !== planView.selection.vehicle }"
          :aria-selected="index === chosen"
          :day="shown.day"
          :lane
          :axis
          @click="click(lane, $event)"
        />
      </template>
    </VirtualList>
  </div>
</template>

<style scoped>
.timeline {
  --names: 204px;
  display: flex;
  flex: 1;
  min-height: 0;
}
.lanes {
  flex: 1;
}
.head {
  padding: 0 var(--space-3) 0 calc(var(--space-3) + var(--names));
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
.ruler {
  display: flex;
  height: 18px;
  font-size: 11px;
}
.ruler span {
  flex: 1;
  min-width: 0;
  padding-left: var(--space-1);
  border-left: 1px solid var(--border);
}
</style>
