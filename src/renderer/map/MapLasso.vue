<script setup lang="ts">
import type { Map as LeafletMap } from 'leaflet'
import { onMounted, onUnmounted, shallowRef } from 'vue'
import type { Point } from './scene/projection'

/** In pixels. A shorter drag is a click. */
const THRESHOLD = 5

/** It draws while Shift or Ctrl is held, or once when it is `armed`. */
const props = defineProps<{ map: LeafletMap }>()
const armed = defineModel<boolean>('armed', { required: true })
const emit = defineEmits<{ enclose: [outline: Point[]] }>()

/** In pixels of the map's element. */
const outline = shallowRef<Point[]>([])
const mounted = new AbortController()
let drawing: AbortController | undefined

function end() {
  drawing?.abort()
  outline.value = []
  armed.value = false
  props.map.dragging.enable()
}

function begin(start: PointerEvent) {
  const onPicture = !(start.target as Element).closest('.leaflet-popup, .leaflet-control')
  if (start.button !== 0 || !onPicture || !(armed.value || start.shiftKey || start.ctrlKey || start.metaKey)) return
  const { map } = props
  map.dragging.disable()
  drawing = new AbortController()
  const options = { signal: drawing.signal, capture: true }
  const first = map.mouseEventToContainerPoint(start)
  const extend = (event: PointerEvent) => {
    const point = map.mouseEventToContainerPoint(event)
    if (outline.value.length > 0) outline.value = [...outline.value, point]
    else if (point.distanceTo(first) >= THRESHOLD) outline.value = [first, point]
  }
  const finish = () => {
    const drawn = outline.value.map(({ x, y }) => map.project(map.containerPointToLatLng([x, y]), 0))
    end()
    if (drawn.length === 0) return
    // The click that ends the drag must not choose what lies under it.
    addEventListener('click', (click) => click.stopPropagation(), { capture: true, once: true, signal: soon() })
    emit('enclose', drawn)
  }
  // With Shift, the press would select the page's text.
  addEventListener('mousedown', (press) => press.preventDefault(), options)
  map.getContainer().focus({ preventScroll: true })
  addEventListener('pointermove', extend, options)
  addEventListener('pointerup', finish, options)
  addEventListener('pointercancel', end, options)
}

const soon = () => AbortSignal.timeout(0)

onMounted(() => {
  const options = { signal: mounted.signal, capture: true }
  props.map.boxZoom.disable()
  props.map.getContainer().addEventListener('pointerdown', begin, options)
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(), options)
})
onUnmounted(() => {
  mounted.abort()
  drawing?.abort()
  if (outline.value.length > 0) props.map.dragging.enable()
})
</script>

<template>
  <svg v-if="outline.length > 0" class="lasso" aria-hidden="true">
    <polygon :points="outline.map(({ x, y }) => `${x},${y}`).join(' ')" />
  </svg>
</template>

<style scoped>
.lasso {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  pointer-events: none;
}
polygon {
  fill: color-mix(in srgb, var(--accent) 14%, transparent);
  fill-rule: evenodd;
  stroke: var(--accent-text);
  stroke-dasharray: 5 3;
  stroke-width: 1.5;
}
</style>
