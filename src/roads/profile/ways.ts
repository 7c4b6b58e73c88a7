import { ROAD_PROFILES } from '../../domain/model'
import type { Tags } from '../../maps/extract/elements'
import { ACCESS, ACCESS_KEY, signedAccess, sizeAccess } from './access'
import { kmhOf, secondsOf } from './units'
import { TRAITS, type Direction, type RawTags, type Vehicle } from './vehicle'

/** What a way is to one vehicle, in one direction. */
export interface Road {
  kmh: number
  /** 0 for a motorway, up to 7 for a service road. */
  rank: number
  /** In seconds, for coming from a road without one. It keeps through traffic out. */
  entryPenalty: number
  isFerry: boolean
  keepsLeft: boolean
  /** `poor` is for a road that often passes near a door without leading to it. */
  stopping: 'good' | 'poor' | 'forbidden'
}

interface Kind {
  /** Where no limit is tagged. */
  kmh: number
  rank: number
  /** Where nothing is signed. */
  access?: number
}

const ONLY_IF_SIGNED = { kmh: 8, rank: 7, access: ACCESS.closed }
const FERRY: Kind = { kmh: 20, rank: 5 }
const KINDS = new Map<string | undefined, Kind>([
  ['motorway', { kmh: 105, rank: 0 }],
  ['motorway_link', { kmh: 70, rank: 0 }],
  ['trunk', { kmh: 90, rank: 1 }],
  ['trunk_link', { kmh: 60, rank: 1 }],
  ['primary', { kmh: 75, rank: 2 }],
  ['primary_link', { kmh: 50, rank: 2 }],
  ['secondary', { kmh: 60, rank: 3 }],
  ['secondary_link', { kmh: 45, rank: 3 }],
  ['tertiary', { kmh: 50, rank: 4 }],
  ['tertiary_link', { kmh: 40, rank: 4 }],
  ['unclassified', { kmh: 40, rank: 5 }],
  ['residential', { kmh: 35, rank: 6 }],
  ['road', { kmh: 25, rank: 6 }],
  ['service', { kmh: 20, rank: 7 }],
  ['living_street', { kmh: 10, rank: 7 }],
  ['track', { kmh: 10, rank: 7, access: ACCESS.private }],
  ['busway', { ...ONLY_IF_SIGNED, kmh: 30 }],
  ['pedestrian', ONLY_IF_SIGNED],
  ['footway', ONLY_IF_SIGNED],
  ['cycleway', ONLY_IF_SIGNED],
  ['path', ONLY_IF_SIGNED],
])

/** By access. */
const ENTRY_PENALTIES = [0, 1200, 1800]
const YARD_PENALTY = 300
const UNPAVED_KMH = 30
const UNPAVED = /^(unpaved|compacted|(fine_)?gravel|dirt|earth|ground|grass|sand|mud)$/

/** Not a tag of OpenStreetMap: the collector adds it, so that a ferry's duration can be spread over its segments. */
export const WAY_METRES = 'way:metres'

const OTHER_KEY =
  /^(highway|route|junction|service|area|tunnel|bridge|motorroad|driving_side|(oneway|maxspeed)(:\w+)?)$/

const isFerry = (route?: string) => route === 'ferry' || route === 'shuttle_train'

export const mayBeRoad = (tags: Tags): boolean => KINDS.has(tags.get('highway')) || isFerry(tags.get('route'))

/** Whether `roadOf` could make anything of a tag. Leaving out the rest keeps the distinct sets of tags few. */
export function mattersToRoad(key: string, value: string, tags: Tags): boolean {
  if (key === 'surface') return UNPAVED.test(value)
  if (key === 'smoothness' || key === 'tracktype') return /^(impassable|grade[345])$/.test(value)
  if (key === 'duration' || key === 'foot' || key === 'bicycle') return isFerry(tags.get('route'))
  return OTHER_KEY.test(key) || ACCESS_KEY.test(key)
}

