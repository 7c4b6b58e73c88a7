export const ROAD_PROFILES = ['van', 'truck'] as const
export type RoadProfile = (typeof ROAD_PROFILES)[number]

/** What the roads must take. Without a profile it is a truck. Height and length are in metres, weight in tonnes. */
export interface RoadVehicle {
  profile?: RoadProfile
  height?: number
  weight?: number
  length?: number
}

export type DistanceSource =
  /** `detour` multiplies the straight lines, as an estimate of roads. */
  | { kind: 'straight'; detour?: number }
  /** `tableId` names the stored table that the file was read into. */
  | { kind: 'matrix'; name: string; tableId: string }
  | { kind: 'osrm'; url: string; avoidFerries?: boolean }
  /** `networkId` names a network built in the data folder. */
  | ({ kind: 'roads'; name: string; networkId: string; avoidFerries?: boolean } & RoadVehicle)
