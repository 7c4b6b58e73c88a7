/*
 * A segment is a piece of a way between two junctions. Segment `s` has the arcs `2 * s`, along the way, and
 * `2 * s + 1`, against it; so `arc ^ 1` is an arc's reverse and `arc >> 1` its segment.
 *
 * Routes are found among states, which turns join. A vehicle is in a state when it has driven to the end of that
 * state's arc. Each arc is the state of the same number. Further states are copies of arcs, for a vehicle that is part
 * of the way through a restriction of several turns.
 */
import { EARTH_RADIUS_KM, RADIANS_PER_DEGREE } from '../../domain/model'
import { UNITS_PER_DEGREE } from '../../maps/extract/elements'
import type { RawTags } from '../profile/vehicle'

export interface Streets {
  /** The distinct sets of tags. They are read anew for each vehicle, so that a new size needs no rebuild. */
  wayTags: RawTags[]
  nodeTags: RawTags[]
  /** By junction, an index into `nodeTags`. */
  junctionTags: Int32Array
  /** The arcs that leave each junction, whether or not they may be driven, as `Groups`. */
  exitStarts: Int32Array
  exits: Int32Array
  /** By arc, the junction that it leaves. */
  tails: Int32Array
  /** By arc, its direction as it leaves, in 256ths of a circle clockwise from north. */
  bearings: Uint8Array
  /** By segment, an index into `wayTags`. */
  segmentTags: Int32Array
  metres: Float32Array
  /** By segment, the traffic lights between its ends. */
  signals: Uint8Array
  /** The x and y of each segment's points in turn, as `Groups`. */
  shapeStarts: Int32Array
  shapes: Int32Array
}

export interface Turns {
  /** The arcs of the states that are copies. */
  copiedArcs: Int32Array
  /** The states that each state can turn into, as `Groups`. */
  turnStarts: Int32Array
  turnTargets: Int32Array
  /** By turn, the bits of the profiles that may not take it. */
  turnBans: Uint8Array
}

export type RoadGraph = Streets & Turns

export const arcOfState = ({ tails, copiedArcs }: RoadGraph, state: number): number =>
  state < tails.length ? state : copiedArcs[state - tails.length]

const RADIANS_PER_UNIT = RADIANS_PER_DEGREE / UNITS_PER_DEGREE

/** From south to north. */
export const METRES_PER_UNIT = 1000 * EARTH_RADIUS_KM * RADIANS_PER_UNIT

/** How much shorter a unit is from west to east. */
export const narrowingAt = (y: number): number => Math.cos(y * RADIANS_PER_UNIT)

/** Between the points whose x stands at `from` and `to`. They are close, so the earth is flat between them. */
export function metresBetween(points: Int32Array, from: number, to: number): number {
  const north = points[to + 1] - points[from + 1]
  const east = (points[to] - points[from]) * narrowingAt(points[from + 1] + north / 2)
  return METRES_PER_UNIT * Math.sqrt(east * east + north * north)
}
