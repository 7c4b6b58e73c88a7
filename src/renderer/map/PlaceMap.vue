<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { isGeo, isPlane, type Day, type Position } from '../../domain/model'
import { useDark } from '../ui/use-dark'
import MapFrame from './MapFrame.vue'
import { paintScene } from './painting/paint-scene'
import { paletteFor } from './painting/palette'
import { onSheet, type Painter } from './painting/surface'
import { drawDepot, drawMark, drawRing } from './painting/symbols'
import { boxAround, project, unproject, type Point } from './scene/projection'
import { routeColour } from './scene/route-colours'
import { buildScene, placesOf } from './scene/scene'
import type { StreetTile } from './streets/tiles'

/** With `closeUp`, the map starts on the streets around the position. */
const props = defineProps<{
  day: Day
  label: string
  kind?: 'depot' | 'customer'
  spareStreets?: StreetTile
  closeUp?: boolean
}>()
const position = defineModel<Position | undefined>()

/** About 400 m at the equator. */
const CLOSE_UP_REACH = 0.0025
const RING_RADIUS = 19

const dark = useDark()
const frame = useTemplateRef('frame')
const plane = computed(() => isPlane(props.day))
const placed = computed(() =>
  position.value && isGeo(position.value) !== plane.value ? project(position.value) : undefined,
)
const scene = computed(() => ({ ...buildScene(props), ...(props.kind === 'depot' && { depot: undefined }) }))

// Fit the view to the initial position only, or every click would move it.
const start = placed.value ? [placed.value] : []
const surroundings = start.flatMap(({ x, y }) =>
  [-CLOSE_UP_REACH, CLOSE_UP_REACH].map((step) => ({ x: x + step, y: y + step })),
)
const isCloseUp = props.closeUp && !plane.value && start.length > 0
const extent = computed(() => boxAround(isCloseUp ? surroundings : [...placesOf(scene.value), ...start]))
watch(placed, (point) => point && frame.value?.reveal(boxAround([point])!))

const painter = computed((): Painter => {
  const [context, point, palette] = [scene.value, placed.value, paletteFor(dark.value)]
  return (sheet) => {
    const space = paintScene(sheet, context, { palette })
    if (!point) return space
    const at = onSheet(sheet, point)
    drawRing(sheet.pen, at, RING_RADIUS, 2.5, [routeColour(1)])
    if (props.kind === 'depot') drawDepot(sheet.pen, at, 11, palette)
    else drawMark(sheet.pen, at, 'delivery', 7, routeColour(1), palette)
    space.take(at, 2 * RING_RADIUS, 2 * RING_RADIUS)
    return space
  }
})

function place(point: Point) {
  const round = (value: number) => Number(value.toFixed(plane.value ? 3 : 6))
  const found = unproject(point, plane.value)
  position.value = isGeo(found)
    ? { latitude: round(found.latitude), longitude: round(found.longitude) }
    : { x: round(found.x), y: round(found.y) }
}

function placeAtCentre(event: KeyboardEvent) {
  const map = frame.value?.map
  if (!map || event.target !== map.getContainer()) return
  event.preventDefault()
  place(map.project(map.getCenter(), 0))
}
</script>

<template>
  <MapFrame
    ref="frame"
    :key="String(plane)"
    class="place-map"
    :day
    :painter
    :extent
    :spare-streets
    :label="`Map for placing ${label}`"
    @pick="place"
    @keydown.enter="placeAtCentre"
  >
    <span class="map-note">Click the map, or move it with the arrow keys and press Enter</span>
    <span class="crosshair" aria-hidden="true" />
  </MapFrame>
</template>

<style scoped>
.place-map :deep(.leaflet-grab) {
  cursor: crosshair;
}
.crosshair {
  position: absolute;
  inset: calc(50% - 12px);
  display: none;
  background:
    linear-gradient(var(--text) 0 0) center / 100% 2px no-repeat,
    linear-gradient(var(--text) 0 0) center / 2px 100% no-repeat;
  pointer-events: none;
}
.place-map:has(.leaflet-container:focus-visible) .crosshair {
  display: block;
}
</style>
