import { sameValue } from '../editing/day-changes'
import { isGeo, straightDistance, type Customer, type Position } from '../model'
import { isSameAddress, keyOf } from './spelling'

/** What both a file and the user can say of a customer. Its other fields come only from the user. */
export const DETAILS = ['name', 'address', 'position', 'hours', 'serviceMinutes', 'maxVisits', 'phone'] as const
export type Detail = (typeof DETAILS)[number]

export type Details = Omit<Customer, 'id' | 'entry'>

/** Smaller differences are normal when two people place the same shop on a map. */
const SAME_SHOP_KM = 0.025

export const isNear = (a: Position, b: Position): boolean =>
  isGeo(a) === isGeo(b) && straightDistance(a, b) <= (isGeo(a) ? SAME_SHOP_KM : 0)

const fieldsOf = (detail: Detail): (keyof Details)[] => (detail === 'hours' ? ['window', 'secondWindow'] : [detail])

function withFields<Copy extends Details>(copy: Copy, fields: (keyof Details)[], source: Details): Copy {
  const result = { ...copy }
  for (const field of fields)
    if (source[field] === undefined) delete result[field]
    else Object.assign(result, { [field]: source[field] })
  return result
}

/** The copy with these details as `source` has them, even where it has none. */
export const withDetails = <Copy extends Details>(copy: Copy, details: readonly Detail[], source: Details): Copy =>
  withFields(copy, details.flatMap(fieldsOf), source)

export const valueOf = (source: Details, detail: Detail): Details => withDetails({}, [detail], source)

export const hasDetail = (source: Details, detail: Detail): boolean =>
  fieldsOf(detail).some((field) => source[field] !== undefined)

/** Whether both say the same, allowing for how it is written. */
export function agreeOn(detail: Detail, a: Details, b: Details): boolean {
  if (detail === 'position' && a.position && b.position) return isNear(a.position, b.position)
  if (detail === 'address' && a.address && b.address) return isSameAddress(a.address, b.address)
  if (detail === 'name' && a.name && b.name) return keyOf(a.name) === keyOf(b.name)
  if (detail === 'phone' && a.phone && b.phone) return a.phone.replace(/\W/g, '') === b.phone.replace(/\W/g, '')
  return sameValue(valueOf(a, detail), valueOf(b, detail))
}

export const changedDetails = (before: Details, after: Details): Detail[] =>
  DETAILS.filter((detail) => fieldsOf(detail).some((field) => !sameValue(before[field], after[field])))

/** Makes the same change to another copy of the customer, which keeps its ids. Its hours change as a whole. */
export function withSameEdit<Copy extends Details>(copy: Copy, before: Details, after: Details): Copy {
  const fields = Object.keys({ ...before, ...after }).filter((field) => field !== 'id' && field !== 'entry')
  const changed = (fields as (keyof Details)[]).filter((field) => !sameValue(before[field], after[field]))
  return withDetails(withFields(copy, changed, after), changedDetails(before, after), after)
}

/** The copy with whatever it lacks taken from `source`. */
export const filledFrom = <Copy extends Details>(copy: Copy, source: Details): Copy =>
  withDetails({ ...source, ...copy }, ['hours'], hasDetail(copy, 'hours') ? copy : source)
