import { defineStore } from 'pinia'
import { ref } from 'vue'
import { WORLD_UNITS, type TileAddress } from '../../../domain/street-map'
import { readShapes } from '../../../wire/street-tile'
import { call, on } from '../../transport'
import type { View } from '../painting/surface'
import { WORLD_SIZE } from '../scene/projection'
import { tileOf, tilesUnder, type StreetTile } from './tiles'

/** Some screens' worth. A tile of a city centre takes a few megabytes. */
const TILES_KEPT = 120

interface Entry {
  loading: Promise<StreetTile>
  tile?: StreetTile
}

/** The street map of every map on this computer. All views and printed sketches share its tiles. */
export const useStreetTiles = defineStore('street-tiles', () => {
  const entries = new Map<string, Entry>()
  /** Goes up when the stored maps change, so that what is on screen is loaded again. */
  const edition = ref(0)
  const hasFailed = ref(false)

  on('maps.changed', () => {
    entries.clear()
    hasFailed.value = false
    edition.value++
  })

  async function fetchTile(address: TileAddress): Promise<StreetTile> {
    try {
      return tileOf(readShapes(await call('maps.streetTile', address), WORLD_SIZE / WORLD_UNITS))
    } catch {
      // Routes are still drawn and printed without their streets.
      hasFailed.value = true
      return new Map()
    }
  }

  function entryAt(address: TileAddress): Entry {
    const key = `${address.z}/${address.x}/${address.y}`
    const entry: Entry = entries.get(key) ?? { loading: fetchTile(address).then((tile) => (entry.tile = tile)) }
    entries.delete(key)
    entries.set(key, entry)
    if (entries.size > TILES_KEPT) entries.delete(entries.keys().next().value!)
    return entry
  }

  let arrivals: Promise<unknown> = Promise.resolve()

  /** The tiles under a view: at once if they are all here, or else a promise. */
  function under(view: View): StreetTile[] | Promise<StreetTile[]> {
    const needed = tilesUnder(view).map(entryAt)
    const ready = needed.flatMap(({ tile }) => tile ?? [])
    if (ready.length === needed.length) return ready
    const loading = Promise.all(needed.map((entry) => entry.loading))
    arrivals = Promise.all([arrivals, loading]).then(() => {})
    return loading
  }

  return { edition, hasFailed, under, allArrived: () => arrivals }
})
