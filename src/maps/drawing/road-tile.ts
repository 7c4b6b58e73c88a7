// The answer to the released call `roads.tile`: a Mapbox vector tile with the roads, classed as Valhalla classes them.
import { PbfWriter } from 'pbf'
import { TILE_ZOOMS, type Shape, type ShapeKind, type TileAddress } from '../../domain/street-map'
import { readShapes } from '../../wire/street-tile'
import { clipped, tileWidth } from './clipping'
import { streetTile } from './drawing-file'
import type { Line } from './geometry'

const EXTENT = 4096
const MARGIN = 64

const USE = { road: 0, ramp: 1, track: 3, service: 11, pedestrian: 28, ferry: 41 }
const ROADS: Partial<Record<ShapeKind, [roadClass: number, use?: number]>> = {
  motorway: [0],
  trunk: [1],
  primary: [2],
  ferry: [2, USE.ferry],
  secondary: [3],
  tertiary: [4],
  unclassified: [5],
  residential: [6],
  pedestrian: [7, USE.pedestrian],
  service: [7, USE.service],
  track: [7, USE.track],
}
const LEVEL_OF_CLASS = [0, 0, 0, 1, 1, 2, 2, 2]

const KEYS = ['tile_level', 'road_class', 'use', 'tunnel']
/** Each number is at its own place, and then come false and true. */
const VALUES = [...Array(USE.ferry + 1).keys(), false, true]

// The field numbers of vector_tile.proto.
const TILE = { layer: 3 }
const LAYER = { name: 1, feature: 2, key: 3, value: 4, extent: 5, version: 15 }
const FEATURE = { tags: 2, type: 3, geometry: 4 }
const VALUE = { number: 5, boolean: 7 }
const [LINE_TYPE, MOVE_TO, LINE_TO] = [2, 1, 2]

function propertiesOf({ kind, isLink, isTunnel }: Shape): (number | boolean)[] | undefined {
  const [roadClass, use = isLink ? USE.ramp : USE.road] = ROADS[kind] ?? []
  return roadClass === undefined ? undefined : [LEVEL_OF_CLASS[roadClass], roadClass, use, isTunnel ?? false]
}

function commandsFor(lines: Line[]): number[] {
  const commands: number[] = []
  const pen = [0, 0]
  for (const line of lines)
    line.forEach((units, at) => {
      if (at === 0) commands.push(MOVE_TO | (1 << 3))
      if (at === 2) commands.push(LINE_TO | ((line.length / 2 - 1) << 3))
      const step = Math.round(units) - pen[at & 1]
      pen[at & 1] += step
      commands.push((step << 1) ^ (step >> 31))
    })
  return commands
}

export function roadTile(path: string, { z, x, y }: TileAddress): Uint8Array {
  const stored = TILE_ZOOMS.findLast((zoom) => zoom <= z) ?? z
  const bytes = streetTile(path, { z: stored, x: x >> (z - stored), y: y >> (z - stored) })
  const corner = [x * EXTENT, y * EXTENT]
  const layer = new PbfWriter()
  layer.writeVarintField(LAYER.version, 2)
  layer.writeStringField(LAYER.name, 'edges')
  layer.writeVarintField(LAYER.extent, EXTENT)
  for (const key of KEYS) layer.writeStringField(LAYER.key, key)
  for (const value of VALUES)
    layer.writeMessage(
      LAYER.value,
      (_, pbf) => pbf.writeVarintField(typeof value === 'number' ? VALUE.number : VALUE.boolean, +value),
      null,
    )

  for (const shape of readShapes(bytes, EXTENT / tileWidth(z))) {
    const properties = propertiesOf(shape)
    if (!properties) continue
    const inTile = shape.parts.map((line) => line.map((units, at) => units - corner[at & 1]))
    const lines = clipped(inTile, false, [-MARGIN, -MARGIN, EXTENT + MARGIN, EXTENT + MARGIN])
    if (lines.length === 0) continue
    const feature = new PbfWriter()
    feature.writePackedVarint(
      FEATURE.tags,
      properties.flatMap((value, key) => [key, VALUES.indexOf(value)]),
    )
    feature.writeVarintField(FEATURE.type, LINE_TYPE)
    feature.writePackedVarint(FEATURE.geometry, commandsFor(lines))
    layer.writeBytesField(LAYER.feature, feature.finish())
  }
  const tile = new PbfWriter()
  tile.writeBytesField(TILE.layer, layer.finish())
  return tile.finish()
}
