import { isGeo, RADIANS_PER_DEGREE, sitesOf, type Day, type Position } from '../../../domain/model'

/** In Leaflet's pixels at zoom 0, so that a place is projected once and only scaled after that. */
export interface Point {
  x: number
  y: number
}

export interface Box {
  left: number
  top: number
  right: number
  bottom: number
}

/** A flat list of x, y, x, y... */
export type Line = ArrayLike<number>

export const WORLD_SIZE = 256
const LAST_LATITUDE = 85.0511287798

export function project(position: Position): Point {
  if (!isGeo(position)) return { x: position.x, y: -position.y }
  const latitude = Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, position.latitude))
  return {
    x: (position.longitude / 360 + 0.5) * WORLD_SIZE,
    y: (0.5 - Math.atanh(Math.sin(latitude * RADIANS_PER_DEGREE)) / (2 * Math.PI)) * WORLD_SIZE,
  }
}

export function unproject({ x, y }: Point, plane: boolean): Position {
  if (plane) return { x, y: -y }
  const turns = x / WORLD_SIZE
  return {
    latitude: Math.asin(Math.tanh((0.5 - y / WORLD_SIZE) * 2 * Math.PI)) / RADIANS_PER_DEGREE,
    longitude: (turns - Math.floor(turns) - 0.5) * 360,
  }
}

export const hasPositions = (day: Day): boolean => sitesOf(day).some((site) => site.position)

export function boxAround(points: Iterable<Point>): Box | undefined {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity }
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x)
    box.right = Math.max(box.right, x)
    box.top = Math.min(box.top, y)
    box.bottom = Math.max(box.bottom, y)
  }
  return box.left <= box.right ? box : undefined
}

export function boxOfLine(line: Line): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (let at = 0; at < line.length; at += 2) {
    left = Math.min(left, line[at])
    right = Math.max(right, line[at])
    top = Math.min(top, line[at + 1])
    bottom = Math.max(bottom, line[at + 1])
  }
  return { left, top, right, bottom }
}

export const cornersOf = ({ left, top, right, bottom }: Box): Point[] => [
  { x: left, y: top },
  { x: right, y: bottom },
]

/** The largest of 1, 2 or 5 times a power of ten that is no more than `most`. */
export function roundStep(most: number): number {
  const power = 10 ** Math.floor(Math.log10(most))
  return power * ([5, 2].find((digit) => digit * power <= most) ?? 1)
}
