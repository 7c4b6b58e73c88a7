import type { Field, LayoutOptions } from '../../../domain/parsing/import'
import { parseSerialDate } from '../../../domain/parsing/typed-date'
import { typesOfColumn } from '../cells/order-types'
import { quote } from '../problems'
import { isFilled, NO_RESULT, textOf } from '../table/table'
import { squash } from '../words/language'
import { unitNamed } from '../words/units'
import { dismiss, isFree, note, type Draft } from './draft'
import { mentions } from './header'
import { GUESSED, type OrderHeader } from './order-headers'
import { isClock, isDate, isDay, isNumber, isTime, isWindow, mostly, sampleOf } from './samples'

/** Ranks a corrected match after those that needed no correcting. */
const OTHER_READING = 1000

const isWhole = (text: string) => /^\d+$/.test(text)

/** For a header with an everyday second meaning, such as "From" or "Position": what at least one cell must be. */
function cellTestFor({ field, concepts, unit }: OrderHeader, header: string): ((text: string) => boolean) | undefined {
  const isBare = concepts.length === 1 && !unit
  const mayBeNoTime = isBare || concepts.some((concept) => ['place', 'order', 'duration'].includes(concept))
  const tests: Partial<Record<Field, false | ((text: string) => boolean)>> = {
    delivery: isBare && isNumber,
    pickup: isBare && isNumber,
    service_minutes: isBare && ((text) => isNumber(text) || isTime(text)),
    unit: (text) => unitNamed(text) !== undefined,
    coordinates: (text) => !isWhole(text),
    window: !concepts.includes('window') && isWindow,
    window2: isWindow,
    closed: isWindow,
    closed_start: isTime,
    closed_end: isTime,
    date: (text) => isDay(text) || parseSerialDate(text) !== undefined,
    goods_ready: isTime,
    window_start: mayBeNoTime && isTime,
    window_end: mayBeNoTime && isTime,
  }
  if (/^(?:lae?nge|breite)$/.test(squash(header))) return (text) => !isWhole(text)
  return tests[field] || undefined
}

/** The field that a header's other meaning gives, where the cells call for that. */
function otherReading({ field, concepts, unit }: OrderHeader, sample: string[], hasStart: boolean): Field | undefined {
  if (!field.startsWith('window') && field !== 'date' && field !== 'delivery') return undefined
  // "Open until" and "Latest start" have a word for each end, and "Due date" may be a time.
  const areClocks = mostly(sample, (text) => isTime(text) && !isWindow(text))
  const isEnd = concepts.includes('end') && (areClocks || (hasStart && !sample.some(isWindow)))
  if (isEnd && (field === 'window' || field === 'window2')) return `${field}_end`
  if (isEnd && areClocks && field === 'date' && !sample.some((text) => isDate(text) || parseSerialDate(text)))
    return 'window_end'
  // In "tw_min" the word is no unit.
  if (field === 'window' && unit === 'min' && areClocks) return 'window_start'
  return field !== 'date' && mostly(sample, (text) => isDate(text) && !isClock(text) && !isWindow(text))
    ? 'date'
    : undefined
}

/** Corrects or drops a match that the column's cells contradict. */
export function checkedByCells(draft: Draft, match: OrderHeader | undefined, column: number): OrderHeader | undefined {
  if (!match || (match.rank < 0 && match.field !== 'date')) return match
  const sample = sampleOf(draft, column)
  const other = otherReading(
    match,
    sample,
    draft.matches.some((each) => each?.field === 'window_start'),
  )
  if (other) return { ...match, field: other, rank: match.rank + OTHER_READING }
  const test = cellTestFor(match, draft.layout.headers[column])
  return !test || sample.length === 0 || sample.some((text) => text === NO_RESULT || test(text)) ? match : undefined
}

