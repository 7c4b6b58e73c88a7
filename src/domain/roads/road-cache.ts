import type { GeoPosition } from '../model'

/** What one routing server has answered before. Places are named by `placeKey`. It may forget anything at any time. */
export interface RoadCache {
  /** Those of the places that are known to be near a road. */
  knownPlaces(places: string[]): Set<string>
  addPlaces(places: string[]): void
  /** The known pairs among these places, which must have been through `knownPlaces` or `addPlaces`. */
  pairs(places: string[]): Iterable<PairRow>
  addPairs(places: string[], rows: PairRow[]): void
  shape(from: string, to: string): LegShape | undefined
  addShape(from: string, to: string, shape: LegShape): void
}

/** Flat lists, as in `LegShapes`. */
export interface LegShape {
  line: number[]
  ferries: number[]
}

/** Pairs that start at one place. `from` and `to` are indexes into the list of places that goes with it. */
export interface PairRow {
  from: number
  /** Triples of `to`, metres and tenths of a second; both are `NO_ROUTE` where there is none. */
  triples: Int32Array
}

export const NO_ROUTE = -1

/** To about ten centimetres. */
export const placeKey = ({ latitude, longitude }: GeoPosition): string =>
  `${latitude.toFixed(6)},${longitude.toFixed(6)}`
