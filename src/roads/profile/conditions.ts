import { metresOf, tonnesOf } from './units'
import { sizeOf, type Size, type Vehicle } from './vehicle'

/** One part of a conditional tag, such as "no @ (weight > 7.5)" or "delivery @ (06:00-11:00)". */
export interface Clause {
  value: string
  condition: string
}

const CLAUSE = /([^;@]+)@\s*(\([^)]*\)|[^;]*)/g
const COMPARISON = /^(?:max)?(weight|height|length|width)(?:rating)?\s*([<>]=?)\s*(.+)$/

export const clausesOf = (tag = ''): Clause[] =>
  [...tag.matchAll(CLAUSE)].map(([, value, condition]) => ({
    value: value.trim(),
    condition: condition.replace(/[()]/g, '').trim(),
  }))

/** Sizes are compared. Anything else, such as hours or weather, is not known in advance. */
export function whenTrue({ condition }: Clause, vehicle: Vehicle): 'always' | 'sometimes' | 'never' {
  const outcomes = condition.split(/\s+and\s+/i).map((part) => {
    const [, size, sign, value] = COMPARISON.exec(part) ?? []
    const limit = size && (size === 'weight' ? tonnesOf(value) : metresOf(value))
    if (!limit) return undefined
    const own = sizeOf(vehicle, size as Size)
    return own === limit ? sign.endsWith('=') : own > limit === sign.startsWith('>')
  })
  if (outcomes.includes(false)) return 'never'
  return outcomes.includes(undefined) ? 'sometimes' : 'always'
}
