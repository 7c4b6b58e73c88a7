import { isGeo, type GeoPosition, type Position } from '../../../domain/model'
import {
  isOnGlobe,
  parseAnglePair,
  parseGeoPosition,
  positionOf,
  swapped,
} from '../../../domain/parsing/typed-position'
import { convertPosition, degreesOf, usersDatum } from '../datum'
import type { Reading } from './readings'

export function writePosition(position?: Position): string {
  if (!position) return ''
  const pair = isGeo(position) ? degreesOf(position) : [position.x, position.y]
  return pair.map((value) => Number(value.toFixed(6))).join(', ')
}

/** China lies south of this latitude and east of this longitude, so a pair from there may come in either order. */
const BETWEEN_AXES = 60

function chinesePosition(text: string): GeoPosition | undefined {
  const pair = parseAnglePair(text.trim())
  const written = pair && positionOf(...pair)
  const position = written && !pair[0].axis && written.longitude < BETWEEN_AXES ? swapped(written) : written
  return position && isOnGlobe(position) ? position : undefined
}

function readDegrees(text: string): Reading<GeoPosition> {
  const datum = usersDatum.value
  const value = datum === 'wgs84' ? parseGeoPosition(text) : chinesePosition(text)
  if (value) return { value: convertPosition(value, datum, 'wgs84') }
  if (datum !== 'wgs84') return { error: 'Enter longitude and latitude, such as 112.9823, 28.1941.' }
  return chinesePosition(text)
    ? { error: 'Enter the latitude first. If this is from Amap or Baidu, choose that map under Settings.' }
    : { error: 'Enter latitude and longitude, such as 50.8467, 4.3525.' }
}

export function readPosition(text: string, plane?: boolean): Reading<Position | undefined> {
  if (!text.trim()) return { value: undefined }
  if (!plane) return readDegrees(text)
  const pair = /^(-?\d+(?:\.\d+)?)[\s,;]+(-?\d+(?:\.\d+)?)$/.exec(text.trim())
  return pair ? { value: { x: Number(pair[1]), y: Number(pair[2]) } } : { error: 'Enter x and y, such as 40, 12.5.' }
}
