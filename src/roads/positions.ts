import { sum } from '../domain/collections'
import { greatCircleKm, isGeo, siteLabel, type GeoPosition, type Site } from '../domain/model'
import { InputError } from '../domain/input-error'

export function geoPositionOf(site: Site): GeoPosition {
  if (site.position && isGeo(site.position)) return site.position
  throw new InputError(`Road distances need latitude and longitude, which "${siteLabel(site)}" does not have.`)
}

/** Undefined for a line of no length. */
export function middleOf(line: GeoPosition[]): GeoPosition | undefined {
  const parts = line.slice(1).map((to, at) => ({ from: line[at], to, km: greatCircleKm(line[at], to) }))
  let left = sum(parts, ({ km }) => km) / 2
  for (const { from, to, km } of parts) {
    const along = (axis: 'latitude' | 'longitude') => from[axis] + ((to[axis] - from[axis]) * left) / km
    if (left < km) return { latitude: along('latitude'), longitude: along('longitude') }
    left -= km
  }
  return undefined
}
