import { ROAD_PROFILES } from '../../domain/model'
import { fullVehicle } from '../../domain/roads/roads'
import type { Tags } from '../../maps/extract/elements'
import { clausesOf, whenTrue } from './conditions'
import { TRAITS, type Profile } from './vehicle'

/** What a turn restriction says to one profile. */
export interface Ban {
  bit: number
  /** Such as "no_left_turn" or "only_straight_on". */
  kind: string
}

function kindFor(profile: Profile, tags: Tags): string | undefined {
  // On a turn sign, "motorcar" does not cover trucks.
  const modes = TRAITS[profile].modes.filter((mode) => profile === 'van' || mode !== 'motorcar')
  const [type, onlyFor] = (tags.get('type') ?? '').split(':')
  const excepted = (tags.get('except') ?? '').split(/\s*[;,]\s*/)
  if (type !== 'restriction' || (onlyFor && !modes.includes(onlyFor))) return undefined
  if (modes.some((mode) => excepted.includes(mode))) return undefined

  // A ban for some hours is always kept, as the hour of a turn is not known in advance.
  const usualVehicle = { ...fullVehicle({ profile }), avoidFerries: false }
  const conditional = (key: string) =>
    clausesOf(tags.get(`${key}:conditional`)).find((clause) => whenTrue(clause, usualVehicle) !== 'never')?.value
  const keys = [...modes.map((mode) => `restriction:${mode}`), 'restriction']
  return keys.map((key) => tags.get(key) ?? conditional(key)).find(Boolean)
}

export const bansOf = (tags: Tags): Ban[] =>
  ROAD_PROFILES.flatMap((profile) => {
    const kind = kindFor(profile, tags) ?? ''
    return /^(no|only)_/.test(kind) && !kind.endsWith('_on_red') ? [{ bit: TRAITS[profile].bit, kind }] : []
  })
