import { isGeo, type Site } from '../model'
import { estimateOf } from '../roads/address-match'

/** Google Maps takes three waypoints in a phone's browser, and ignores any more. */
export const STOPS_PER_LINK = 4

/** A position that is only an estimate is worse than the address that it came from. */
function placeOf({ position, address }: Site): string | undefined {
  const exact = position && isGeo(position) && (!estimateOf(position) || !address)
  return exact ? `${+position.latitude.toFixed(5)},${+position.longitude.toFixed(5)}` : address?.replaceAll('|', ' ')
}

export const canNavigateTo = (site: Site): boolean => Boolean(placeOf(site))

/** Directions from wherever the phone is through these places. Undefined if one has no position or address. */
export function navigationLink(sites: Site[]): string | undefined {
  if (!sites.every(canNavigateTo)) return undefined
  const places = sites.map((site) => encodeURIComponent(placeOf(site)!))
  const via = places.length > 1 ? `&waypoints=${places.slice(0, -1).join('%7C')}` : ''
  return `https://www.google.com/maps/dir/?api=1&destination=${places.at(-1)}${via}`
}
