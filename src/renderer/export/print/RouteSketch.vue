<script setup lang="ts">
import { routeColour } from '../../map/scene/route-colours'
import { formatNumber } from '../../ui/format'
import { MARK_RADIUS, type Sketch, type SketchSize } from './sketch'
import SketchStreets from './SketchStreets.vue'

/** With `overview`, the one number on each route is its vehicle's. */
defineProps<{ sketch: Sketch; size: SketchSize; overview?: boolean; letter?: string; share?: string }>()
</script>

<template>
  <svg
    class="sketch"
    :viewBox="`0 0 ${size.width} ${size.height}`"
    role="img"
    :aria-label="overview ? 'Sketch of all routes' : letter ? `Close-up ${letter}` : 'Sketch of the route'"
    :style="{ width: share }"
  >
    <template v-if="sketch.ground">
      <rect width="100%" height="100%" fill="#e2edf6" />
      <path :d="sketch.ground.land" fill="#fff" fill-rule="evenodd" stroke="#b4c1d0" stroke-width="0.7" />
      <path :d="sketch.ground.borders" fill="none" stroke="#aab2bd" stroke-width="0.7" stroke-dasharray="3 2" />
    </template>
    <SketchStreets :sketch :size />
    <g v-for="route in sketch.routes" :key="route.vehicle" :color="routeColour(route.vehicle)">
      <path :d="route.path" fill="none" stroke="currentColor" stroke-width="1.6" />
      <path
        v-for="({ x, y, degrees }, place) in route.arrows"
        :key="place"
        d="M4.5 0L-3.5 3.8L-2 0L-3.5-3.8Z"
        fill="currentColor"
        :transform="`translate(${x} ${y}) rotate(${degrees})`"
      />
      <template v-for="{ number, at, label } in route.stops" :key="number">
        <path v-if="label" :d="`M${at.x} ${at.y}L${label.x} ${label.y}`" stroke="#191f28" stroke-width="0.6" />
        <circle :cx="at.x" :cy="at.y" r="2.4" fill="currentColor" />
      </template>
    </g>
    <g v-for="route in sketch.routes" :key="route.vehicle" :color="routeColour(route.vehicle)">
      <template v-for="{ number, label } in route.stops" :key="number">
        <g v-if="label" class="mark" :transform="`translate(${label.x} ${label.y})`">
          <rect v-if="overview" x="-9" y="-8" width="18" height="16" rx="4" fill="currentColor" stroke="#fff" />
          <circle v-else :r="MARK_RADIUS - 0.7" fill="#fff" stroke="currentColor" stroke-width="1.4" />
          <text y="3.2" :fill="overview ? '#fff' : '#191f28'" :font-size="number > 99 ? 7 : 9">
            {{ overview ? route.vehicle : number }}
          </text>
        </g>
      </template>
    </g>
    <g v-for="{ letter: own, box, label } in sketch.groups" :key="own">
      <path
        v-if="label"
        :d="`M${(box.left + box.right) / 2} ${(box.top + box.bottom) / 2}L${label.x} ${label.y}`"
        stroke="#191f28"
        stroke-width="0.6"
      />
      <rect
        :x="box.left - 4"
        :y="box.top - 4"
        :width="box.right - box.left + 8"
        :height="box.bottom - box.top + 8"
        rx="3"
        fill="none"
        stroke="#191f28"
        stroke-width="0.8"
      />
    </g>
    <g v-for="{ letter: own, label } in [...sketch.groups, { letter, label: letter && { x: 11, y: 11 } }]" :key="own">
      <g v-if="label" class="mark" :transform="`translate(${label.x} ${label.y})`">
        <rect x="-7" y="-7" width="14" height="14" rx="2" fill="#fff" stroke="#191f28" />
        <text y="3.5" font-size="10" fill="#191f28">{{ own }}</text>
      </g>
    </g>
    <g v-for="({ x, y, name }, place) in sketch.depots" :key="place" :transform="`translate(${x} ${y})`">
      <rect x="-8" y="-8" width="16" height="16" rx="3" fill="#191f28" stroke="#fff" />
      <path d="M0-4.8L4.8-0.8V4.2H1.4V1H-1.4V4.2H-4.8V-0.8Z" fill="#fff" />
      <text
        v-if="name"
        class="depot-name"
        :x="x > size.width / 2 ? -11 : 11"
        y="3"
        :text-anchor="x > size.width / 2 ? 'end' : 'start'"
      >
        {{ name }}
      </text>
    </g>
    <g class="scale" :transform="`translate(8 ${size.height - 7})`">
      <path :d="`M0-3V0H${sketch.scaleBar.width}V-3`" fill="none" stroke="#586272" stroke-width="0.8" />
      <text x="4" y="-3">{{ formatNumber(sketch.scaleBar.distance, 6) }} {{ sketch.scaleBar.unit }}</text>
    </g>
  </svg>
</template>

<style scoped>
.sketch {
  display: block;
  width: 100%;
  border: 1px solid var(--rule);
  border-radius: 5px;
  stroke-linejoin: round;
  break-inside: avoid;
}

.mark {
  font-weight: 650;
  text-anchor: middle;
}

.depot-name {
  fill: #191f28;
  font-size: 9px;
  font-weight: 650;
  paint-order: stroke;
  stroke: #fff;
  stroke-width: 3px;
}

.scale text {
  fill: #586272;
  font-size: 8px;
  paint-order: stroke;
  stroke: #fff;
  stroke-width: 3px;
}
</style>
