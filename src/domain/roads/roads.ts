import { legKey, NO_TRAVEL, routesOf } from '../model'
import type { Day, DistanceSource, LegShapes, Plan, RoadVehicle, Site } from '../model'
import { InputError } from '../input-error'
import { activitiesOf } from '../evaluation/activity'
import { itineraryOf } from '../evaluation/itinerary'

/** A place further than this from any road is off the map. */
export const MAX_METRES_TO_ROAD = 500

/** The table grows with the square of this. */
export const MAX_ROAD_CUSTOMERS = 3000

/** A common ratio of road km to straight-line km, as a first guess. */
export const USUAL_DETOUR = 1.3

const USUAL_SIZES = {
  van: { height: 2.6, weight: 3.5, length: 6 },
  truck: { height: 4.11, weight: 21.77, length: 21.64 },
}

/** Fills in what the user has not said. */
export function fullVehicle({ profile = 'truck', height, weight, length }: RoadVehicle): Required<RoadVehicle> {
  const usual = USUAL_SIZES[profile]
  return { profile, height: height ?? usual.height, weight: weight ?? usual.weight, length: length ?? usual.length }
}

/** A value beyond these is most likely in another unit. */
export const VEHICLE_MEASURES = [
  { measure: 'height', unit: 'm', min: 1, max: 10 },
  { measure: 'weight', unit: 't', min: 0.5, max: 100 },
  { measure: 'length', unit: 'm', min: 2, max: 50 },
] as const

export function checkVehicle(vehicle: RoadVehicle): void {
  for (const { measure, unit, min, max } of VEHICLE_MEASURES) {
    const value = vehicle[measure]
    if (value !== undefined && !(value >= min && value <= max))
      throw new InputError(`The vehicle's ${measure} must be from ${min} to ${max} ${unit}, not ${value}.`)
  }
}

export type ExtractSource = Extract<DistanceSource, { kind: 'roads' }>
export type RoadDistanceSource = Extract<DistanceSource, { kind: 'roads' | 'osrm' }>

export const followsRoads = (source: DistanceSource): source is RoadDistanceSource =>
  source.kind === 'roads' || source.kind === 'osrm'

export const avoidsFerries = (source: DistanceSource): boolean => followsRoads(source) && source.avoidFerries === true

/** The plan's legs that have no shape yet, each once. */
export function legsWithoutShape(day: Day, plan: Plan, shapes: LegShapes = {}): [Site, Site][] {
  const drives = routesOf(plan).flatMap((route) => activitiesOf(itineraryOf(day, NO_TRAVEL, route), 'drive'))
  const legs = new Map(drives.map(({ from, site }): [string, [Site, Site]] => [legKey(from.id, site.id), [from, site]]))
  return [...legs].filter(([key, [from, to]]) => from !== to && !shapes[key]).map(([, leg]) => leg)
}
