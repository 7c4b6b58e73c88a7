import { EARTH_RADIUS_KM, RADIANS_PER_DEGREE, type GeoPosition } from './position'

/** WGS 84 degrees. It does not cross the date line. */
export interface GeoBox {
  south: number
  west: number
  north: number
  east: number
}

export const boxHolds = ({ south, west, north, east }: GeoBox, { latitude, longitude }: GeoPosition): boolean =>
  latitude >= south && latitude <= north && longitude >= west && longitude <= east

/** The smallest box that reaches at least `marginKm` beyond each position. */
export function boxAround(positions: GeoPosition[], marginKm = 0): GeoBox {
  const box = { south: 90, west: 180, north: -90, east: -180 }
  const margin = marginKm / EARTH_RADIUS_KM / RADIANS_PER_DEGREE
  for (const { latitude, longitude } of positions) {
    const sideways = margin / Math.cos(latitude * RADIANS_PER_DEGREE)
    box.south = Math.max(-90, Math.min(box.south, latitude - margin))
    box.north = Math.min(90, Math.max(box.north, latitude + margin))
    box.west = Math.max(-180, Math.min(box.west, longitude - sideways))
    box.east = Math.min(180, Math.max(box.east, longitude + sideways))
  }
  return box
}
