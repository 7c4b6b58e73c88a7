import { isGeo, type GeoPosition, type Site } from '../../domain/model'
import type { Datum } from '../../domain/parsing/import'
import { estimateOf } from '../../domain/roads/address-match'
import type { NavigationApp } from '../../domain/sheets/exports'
import { convertPosition } from '../ui/datum'

/** Google Maps takes no longer link. */
const LONGEST_LINK = 2048

type Place = { position: GeoPosition } | { address: string }

interface App {
  name: string
  stopsPerLink: number
  /** Directions from wherever the phone is. */
  link(destination: Place, via: Place[]): string
}

const escaped = (text: string) =>
  encodeURIComponent(
    text
      .toWellFormed()
      .replace(/[\s|]+/g, ' ')
      .trim(),
  )
const pair = (...degrees: number[]) => degrees.map((own) => Number(own.toFixed(5))).join()

const queryOf = (place: Place) =>
  escaped('position' in place ? pair(place.position.latitude, place.position.longitude) : place.address)

/** Amap's maps are in GCJ-02, which lies some hundred metres from WGS 84, and it puts the longitude first. */
function amapLink(place: Place): string {
  const tail = 'src=splitload&callnative=1'
  if ('address' in place) return `https://uri.amap.com/search?keyword=${escaped(place.address)}&${tail}`
  const { longitude, latitude } = convertPosition(place.position, 'wgs84', 'gcj02')
  return `https://uri.amap.com/navigation?to=${pair(longitude, latitude)}&mode=car&${tail}`
}

/** Baidu's link for directions needs a start, so this one shows the place, and the driver goes on from there. */
function baiduLink(place: Place): string {
  const where =
    'address' in place
      ? `address=${escaped(place.address)}`
      : `location=${pair(place.position.latitude, place.position.longitude)}&coord_type=wgs84`
  return `https://api.map.baidu.com/geocoder?${where}&output=html&src=webapp.splitload.sheets`
}

export const NAVIGATION: Record<NavigationApp, App> = {
  google: {
    name: 'Google Maps',
    // It takes three waypoints in a phone's browser, and ignores any more.
    stopsPerLink: 4,
    link: (to, via) =>
      `https://www.google.com/maps/dir/?api=1&destination=${queryOf(to)}` +
      (via.length > 0 ? `&waypoints=${via.map(queryOf).join('%7C')}` : ''),
  },
  apple: { name: 'Apple Maps', stopsPerLink: 1, link: (to) => `https://maps.apple.com/?daddr=${queryOf(to)}&dirflg=d` },
  waze: {
    name: 'Waze',
    stopsPerLink: 1,
    link: (to) => `https://waze.com/ul?${'position' in to ? 'll' : 'q'}=${queryOf(to)}&navigate=yes`,
  },
  amap: { name: 'Amap', stopsPerLink: 1, link: amapLink },
  baidu: { name: 'Baidu Maps', stopsPerLink: 1, link: baiduLink },
}

/** The map that the user's positions come from. Otherwise Google's, except in mainland China, where it does not work. */
export function defaultNavigationApp(language: string, datum: Datum = 'wgs84'): NavigationApp {
  if (datum === 'bd09') return 'baidu'
  return datum === 'gcj02' || /^zh(-Hans)?(-CN)?$/i.test(language) ? 'amap' : 'google'
}

/** The better first. A position that is only an estimate is worse than the address that it came from. */
function placesOf({ position, address }: Site): Place[] {
  const byAddress = address?.trim() ? [{ address }] : []
  if (!position || !isGeo(position)) return byAddress
  return estimateOf(position) ? [...byAddress, { position }] : [{ position }]
}

export const canNavigateTo = (site: Site): boolean => placesOf(site).length > 0

/**
 * Directions through these sites. Undefined if one has no position or address, if they are too many for the app, or if
 * the link would be too long. For a single site whose address is too long, a rough position is better than nothing.
 */
export function navigationLink(app: NavigationApp, sites: Site[], longest = LONGEST_LINK): string | undefined {
  const { link, stopsPerLink } = NAVIGATION[app]
  if (sites.length > stopsPerLink || !sites.every(canNavigateTo)) return undefined
  const via = sites.slice(0, -1).map((site) => placesOf(site)[0])
  return placesOf(sites.at(-1)!)
    .slice(0, via.length > 0 ? 1 : undefined)
    .map((destination) => link(destination, via))
    .find(({ length }) => length <= longest)
}
