import { FIELDS, type Field } from '../../../domain/parsing/import'
import { isLengthUnit, isLoadUnit, isVolumeUnit, isWeightUnit, MINUTES_IN } from '../words/units'
import { headerMatcher, mentions, type HeaderMatch, type HeaderRule } from './header'

export const MONEY = /\p{Sc}|\b(?:EUR|USD|GBP|CHF|BRL|CNY|RMB)\b|元/u
const OF_SITE = 'customer contact place delivery pickup address order'
const OF_VISIT = 'window time delivery customer service first order place arrival'

/** The first rule that fits a header decides, and among columns for one field the earlier rule wins. */
const RULES: HeaderRule<Field>[] = [
  ['order', 'order id', 'delivery'],
  ['order', 'order', 'delivery'],
  ['order', 'delivery id'],
  ['order', 'id'],
  ['customer', 'customer id', 'place'],
  ['customer', 'customer', 'delivery'],
  ['customer', 'place id', 'delivery'],
  ['name', 'customer name', 'place'],
  ['name', 'place name', 'delivery'],
  ['name', 'name'],
  ['name', 'place', 'delivery customer'],
  ['first_name', 'given', 'customer contact delivery'],
  ['last_name', 'family', 'customer contact delivery'],
  ['type', 'type', 'order service delivery pickup'],
  ['type', 'delivery pickup'],
  ['type', 'type place'],
  ['quantity', 'quantity', 'order total'],
  ['quantity', 'line quantity', 'order total'],
  ['quantity', 'line weight', 'order total net'],
  ['quantity', 'weight', 'order quantity total net'],
  ['quantity', '', 'order id total net'],
  ['quantity', 'quantity first', 'id'],
  ['quantity', 'quantity customer', 'weight'],
  ['delivery', 'delivery quantity', 'end total'],
  ['delivery', 'delivery weight', 'quantity end total net'],
  ['delivery', 'delivery', 'total'],
  ['delivery', 'unloading', 'quantity weight'],
  ['pickup', 'pickup quantity', 'end total'],
  ['pickup', 'pickup weight', 'quantity end total net'],
  ['pickup', 'pickup', 'total'],
  ['unit', 'unit', 'quantity'],
  ['latitude', 'latitude', `coordinates y ${OF_SITE}`],
  ['longitude', 'longitude', `coordinates x ${OF_SITE}`],
  ['coordinates', 'latitude longitude', `coordinates ${OF_SITE}`],
  ['coordinates', 'coordinates', OF_SITE],
  ['x', 'x', 'coordinates place customer'],
  ['y', 'y', 'coordinates place customer'],
  ['volume', 'volume', 'order quantity total'],
  ['delivery_volume', 'delivery volume'],
  ['pickup_volume', 'pickup volume'],
  ['priority', 'priority', 'order delivery'],
  ['priority', 'priority', 'order delivery customer type id'],
  ['window', 'window', OF_VISIT],
  ['window', 'start end', OF_VISIT],
  ['window_start', 'start window', OF_VISIT],
  ['window_start', 'start', OF_VISIT],
  ['window_end', 'end window', OF_VISIT],
  ['window_end', 'end', OF_VISIT],
  ['window_start', 'start date time', OF_VISIT],
  ['window_end', 'end date time', OF_VISIT],
  ['window_start', 'start duration', OF_VISIT],
  ['window_end', 'end duration', OF_VISIT],
  ['window_end', 'most window', 'time'],
  ['closed_start', 'break start', 'time customer'],
  ['closed_end', 'break end', 'time customer'],
  ['closed', 'break', 'time window customer start end'],
  ['window2', 'second window', OF_VISIT],
  ['window2', 'second start end', OF_VISIT],
  ['window2_start', 'second start', OF_VISIT],
  ['window2_end', 'second end', OF_VISIT],
  ['max_visits', 'most visits', 'id quantity customer'],
  ['max_visits', 'most delivery', 'id customer'],
  ['skills', 'skills', 'vehicle driver order'],
  ['depot', 'depot', 'id name start departure delivery'],
  ['goods_ready', 'release', 'time start order'],
  ['date', 'date delivery', 'end time'],
  ['date', 'date', 'time'],
  ['date', 'date', 'service pickup start end time arrival visits'],
  ['service_minutes', 'service duration', 'time place'],
  ['service_minutes', 'service', 'time place'],
  ['service_minutes', 'unloading time', 'duration'],
  ['service_minutes', 'unloading duration'],
  ['service_minutes', 'place time', 'duration'],
  ['service_minutes', 'duration', 'place time'],
  ['service_minutes', 'duration', 'time order delivery visits'],
  ['window', 'time', 'delivery first'],
  ['window', 'first'],
  ['window2', 'second', 'time delivery'],
  ['address', 'address', 'customer contact place delivery'],
  ['house_number', 'house'],
  ['postcode', 'postcode', OF_SITE],
  ['city', 'city', `${OF_SITE} aside`],
  ['phone', 'phone', 'id customer contact place'],
  ['notes', 'notes', 'order delivery driver customer contact'],
]

