import {
  depotsOf,
  greatCircleKm,
  isGeo,
  straightDistance,
  type Day,
  type GeoPosition,
  type Position,
  type Site,
} from '../model'

/** Too far for a return trip in one day. */
const FAR_KM = 500
/** A shorter way is suspect only if the customers all lie much nearer to each other. */
const REMOTE_KM = 50
const REMOTE_SPREADS = 2

/** Smaller differences are normal when two people place the same yard on a map. */
const SAME_DEPOT_KM = 0.1

export interface DepotWarning {
  nearestKm: number
  /** Set when exchanging latitude and longitude brings the depot near. */
  swapped?: GeoPosition
}

/** Notices a mistyped depot, or one that is remembered from another region. */
export function depotWarning({ customers }: Pick<Day, 'customers'>, depot?: Position): DepotWarning | undefined {
  const places = customers.flatMap(({ position }) => (position && isGeo(position) ? [position] : []))
  if (!depot || !isGeo(depot) || places.length === 0) return undefined
  const nearestTo = (from: GeoPosition) => places.reduce((km, to) => Math.min(km, greatCircleKm(from, to)), Infinity)
  const nearestKm = nearestTo(depot)
  const spread = places.reduce((km, to) => Math.max(km, greatCircleKm(places[0], to)), 0)
  const isFar = (km: number) =>
    km > Math.min(FAR_KM, places.length > 2 ? Math.max(REMOTE_KM, spread * REMOTE_SPREADS) : FAR_KM)
  if (!isFar(nearestKm)) return undefined
  const swapped = { latitude: depot.longitude, longitude: depot.latitude }
  return Math.abs(swapped.latitude) <= 90 && !isFar(nearestTo(swapped)) ? { nearestKm, swapped } : { nearestKm }
}

/** Set when every depot is far from the customers. `usual` is the usual depot, if that is near. */
export function farDepot(day: Day, usual?: Site): { nearestKm: number; usual?: Site } | undefined {
  const distances = depotsOf(day).map(({ position }) => depotWarning(day, position)?.nearestKm ?? 0)
  if (day.source.kind === 'matrix' || distances.includes(0)) return undefined
  const isNear =
    usual?.position && isGeo(usual.position) && !day.otherDepots?.length && !depotWarning(day, usual.position)
  return { nearestKm: Math.min(...distances), ...(isNear && { usual }) }
}

/** Undefined if a file's depot is the usual one. `km` is set if both have latitude and longitude. */
export function otherDepot(own: Position, usual: Position): { km?: number } | undefined {
  if (isGeo(own) !== isGeo(usual)) return {}
  const km = straightDistance(usual, own)
  if (km < SAME_DEPOT_KM) return undefined
  return isGeo(own) ? { km } : {}
}
