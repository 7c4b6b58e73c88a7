import { isGeo, sitesOf, type Day, type GeoPosition } from '../model'

/** What tells which map a day needs. */
export interface MapNeed {
  /** The depot and then the customers. */
  around: GeoPosition[]
  /** Of the sites that have no position. */
  addresses: string[]
}

export const mapNeedOf = (day: Day): MapNeed => ({
  around: sitesOf(day).flatMap(({ position }) => (position && isGeo(position) ? position : [])),
  addresses: sitesOf(day).flatMap(({ position, address }) => (!position && address) || []),
})

/** A region of which a map can be downloaded. */
export interface RegionChoice {
  id: string
  name: string
  /** The regions that it is a part of, the nearest first. */
  within: string[]
  /** Why it is suggested. */
  reason?: 'covers-day' | 'covers-most' | 'in-addresses' | 'own-country'
}

/** What a download would bring. */
export interface MapOffer {
  bytes: number
  /** ISO 8601. */
  date?: string
  /** This very edition is stored already. */
  isStored: boolean
  /** It is so large that only the area round the depot would be kept. */
  isVeryLarge: boolean
  /** How many of the day's places lie outside the region. */
  outside: number
}

export interface UnfinishedDownload {
  region: { id: string; name: string }
  bytes: number
  received: number
}