const OF_RECIPIENT: Field[] = ['customer', 'name', 'first_name', 'last_name', 'address', 'postcode', 'city', 'phone']

export const POSITIONS: Field[] = ['latitude', 'longitude', 'coordinates', 'x', 'y']

const matchRules = headerMatcher(RULES)
const matchKnownWords = headerMatcher<Field>([...RULES, ['name', 'contact name'], ['customer', 'contact', 'id']], true)

export type OrderHeader = HeaderMatch<Field>

/** Ranks from here on are weaker evidence than any rule. */
const ONLY_A_UNIT = RULES.length
/** Is added to the rank of a header that is not known in full. */
export const GUESSED = 2000

export const isOnlyAUnit = ({ rank }: OrderHeader): boolean => rank === ONLY_A_UNIT + 1

function withUnit(match: OrderHeader, header: string): OrderHeader | undefined {
  const { field, unit, concepts } = match
  if (!unit) return match
  if (concepts.includes('unloading') && MINUTES_IN[unit]) return { ...match, field: 'service_minutes' }
  // "Länge (cm)" is the length of a parcel.
  if (field === 'latitude' || field === 'longitude') return isLengthUnit(unit) ? undefined : match
  // "Pallet weight" is not in pallets.
  if (concepts.includes('weight') && !isWeightUnit(unit)) return { ...match, unit: undefined }
  if (concepts.some((concept) => !['order', 'id', 'name', 'total', 'net'].includes(concept))) return match
  // "Parcel ID" names a parcel, but "Pallets", "No. of boxes" and "Nombre de colis" name only their unit.
  if (!isLoadUnit(unit) || header.length === 1 || /(?:\b|_|\p{Ll})(?:ID|Id)$|[\s_-]id$|code$/u.test(header))
    return undefined
  return {
    ...match,
    field: isVolumeUnit(unit) ? 'volume' : 'quantity',
    rank: ONLY_A_UNIT + (isWeightUnit(unit) ? 0 : 1),
  }
}

function refined(match: OrderHeader | undefined, header: string): OrderHeader | undefined {
  if (!match || MONEY.test(header)) return undefined
  // A standard column name always means its own field.
  if (FIELDS.some((name) => name === header)) return { ...match, field: header as Field, rank: -1 }
  // "D/C" is delivery or collection, not a distribution centre.
  if (match.field === 'depot' && /^.\s?\/\s?.$/.test(header)) return undefined
  // Of "Address (billing)" and "Address (shipping)", or a buyer and a recipient, the second is where the goods go.
  if (OF_RECIPIENT.includes(match.field) && mentions(header, 'buyer', 'other'))
    return { ...match, rank: match.rank + 0.5 }
  // Likewise, of a pickup's position and a delivery's.
  if (POSITIONS.includes(match.field) && match.concepts.includes('pickup')) return { ...match, rank: match.rank + 0.5 }
  const result = withUnit(match, header)
  // A net weight leaves out the packing, so any other amount is better.
  return result?.concepts.includes('net') ? { ...result, rank: ONLY_A_UNIT + 2 } : result
}

/** For a header whose every word is known. */
export const matchOrderHeader = (header: string): OrderHeader | undefined => refined(matchRules(header), header)

/** In "Stock Lines/Demand" the last step is the field. The one before it may rule that out, as "Product/Weight" does. */
function guessByPath(header: string): OrderHeader | undefined {
  const [parent, last] = header.split(/\s*(?:[/>:]|(?<=\S)\.(?=\p{L}{2}))\s*/u).slice(-2)
  const match = last ? matchOrderHeader(last) : undefined
  const isMeasure = match?.concepts.some((concept) => ['quantity', 'weight', 'volume'].includes(concept))
  return isMeasure && (mentions(parent, 'line') || !mentions(parent, 'other', 'cost', 'vehicle', 'unit', 'pickup'))
    ? match
    : undefined
}

/** What a header's known words say, which the cells have yet to confirm. */
export const guessOrderHeader = (header: string): OrderHeader | undefined =>
  refined(matchKnownWords(header), header) ?? guessByPath(header)
