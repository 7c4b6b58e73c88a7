import type { GeoBox, GeoPosition } from '../domain/model'
import type { LegShape } from '../domain/roads/road-cache'

/** Long work that reports how far it is and can be cancelled. */
export interface Task {
  signal: AbortSignal
  onProgress(message: string, fraction?: number): void
}

/** Between all pairs of some places, in rows of "from". A negative value means that there is no route. */
export interface PlaceTable {
  /** Whether each place lies within `MAX_METRES_TO_ROAD` of a road. */
  nearRoad: boolean[]
  metres: Int32Array
  /** Of a second. */
  tenths: Int32Array
  /** By place, the metres from where the vehicle stops, if it cannot use the roads nearby; or else 0. */
  walks?: number[]
}

export interface Way {
  line: GeoPosition[]
  /** The middle of each crossing. */
  ferries: GeoPosition[]
}

export type Leg = [from: GeoPosition, to: GeoPosition]

/** A routing engine or server. The `depots` tell it which roads count as connected. */
export interface RoadSource {
  /** For messages, in the middle of a sentence. */
  name: string
  /** Set when only a part of the map is stored. */
  area?: GeoBox
  table(places: GeoPosition[], depots: GeoPosition[], task: Task): Promise<PlaceTable>
  /** Undefined for a leg with no route. */
  shapes(legs: Leg[], depots: GeoPosition[], task: Task): Promise<(LegShape | undefined)[]>
}

export const MEASURING = 'Measuring road distances'
export const TRACING = 'Tracing the routes along the roads'

/** To about a metre, which keeps saved plans small. */
const flattened = (points: GeoPosition[]) =>
  points.flatMap(({ latitude, longitude }) => [latitude, longitude].map((degrees) => Math.round(degrees * 1e5) / 1e5))

export const shapeOf = ({ line, ferries }: Way): LegShape => ({ line: flattened(line), ferries: flattened(ferries) })
