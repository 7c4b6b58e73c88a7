import gcoord from 'gcoord'
import { ref } from 'vue'
import type { GeoPosition } from '../../domain/model'
import type { Datum } from '../../domain/parsing/import'

/** The system in which the user types and reads positions. They are always stored as WGS 84. */
export const usersDatum = ref<Datum>('wgs84')

const SYSTEMS = { wgs84: gcoord.WGS84, gcj02: gcoord.GCJ02, bd09: gcoord.BD09 }

export function convertPosition(position: GeoPosition, from: Datum, to: Datum): GeoPosition {
  if (from === to) return position
  const [longitude, latitude] = gcoord.transform([position.longitude, position.latitude], SYSTEMS[from], SYSTEMS[to])
  return { latitude, longitude }
}

/** As the user's map writes it. Amap and Baidu put the longitude first. */
export function degreesOf(position: GeoPosition): [number, number] {
  const { latitude, longitude } = convertPosition(position, 'wgs84', usersDatum.value)
  return usersDatum.value === 'wgs84' ? [latitude, longitude] : [longitude, latitude]
}
