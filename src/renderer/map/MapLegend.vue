<script setup lang="ts">
import { computed } from 'vue'
import { lightened, type Palette } from './painting/palette'
import { routeColour, tripDashes } from './scene/route-colours'
import { hasFewLeft, type MarkKind, type Scene } from './scene/scene'
import {
  drawCross,
  drawDepot,
  drawDone,
  drawFerry,
  drawMark,
  drawOpenEnd,
  drawRing,
  drawRough,
  drawSplit,
  drawUnassigned,
} from './painting/symbols'

type Draw = (pen: CanvasRenderingContext2D) => void

const props = defineProps<{ scene: Scene; palette: Palette; emphasised: boolean }>()

const SIZE = 18
const CENTRE = { x: SIZE / 2, y: SIZE / 2 }

const few = computed(() => hasFewLeft(props.scene))

/** The symbols are drawn as on the map, so the two cannot drift apart. */
const symbols = computed(() => {
  const { palette } = props
  const picture = (draw: Draw) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: SIZE * 2, height: SIZE * 2 })
    const pen = canvas.getContext('2d')!
    pen.scale(2, 2)
    draw(pen)
    return canvas.toDataURL()
  }
  const mark = (kind: MarkKind) => picture((pen) => drawMark(pen, CENTRE, kind, 4.5, palette.unplanned, palette))
  const colours = [1, 2].map((vehicle) => lightened(routeColour(vehicle), palette))
  return {
    Depot: picture((pen) => drawDepot(pen, CENTRE, 7, palette)),
    Delivery: mark('delivery'),
    Pickup: mark('pickup'),
    Both: mark('both'),
    'Several vehicles': picture((pen) => drawSplit(pen, CENTRE, 'delivery', 4, colours, palette)),
    'Later trip': picture((pen) => {
      Object.assign(pen, { strokeStyle: palette.unplanned, lineWidth: 2 })
      pen.setLineDash(tripDashes(1, 1.7))
      pen.stroke(new Path2D(`M0 ${CENTRE.y}H${SIZE}`))
    }),
    'Day ends': picture((pen) => drawOpenEnd(pen, { x: 5, y: 16 }, 14, palette.unplanned, palette)),
    Ferry: picture((pen) => drawFerry(pen, CENTRE, 7.5, palette.unplanned, palette)),
    'Rough position': picture((pen) => drawRough(pen, CENTRE, 7, palette)),
    Done: picture((pen) => drawDone(pen, CENTRE, 5, palette)),
    Unassigned: picture((pen) =>
      few.value ? drawUnassigned(pen, CENTRE, 6, palette) : drawCross(pen, CENTRE, 3.5, palette.danger),
    ),
    Moved: picture((pen) => drawRing(pen, CENTRE, 6, 2.5, [palette.emphasis])),
    'Broken rule': picture((pen) => {
      pen.fillStyle = palette.danger
      for (const x of [1, 7, 13]) pen.fillRect(x, 5.5, 3, 7)
    }),
  }
})

const shown = computed(() => {
  const marks = [...props.scene.marks.values()]
  const present: Record<keyof typeof symbols.value, boolean> = {
    Depot: props.scene.depots.length > 0,
    Delivery: marks.some((mark) => mark.kind === 'delivery'),
    Pickup: marks.some((mark) => mark.kind === 'pickup'),
    Both: marks.some((mark) => mark.kind === 'both'),
    'Several vehicles': marks.some((mark) => mark.tracks.length > 1),
    'Later trip': props.scene.tracks.some((track) => track.trips.length > 1),
    'Day ends': props.scene.tracks.some((track) => track.openEnd),
    Ferry: props.scene.tracks.some((track) => track.ferries.length > 0),
    'Rough position': [...props.scene.depots, ...marks].some((place) => place.rough),
    Done: marks.some((mark) => mark.done),
    Unassigned: marks.some((mark) => mark.unassigned),
    Moved: props.emphasised,
    'Broken rule': props.scene.tracks.some((track) => track.brokenLegs.size > 0),
  }
  return Object.entries(symbols.value).filter(([name]) => present[name as keyof typeof present])
})
</script>

<template>
  <ul class="map-note" aria-label="Legend">
    <li v-for="[name, picture] in shown" :key="name">
      <img :src="picture" alt="" :width="SIZE" :height="SIZE" />{{ name === 'Both' ? 'Delivery and pickup' : name }}
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: flex;
  flex-wrap: wrap;
  gap: 0 10px;
  margin: 0;
}
li {
  display: flex;
  align-items: center;
  gap: 3px;
}
</style>
