import { GridLayer, type Coords, type DoneCallback, type Layer } from 'leaflet'
import type { Day } from '../../../domain/model'
import { ROAD_TILE_ZOOMS } from '../../../domain/roads/roads'
import { call } from '../../transport'
import { paintRoads, readRoads, type RoadGroup } from './paint-roads'

const TILE_PIXELS = 256
const TILES_KEPT = 200

/** Shared by all maps, since compared plans and the two themes show the same roads. */
const tiles = new Map<string, Promise<RoadGroup[]>>()

function roadsIn(networkId: string, z: number, x: number, y: number): Promise<RoadGroup[]> {
  const key = `${networkId}/${z}/${x}/${y}`
  const roads = tiles.get(key) ?? call('roads.tile', { networkId, z, x, y }).then(readRoads)
  roads.catch(() => tiles.delete(key))
  tiles.delete(key)
  tiles.set(key, roads)
  if (tiles.size > TILES_KEPT) tiles.delete(tiles.keys().next().value!)
  return roads
}

class RoadsLayer extends GridLayer {
  constructor(
    private readonly networkId: string,
    private readonly dark: boolean,
  ) {
    super({ minZoom: ROAD_TILE_ZOOMS.min, className: 'road-network', attribution: '© OpenStreetMap contributors' })
  }

  protected override createTile(coords: Coords, done: DoneCallback): HTMLElement {
    const canvas = document.createElement('canvas')
    // Without its network, a saved plan is still drawn, over land and borders.
    this.paint(canvas, coords).then(() => done(undefined, canvas), done)
    return canvas
  }

  /** Above the engine's maximum zoom, paint part of a parent tile at a larger scale, so that it stays sharp. */
  private async paint(canvas: HTMLCanvasElement, { x, y, z }: Coords): Promise<void> {
    const drawnAt = Math.min(z, ROAD_TILE_ZOOMS.max)
    const parts = 2 ** (z - drawnAt)
    const roads = await roadsIn(this.networkId, drawnAt, Math.floor(x / parts), Math.floor(y / parts))
    const size = (canvas.width = canvas.height = Math.round(TILE_PIXELS * devicePixelRatio))
    const context = canvas.getContext('2d')!
    context.setTransform(size * parts, 0, 0, size * parts, -(x % parts) * size, -(y % parts) * size)
    paintRoads(context, roads, TILE_PIXELS * parts, z, this.dark)
  }
}

/** The extract's own roads, for a map without tiles. */
export const roadsBackground = ({ source }: Day, dark: boolean): Layer | undefined =>
  source.kind === 'roads' ? new RoadsLayer(source.networkId, dark) : undefined
