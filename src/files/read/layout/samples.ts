import { DATE_ORDERS, parseDate, parseDayOfYear } from '../../../domain/parsing/typed-date'
import { parseClock, parseWindows } from '../../../domain/parsing/typed-time'
import { withoutDates } from '../cells/stamps'
import { readingsOf } from '../cells/numbers'
import { NO_RESULT, textOf } from '../table/table'
import { hasHouseNumber, isStreetAddress } from '../words/streets'
import { isFree, type Draft } from './draft'

const SAMPLE_CELLS = 300

/** A column's first non-empty cells, however far down they are. */
export function sampleOf({ layout, samples }: Draft, column: number): string[] {
  if (samples[column]) return samples[column]
  const sample: string[] = (samples[column] = [])
  for (const { cells } of layout.body) {
    const text = textOf(cells[column])
    if (text === '' || text === '-' || text === layout.headers[column]) continue
    if (sample.push(text) === SAMPLE_CELLS) break
  }
  return sample
}

export function isNumber(text: string): boolean {
  const { point, comma } = readingsOf(text)
  return (point ?? comma) !== undefined
}

export const isWindow = (text: string): boolean => parseWindows(withoutDates(text).time) !== undefined

export const isClock = (text: string): boolean => parseClock(withoutDates(text).time) !== undefined

/** Also a count of minutes or seconds after midnight. */
export const isTime = (text: string): boolean => isClock(text) || isWindow(text) || /^\d{1,6}$/.test(text)

/** A time that could be nothing else, unlike 8 or 10-12. */
export const isPlainlyTime = (text: string): boolean => /\d(?::\d\d| ?(?:h|[ap]m|uhr|点))/i.test(text) && isTime(text)

export const isDate = (text: string): boolean => (parseDate(text) ?? parseDate(text, 'mdy')) !== undefined

/** Also a date with no year, which only a header can tell from a size, or from hours that a spreadsheet has ruined. */
export const isDay = (text: string): boolean =>
  isDate(text) || DATE_ORDERS.some((order) => parseDayOfYear(text, '2000-01-01', order))

/** Allows for a few typing mistakes, which are then reported at their rows. */
export const mostly = (sample: string[], test: (text: string) => boolean): boolean =>
  sample.length > 0 && sample.filter((text) => text === NO_RESULT || test(text)).length >= sample.length * 0.8

/** Not every address has a number, nor a word for street. */
export const areAddresses = (sample: string[]): boolean =>
  sample.length > 0 &&
  sample.filter(hasHouseNumber).length >= sample.length / 2 &&
  sample.filter(isStreetAddress).length >= sample.length / 3

export const countsRows = (sample: string[]): boolean =>
  sample.length > 2 && sample.every((text, place) => Number(text) === Number(sample[0]) + place)

/** Empty for a column that has none, whose made-up name would say nothing. */
export const headerOf = ({ layout }: Draft, column: number): string =>
  layout.headerCells[column] ? layout.headers[column] : ''

export const unknownColumns = (draft: Draft): number[] =>
  [...draft.matches.keys()].filter(
    (column) => !draft.matches[column] && isFree(draft, column) && !draft.dismissed.has(column),
  )
