import type { Member, Tags } from '../../maps/extract/elements'

/** How far from its centre an address may still bear a place's name, in km. */
const SETTLEMENTS: Record<string, number> = { city: 20, town: 7, village: 3, hamlet: 1.5, isolated_dwelling: 0.5 }
const QUARTERS: Record<string, number> = { borough: 6, suburb: 3, quarter: 2, neighbourhood: 1.5 }

const NOT_STREETS = new Set(['proposed', 'platform', 'bus_stop', 'elevator', 'corridor', 'motorway', 'motorway_link'])
/** Old names are left out: they often belong to another street by now. */
const OTHER_NAME = /^(?:name:[a-z]{2}(?:-\w+)?|(?:alt|official|short)_name)$/

/** An address but for its house number. */
export interface Whereabouts {
  street?: string
  postcode?: string
  town?: string
}

export interface Address extends Whereabouts {
  number: string
}

export type Feature =
  | ({ kind: 'house' } & Address)
  /** `names` starts with the usual one. */
  | { kind: 'street'; names: string[] }
  | { kind: 'place'; names: string[]; radius: number; isQuarter: boolean }

/** A quick first test, which most elements fail. */
export function hasNameOrAddress(tags: Tags): boolean {
  for (let at = 0; at < tags.size; at++) {
    const key = tags.keyAt(at)
    if (key === 'name' || key.startsWith('addr:')) return true
  }
  return false
}

function namesOf(tags: Tags): string[] {
  const name = tags.get('name')
  if (!name) return []
  const names = [name]
  for (let at = 0; at < tags.size; at++) if (OTHER_NAME.test(tags.keyAt(at))) names.push(...tags.valueAt(at).split(';'))
  return names.length > 1 ? [...new Set(names)] : names
}

export const whereaboutsOf = (tags: Tags): Whereabouts => ({
  street: tags.get('addr:street') ?? tags.get('addr:place'),
  postcode: tags.get('addr:postcode'),
  town: tags.get('addr:city'),
})

/** What an element adds to the index. */
export function featuresOf(type: Member['type'], tags: Tags): Feature[] {
  const features: Feature[] = []
  const number = tags.get('addr:housenumber')
  if (number) features.push({ kind: 'house', number, ...whereaboutsOf(tags) })
  if (!tags.get('name')) return features
  const [highway, place = ''] = [tags.get('highway'), tags.get('place')]
  if ((type === 'way' && highway && !NOT_STREETS.has(highway)) || place === 'square')
    features.push({ kind: 'street', names: namesOf(tags) })
  const isQuarter = Object.hasOwn(QUARTERS, place)
  if (isQuarter || Object.hasOwn(SETTLEMENTS, place))
    features.push({
      kind: 'place',
      names: namesOf(tags),
      radius: (isQuarter ? QUARTERS : SETTLEMENTS)[place],
      isQuarter,
    })
  return features
}

/** The names of counties, states and the like, which an address may mention. */
export function regionNamesOf(tags: Tags): string[] {
  if (tags.get('boundary') === 'administrative') return namesOf(tags)
  const name = tags.get('addr:state') ?? tags.get('addr:province') ?? tags.get('addr:county')
  return name ? [name] : []
}
