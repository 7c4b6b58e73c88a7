import Flatbush from 'flatbush'
import type { GeoPosition } from '../../domain/model'
import { UNITS_PER_DEGREE } from '../../maps/extract/elements'
import { METRES_PER_UNIT, metresBetween, narrowingAt, type Streets } from '../graph/graph'

/** The point of a segment that is nearest to some position. */
export interface Projection {
  segment: number
  /** From 0 at the segment's start to 1 at its end. */
  along: number
  metresAway: number
}

/** An R-tree of the segments, as bytes. */
export function indexSegments({ shapes, shapeStarts, metres }: Streets): Uint8Array {
  const index = new Flatbush(metres.length, 16, Int32Array)
  for (let segment = 0; segment < metres.length; segment++) {
    let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity]
    for (let at = shapeStarts[segment]; at < shapeStarts[segment + 1]; at += 2) {
      west = Math.min(west, shapes[at])
      east = Math.max(east, shapes[at])
      south = Math.min(south, shapes[at + 1])
      north = Math.max(north, shapes[at + 1])
    }
    index.add(west, south, east, north)
  }
  index.finish()
  return new Uint8Array(index.data)
}

export class SegmentIndex {
  private readonly tree: Flatbush

  constructor(
    private readonly streets: Streets,
    bytes: Uint8Array,
  ) {
    this.tree = Flatbush.from(bytes.buffer as ArrayBuffer, bytes.byteOffset)
  }

  /** Nearest first. */
  within(metres: number, { latitude, longitude }: GeoPosition): Projection[] {
    const [x, y] = [longitude * UNITS_PER_DEGREE, latitude * UNITS_PER_DEGREE]
    const height = metres / METRES_PER_UNIT
    const width = height / narrowingAt(y)
    return this.tree
      .search(x - width, y - height, x + width, y + height)
      .map((segment) => this.project(segment, x, y))
      .filter(({ metresAway }) => metresAway <= metres)
      .sort((a, b) => a.metresAway - b.metresAway || a.segment - b.segment)
  }

  metresTo(segment: number, { latitude, longitude }: GeoPosition): number {
    return this.project(segment, longitude * UNITS_PER_DEGREE, latitude * UNITS_PER_DEGREE).metresAway
  }

  private project(segment: number, x: number, y: number): Projection {
    const { shapes, shapeStarts } = this.streets
    const narrowing = narrowingAt(y)
    let [least, nearestAt, length] = [Infinity, 0, 0]
    for (let at = shapeStarts[segment]; at + 2 < shapeStarts[segment + 1]; at += 2) {
      const east = (x - shapes[at]) * narrowing
      const north = y - shapes[at + 1]
      const stepEast = (shapes[at + 2] - shapes[at]) * narrowing
      const stepNorth = shapes[at + 3] - shapes[at + 1]
      const share = Math.max(
        0,
        Math.min(1, (east * stepEast + north * stepNorth) / (stepEast ** 2 + stepNorth ** 2) || 0),
      )
      const squared = (east - share * stepEast) ** 2 + (north - share * stepNorth) ** 2
      const step = metresBetween(shapes, at, at + 2)
      if (squared < least) [least, nearestAt] = [squared, length + share * step]
      length += step
    }
    return { segment, along: nearestAt / length || 0, metresAway: Math.sqrt(least) * METRES_PER_UNIT }
  }
}
