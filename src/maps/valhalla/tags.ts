// Turns what Valhalla made of OpenStreetMap's tags back into tags that mean the same.
import type { Tile, TileEdge, TileNode } from './tile'

type Limit = ReturnType<Tile['limits']>[number]
export type LimitedEdge = TileEdge & { limits: Limit[] }

/** Valhalla's bit for each profile, by the tag that speaks for that profile alone. */
export const MODES = [
  ['goods', 1],
  ['hgv', 8],
] as const

const CLASSES = ['motorway', 'trunk', 'primary', 'secondary', 'tertiary', 'unclassified', 'residential', 'service']
const LINKED_CLASSES = 5
const FERRY = { route: 'ferry' }
const USES: Record<number, Record<string, string> | undefined> = {
  3: { highway: 'track' },
  4: { highway: 'service', service: 'driveway' },
  6: { highway: 'service', service: 'parking_aisle' },
  8: { highway: 'service', service: 'drive-through' },
  10: { highway: 'living_street' },
  20: { highway: 'cycleway' },
  25: { highway: 'footway' },
  27: { highway: 'path' },
  28: { highway: 'pedestrian' },
  41: FERRY,
  42: FERRY,
}
const UNDER_CONSTRUCTION = 43
const SURFACE = { firstUnpaved: 3, impassable: 7 }
const SIZE_KEYS = [undefined, 'maxheight', 'maxwidth', 'maxlength', 'maxweight']
/** The types of limit that open a road for some hours. */
const OPENINGS = [6, 8]
const BARRIERS: Record<number, string | undefined> = { 1: 'gate', 2: 'bollard', 3: 'toll_booth', 10: 'border_control' }

function accessOf(edge: LimitedEdge, mode: string, bit: number, isYard: boolean): string {
  if (edge.use === UNDER_CONSTRUCTION || edge.surface === SURFACE.impassable) return 'no'
  const opens = edge.limits.some(({ type, modes }) => OPENINGS.includes(type) && modes & bit)
  if (!(edge.access & bit)) return opens ? 'delivery' : 'no'
  if (USES[edge.use]?.highway === 'track') return 'private'
  return (edge.isLocal && !isYard) || (mode === 'hgv' && edge.isLocalForTrucks && !edge.isLocal) ? 'destination' : 'yes'
}

export function wayTags(forward: LimitedEdge, backward: LimitedEdge, name: string | undefined, speedLimit: number) {
  const { roadClass, isLink, use, kmh } = forward
  const tags: Record<string, string> = {
    ...(USES[use] ?? { highway: CLASSES[roadClass] + (isLink && roadClass < LINKED_CLASSES ? '_link' : '') }),
    oneway: 'no',
    ...(name && { name }),
    ...(speedLimit > 0 && { maxspeed: String(speedLimit) }),
    ...(USES[use] === FERRY && { maxspeed: String(kmh) }),
    ...(forward.isRoundabout && { junction: 'roundabout' }),
    ...(forward.isTunnel && { tunnel: 'yes' }),
    ...(forward.isBridge && { bridge: 'yes' }),
    ...(forward.surface >= SURFACE.firstUnpaved && { surface: 'unpaved' }),
  }
  for (const [direction, edge] of Object.entries({ forward, backward }))
    for (const [mode, bit] of MODES) {
      tags[`${mode}:${direction}`] = accessOf(edge, mode, bit, 'service' in tags)
      for (const { type, modes, hundredths, sparesDeliveries } of edge.limits) {
        const key = SIZE_KEYS[type]
        if (!key || !(modes & bit)) continue
        tags[`${key}:${mode}:${direction}`] = String(hundredths / 100)
        if (sparesDeliveries) tags[`${key}:conditional`] = 'none @ destination'
      }
    }
  return tags
}

export function nodeTags({ access, type, hasSignal, isPrivate }: TileNode): Record<string, string> {
  const barrier = BARRIERS[type]
  const tags: Record<string, string> = { ...(barrier && { barrier }), ...(hasSignal && { highway: 'traffic_signals' }) }
  for (const [mode, bit] of MODES)
    if (!(access & bit)) tags[mode] = 'no'
    else if (barrier) tags[mode] = isPrivate ? 'destination' : 'yes'
  return tags
}