/** "Order" may be the order of the stops, in words such as "first", and a shop's export may call its order "Name". */
export function checkOrderColumn(draft: Draft): void {
  const { matches } = draft
  const hasCustomer = matches.some((match) => match?.field === 'customer')
  matches.forEach((match, column) => {
    if (!match || match.rank < 0 || match.concepts.length > 1) return
    const sample = sampleOf(draft, column)
    const areWords = new Set(sample).size < sample.length && sample.every((text) => /^\p{L}{2,}$/u.test(text))
    if (match.concepts[0] === 'order' && areWords) matches[column] = undefined
    if (match.concepts[0] === 'name' && hasCustomer && mostly(sample, (text) => /^#\w*\d+$/.test(text)))
      matches[column] = { ...match, field: 'order' }
  })
}

/** "No." just after a street that has no numbers is the house number, and not the order's. */
export function findHouseNumber(draft: Draft): void {
  const { matches } = draft
  const street = matches.findIndex((match) => match?.field === 'address')
  const next = matches[street + 1]
  if (street < 0 || next?.concepts.join() !== 'id' || matches.some((match) => match?.field === 'house_number')) return
  const isHouseNumber = mostly(sampleOf(draft, street + 1), (text) =>
    /^\d{1,5}\D{0,4}(?:[-/]\d+)?$|^s\/?n$/i.test(text),
  )
  if (isHouseNumber && mostly(sampleOf(draft, street), (text) => !/^\d|\d\w?$/.test(text)))
    matches[street + 1] = { ...next, field: 'house_number' }
}

/** "Pallets in" alone would read as "Pallets", since the word also stands before a unit. */
export function findOutAndIn(draft: Draft): void {
  const { matches, chosen, layout } = draft
  const amounts: Field[] = ['type', 'quantity', 'delivery', 'pickup']
  if (amounts.some((field) => chosen.has(field))) return
  const keys = layout.headers.map(squash)
  layout.headers.forEach((header, out) => {
    const back = keys.indexOf(squash(header.replace(/(?<!\p{L})out(?!\p{L})/iu, 'in')))
    const match = matches[back]
    if (matches[out] || match?.field !== 'quantity') return
    matches[out] = { ...match, field: 'delivery' }
    matches[back] = { ...match, field: 'pickup' }
    note(draft, 'warning', out, `This column is read as deliveries, and ${quote(layout.headers[back])} as pickups.`)
  })
}

/** "Type" may be the kind of goods. Where the file surely means pickups by it, each unknown word is an error instead. */
export function dropFalseTypes(draft: Draft, typeWords: LayoutOptions['typeWords']): void {
  if (draft.matches.some((match) => match?.field === 'pickup')) return
  draft.matches.forEach((match, column) => {
    if (match?.field !== 'type' || match.rank < 0 || !isFree(draft, column)) return
    if (mentions(draft.layout.headers[column], 'direction', 'pickup')) return
    const words = new Set(draft.layout.body.map(({ cells }) => textOf(cells[column])))
    if (![...typesOfColumn(words, typeWords).values()].some(Boolean))
      dismiss(
        draft,
        column,
        'No cell here means delivery or pickup, so this column is not read as the type. If it marks pickups, choose it as the type.',
      )
  })
}

/** A "Location code" that is the same for all the names is the firm's own warehouse. */
export function dropOwnLocation(draft: Draft): void {
  const { matches } = draft
  const kindsIn = (column: number) => new Set(sampleOf(draft, column)).size
  if (!matches.some((match, column) => (match?.field === 'name' || match?.field === 'customer') && kindsIn(column) > 1))
    return
  matches.forEach((match, column) => {
    const isPlaceCode = match?.field === 'customer' && !match.concepts.includes('customer') && isFree(draft, column)
    if (isPlaceCode && kindsIn(column) === 1)
      dismiss(draft, column, 'This column is the same on every row, so it is not read as the customer.')
  })
}

/** The columns that can stand in for one of each field. */
const STAND_INS: Partial<Record<Field, Field[]>> = {
  customer: ['customer', 'name', 'first_name', 'last_name'],
  name: ['name', 'first_name', 'last_name'],
  quantity: ['quantity'],
  address: ['address'],
  phone: ['phone'],
  latitude: ['latitude', 'coordinates'],
  longitude: ['longitude', 'coordinates'],
}

/** A column that is blank on most of the rows where another gives the same thing. */
export function dropBlankColumns(draft: Draft, guesses: (OrderHeader & { column: number })[]): void {
  const { layout, matches } = draft
  const all = [...matches.flatMap((match, column) => (match ? { ...match, column } : [])), ...guesses]
  // Beside pickups, a blank amount means that there is nothing to deliver.
  const hasPickups = all.some(({ field }) => field === 'pickup')
  matches.forEach((match, column) => {
    if (!match || match.rank < 0 || !isFree(draft, column) || (match.field === 'quantity' && hasPickups)) return
    const standIn = all.find((other) => {
      if (
        other.column === column ||
        draft.dismissed.has(other.column) ||
        !STAND_INS[match.field]?.includes(other.field)
      )
        return false
      const isPerson = other.field.endsWith('_name')
      if (other.rank >= GUESSED && !isPerson) return false
      const rows = layout.body.filter(({ cells }) => isFilled(cells[other.column]))
      const blanks = rows.filter(({ cells }) => !isFilled(cells[column])).length
      // A shop's export has a firm for some of its customers, and a person for all.
      return blanks > (isPerson && match.field === 'customer' ? 0 : rows.length / 2)
    })
    if (standIn)
      dismiss(
        draft,
        column,
        `This column is often blank, so ${quote(layout.headers[standIn.column])} is used in its place.`,
      )
  })
}
