import { layerGroup, type Map as LeafletMap } from 'leaflet'
import { computed, ref, shallowRef, watch, watchEffect, type Ref } from 'vue'
import type { Day } from '../../../domain/model'
import { useSettingsStore } from '../../state/settings-store'
import { useDark } from '../../ui/use-dark'
import { CanvasLayer } from '../leaflet/canvas-layer'
import { paletteFor } from '../painting/palette'
import { loadAtlas } from './atlas'
import type { Atlas } from './outlines'
import { paintLand, paintPlane } from './paint-ground'
import { roadsBackground } from './roads-layer'
import { useTiles } from './use-tiles'

export const GROUND_PANE = 'ground'

/** Keeps tiles, land or squared paper under the routes. Returns the line that says why there are no tiles. */
export function useGround(map: Ref<LeafletMap | undefined>, day: () => Day, plane: boolean): Ref<string | undefined> {
  const dark = useDark()
  const settings = useSettingsStore()
  const tiles = useTiles(map, () => (plane ? undefined : settings.tileUrl))
  const bare = computed(() => tiles.value === 'off' || tiles.value === 'failed')
  const atlas = shallowRef<Atlas>()
  const atlasFailed = ref(false)

  watchEffect(async () => {
    if (!bare.value || plane) return
    atlas.value = await loadAtlas().catch(() => undefined)
    atlasFailed.value = !atlas.value
  })

  watch([map, bare, atlas, dark, () => JSON.stringify(day().source)], ([shown], _, onCleanup) => {
    if (!shown || !bare.value) return
    const palette = paletteFor(dark.value)
    const land = atlas.value
    const ground = new CanvasLayer({ pane: GROUND_PANE, attribution: land && 'Natural Earth' })
    ground.setPainter((surface) => (plane ? paintPlane(surface, palette) : land && paintLand(surface, land, palette)))
    const roads = plane ? undefined : roadsBackground(day(), dark.value)
    const layers = layerGroup(roads ? [ground, roads] : [ground]).addTo(shown)
    onCleanup(() => layers.remove())
  })

  return computed(() => {
    if (plane) return 'Drawn on a plane: this day has x and y positions.'
    if (!bare.value) return undefined
    const cause = tiles.value === 'off' ? 'Map tiles are turned off' : 'The map tile server cannot be reached'
    return atlasFailed.value ? `${cause}, and land and borders did not load.` : `${cause}.`
  })
}
