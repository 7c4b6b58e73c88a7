import { parseAngle, parseAnglePair } from '../../../domain/parsing/typed-position'
import { readingsOf } from '../cells/numbers'
import { typeOfWord, typesOfColumn } from '../cells/order-types'
import { quote } from '../problems'
import { textOf } from '../table/table'
import type { Concept } from '../words/language'
import { isLoadUnit, isVolumeUnit } from '../words/units'
import { AMOUNTS } from './amount-columns'
import { isFree, lacks, note, warn, type Draft } from './draft'
import { takeGuess } from './guesses'
import { mentions } from './header'
import { GUESSED, guessOrderHeader, matchOrderHeader, MONEY, POSITIONS } from './order-headers'
import {
  areAddresses,
  countsRows,
  headerOf,
  isNumber,
  isPlainlyTime,
  isWindow,
  mostly,
  sampleOf,
  unknownColumns,
} from './samples'

/* What cells show under any header, or none. Each finding is reported. */

/** Words for another place than the one to call at. */
const ELSEWHERE: Concept[] = ['other', 'aside', 'depot', 'departure', 'start', 'pickup', 'driver', 'vehicle', 'notes']

/** The columns that nothing has explained, apart from those whose header has one of these words. */
const openColumns = (draft: Draft, ...unless: Concept[]) =>
  unknownColumns(draft).filter((column) => !mentions(headerOf(draft, column), ...unless))

/** Two numbers with more decimals than times or sizes have, or with a degree sign. */
const FINE_PAIR = /\d[.,]\d{3}.*\d[.,]\d{3}|°/

/** "Location" may hold a name or a pair of coordinates, and only its cells can tell. */
export function findCoordinatesColumn(draft: Draft): void {
  const { matches, chosen } = draft
  if (POSITIONS.some((field) => chosen.has(field) || matches.some((match) => match?.field === field))) return
  const column = matches.findIndex((match, place) => {
    if (!isFree(draft, place) || (match && (match.field !== 'name' || !match.concepts.includes('place')))) return false
    const sample = sampleOf(draft, place)
    const pairs = sample.filter((text) => parseAnglePair(text, 'E'))
    return pairs.length > sample.length / 2 && pairs.some((text) => (match ? /[.°]/ : FINE_PAIR).test(text))
  })
  if (column < 0) return
  if (!matches[column]) note(draft, 'warning', column, 'This column holds coordinates, so it is read as the position.')
  matches[column] = matchOrderHeader('coordinates')
}

/** The places of one day lie within so many degrees of their middle. */
const WIDEST_DEGREES = 4

/** The middle of a column of numbers that lie close together, and have more decimals than amounts do. */
function middleDegrees(sample: string[]): number | undefined {
  const degreesOf = (text: string) => parseAngle(text, 'E')?.degrees ?? NaN
  const areFine = sample.filter((text) => /[.,]\d{3}0*[1-9]|°/.test(text)).length > sample.length / 2
  if (!areFine) return undefined
  const values = sample
    .map(degreesOf)
    .filter(Number.isFinite)
    .sort((a, b) => a - b)
  const middle = values[values.length >> 1]
  const near = values.filter((degrees) => Math.abs(degrees - middle) < WIDEST_DEGREES).length
  // Even a short file may have one bad cell, or a total.
  const areNear = near > sample.length / 2 && near >= Math.floor(sample.length * 0.8)
  return areNear && Math.abs(middle) <= 180 ? middle : undefined
}

/** Two such columns side by side. The latitude comes first, unless it cannot or a header begins like the other. */
function findDegreeColumns(draft: Draft): void {
  if (!lacks(draft, ...POSITIONS)) return
  const { headers, headerLine } = draft.layout
  const open = openColumns(draft, ...ELSEWHERE, 'cost', 'quantity', 'weight', 'volume', 'distance')
  const sizes = new Map(open.map((column) => [column, Math.abs(middleDegrees(sampleOf(draft, column)) ?? NaN)]))
  const sizesAt = (column: number) => [column, column + 1].map((each) => sizes.get(each) ?? NaN)
  // Two small numbers are as likely to be a weight and a volume, and no one delivers to the Gulf of Guinea.
  const [first, ...others] = open.filter(
    (column) => Math.min(...sizesAt(column)) <= 90 && Math.max(...sizesAt(column)) > WIDEST_DEGREES,
  )
  if (first === undefined || others.length > 0) return
  const isReversed = sizesAt(first)[0] > 90 || /^(?:lon|lng)/i.test(headers[first]) || /^lat/i.test(headers[first + 1])
  const [latitude, longitude] = isReversed ? [first + 1, first] : [first, first + 1]
  Object.assign(draft.columns, { latitude, longitude })
  const message = `By their cells, this column is read as the latitude and ${quote(headers[longitude])} as the longitude. Swap them if that is wrong.`
  draft.problems.push({
    severity: 'warning',
    line: headerLine || undefined,
    column: headers[latitude],
    message,
    fix: 'swap-file',
  })
}

/** Where a header names only half of the position, the degrees beside it are the other half. */
function findOtherHalf(draft: Draft): void {
  const { latitude, longitude } = draft.columns
  const [known, field] = latitude === undefined ? [longitude, 'latitude' as const] : [latitude, 'longitude' as const]
  if (known === undefined || !lacks(draft, field)) return
  const column = unknownColumns(draft).find(
    (each) => Math.abs(each - known) === 1 && middleDegrees(sampleOf(draft, each)),
  )
  if (column === undefined) return
  draft.columns[field] = column
  warn(draft, column, `This column holds degrees, so it is read as the ${field}.`)
}

