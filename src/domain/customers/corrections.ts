import type { Customer } from '../model'
import { estimateOf, needsReview } from '../roads/address-match'
import {
  agreeOn,
  changedDetails,
  DETAILS,
  hasDetail,
  withDetails,
  withSameEdit,
  type Detail,
  type Details,
} from './details'
import {
  isCorrected,
  knowsValue,
  overruling,
  spellingsOf,
  valuesOf,
  withoutCorrection,
  withSpelling,
  type BookEntry,
} from './entry'

/** Who is right about a detail. */
export type Verdict = 'file' | 'book'

/** The entry after the user has changed a copy of its customer from `before` to `after`. */
export function corrected(entry: BookEntry, before: Details, after: Details): BookEntry {
  let result = withSpelling(entry, after.name === before.name ? {} : { name: after.name })
  result = { ...result, customer: withSameEdit(entry.customer, before, after) }
  for (const detail of changedDetails(before, after)) {
    // What the user typed earlier is not a value that a file gave.
    const isRetyped = isCorrected(entry, detail) && !changedDetails(entry.customer, before).includes(detail)
    const fromFiles = isRetyped ? [] : isCorrected(entry, detail) ? [before] : [before, entry.customer]
    // A file may give the name as the customer's id.
    const spelled = detail === 'name' && !isCorrected(entry, detail) ? spellingsOf(entry) : []
    const isEstimated = ({ position }: Details) => detail === 'position' && estimateOf(position) !== undefined
    result = overruling(result, detail, [...spelled, ...fromFiles.filter((value) => !isEstimated(value))])
    if (valuesOf(result, detail).length === 0) result = withoutCorrection(result, detail)
  }
  return result
}

/** Drops a correction, and goes back to the last value that it overruled. */
export const uncorrected = (entry: BookEntry, detail: Detail): BookEntry => ({
  ...withoutCorrection(entry, detail),
  customer: withDetails(entry.customer, [detail], entry.corrections[detail]?.at(-1) ?? {}),
})

export const hasNewAddress = (entry: BookEntry, given: Details): boolean =>
  !!given.address && !!entry.customer.address && !knowsValue(entry, 'address', given)

/** The entry once the user has said whether a file's new address is right. */
export function withAddressSettled(entry: BookEntry, given: Details, verdict: Verdict): BookEntry {
  const repeatsPosition = !!given.position && knowsValue(entry, 'position', given)
  if (verdict === 'book') {
    const kept = overruling(entry, 'address', [given])
    return given.position && entry.customer.position && !repeatsPosition ? overruling(kept, 'position', [given]) : kept
  }
  const moved = {
    ...withoutCorrection(withoutCorrection(entry, 'address'), 'position'),
    customer: withDetails(entry.customer, ['address', 'position'], { address: given.address }),
  }
  // The old coordinates beside a new address are out of date.
  return repeatsPosition ? overruling(moved, 'position', [given]) : moved
}

/** A position that is missing or only estimated gives way to a new one without a question. */
const isProvisional = ({ customer: { position } }: BookEntry, detail: Detail) =>
  detail === 'position' && (!position || estimateOf(position) !== undefined)

/**
 * Applies the entry's corrections to what a file gives. Where the file has changed a corrected value, `ask` decides.
 * With no verdict, the file's value is used this once, and the correction stays.
 */
export function withCorrections(
  known: BookEntry,
  given: Customer,
  ask: (detail: Detail) => Verdict | undefined,
): { entry: BookEntry; customer: Customer } {
  let [entry, customer] = [known, given]
  for (const detail of DETAILS.filter((each) => isCorrected(known, each))) {
    const isChanged = hasDetail(given, detail) && !knowsValue(known, detail, given)
    const verdict = !isChanged ? 'book' : isProvisional(known, detail) ? 'file' : ask(detail)
    if (verdict === 'file') entry = withoutCorrection(entry, detail)
    if (verdict === 'book') customer = withDetails(customer, [detail], known.customer)
    if (verdict === 'book' && isChanged) entry = overruling(entry, detail, [given])
  }
  return { entry, customer }
}

/** The entry after an import. What the day's customer lacks stays, and so do corrections. */
export function learned(entry: BookEntry, imported: Details): BookEntry {
  const isOpen = (detail: Detail) =>
    !isCorrected(entry, detail) || (detail === 'position' && (!entry.customer.position || needsReview(entry.customer)))
  // An address that only leaves out the town would be harder to look up, and to tell from another.
  const isShortened =
    agreeOn('address', entry.customer, imported) &&
    (imported.address?.length ?? 0) < (entry.customer.address?.length ?? 0)
  const details = DETAILS.filter(
    (detail) => hasDetail(imported, detail) && isOpen(detail) && !(detail === 'address' && isShortened),
  )
  return { ...entry, customer: withDetails(entry.customer, details, imported) }
}
