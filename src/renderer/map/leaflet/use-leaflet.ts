import { control, CRS, latLngBounds, map as createMap, type FitBoundsOptions, type Map as LeafletMap } from 'leaflet'
import { computed, onMounted, onUnmounted, shallowRef, watch, type Ref } from 'vue'
import type { MapLink } from './map-link'
import { cornersOf, type Box, type Point } from '../scene/projection'
import { GROUND_PANE } from '../background/use-ground'

export interface LeafletSettings {
  plane: boolean
  extent(): Box | undefined
  link?: MapLink
  compact?: boolean
}

const BANNER_HEIGHT = 64

export const latLngOf = (map: LeafletMap, { x, y }: Point) => map.unproject([x, y], 0)

/** A Leaflet map in `element`. Once the user has moved it, it refits the view only when its places change. */
export function useLeaflet(
  element: Readonly<Ref<HTMLElement | null>>,
  { plane, extent, link, compact }: LeafletSettings,
) {
  const map = shallowRef<LeafletMap>()
  const whole = computed(() => link?.extent(plane) ?? extent())
  let framedView = ''
  let framedHeight = 0
  const viewOf = (shown: LeafletMap) => `${shown.getZoom()} ${shown.getPixelBounds().getCenter().round()}`

  function frame(box: Box, animate: boolean): void {
    const shown = map.value
    if (!shown) return
    const bounds = latLngBounds(cornersOf(box).map((corner) => latLngOf(shown, corner)))
    const onePoint = box.left === box.right && box.top === box.bottom
    const maxZoom = plane ? (onePoint ? 3 : undefined) : onePoint ? 13 : 16
    const margins: FitBoundsOptions = compact
      ? { paddingTopLeft: [16, 16], paddingBottomRight: [16, 32] }
      : { paddingTopLeft: [40, 56], paddingBottomRight: [48, 40] }
    shown.fitBounds(bounds, { ...margins, maxZoom, animate })
  }

  function showAll(): void {
    if (!map.value) return
    if (whole.value) frame(whole.value, false)
    else map.value.setView(plane ? [0, 0] : [30, 10], plane ? 2 : 1.5, { animate: false })
    framedView = viewOf(map.value)
    framedHeight = map.value.getSize().y
  }

  const resizes = new ResizeObserver(() => {
    if (!map.value) return
    const untouched = viewOf(map.value) === framedView
    const width = map.value.getSize().x
    const { x, y } = map.value.invalidateSize({ animate: false }).getSize()
    if (!untouched) return
    // Refit so that a banner hides no place, but only the first time that it appears.
    if (x !== width || y < framedHeight || y > framedHeight + BANNER_HEIGHT) showAll()
    else framedView = viewOf(map.value)
  })

  let leaveLink: (() => void) | undefined
  onMounted(() => {
    const shown = createMap(element.value!, {
      ...(plane ? { crs: CRS.Simple, minZoom: -24, maxZoom: 24 } : { minZoom: 1, maxZoom: 19 }),
      zoomSnap: 0.125,
      wheelPxPerZoomLevel: 90,
      zoomControl: false,
      attributionControl: false,
      trackResize: false,
      closePopupOnClick: false,
    })
    shown.createPane(GROUND_PANE).style.zIndex = '100'
    control.attribution({ prefix: false }).addTo(shown)
    map.value = shown
    showAll()
    leaveLink = link?.join({ map: shown, plane, extent })
    resizes.observe(element.value!)
  })
  onUnmounted(() => {
    resizes.disconnect()
    leaveLink?.()
    map.value?.remove()
  })
  watch(() => JSON.stringify(whole.value), showAll)

  /** Brings a box into sight, moving the view only if some of it is out of sight. */
  function reveal(box: Box): void {
    const shown = map.value
    if (!shown) return
    const corners = cornersOf(box).map((corner) => latLngOf(shown, corner))
    if (corners.every((corner) => shown.getBounds().contains(corner))) return
    const bounds = latLngBounds(corners)
    if (shown.getBoundsZoom(bounds) > shown.getZoom()) shown.panTo(bounds.getCenter())
    // Leaflet ignores any other change of view while it animates a zoom.
    else frame(box, false)
  }

  /** The view that a visit led to, and a way back to the one before the first visit. */
  let visited: { view: string; back(): void } | undefined

  /** Zooms to a box until `leave`. */
  function visit(box: Box): void {
    const shown = map.value
    if (!shown) return
    const [view, centre, zoom] = [viewOf(shown), shown.getCenter(), shown.getZoom()]
    const toHere = view === framedView ? showAll : () => void shown.setView(centre, zoom, { animate: false })
    const back = visited?.view === view ? visited.back : toHere
    frame(box, false)
    visited = { view: viewOf(shown), back }
  }

  /** Goes back, unless the user has moved the map since. */
  function leave(): void {
    if (map.value && visited?.view === viewOf(map.value)) visited.back()
    visited = undefined
  }

  return { map, showAll, reveal, frame, visit, leave }
}
