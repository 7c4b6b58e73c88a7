import { tileLayer, type Map as LeafletMap } from 'leaflet'
import { ref, watchEffect, type Ref } from 'vue'

export type TileState = 'off' | 'loading' | 'shown' | 'failed'

export const OSM_CREDIT_LINK =
  '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">OpenStreetMap</a> contributors'

/** A firewall may swallow requests rather than refuse them. */
const PATIENCE_MS = 4000

/** Keeps the tiles of `address` on the map. They stay on after a failure, so they return when the server does. */
export function useTiles(map: Ref<LeafletMap | undefined>, address: () => string | undefined): Ref<TileState> {
  const state = ref<TileState>('loading')
  watchEffect((onCleanup) => {
    const url = address()
    state.value = url ? 'loading' : 'off'
    if (!map.value || !url) return
    const layer = tileLayer(url, {
      attribution: OSM_CREDIT_LINK,
      className: 'map-tiles',
      maxZoom: 19,
      zIndex: 2,
      // OpenStreetMap's policy asks for a Referer, and for no tiles that nobody looks at.
      referrerPolicy: 'origin',
      updateWhenIdle: true,
      updateWhenZooming: false,
    })
    let arrived = 0
    const giveUp = () => arrived === 0 && (state.value = 'failed')
    const timer = setTimeout(giveUp, PATIENCE_MS)
    const retry = () => layer.redraw()
    layer.on({
      loading: () => (arrived = 0),
      tileload: () => {
        arrived++
        clearTimeout(timer)
        state.value = 'shown'
      },
      tileerror: () => queueMicrotask(() => layer.isLoading() || giveUp()),
    })
    layer.addTo(map.value)
    addEventListener('online', retry)
    onCleanup(() => {
      clearTimeout(timer)
      removeEventListener('online', retry)
      layer.remove().off()
    })
  })
  return state
}
