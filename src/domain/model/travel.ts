import type { Minutes } from './clock'
import { sitesOf, type Day } from './day'
import { siteLabel } from './site'
import { InputError } from '../input-error'
import { isGeo, straightDistance } from './position'

/** Square tables in rows of "from". Infinity means that there is no way. */
export interface TravelTable {
  /** Site ids, the depot's among them, in any order. */
  sites: string[]
  distances: Float64Array
  minutes?: Float64Array
  /** Stands in for a stored table that is damaged. It is never stored itself. */
  isEstimate?: boolean
}

export const MEASURES = ['distances', 'minutes'] as const
export type Measure = (typeof MEASURES)[number]

/** Between site numbers (see `sitesOf`). */
export interface Travel {
  distance(from: number, to: number): number
  minutes(from: number, to: number): Minutes
}

/** For an itinerary of which only the places and loads matter. */
export const NO_TRAVEL: Travel = { distance: () => 0, minutes: () => 0 }

/** Road geometry by `legKey` and ferry crossings by `ferryKey`, each a flat list of latitude, longitude, latitude, longitude... */
export type LegShapes = Record<string, number[]>

export const legKey = (fromId: string, toId: string): string => JSON.stringify([fromId, toId])
export const ferryKey = (fromId: string, toId: string): string => JSON.stringify([fromId, toId, 'ferry'])

/** Straight lines need no table; every other source does. */
export function travelOf(day: Day, table?: TravelTable): Travel {
  if (!table && day.source.kind !== 'straight') throw new Error(`The ${day.source.kind} distances are missing`)
  const distance = table ? tableLookUp(day, table.sites, table.distances) : straightLines(day)
  const measured = table?.minutes ? tableLookUp(day, table.sites, table.minutes) : distance
  const scale = table?.minutes ? trafficFactor(day) : minutesPerKm(day)
  return { distance, minutes: (from, to) => measured(from, to) * scale }
}

export const trafficFactor = ({ rules }: Day): number => 1 + (rules.traffic ?? 0) / 100

/** Where the distance source gives no times. */
export const minutesPerKm = (day: Day): Minutes => (60 / day.rules.speed) * trafficFactor(day)

function tableLookUp(day: Day, ids: string[], values: Float64Array): Travel['distance'] {
  const places = new Map(ids.map((id, place) => [id, place]))
  const rows = sitesOf(day).map((site) => {
    const row = places.get(site.id)
    if (row === undefined) throw new InputError(`The matrix has no row for "${site.id}". Add it, or remove its orders.`)
    return row
  })
  return (from, to) => (from === to ? 0 : values[rows[from] * ids.length + rows[to]])
}

export const detourOf = ({ source }: Day): number => (source.kind === 'straight' ? (source.detour ?? 1) : 1)

function straightLines(day: Day): Travel['distance'] {
  const positions = sitesOf(day).map((site) => {
    if (!site.position) throw new InputError(`"${siteLabel(site)}" has no position.`)
    return site.position
  })
  const detour = detourOf(day)
  return (from, to) => straightDistance(positions[from], positions[to]) * detour
}

/** Distances on a plane have no known unit; all others are km. */
export const isOnPlane = ({ source, depot: { position } }: Day): boolean =>
  source.kind === 'straight' && position !== undefined && !isGeo(position)

/** Says how the day's distances were measured. */
export function distanceLabel(day: Day): string {
  if (day.source.kind === 'matrix') return 'matrix km'
  if (day.source.kind !== 'straight') return 'road km'
  if (isOnPlane(day)) return 'plane units'
  return detourOf(day) === 1 ? 'straight-line km' : 'estimated road km'
}
