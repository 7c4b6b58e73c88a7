import { ferryKey, legKey, type LegShapes, type Site } from '../domain/model'
import { geoPositionOf } from './positions'
import type { Leg, RoadSource, Task } from './source'

/** The way along the roads for each leg, and its ferries. A leg with no route is left out. */
export async function roadShapes(
  legs: [Site, Site][],
  depots: Site[],
  source: RoadSource,
  task: Task,
): Promise<LegShapes> {
  if (legs.length === 0) return {}
  const ends = legs.map(([from, to]): Leg => [geoPositionOf(from), geoPositionOf(to)])
  const found = await source.shapes(ends, depots.map(geoPositionOf), task)
  const shapes: LegShapes = {}
  legs.forEach(([from, to], leg) => {
    const shape = found[leg]
    if (shape) shapes[legKey(from.id, to.id)] = shape.line
    if (shape?.ferries.length) shapes[ferryKey(from.id, to.id)] = shape.ferries
  })
  return shapes
}
