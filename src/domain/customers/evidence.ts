import { isGeo } from '../model'
import type { Identity } from './book'
import { knowsValue, spellingsOf, valuesOf, type BookEntry } from './entry'
import { isSimilarName, keyOf } from './spelling'

/** How an identity compares with an entry. Each part is `unknown` unless both have it. */
export interface Evidence {
  entry: BookEntry
  number: 'same' | 'different' | 'unknown'
  name: 'same' | 'similar' | 'different' | 'unknown'
  /** `shifted`: the positions differ, and there are no two addresses to say more. */
  place: 'same' | 'shifted' | 'different' | 'unknown'
}

function comparePlaces(identity: Identity, entry: BookEntry): Evidence['place'] {
  if (identity.address && valuesOf(entry, 'address').length > 0)
    return knowsValue(entry, 'address', identity) ? 'same' : 'different'
  if (!identity.position || valuesOf(entry, 'position').length === 0) return 'unknown'
  return knowsValue(entry, 'position', identity) ? 'same' : 'shifted'
}

export function compare(identity: Identity, entry: BookEntry): Evidence {
  const spellings = spellingsOf(entry)
  const numbers = spellings.flatMap(({ number }) => (number ? keyOf(number) : []))
  const names = spellings.flatMap(({ name }) => name ?? [])
  const nameKeys = names.map(keyOf)
  const [number, name] = [identity.number, identity.name].map((text) => text && keyOf(text))
  const place = comparePlaces(identity, entry)
  const hasSameLabel = identity.label === entry.customer.id

  // A lone label on either side may be the other's number, and then says nothing of the name.
  const isLabelANumber = number
    ? nameKeys.includes(number) && !nameKeys.includes(name ?? '')
    : !!name && !nameKeys.includes(name) && (numbers.includes(name) || (hasSameLabel && name === keyOf(identity.label)))
  if (isLabelANumber) return { entry, number: 'same', name: 'unknown', place }

  function compareNumbers(): Evidence['number'] {
    if (number && numbers.length > 0) return numbers.includes(number) ? 'same' : 'different'
    return hasSameLabel && place === 'same' ? 'same' : 'unknown'
  }
  function compareNames(): Evidence['name'] {
    if (!name || names.length === 0) return 'unknown'
    if (nameKeys.includes(name)) return 'same'
    return place === 'same' && names.some((own) => isSimilarName(own, identity.name!)) ? 'similar' : 'different'
  }
  return { entry, number: compareNumbers(), name: compareNames(), place }
}

/** A customer on a plane is never one on the globe. */
export const isOnSameSurface = ({ position }: Identity, { customer }: BookEntry): boolean =>
  !position || !customer.position || isGeo(position) === isGeo(customer.position)
