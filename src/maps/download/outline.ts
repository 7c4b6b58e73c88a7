import { sum } from '../../domain/collections'
import { RADIANS_PER_DEGREE, type GeoPosition } from '../../domain/model'

/** Of [longitude, latitude] points. */
type Ring = number[][]

/** As GeoJSON's MultiPolygon: each polygon is an outer ring and then its holes. */
export type Outline = Ring[][]

function ringHolds(ring: Ring, { longitude: x, latitude: y }: GeoPosition): boolean {
  let isInside = false
  for (let at = 0, before = ring.length - 1; at < ring.length; before = at++) {
    const [a, b] = [ring[before], ring[at]]
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0])) isInside = !isInside
  }
  return isInside
}

export const outlineHolds = (outline: Outline, position: GeoPosition): boolean =>
  outline.some(
    ([outer = [], ...holes]) => ringHolds(outer, position) && !holes.some((hole) => ringHolds(hole, position)),
  )

/** In proportion to the area on the globe, and good only for comparing. */
export function sizeOfOutline(outline: Outline): number {
  const height = ([, latitude]: number[]) => Math.sin(latitude * RADIANS_PER_DEGREE)
  return sum(outline, ([ring = []]) => {
    const strips = ring.map((point, at) => {
      const before = ring.at(at - 1)!
      return (point[0] - before[0]) * (height(point) + height(before))
    })
    return Math.abs(sum(strips, (strip) => strip))
  })
}
