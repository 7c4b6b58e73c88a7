import { sum } from '../domain/collections'
import { greatCircleKm, RADIANS_PER_DEGREE, type GeoPosition } from '../domain/model'

export const meanOf = (points: GeoPosition[]): GeoPosition => ({
  latitude: sum(points, ({ latitude }) => latitude) / points.length,
  longitude: sum(points, ({ longitude }) => longitude) / points.length,
})

export const between = (from: GeoPosition, to: GeoPosition, share: number): GeoPosition => ({
  latitude: from.latitude + (to.latitude - from.latitude) * share,
  longitude: from.longitude + (to.longitude - from.longitude) * share,
})

/** The point that lies `share` of the way along a line. */
export function along(line: GeoPosition[], share: number): GeoPosition {
  const legs = line.slice(1).map((to, at) => greatCircleKm(line[at], to))
  let left = share * sum(legs, (km) => km)
  for (const [at, km] of legs.entries()) {
    if (left < km) return between(line[at], line[at + 1], left / km)
    left -= km
  }
  return line[line.length - 1]
}

/** Just the coordinates, to the decimals that the app shows. */
export const rounded = ({ latitude, longitude }: GeoPosition): GeoPosition => ({
  latitude: Number(latitude.toFixed(6)),
  longitude: Number(longitude.toFixed(6)),
})

/** `items` must not be empty. Of equal ones the first wins. */
export function leastBy<Item>(items: Item[], valueOf: (item: Item) => number): Item {
  let [best, least] = [items[0], Infinity]
  for (const item of items) {
    const value = valueOf(item)
    if (value < least) [best, least] = [item, value]
  }
  return best
}

export const nearestTo = <Point extends GeoPosition>(target: GeoPosition, points: Point[]): Point =>
  leastBy(points, (point) => greatCircleKm(target, point))

/** One of the points themselves, since their mean may lie in a river. */
export const middleOf = <Point extends GeoPosition>(points: Point[]): Point => nearestTo(meanOf(points), points)

/** A point within `km` of all the points: one of their own if possible, or else the middle of the two outermost. */
export function centreOf(points: GeoPosition[], km: number): GeoPosition | undefined {
  const furthestFrom = (point: GeoPosition) => leastBy(points, (other) => -greatCircleKm(point, other))
  const edge = furthestFrom(points[0])
  const middle = between(edge, furthestFrom(edge), 0.5)
  return [nearestTo(middle, points), middle].find((centre) => greatCircleKm(centre, furthestFrom(centre)) <= km)
}

/** The closest point of each leg of a line. */
export function feetOn(line: GeoPosition[], point: GeoPosition): GeoPosition[] {
  const narrowing = Math.cos(point.latitude * RADIANS_PER_DEGREE) ** 2
  return line.slice(1).map((to, at) => {
    const from = line[at]
    const reach = ({ latitude, longitude }: GeoPosition) =>
      (latitude - from.latitude) * (to.latitude - from.latitude) +
      (longitude - from.longitude) * (to.longitude - from.longitude) * narrowing
    return between(from, to, Math.min(1, Math.max(0, reach(point) / reach(to) || 0)))
  })
}
