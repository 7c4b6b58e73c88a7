import type { RowStatus, RowType } from '../../../domain/parsing/import'

/** The ideas that headers are made of: "Liefermenge" and "Delivery qty" are both `delivery` and `quantity`. */
export type Concept =
  | 'order'
  | 'id'
  | 'customer'
  | 'place'
  | 'name'
  | 'given'
  | 'family'
  /** A customer, where no other column is. */
  | 'contact'
  /** A customer, who may not be the one that receives the goods. */
  | 'buyer'
  /** Where one order comes from. */
  | 'origin'
  | 'status'
  /** Says when a record or file was made. */
  | 'made'
  | 'type'
  /** A type that can only be delivery or pickup. */
  | 'direction'
  | 'quantity'
  | 'weight'
  | 'delivery'
  | 'pickup'
  | 'total'
  | 'unit'
  | 'latitude'
  | 'longitude'
  | 'coordinates'
  | 'x'
  | 'y'
  | 'volume'
  | 'priority'
  | 'window'
  | 'time'
  | 'start'
  | 'end'
  | 'service'
  | 'unloading'
  | 'duration'
  | 'address'
  | 'house'
  | 'postcode'
  | 'city'
  | 'phone'
  | 'notes'
  | 'vehicle'
  | 'capacity'
  | 'shift'
  | 'fixed'
  | 'cost'
  | 'distance'
  | 'driver'
  | 'plate'
  | 'depot'
  | 'skills'
  /** The goods can be loaded. */
  | 'release'
  | 'first'
  | 'second'
  | 'most'
  | 'visits'
  | 'trips'
  | 'reload'
  | 'break'
  | 'hourly'
  | 'departure'
  | 'arrival'
  | 'date'
  | 'net'
  /** Of an order. */
  | 'line'
  /** A quantity, but in some systems the number of a truckload. */
  | 'load'
  /** A quantity, but often of money. */
  | 'amount'
  /** Pickups, which are counted and not weighed. */
  | 'empties'
  /** Shows that a column is about something else, whatever its other words say: "Product weight". */
  | 'other'
  /** Rules a column out as `other` does, but says what it is about. */
  | 'aside'
  /** Words that change nothing, such as "of". */
  | 'filler'

/** Each list is separated by commas. Case, accents, spaces and punctuation do not count. */
export interface Language {
  headers: Partial<Record<Concept, string>>
  types: Record<RowType, string>
  statuses: Record<RowStatus, string>
  totals: string
  /** From the lowest to the highest. */
  priorities: [low: string, normal: string, high: string, urgent: string]
  /** For a count that has no limit. */
  unlimited: string
  /** For a day that does not end at a depot. */
  lastStop: string
  /** The header of a fleet's column that says which vehicles can go today, and what its cells may say. */
  availability: Record<'header' | 'yes' | 'no', string>
}

export const fold = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ß', 'ss').replaceAll('œ', 'oe')

export const squash = (text: string): string => fold(text).replace(/[^\p{L}\p{N}]/gu, '')

const UMLAUTS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue' }

/** The keys under which the words of a list are found. */
export function keysOf(list: string): string[] {
  const spelled = list.replace(/[äöü]/g, (letter) => UMLAUTS[letter])
  return fold(spelled === list ? list : `${list},${spelled}`)
    .replace(/[ '/-]/g, '')
    .split(',')
}
