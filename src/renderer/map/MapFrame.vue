<script setup lang="ts">
import { Focus, Lasso, Maximize, Minus, Plus } from '@lucide/vue'
import type { LeafletMouseEvent } from 'leaflet'
import { ref, useTemplateRef, watch, watchEffect } from 'vue'
import type { Day } from '../../domain/model'
import { isPlane } from '../../domain/model'
import { IconButton } from '../ui'
import { useDark } from '../ui/use-dark'
import { useGround } from './background/use-ground'
import { CanvasLayer } from './leaflet/canvas-layer'
import type { MapLink } from './leaflet/map-link'
import { useLeaflet } from './leaflet/use-leaflet'
import MapLasso from './MapLasso.vue'
import { paletteFor } from './painting/palette'
import type { Painter } from './painting/surface'
import ScaleBar from './ScaleBar.vue'
import { type Box, type Point } from './scene/projection'
import { streetColoursFor } from './streets/colours'
import { withStreetNames } from './streets/paint-streets'
import type { StreetTile } from './streets/tiles'
import 'leaflet/dist/leaflet.css'
import './leaflet/leaflet-theme.css'

/** Leaflet cannot change between globe and plane, so key this component by `isPlane(day)`. */
const props = defineProps<{
  day: Day
  label: string
  painter: Painter
  extent?: Box
  /** The bounds of the chosen route. */
  chosen?: Box
  link?: MapLink
  compact?: boolean
  lasso?: boolean
  /** Drawn where no stored map has named streets. */
  spareStreets?: StreetTile
}>()
const emit = defineEmits<{
  /** `adding`: with Shift or Ctrl. */
  pick: [point: Point, scale: number, adding: boolean]
  enclose: [outline: Point[]]
  hover: [point: Point | undefined, scale: number]
}>()

const plane = isPlane(props.day)
const dark = useDark()
const element = useTemplateRef('element')
const { map, showAll, reveal, frame, visit, leave } = useLeaflet(element, {
  plane,
  extent: () => props.extent,
  link: props.link,
  compact: props.compact,
})
const { streets, notice } = useGround(map, plane, () => props.spareStreets)

const CONTROLS = '.zoom, .foot, .map-note, .leaflet-control-attribution'
const picture = new CanvasLayer({}, () => [...(element.value?.parentElement?.querySelectorAll(CONTROLS) ?? [])])
watchEffect(() => picture.setPainter(withStreetNames(props.painter, streets.value, streetColoursFor(dark.value))))
watch(map, (shown) => {
  if (!shown) return
  const pointOf = ({ latlng }: LeafletMouseEvent) => shown.project(latlng, 0)
  const scale = () => 2 ** shown.getZoom()
  shown.addLayer(picture).on({
    click: (event) => {
      const { shiftKey, ctrlKey, metaKey } = event.originalEvent
      emit('pick', pointOf(event), scale(), shiftKey || ctrlKey || metaKey)
    },
    mousemove: (event) => emit('hover', event.originalEvent.buttons ? undefined : pointOf(event), scale()),
    mouseout: () => emit('hover', undefined, scale()),
  })
})

const armed = ref(false)

defineExpose({ map, reveal, visit, leave })
</script>

<template>
  <div class="map-frame" :class="{ dark, armed }" role="group" :aria-label="label">
    <div
      ref="element"
      class="surface"
      role="application"
      :aria-label="`${label}: arrow keys pan, plus and minus zoom`"
      :style="{ background: paletteFor(dark).land }"
    />
    <template v-if="map">
      <div class="zoom framed">
        <IconButton :icon="Plus" label="Zoom in" small @click="map.zoomIn()" />
        <IconButton :icon="Minus" label="Zoom out" small @click="map.zoomOut()" />
        <IconButton :icon="Maximize" label="Show everything" small @click="showAll" />
        <IconButton
          v-if="lasso"
          :icon="Lasso"
          label="Select stops with a lasso (Shift+drag)"
          small
          :aria-pressed="armed"
          @click="armed = !armed"
        />
        <IconButton v-if="chosen" :icon="Focus" label="Zoom to the chosen route" small @click="frame(chosen, true)" />
      </div>
      <MapLasso v-if="lasso" v-model:armed="armed" :map @enclose="emit('enclose', $event)" />
      <div class="foot">
        <ScaleBar :map :plane />
        <span v-if="notice && !compact" class="truncate">{{ notice }}</span>
      </div>
      <slot :map />
    </template>
  </div>
</template>

<style scoped>
.map-frame {
  position: relative;
  isolation: isolate;
  width: 100%;
  height: 100%;
  overflow: hidden;
}
.surface {
  position: absolute;
  inset: 0;
  z-index: 0;
}
.armed .surface {
  cursor: crosshair;
}
.zoom [aria-pressed='true'] {
  background: var(--selected);
}
.zoom {
  position: absolute;
  top: var(--space-2);
  right: var(--space-2);
  display: grid;
  padding: 2px;
  background: var(--surface-raised);
}
.foot {
  position: absolute;
  bottom: 0;
  left: 0;
  display: flex;
  gap: var(--space-3);
  max-width: calc(100% - 90px);
  padding: 3px var(--space-2) 5px;
  border-top-right-radius: var(--radius);
  background: color-mix(in srgb, var(--surface) 85%, transparent);
  color: var(--text-muted);
  font-size: 11px;
  line-height: 15px;
  pointer-events: none;
}
</style>