/** Of two such columns one may be where the goods come from, so neither is taken. */
function findAddressColumn(draft: Draft): void {
  if (!lacks(draft, 'address')) return
  const { name = -1 } = draft.columns
  // A "Location" that holds addresses is all there is to place a customer by.
  const isPlace =
    lacks(draft, ...POSITIONS) &&
    draft.matches[name]?.concepts.includes('place') &&
    !draft.matches[name].concepts.includes('name')
  const found = [...openColumns(draft, ...ELSEWHERE), ...(isPlace ? [name] : [])].filter((column) =>
    areAddresses(sampleOf(draft, column)),
  )
  if (found.length !== 1) return
  draft.columns.address = found[0]
  warn(draft, found[0], 'This column holds street addresses, so it is read as the address.')
  findTownColumns(draft, found[0])
}

/** A postcode and then a town, right after the street. */
function findTownColumns(draft: Draft, street: number): void {
  const [postcode, city] = [street + 1, street + 2]
  const open = unknownColumns(draft)
  const arePostcodes =
    draft.columns.postcode === postcode ||
    (lacks(draft, 'postcode') &&
      open.includes(postcode) &&
      mostly(sampleOf(draft, postcode), (text) => /^(?:\d{4,6}|\d{2,5}[- ]\d{2,3}|\d{4} ?[A-Z]{2})$/.test(text)))
  const areTowns = open.includes(city) && mostly(sampleOf(draft, city), (text) => /^\p{Lu}\D{2,30}$/u.test(text))
  if (!arePostcodes || !areTowns || !lacks(draft, 'city')) return
  Object.assign(draft.columns, { postcode, city })
  warn(draft, city, 'This column follows a street and a postcode, so it is read as the town.')
}

/** Spans such as 08:00-12:00, unless the header says whose hours they are. */
function findWindowColumn(draft: Draft): void {
  const spans = openColumns(draft, 'shift', 'break', 'driver', 'vehicle', 'depot', 'other', 'aside').filter((column) =>
    mostly(sampleOf(draft, column), (text) => isPlainlyTime(text) && isWindow(text)),
  )
  const window = matchOrderHeader('window')
  if (window && spans.length === 1 && lacks(draft, 'window', 'window_start', 'window_end'))
    takeGuess(draft, { ...window, rank: GUESSED }, spans[0])
}

export function applyEvidence(draft: Draft): void {
  findDegreeColumns(draft)
  findOtherHalf(draft)
  findAddressColumn(draft)
  findWindowColumn(draft)
}

/** Numbers that name their unit, as "120 kg" does. With no header row, also the only numbers that are no codes. */
export function findAmountColumn(draft: Draft): void {
  if (!lacks(draft, ...AMOUNTS)) return
  const open = openColumns(draft, 'other', 'aside', 'pickup', 'cost', 'vehicle', 'capacity').filter(
    (column) => !MONEY.test(headerOf(draft, column)) && !guessOrderHeader(headerOf(draft, column)),
  )
  const namesLoad = (text: string) => {
    const { unit } = readingsOf(text)
    return unit !== undefined && /\p{L}{2}/u.test(text) && isLoadUnit(unit) && !isVolumeUnit(unit)
  }
  const isPlain = (column: number, sample: string[]) =>
    column > 0 &&
    column !== (draft.columns.address ?? NaN) - 1 &&
    mostly(sample, isNumber) &&
    !countsRows(sample) &&
    !sample.some((text) => /^(?:0\d|\+|\d{5})/.test(text)) &&
    !sample.every((text) => /^\d{4}$/.test(text))
  const mayGuess = draft.layout.headerLine === 0 && !lacks(draft, 'address', ...POSITIONS)
  const withUnits = open.filter((column) => mostly(sampleOf(draft, column), namesLoad))
  const found =
    withUnits.length > 0 || !mayGuess ? withUnits : open.filter((column) => isPlain(column, sampleOf(draft, column)))
  if (found.length !== 1) return
  draft.columns.quantity = found[0]
  warn(draft, found[0], 'This is the only column of amounts, so it is read as the quantity.')
}

/** Whether the header lists the column's type letters, like "L/A" above a column of L and A. */
function namesItsLetters(header: string, words: Set<string>): boolean {
  const letters = /^(\p{L}) ?\/ ?(\p{L})$/u.exec(header.toUpperCase())?.slice(1) ?? []
  const types = [...typesOfColumn(new Set(letters)).values()]
  const isUsed = letters.some((letter) => words.has(letter) || words.has(letter.toLowerCase()))
  return isUsed && types.includes('delivery') && types.includes('pickup')
}

/** Missing a type column would turn every pickup into a delivery, so it is also recognised by its cells. */
export function findTypeColumn(draft: Draft): void {
  if (draft.columns.type !== undefined || draft.columns.pickup !== undefined || draft.chosen.has('type')) return
  draft.columns.type = unknownColumns(draft).find((column) => {
    if (!sampleOf(draft, column).some(typeOfWord)) return false
    const texts = draft.layout.body.map((row) => textOf(row.cells[column])).filter(Boolean)
    const words = new Set(texts)
    if (words.size > 20) return false
    if (namesItsLetters(draft.layout.headers[column], words)) return true
    const known = new Set([...words].filter((word) => typeOfWord(word) && (word.length > 1 || /[dp]/i.test(word))))
    const hasPickup = [...known].some((word) => typeOfWord(word) === 'pickup')
    return hasPickup && texts.filter((text) => known.has(text)).length >= texts.length / 2
  })
  if (draft.columns.type !== undefined)
    note(
      draft,
      'warning',
      draft.columns.type,
      'This column holds words for delivery and pickup, so it is read as the type.',
    )
}
