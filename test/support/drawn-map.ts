import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { WORLD_UNITS } from '../../src/domain/street-map'
import { drawingCollector } from '../../src/maps/drawing/drawing-collector'
import { streetTile } from '../../src/maps/drawing/drawing-file'
import { readExtract } from '../../src/maps/extract/read-extract'
import { project, WORLD_SIZE } from '../../src/renderer/map/scene/projection'
import { readShapes } from '../../src/wire/street-tile'
import { townPoint } from './road-town'

/** A way through points that are in km east and north of the road town's depot. */
export const way = (tags, ...path) => ({ tags, points: path.map(([east, north]) => townPoint(east, north)) })

/** Anticlockwise. */
export const square = (west, south, side) => [
  [west, south],
  [west + side, south],
  [west + side, south + side],
  [west, south + side],
  [west, south],
]

export function unitsOf(east, north) {
  const { x, y } = project(townPoint(east, north))
  return [x, y].map((at) => (at * WORLD_UNITS) / WORLD_SIZE)
}

export function tileAt(z, east, north) {
  const [x, y] = unitsOf(east, north).map((units) => Math.floor((units / WORLD_UNITS) * 2 ** z))
  return { z, x, y }
}

/** How many times the rings go round a point. A canvas fills where this is not zero. */
function windingOf(rings, [x, y]) {
  let turns = 0
  for (const ring of rings)
    for (let at = 2; at < ring.length; at += 2) {
      const [fromX, fromY, toX, toY] = ring.slice(at - 2, at + 2)
      if (fromY <= y !== toY <= y && x < fromX + ((y - fromY) / (toY - fromY)) * (toX - fromX))
        turns += Math.sign(toY - fromY)
    }
  return turns
}

/** The street map of a made-up extract, for one test. */
export async function drawnMap(bytes, keep?) {
  const folder = mkdtempSync(join(tmpdir(), 'splitload-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const [extract, path] = [{ path: join(folder, 'map.osm.pbf'), name: 'map' }, join(folder, 'drawing.sqlite')]
  writeFileSync(extract.path, bytes)
  const drawing = drawingCollector(path)
  await readExtract(extract, [drawing], { keep })
  drawing.finish()
  const shapesAt = (z, east, north) => readShapes(streetTile(path, tileAt(z, east, north)))
  /** The kind of the topmost area at a point. */
  const groundAt = (east, north, z = 13) =>
    ['water', 'park', 'wood', 'sea', 'land'].find((kind) => {
      const rings = shapesAt(z, east, north).flatMap((shape) => (shape.kind === kind ? shape.parts : []))
      return windingOf(rings, unitsOf(east, north)) !== 0
    })
  return { path, shapesAt, groundAt }
}