/** Whether a van or a truck, however small, may drive this way. */
export const isDrivable = (tags: RawTags, direction: Direction): boolean =>
  ROAD_PROFILES.some((profile) =>
    roadOf(tags, { profile, height: 0, weight: 0, length: 0, avoidFerries: false }, direction),
  )

/** Undefined where the vehicle may not go. */
export function roadOf(tags: RawTags, vehicle: Vehicle, direction: Direction): Road | undefined {
  const kind = isFerry(tags.route) ? FERRY : KINDS.get(tags.highway)
  if (!kind || tags.area === 'yes' || tags.smoothness === 'impassable' || !runs(tags, vehicle, direction)) return
  const access = Math.max(accessTo(kind, tags, vehicle, direction), sizeAccess(tags, vehicle, direction))
  if (access === ACCESS.closed || (kind === FERRY && vehicle.avoidFerries)) return

  const isYard = kind === ONLY_IF_SIGNED || /^(driveway|parking_aisle|drive-through)$/.test(tags.service ?? '')
  const isSet = (value?: string) => value !== undefined && value !== 'no'
  const isFastRoad = kind.rank === 0 || tags.motorroad === 'yes'
  const isUnderground = isSet(tags.tunnel) && tags.tunnel !== 'building_passage'
  const isAside = access === ACCESS.private || isSet(tags.bridge)
  return {
    kmh: speedOn(kind, tags, vehicle, direction),
    rank: kind.rank,
    entryPenalty: ENTRY_PENALTIES[access] || (isYard ? YARD_PENALTY : 0),
    isFerry: kind === FERRY,
    keepsLeft: tags.driving_side === 'left',
    stopping: kind === FERRY || isFastRoad || isUnderground ? 'forbidden' : isAside ? 'poor' : 'good',
  }
}

function runs(tags: RawTags, vehicle: Vehicle, direction: Direction): boolean {
  const implied = tags.highway === 'motorway' || tags.junction === 'roundabout' || tags.junction === 'circular'
  const own = TRAITS[vehicle.profile].modes.map((mode) => tags[`oneway:${mode}`]).find(Boolean)
  const oneway = own ?? tags.oneway ?? (implied ? 'yes' : 'no')
  const against = direction === 'forward' ? ['-1', 'reverse'] : ['yes', 'true', '1']
  return oneway !== 'reversible' && !against.includes(oneway)
}

function accessTo(kind: Kind, tags: RawTags, vehicle: Vehicle, direction: Direction): number {
  const isForWalkers = kind === FERRY && (tags.foot === 'yes' || tags.foot === 'designated' || tags.bicycle === 'yes')
  const isRough = tags.highway === 'track' && tags.tracktype !== undefined
  const usual =
    isForWalkers || isRough || tags.service === 'emergency_access' ? ACCESS.closed : (kind.access ?? ACCESS.open)
  // Only a sign for vehicles or deliveries opens what is not meant for them: "access=yes" on a footway does not.
  const isVague = usual === ACCESS.closed && !/delivery|destination/.test(tags.access ?? '')
  return signedAccess(isVague ? { ...tags, access: undefined } : tags, vehicle, usual, direction)
}

function speedOn(kind: Kind, tags: RawTags, vehicle: Vehicle, direction: Direction): number {
  if (kind === FERRY) {
    const timetabled = (3.6 * Number(tags[WAY_METRES])) / (secondsOf(tags.duration ?? '') ?? Infinity)
    return timetabled || (kmhOf(tags.maxspeed ?? '') ?? kind.kmh)
  }
  const { modes, topSpeed } = TRAITS[vehicle.profile]
  const limit = kmhOf(tags[`maxspeed:${modes[0]}`] ?? tags[`maxspeed:${direction}`] ?? tags.maxspeed ?? '')
  const usual = tags.junction === 'roundabout' ? kind.kmh / 2 : kind.kmh
  // Nobody drives a lane at the limit of the open road.
  return Math.min(limit ?? usual, 1.5 * kind.kmh, topSpeed, UNPAVED.test(tags.surface ?? '') ? UNPAVED_KMH : Infinity)
}
