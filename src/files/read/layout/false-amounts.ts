import { textOf } from '../table/table'
import { guessedAmounts, namedAmounts, type Candidate } from './amount-columns'
import { dismiss, type Draft } from './draft'
import { says } from './header'
import { isOnlyAUnit } from './order-headers'
import { isNumber, mostly, sampleOf } from './samples'

/** Numbers from one series, each too long for an amount. */
function areSerialNumbers(sample: string[]): boolean {
  const values = sample.map(Number)
  const areLong = sample.length > 0 && sample.every((text) => /^\d{5,}$/.test(text) && !text.endsWith('000'))
  return areLong && Math.max(...values) - Math.min(...values) < values[0] / 100
}

/** Truckloads are numbered in turn, and each has several rows. */
function isLoadNumber(sample: string[]): boolean {
  if (!sample.every((text) => /^\d+$/.test(text))) return false
  const values = [...new Set(sample.map(Number))]
  const span = Math.max(...values) - Math.min(...values)
  const runs = sample.filter((text, place) => text !== sample[place - 1]).length
  const countsUp = runs === values.length && runs > 2 && values.every((value, place) => value === values[0] + place)
  // Small numbers are as likely to be pallets.
  const isGrouped = countsUp || Math.min(...values) > 10 * Math.max(1, span)
  return values.length < sample.length && isGrouped && span < 3 * values.length
}

/** 10, 20, 30 or 1, 2, 3, from the start again for each order. */
function areLineNumbers({ layout, matches }: Draft, column: number): boolean {
  const owner = ['order', 'customer', 'name']
    .map((field) => matches.findIndex((match) => match?.field === field))
    .find((at) => at >= 0)
  const rows = layout.body.filter(({ cells }) => /^\d+$/.test(textOf(cells[column])))
  const values = rows.map(({ cells }) => Number(cells[column]))
  const goesOn = (place: number) =>
    place > 0 && ['', rows[place - 1].cells[owner ?? -1]].includes(rows[place].cells[owner ?? -1])
  const [step] = values
  // Only lines that are numbered in tens leave gaps, where one was deleted.
  const fits = (value: number, place: number) =>
    goesOn(place)
      ? value % step === 0 && value > values[place - 1] && (step > 1 || value === values[place - 1] + 1)
      : value === step
  return [1, 10, 100, 10_000].includes(step) && values.some((value) => value !== step) && values.every(fits)
}

/** "Item number" names a unit, but numbers the lines or the articles. */
function isNumbering(draft: Draft, match: Candidate): boolean {
  if (!isOnlyAUnit(match)) return false
  const areCodes =
    match.concepts.includes('id') && mostly(sampleOf(draft, match.column), (text) => /^\d{5,}$/.test(text))
  return areCodes || (match.unit === 'pieces' && areLineNumbers(draft, match.column))
}

const holdsNoNumber = (sample: string[]) => !sample.some((text) => /^#/.test(text) || isNumber(text))

function isFalse(draft: Draft, match: Candidate): boolean {
  const sample = sampleOf(draft, match.column)
  const isBare = !match.unit
  if (isNumbering(draft, match)) return true
  if (isBare && (says(match, 'load') || match.concepts.join() === 'delivery') && areSerialNumbers(sample)) return true
  if (match.field === 'delivery') return false
  const isMoney =
    says(match, 'amount') && (match.concepts.includes('total') || mostly(sample, (text) => /\d[.,]\d\d$/.test(text)))
  return holdsNoNumber(sample) || (isBare && (isMoney || (says(match, 'load') && isLoadNumber(sample))))
}

/** Where another column can be the load, one that holds text, money or the numbers of things is not. */
export function dropFalseAmounts(draft: Draft): void {
  const named = namedAmounts(draft).filter(({ field }) => field !== 'pickup')
  const dropped = named.filter((match) => match.rank >= 0 && isFalse(draft, match))
  const hasOther = dropped.length < named.length || guessedAmounts(draft).some(({ field }) => field === 'quantity')
  for (const match of dropped) {
    const sample = sampleOf(draft, match.column)
    // Nobody takes "Item name" for an amount, so that needs no word.
    const isPlain =
      sample.length === 0 || (isOnlyAUnit(match) && match.concepts.includes('name') && holdsNoNumber(sample))
    if (isPlain) dismiss(draft, match.column)
    else if (hasOther || (match.concepts.includes('id') && isNumbering(draft, match)))
      dismiss(draft, match.column, 'By its cells this column is not an amount, so it is only carried to the sheets.')
  }
}
