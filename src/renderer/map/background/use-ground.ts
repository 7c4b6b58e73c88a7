import type { Map as LeafletMap } from 'leaflet'
import { computed, ref, shallowRef, watch, watchEffect, type Ref } from 'vue'
import { useSettingsStore } from '../../state/settings-store'
import { useDark } from '../../ui/use-dark'
import { CanvasLayer } from '../leaflet/canvas-layer'
import { paletteFor } from '../painting/palette'
import type { Surface } from '../painting/surface'
import { streetColoursFor } from '../streets/colours'
import { paintStreets } from '../streets/paint-streets'
import { useStreetTiles } from '../streets/tile-store'
import { hasNamedStreets, type StreetTile } from '../streets/tiles'
import { useStreetMap } from '../streets/use-street-map'
import { loadAtlas } from './atlas'
import type { Atlas } from './outlines'
import { atlasUnder, paintLand, paintPlane } from './paint-ground'
import { OSM_CREDIT_LINK, useTiles } from './use-tiles'

export const GROUND_PANE = 'ground'

/**
 * Keeps online tiles, our own street map or squared paper under the routes. `spareStreets` are drawn where no map has
 * named streets. Returns the street tiles in sight, and the line that says why there are no online tiles.
 */
export function useGround(
  map: Ref<LeafletMap | undefined>,
  plane: boolean,
  spareStreets: () => StreetTile | undefined,
) {
  const dark = useDark()
  const settings = useSettingsStore()
  const streetTiles = useStreetTiles()
  const tiles = useTiles(map, () => (plane ? undefined : settings.tileUrl))
  const bare = computed(() => tiles.value === 'off' || tiles.value === 'failed')
  const atlas = shallowRef<Atlas>()
  const atlasFailed = ref(false)
  const { shown, follow } = useStreetMap()
  const streets = computed(() => {
    if (!bare.value || plane) return []
    const spare = spareStreets()
    return spare && !shown.value.some(hasNamedStreets) ? [...shown.value, spare] : shown.value
  })
  const hasStreets = computed(() => streets.value.some(({ size }) => size > 0))

  watchEffect(async () => {
    if (!bare.value || plane) return
    atlas.value = await loadAtlas().catch(() => undefined)
    atlasFailed.value = !atlas.value
  })

  const ground = new CanvasLayer({ pane: GROUND_PANE })
  watch([map, bare], ([leaflet], _, onCleanup) => {
    if (!leaflet || !bare.value) return
    ground.addTo(leaflet)
    onCleanup(() => ground.remove())
  })
  let painted: StreetTile[] | undefined
  function paint(surface: Surface): void {
    const palette = paletteFor(dark.value)
    if (plane) return paintPlane(surface, palette)
    follow(surface)
    painted = streets.value
    const land = atlas.value && atlasUnder(painted, surface, atlas.value)
    if (land) paintLand(surface, land, palette)
    paintStreets(surface, painted, streetColoursFor(dark.value))
  }
  watch([atlas, dark, () => streetTiles.edition], () => ground.setPainter(paint), { immediate: true })
  watch(streets, (now) => now !== painted && ground.setPainter(paint))
  watchEffect((onCleanup) => {
    const control = map.value?.attributionControl
    const credit = hasStreets.value ? OSM_CREDIT_LINK : bare.value && atlas.value && 'Natural Earth'
    if (!control || !credit) return
    control.addAttribution(credit)
    onCleanup(() => control.removeAttribution(credit))
  })

  const notice = computed(() => {
    if (plane) return 'Drawn on a plane: this day has x and y positions.'
    if (!bare.value) return undefined
    if (streetTiles.hasFailed) return 'The stored street map cannot be read.'
    const cause = tiles.value === 'off' ? 'Map tiles are turned off' : 'The map tile server cannot be reached'
    return atlasFailed.value ? `${cause}, and land and borders did not load.` : `${cause}.`
  })
  return { streets, notice }
}
