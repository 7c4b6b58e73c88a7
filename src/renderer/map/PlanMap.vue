<script setup lang="ts">
import { MapPinOff } from '@lucide/vue'
import { computed, ref, shallowRef, useTemplateRef, watch } from 'vue'
import { targetVehicle, type Destination } from '../../domain/editing/plan-moves'
import type { Day, LegShapes, Plan } from '../../domain/model'
import { isPlane } from '../../domain/model'
import type { Violation } from '../../domain/rules/rule'
import { type MapSelection } from '../state/selection'
import { EmptyState } from '../ui'
import { useDark } from '../ui/use-dark'
import CustomerCard from './CustomerCard.vue'
import type { MapLink } from './leaflet/map-link'
import MapBubble from './MapBubble.vue'
import MapFrame from './MapFrame.vue'
import MapLegend from './MapLegend.vue'
import { paintScene } from './painting/paint-scene'
import { paletteFor } from './painting/palette'
import type { Painter } from './painting/surface'
import { marksAt, marksWithin, selectionAt, trackAt } from './scene/hit-test'
import { boxAround, type Point } from './scene/projection'
import { buildScene, chosenBox, placesOf, type Mark } from './scene/scene'

const props = defineProps<{
  day: Day
  plan?: Plan
  shapes?: LegShapes
  violations?: Violation[]
  /** A plan that is drawn in place of `plan`, to show what a move would do. */
  proposal?: { plan: Plan; violations: Violation[]; destination: Destination }
  link?: MapLink
  /** Customers whose orders have moved, to be ringed. */
  emphasis?: Set<string>
  /** Customers whose stops are selected together. Without it, several cannot be selected. */
  group?: Set<string>
  colourOf?: (vehicle: number) => string
  /** For a small map: no legend, and fewer names. */
  compact?: boolean
  label?: string
}>()
const selection = defineModel<MapSelection>('selection', { default: () => ({}) })
const emit = defineEmits<{ toggle: [customer: string]; enclose: [customers: string[]] }>()

const dark = useDark()
const frame = useTemplateRef('frame')
const palette = computed(() => paletteFor(dark.value))
const scene = computed(() => buildScene(props))
const extent = computed(() => boxAround(placesOf(scene.value)))
const painter = computed((): Painter => {
  const { proposal, emphasis, group, compact } = props
  const shown = proposal ? buildScene({ ...props, plan: proposal.plan, violations: proposal.violations }) : scene.value
  const vehicle = proposal && targetVehicle(proposal.destination)
  const style = {
    palette: palette.value,
    selection: proposal ? { vehicle } : selection.value,
    emphasis,
    group,
    compact,
  }
  return (sheet) => paintScene(sheet, shown, style)
})
const customer = computed(() => scene.value.marks.get(selection.value.customer ?? ''))
const chosen = computed(() => chosenBox(scene.value, selection.value))

const hovered = shallowRef<Mark>()
const pointing = ref(false)
function hover(point: Point | undefined, scale: number) {
  hovered.value = point && marksAt(scene.value, point, scale)[0]
  pointing.value = Boolean(hovered.value ?? (point && trackAt(scene.value, point, scale)))
}

/** The customer whose card a click has opened. */
const cardCustomer = ref<string>()
let picked: MapSelection | undefined

function pick(point: Point, scale: number, adding: boolean) {
  if (adding && props.group) {
    const [mark] = marksAt(scene.value, point, scale)
    if (mark) emit('toggle', mark.id)
    return
  }
  selection.value = picked = selectionAt(scene.value, point, scale, selection.value)
  cardCustomer.value = picked.customer
}

const enclose = (outline: Point[]) =>
  emit(
    'enclose',
    marksWithin(scene.value, outline).map((mark) => mark.id),
  )

// A route that was chosen elsewhere fills the view, and a customer comes into sight, unless linked maps would follow.
watch([selection, () => props.plan], ([{ vehicle, trip, customer: id }, plan], [last, lastPlan]) => {
  if (vehicle === last.vehicle && trip === last.trip && id === last.customer) return
  if (id !== cardCustomer.value) cardCustomer.value = undefined
  const wasPicked = picked && vehicle === picked.vehicle && id === picked.customer
  picked = undefined
  if (props.link || wasPicked) return
  if (customer.value) frame.value?.reveal(boxAround([customer.value])!)
  // An edit or an undo may leave a route chosen, but that is no request to zoom.
  else if (chosen.value) frame.value?.[plan === lastPlan ? 'visit' : 'reveal'](chosen.value)
  else if (!props.group?.size) frame.value?.leave()
})

/** The vehicle whose customer or line is at a point of the window. */
function vehicleAt(clientX: number, clientY: number): number | undefined {
  const map = frame.value?.map
  if (!map?.getContainer().contains(document.elementFromPoint(clientX, clientY))) return undefined
  const point = map.project(map.mouseEventToLatLng(new MouseEvent('mousemove', { clientX, clientY })), 0)
  const scale = 2 ** map.getZoom()
  return (marksAt(scene.value, point, scale)[0]?.tracks[0] ?? trackAt(scene.value, point, scale))?.vehicle
}

defineExpose({ vehicleAt })
</script>

<template>
  <MapFrame
    v-if="extent"
    ref="frame"
    :key="String(isPlane(day))"
    v-slot="{ map }"
    :class="{ pointing }"
    :day
    :painter
    :extent
    :chosen
    :link
    :compact
    :label="label ?? 'Map'"
    :lasso="group !== undefined"
    @enclose="enclose"
    @pick="pick"
    @hover="hover"
    @keydown.esc="selection = {}"
  >
    <MapLegend v-if="!compact" :scene :palette :emphasised="Boolean(emphasis?.size)" />
    <MapBubble
      v-if="customer && customer.id === cardCustomer"
      :key="`card ${customer.id}`"
      kind="popup"
      :map
      :at="customer"
    >
      <CustomerCard
        :day
        :plan
        :colour-of
        :customer-id="customer.id"
        @close="cardCustomer = undefined"
        @choose="(vehicle) => (selection = { customer: selection.customer, vehicle })"
        ><slot name="actions"
      /></CustomerCard>
    </MapBubble>
    <MapBubble
      v-if="hovered && hovered.id !== cardCustomer"
      :key="`name ${hovered.id}`"
      kind="tooltip"
      :map
      :at="hovered"
    >
      {{ hovered.name }}
    </MapBubble>
  </MapFrame>
  <EmptyState v-else :icon="MapPinOff" title="No map for this day">Its customers have no positions.</EmptyState>
</template>
