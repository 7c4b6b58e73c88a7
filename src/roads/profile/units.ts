// Each function gives undefined for a value that is no number, such as "none" or "default".

const NUMBER = String.raw`(\d+(?:\.\d+)?)`
const FEET_AND_INCHES = new RegExp(String.raw`^${NUMBER}\s*(?:['′’]|ft|feet)\s*(?:${NUMBER})?`)
const WITH_UNIT = new RegExp(String.raw`^${NUMBER}\s*([a-z"]*)`)

const METRES: Record<string, number> = { cm: 0.01, mm: 0.001, in: 0.0254, '"': 0.0254 }
const TONNES: Record<string, number> = { kg: 0.001, lb: 0.000453592, lbs: 0.000453592, st: 0.907185, lt: 1.016047 }
const KMH: Record<string, number> = { mph: 1.609344, knots: 1.852 }

/** A comma before three digits groups thousands; any other is a decimal comma. */
const plain = (value: string) =>
  value
    .trim()
    .toLowerCase()
    .replace(/,(?=\d{3}\b)/g, '')
    .replace(',', '.')

function inUnit(value: string, factors: Record<string, number>): number | undefined {
  const [, number, unit] = WITH_UNIT.exec(plain(value)) ?? []
  return Number(number) * (factors[unit] ?? 1) || undefined
}

export function metresOf(value: string): number | undefined {
  const [, feet, inches = 0] = FEET_AND_INCHES.exec(plain(value)) ?? []
  return feet ? (12 * Number(feet) + Number(inches)) * METRES.in : inUnit(value, METRES)
}

export const tonnesOf = (value: string): number | undefined => inUnit(value, TONNES)

export function kmhOf(value: string): number | undefined {
  if (value === 'walk') return 7
  // A limit may be given by its kind, such as "DE:urban" or "DE:zone30".
  return value.endsWith(':urban') ? 50 : inUnit(value.replace(/^.*:zone:?/, ''), KMH)
}

/** From minutes, "H:MM", "H:MM:SS" or ISO 8601. */
export function secondsOf(value: string): number | undefined {
  const [, hours = 0, minutes = 0, seconds = 0] =
    /^(\d+):(\d+)(?::(\d+))?$/.exec(value) ?? /^PT(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?$/.exec(value) ?? []
  return Number(value) * 60 || Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds) || undefined
}
