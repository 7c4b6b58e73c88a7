// What an element's tags make it on the street map.
import { STREET_KINDS, type Look, type ShapeKind } from '../../domain/street-map'
import type { Tags } from '../extract/elements'

const byValue = (values: Partial<Record<ShapeKind, string>>) =>
  new Map(Object.entries(values).flatMap(([kind, list]) => list.split(' ').map((value) => [value, kind as ShapeKind])))

const STREETS = byValue({
  ...Object.fromEntries(STREET_KINDS.map((kind) => [kind, `${kind} ${kind}_link`])),
  unclassified: 'unclassified road',
  residential: 'residential living_street',
  service: 'service busway',
})

/** For each key, the kind that each of its values gives. */
const WAYS = new Map([
  ['highway', STREETS],
  ['railway', byValue({ railway: 'rail narrow_gauge light_rail' })],
  ['route', byValue({ ferry: 'ferry' })],
  ['waterway', byValue({ river: 'river canal', stream: 'stream', water: 'riverbank dock' })],
  ['natural', byValue({ water: 'water', wood: 'wood' })],
  ['landuse', byValue({ water: 'reservoir basin', wood: 'forest', park: 'cemetery recreation_ground village_green' })],
  ['leisure', byValue({ park: 'park garden golf_course' })],
])

const PLACES = byValue({
  city: 'city',
  town: 'town',
  village: 'village',
  suburb: 'suburb borough',
  hamlet: 'hamlet',
  quarter: 'quarter neighbourhood',
})

export function kindOf(tags: Tags): ShapeKind | undefined {
  for (let at = 0; at < tags.size; at++) {
    const kind = WAYS.get(tags.keyAt(at))?.get(tags.valueAt(at))
    if (kind) return kind
  }
  return undefined
}

/** Undefined for what would be clutter: sidings, the edges of squares, and rails or water below ground. */
export function lineLookOf(kind: ShapeKind, tags: Tags): Look | undefined {
  const highway = tags.get('highway')
  const isTunnel = !['no', 'building_passage'].includes(tags.get('tunnel') ?? 'no')
  if (highway ? kind === 'pedestrian' && tags.get('area') === 'yes' && !tags.get('name') : isTunnel) return undefined
  if (kind === 'railway' || kind === 'ferry') return tags.get('service') ? undefined : { kind, name: '' }
  const isLink = highway?.endsWith('_link')
  const [name, number] = [tags.get('name'), highway && tags.get('ref')?.replaceAll(';', ' / ')]
  return {
    kind,
    name: (!isLink && (kind === 'motorway' ? (number ?? name) : (name ?? number))) || '',
    isTunnel,
    isLink,
  }
}

export function placeLookOf(tags: Tags): Look | undefined {
  const kind = PLACES.get(tags.get('place') ?? '')
  const name = kind && tags.get('name')
  if (!name) return undefined
  return { kind, name, population: Number(/^\d{1,9}/.exec(tags.get('population')?.replace(/[ ,.]/g, '') ?? '') ?? 0) }
}
