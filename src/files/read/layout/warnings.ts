import type { ColumnContents } from '../../../domain/parsing/import'
import { typesOfColumn } from '../cells/order-types'
import { AMOUNTS } from './amount-columns'
import { isFree, lacks, note, warn, type Draft } from './draft'
import { mentions } from './header'
import { guessOrderHeader, matchOrderHeader, MONEY } from './order-headers'
import {
  areAddresses,
  countsRows,
  headerOf,
  isDate,
  isNumber,
  isPlainlyTime,
  isWindow,
  mostly,
  sampleOf,
} from './samples'

/** Beside a quantity, a "Pickup" column of ones and zeros is more likely a yes or no than an amount. */
export function notePickupFlags(draft: Draft): void {
  const { columns, matches, chosen } = draft
  if (columns.pickup === undefined || chosen.has('pickup') || matches[columns.delivery ?? -1]?.field !== 'quantity')
    return
  const sample = sampleOf(draft, columns.pickup)
  if (sample.includes('1') && sample.every((text) => text === '0' || text === '1'))
    note(
      draft,
      'warning',
      columns.pickup,
      'This column is read as amounts to pick up. If its 1 means "yes", read it as the type instead.',
    )
}

const MOST_TYPE_WORDS = 4

/** A few words of which one means delivery or pickup. Single letters must all be known, and mean both. */
function looksLikeTypes(sample: string[]): boolean {
  const words = new Set(sample)
  if (words.size < 2 || words.size > MOST_TYPE_WORDS) return false
  const types = typesOfColumn(words)
  const kinds = new Set(types.values())
  if (!kinds.has(undefined) && kinds.has('delivery') && kinds.has('pickup')) return true
  return [...types].some(([word, type]) => type && type !== 'depot' && !/^[a-z]$/i.test(word))
}

/** Codes, phone numbers and a count of the rows are figures, but no amounts. */
function areAmounts(header: string, sample: string[]): boolean {
  const isMeasure = mentions(header, 'quantity', 'weight', 'volume') || guessOrderHeader(header)?.unit !== undefined
  if (!mostly(sample, isNumber) || !sample.some((text) => /[1-9#]/.test(text)) || MONEY.test(header)) return false
  if (isMeasure && !(mentions(header, 'load') && mentions(header, 'id'))) return true
  const areCodes = sample.some((text) => /^(?:0\d+|\+?\d{7,})$/.test(text))
  return (
    !countsRows(sample) && !areCodes && !mentions(header, 'id', 'postcode', 'phone', 'cost', 'latitude', 'longitude')
  )
}

function contentsOf(header: string, sample: string[]): ColumnContents | undefined {
  // Weekdays cannot be picked, but are still several days.
  const namesDays = matchOrderHeader(header)?.field === 'date' && new Set(sample).size > 1
  if (namesDays || mostly(sample, isDate)) return 'dates'
  if (mostly(sample, (text) => isPlainlyTime(text) || isWindow(text))) return 'times'
  if (areAmounts(header, sample)) return 'amounts'
  return !mentions(header, 'other', 'notes') && areAddresses(sample) ? 'addresses' : undefined
}

/** What an unused column most likely is, where the plan would be wrong without it. */
function likenessOf(draft: Draft, column: number, sample: string[]): string | false {
  const header = draft.layout.headers[column]
  const holdsNumbers = mostly(sample, isNumber)
  const isPickup = mentions(header, 'pickup') && (holdsNumbers || matchOrderHeader(header)?.field === 'pickup')
  // A file that calls one amount the delivery most likely has its counterpart next to it.
  const isCounterpart = draft.matches[column - 1]?.field === 'delivery' && holdsNumbers
  return (
    (lacks(draft, 'type', 'pickup') && (isPickup || isCounterpart) && 'pickups') ||
    (lacks(draft, 'type', 'pickup') && looksLikeTypes(sample) && 'order types') ||
    (lacks(draft, 'service_minutes') && mentions(header, 'service') && holdsNumbers && 'service times')
  )
}

/** Reports every column that is only carried along, though it holds amounts, times, dates or types. */
export function noteUnusedColumns(draft: Draft): void {
  const reported = new Set(draft.problems.map((problem) => problem.column))
  draft.layout.headers.forEach((header, column) => {
    const sample = isFree(draft, column) ? sampleOf(draft, column) : []
    if (sample.length === 0) return
    const contents = contentsOf(header, sample)
    if (contents) draft.unused.set(column, contents)
    const isNeeded = contents !== 'addresses' || lacks(draft, 'address')
    const held = (!draft.matches[column] && likenessOf(draft, column, sample)) || (isNeeded && contents)
    // Whoever chose a field's column, or gave it the field's own name, has decided against its rivals.
    const field = draft.matches[column]?.field
    const isSettled =
      field &&
      (AMOUNTS.includes(field) ? AMOUNTS : [field]).some(
        (each) => draft.chosen.has(each) || draft.matches[draft.columns[each] ?? -1]?.rank === -1,
      )
    if (!held || reported.has(header) || isSettled) return
    const message = `This column seems to hold ${held}, but is only carried to the sheets. Say what it is to have it planned for.`
    warn(draft, column, message)
  })
}

/** A haulier's orders each go from one place to another, which no plan from a depot can do. */
export function noteOwnOrigins(draft: Draft): void {
  const origin = [...draft.matches.keys()].find((column) => {
    if (!isFree(draft, column) || draft.matches[column]?.field.startsWith('window')) return false
    const [header, sample] = [headerOf(draft, column), sampleOf(draft, column)]
    if (new Set(sample).size < 2 || mentions(header, 'other', 'aside', 'depot', 'time', 'date', 'phone')) return false
    const isStart = mentions(header, 'start', 'departure', 'pickup', 'load', 'reload')
    const isPlace =
      mentions(header, 'address', 'place', 'city', 'postcode', 'latitude', 'coordinates') || areAddresses(sample)
    const isBareFrom = matchOrderHeader(header)?.field === 'window_start' && !sample.some((text) => /\d/.test(text))
    // An "Origin" of S00021 is the document that the order was made from.
    const isOrigin = mentions(header, 'origin') && !mostly(sample, (text) => /^\S*\d{3}$/.test(text))
    return isOrigin || (isStart && isPlace) || isBareFrom
  })
  const message =
    'The orders seem to have origins of their own. Splitload loads every delivery at a depot and brings every pickup there, so no stop is planned at these places.'
  if (origin !== undefined) note(draft, 'warning', origin, message)
}
