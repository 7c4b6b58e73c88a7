<script setup lang="ts">
import { computed, watchEffect } from 'vue'
import { RADIANS_PER_DEGREE } from '../../../domain/model'
import { OSM_CREDIT } from '../../../domain/roads/address-match'
import { measureWith } from '../../map/streets/paint-streets'
import { useStreetMap } from '../../map/streets/use-street-map'
import type { Sketch, SketchSize } from './sketch'
import { FINENESS, streetsUnder, streetViewOf } from './sketch-streets'

const { sketch } = defineProps<{ sketch: Sketch; size: SketchSize }>()

const measure = measureWith(new OffscreenCanvas(1, 1).getContext('2d')!)
const { shown, follow } = useStreetMap()
watchEffect(() => sketch.view && follow(streetViewOf(sketch.view)))
const streets = computed(() => streetsUnder(sketch, shown.value, measure))
</script>

<template>
  <g v-if="streets" class="streets" aria-hidden="true">
    <g :transform="`scale(${1 / FINENESS})`">
      <path
        v-for="({ path, colour, width, dashes }, place) in streets.layers"
        :key="place"
        :d="path"
        :fill="width ? 'none' : colour"
        :stroke="width ? colour : undefined"
        :stroke-width="width"
        :stroke-dasharray="dashes?.join(' ')"
      />
      <text
        v-for="({ text, x, y, angle, font, colour }, place) in streets.names"
        :key="place"
        class="name"
        :transform="`translate(${x} ${y}) rotate(${angle / RADIANS_PER_DEGREE})`"
        :fill="colour"
        :style="{ font }"
      >
        {{ text }}
      </text>
    </g>
    <text class="credit" :x="size.width - 4" :y="size.height - 3">{{ OSM_CREDIT }}</text>
  </g>
</template>

<style scoped>
.streets {
  stroke-linecap: round;
}

text {
  paint-order: stroke;
  stroke: #fff;
  stroke-width: 2.5px;
}

.name {
  dominant-baseline: central;
  text-anchor: middle;
}

.credit {
  fill: #586272;
  font-size: 6px;
  text-anchor: end;
}
</style>
