<script setup lang="ts">
import { computed } from 'vue'
import type { Day } from '../../../domain/model'
import { routeColour } from '../../map/scene/route-colours'
import RouteBadge from '../../map/RouteBadge.vue'
import { pictureOf, type Lane, type Span, type TimeAxis } from './timeline'

/** The SVG is this wide in its own units, and stretched to fit. */
const WIDTH = 1000
/** So that a stop without service time still shows. */
const NARROWEST = 3

const props = defineProps<{ day: Day; lane: Lane; axis: TimeAxis }>()
const picture = computed(() => pictureOf(props.day, props.lane))

const x = (time: number) =>
  WIDTH * Math.max(0, Math.min(1, (time - props.axis.start) / (props.axis.end - props.axis.start)))
const boxes = (spans: Span[], height: number, narrowest = 0) =>
  spans
    .map(([from, to]) => `M${x(from)} ${12 - height / 2}H${Math.max(x(to), x(from) + narrowest)}v${height}H${x(from)}z`)
    .join('')
</script>

<template>
  <div
    class="lane choosable"
    role="option"
    :title="picture.text"
    :style="{ '--route': routeColour(lane.route.vehicle) }"
  >
    <div class="name row small">
      <RouteBadge v-if="!lane.visit" :vehicle="lane.route.vehicle" :aria-hidden="!lane.route.name" />
      <span v-else class="number muted numeric">{{ lane.visit.stop + 1 }}</span>
      <span class="truncate">{{ picture.name }}</span>
      <span class="visually-hidden">{{ picture.text }}</span>
    </div>
    <svg class="grow" :viewBox="`0 0 ${WIDTH} 24`" preserveAspectRatio="none" aria-hidden="true">
      <path class="window" :d="boxes(picture.windows, 18)" />
      <path class="grid" :d="axis.ticks.map((tick) => `M${x(tick)} 0v24`).join('')" />
      <g class="work">
        <path class="driving" :d="boxes(picture.driving, 4)" />
        <path class="waiting" :d="boxes(picture.waiting, 8)" />
        <path class="service" :d="boxes(picture.service, 12, NARROWEST)" />
        <path class="reload" :d="boxes(picture.reloads, 18, NARROWEST)" />
        <path class="break" :d="boxes(picture.breaks, 12, NARROWEST)" />
      </g>
      <path v-if="lane.route.now" class="past" :d="boxes([[axis.start, lane.route.now]], 24)" />
      <path v-if="lane.route.now" class="now" :d="`M${x(lane.route.now)} 0v24`" />
      <path class="late" :d="boxes(picture.late, 16, NARROWEST * 2)" />
    </svg>
  </div>
</template>

<style scoped>
.lane {
  --line: light-dark(var(--route), color-mix(in srgb, var(--route), white 30%));
  display: flex;
  height: 100%;
  padding: 0 var(--space-3);
  cursor: pointer;
}
.past {
  fill: var(--surface);
  opacity: 0.55;
}
.now {
  stroke: var(--text);
  stroke-width: 1.5;
  vector-effect: non-scaling-stroke;
}
.name {
  position: relative;
  flex: none;
  width: var(--names);
  padding-right: var(--space-2);
}
.number {
  flex: none;
  width: 22px;
}
svg {
  height: 100%;
}
.dimmed .work {
  opacity: 0.3;
}
.grid {
  stroke: var(--border);
  vector-effect: non-scaling-stroke;
}
.window {
  fill: var(--bar-window);
}
.driving {
  fill: var(--line);
  opacity: 0.55;
}
.waiting {
  fill: var(--bar-wait);
}
.service {
  fill: var(--line);
}
.reload {
  fill: var(--text-muted);
}
.break {
  fill: var(--surface);
  stroke: var(--text);
  vector-effect: non-scaling-stroke;
}
.late {
  fill: var(--bar-excess);
}
</style>
