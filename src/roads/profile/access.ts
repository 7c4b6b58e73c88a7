import { clausesOf, whenTrue } from './conditions'
import { metresOf, tonnesOf } from './units'
import { sizeOf, TRAITS, type Direction, type RawTags, type Size, type Vehicle } from './vehicle'

/** From the most open to the least. `local` is for those who have a stop there. */
export const ACCESS = { open: 0, local: 1, private: 2, closed: 3 }

const VALUES: [number, string[]][] = [
  [ACCESS.open, ['yes', 'designated', 'permissive', 'official']],
  [ACCESS.local, ['destination', 'delivery', 'customers', 'discouraged', 'local']],
  [ACCESS.private, ['private', 'permit', 'residents']],
  [ACCESS.closed, ['no', 'agricultural', 'forestry', 'emergency', 'psv', 'bus', 'taxi', 'military']],
]

/** Of several values, the most open counts. */
function accessOfValue(tag = ''): number | undefined {
  const values = tag.split(/\s*[;,]\s*/)
  return VALUES.find(([, words]) => words.some((word) => values.includes(word)))?.[0]
}

/** What the signs allow, or `usual` where there are none. The most specific mode that is tagged decides. */
export function signedAccess(tags: RawTags, vehicle: Vehicle, usual: number, direction?: Direction): number {
  let access = usual
  let atTimes = ACCESS.closed
  for (const mode of ['access', ...TRAITS[vehicle.profile].modes.toReversed()]) {
    const own = accessOfValue(tags[`${mode}:${direction}`]) ?? accessOfValue(tags[mode])
    access = own ?? access
    // Mappers mix the general keys freely, so only a ban on this very kind of vehicle overrules delivery hours.
    if (own !== undefined && mode === TRAITS[vehicle.profile].modes[0]) atTimes = ACCESS.closed
    for (const clause of clausesOf(tags[`${mode}:conditional`])) {
      const [stated, when] = [accessOfValue(clause.value), whenTrue(clause, vehicle)]
      if (stated === undefined || when === 'never') continue
      if (when === 'always') access = stated
      else atTimes = Math.min(atTimes, stated)
    }
  }
  // A road that opens for some hours can be delivered to, but is no way through.
  return atTimes === ACCESS.closed ? access : Math.min(access, Math.max(atTimes, ACCESS.local))
}

const LIMITS: [key: string, Size][] = [
  ['maxheight', 'height'],
  ['maxwidth', 'width'],
  ['maxlength', 'length'],
  ['maxweight', 'weight'],
  ['maxweightrating', 'weight'],
]

/** What the limits on size allow. */
export function sizeAccess(tags: RawTags, vehicle: Vehicle, direction?: Direction): number {
  const [mode] = TRAITS[vehicle.profile].modes
  const accesses = LIMITS.map(([key, size]) => {
    const exceeds = (tag = '') =>
      tag
        .split(';')
        .some((value) => sizeOf(vehicle, size) > ((size === 'weight' ? tonnesOf : metresOf)(value) ?? Infinity))
    if (exceeds(tags[`${key}:physical`])) return ACCESS.closed
    const keys = [`${key}:${mode}:${direction}`, `${key}:${mode}`, `${key}:${direction}`, key]
    if (!exceeds(keys.map((key) => tags[key]).find(Boolean))) return ACCESS.open
    const exceptions = keys
      .flatMap((key) => clausesOf(tags[`${key}:conditional`]))
      .filter(({ condition }) => /destination|delivery/.test(condition))
      .map(({ value }): string | undefined => value)
      .concat(tags[`${key}:destination`], tags[`${key}:delivery`])
    return exceptions.some((limit) => limit !== undefined && !exceeds(limit)) ? ACCESS.local : ACCESS.closed
  })
  return Math.max(...accesses)
}

/** Matches the keys that the two functions above read. */
export const ACCESS_KEY =
  /^(access|vehicle|motor_vehicle|motorcar|goods|hgv|max(height|width|length|weight|weightrating))(:(hgv|goods|physical|destination|delivery|forward|backward|conditional))*$/
