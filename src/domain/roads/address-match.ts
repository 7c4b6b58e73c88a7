import { greatCircleKm, isGeo } from '../model'
import type { Doubt, Estimate, GeoPosition, MatchLevel, Position, Site } from '../model'

export const OSM_CREDIT = '© OpenStreetMap contributors'

/** One place that an address may mean. */
export interface AddressMatch {
  label: string
  position: GeoPosition
  level: MatchLevel
  /** Empty only for a house that can be used without asking. */
  doubts: Doubt[]
}

export interface AddressAnswer {
  /** The best first. */
  matches: AddressMatch[]
  /** With no matches: the map has neither the address's postcode nor its town. */
  outside?: boolean
}

const DOUBT_TEXTS: Record<Doubt, string> = {
  several: 'Several places fit this address.',
  spelling: 'The street has a slightly different name on the map.',
  'unknown-words': 'Only part of the address was recognised.',
  'unknown-area': 'Its town is not on the map, so it may lie outside the map’s region.',
  'other-area': 'The map gives this place another postcode or town.',
  'unconfirmed-area': 'The map cannot confirm its postcode or town.',
  'other-number': 'The map lacks this house number, so the closest one is used.',
  interpolated: 'The map lacks this house number, so it is estimated from its neighbours.',
  'no-house': 'Only the street was found, not the house.',
  'no-number': 'No house number was recognised, so only the street is used.',
  'no-street': 'The street is not on the map, and may lie outside the map’s region. Only its area was found.',
  neighbours: 'The address was not found, so it is put among your customers with the same postcode.',
  rough: 'Only the street or the area was found, not the house.',
  unchecked: 'The address has no house number or postcode to check the match by.',
  mismatch: 'The house number or postcode of the match is different.',
  far: 'The match is far from your other places.',
}

export const describeDoubts = (doubts: Doubt[]): string => doubts.map((doubt) => DOUBT_TEXTS[doubt]).join(' ')

export const describeMiss = ({ outside }: AddressAnswer): string =>
  outside
    ? 'The address seems to lie outside the map, which has neither its postcode nor its town.'
    : 'No such address was found. It may be misspelt, or lie outside the map.'

export const isSure = (match: AddressMatch | undefined): boolean => match?.doubts.length === 0

const FAR_KM = 300

/** `near` is where the day's work is. */
export const doubtIfFar = (match: AddressMatch, near?: GeoPosition): AddressMatch =>
  near && greatCircleKm(near, match.position) > FAR_KM ? { ...match, doubts: [...match.doubts, 'far'] } : match

/** The match's position, marked if it is in doubt. */
export const positionOf = ({ position, level, doubts, label }: AddressMatch): GeoPosition =>
  doubts.length > 0 ? { ...position, estimate: { level, doubts, label } } : position

export const estimateOf = (position: Position | undefined): Estimate | undefined =>
  position && isGeo(position) ? position.estimate : undefined

export function needsReview({ position }: Pick<Site, 'position'>): boolean {
  const estimate = estimateOf(position)
  return estimate !== undefined && !estimate.accepted
}

const HOUSE_DOUBTS: Doubt[] = ['other-number', 'interpolated', 'no-house']

/** The street is certain, and only the map's lack of the house leaves a doubt. */
export const isOnRightStreet = (position: Position | undefined): boolean =>
  estimateOf(position)?.doubts.every((doubt) => HOUSE_DOUBTS.includes(doubt)) ?? false

/** A house that a person confirms is no longer in doubt. Anything rougher stays marked. */
export function accepted(position: Position): Position {
  if (!isGeo(position) || !position.estimate) return position
  const { estimate, ...plain } = position
  return estimate.level === 'house' ? plain : { ...plain, estimate: { ...estimate, accepted: true } }
}

export const firstGeoPosition = (sites: Pick<Site, 'position'>[]): GeoPosition | undefined =>
  sites.map(({ position }) => position).find((position) => position !== undefined && isGeo(position))

/** A stretch of street, for drawing. */
export interface StreetLine {
  name: string
  points: GeoPosition[]
}
