import type { Customer } from '../model'
import { agreeOn, hasDetail, valueOf, type Detail, type Details } from './details'
import { spellingOf, type Spelling } from './spelling'

/** One customer in the book. */
export interface BookEntry {
  /** Never changes, and is never shown. A day's customer holds it as `entry`. */
  id: string
  /** The ids of the entries that were merged into this one. */
  formerIds?: string[]
  /** Its present details. This `id` is a label, which no other entry has. */
  customer: Customer
  /** Empty while it is known only as `customer` spells it. */
  spellings: Spelling[]
  /** For each detail that the user has typed, the values from files that it overrules. */
  corrections: Partial<Record<Detail, Details[]>>
  /** Entries that the user has said are other customers. */
  distinctFrom?: string[]
}

export const newEntry = ({ entry: _, ...customer }: Customer, spelling = spellingOf(customer)): BookEntry => ({
  id: crypto.randomUUID(),
  customer,
  spellings: [spelling],
  corrections: {},
})

/** The entry's customer, as a day holds it. */
export const customerOf = ({ id, customer }: BookEntry): Customer => ({ ...customer, entry: id })

export const spellingsOf = ({ spellings, customer }: BookEntry): Spelling[] =>
  spellings.length > 0 ? spellings : [spellingOf(customer)]

/** The numbers and names that lead to it, besides those that it shows. */
export const otherSpellings = (entry: BookEntry): string[] =>
  [...new Set(spellingsOf(entry).flatMap(({ number, name }) => [number ?? [], name ?? []].flat()))].filter(
    (text) => text !== entry.customer.id && text !== entry.customer.name,
  )

export function withSpelling(entry: BookEntry, { number, name, chosen }: Spelling): BookEntry {
  const spellings = spellingsOf(entry)
  const isSame = (own: Spelling) => own.number === number && own.name === name
  const isKnown = spellings.some((own) => isSame(own) && (own.chosen || !chosen))
  if (isKnown || !(number ?? name)) return spellings === entry.spellings ? entry : { ...entry, spellings }
  const spelling = { ...(number && { number }), ...(name && { name }), ...(chosen && { chosen }) }
  return { ...entry, spellings: [...spellings.filter((own) => !isSame(own)), spelling] }
}

/** An entry that is labelled by its name takes its number as the label once it has one, if that is free. */
export function withNumber(
  entry: BookEntry,
  number: string | undefined,
  isTaken: (label: string) => boolean,
): BookEntry {
  const { customer, spellings } = entry
  const isNumbered = spellings.some((own) => own.number !== undefined && customer.id.startsWith(own.number))
  return !number || isNumbered || isTaken(number) ? entry : { ...entry, customer: { ...customer, id: number } }
}

export const isCorrected = (entry: BookEntry, detail: Detail): boolean => entry.corrections[detail] !== undefined

/** The entry's own value, and those that it overrules. */
export const valuesOf = (entry: BookEntry, detail: Detail): Details[] =>
  [entry.customer, ...(entry.corrections[detail] ?? [])].filter((value) => hasDetail(value, detail))

export const knowsValue = (entry: BookEntry, detail: Detail, given: Details): boolean =>
  valuesOf(entry, detail).some((value) => agreeOn(detail, value, given))

/** Makes the entry's own value a correction, which also overrules what `sources` have. */
export function overruling(entry: BookEntry, detail: Detail, sources: Details[]): BookEntry {
  const overruled = [...(entry.corrections[detail] ?? [])]
  for (const source of sources)
    if (hasDetail(source, detail) && !overruled.some((value) => agreeOn(detail, value, source)))
      overruled.push(valueOf(source, detail))
  return { ...entry, corrections: { ...entry.corrections, [detail]: overruled } }
}

export function withoutCorrection(entry: BookEntry, detail: Detail): BookEntry {
  const { [detail]: _, ...corrections } = entry.corrections
  return { ...entry, corrections }
}

export const markedDistinct = (entry: BookEntry, others: BookEntry[]): BookEntry =>
  others.length > 0
    ? { ...entry, distinctFrom: [...new Set([...(entry.distinctFrom ?? []), ...others.map(({ id }) => id)])] }
    : entry
