import { shallowRef } from 'vue'
import type { View } from '../painting/surface'
import { useStreetTiles } from './tile-store'
import type { StreetTile } from './tiles'

/** The tiles for one view that moves. Until those for a new place or zoom have come, it keeps the last ones. */
export function useStreetMap() {
  const store = useStreetTiles()
  const shown = shallowRef<StreetTile[]>([])
  let latest: View | undefined

  function show(tiles: StreetTile[]): void {
    if (tiles.length !== shown.value.length || tiles.some((tile, at) => tile !== shown.value[at])) shown.value = tiles
  }

  function follow(view: View): void {
    latest = view
    const tiles = store.under(view)
    if (Array.isArray(tiles)) show(tiles)
    else void tiles.then((loaded) => latest === view && show(loaded))
  }

  return { shown, follow }
}
