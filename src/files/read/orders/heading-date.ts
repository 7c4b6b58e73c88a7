import type { DateSource } from '../../../domain/parsing/import'
import { DATE_ORDERS, nearestDate, parseDate, parseDayOfYear, type DateOrder } from '../../../domain/parsing/typed-date'
import { mentions } from '../layout/header'
import { textOf } from '../table/table'
import type { OpenFile } from './open-file'

export interface HeadingDate {
  date: string
  source: DateSource
}

const LONGEST_HEADING = 200
const YEAR = String.raw`(?:,? (?:de )?20\d\d)?`
/** From the surest form to the least. "Tour 3.1" is no date, so two numbers alone need the last dot of "3.1.". */
const FORMS = [
  String.raw`20\d\d[-/.年 ]\d\d?[-/.月 ]\d\d?|20\d{6}|\d\d?[-/.]\d\d?[-/.](?:20)?\d\d|\d\d? \d\d? 20\d\d`,
  String.raw`\d\d?(?:st|nd|rd|th|er)?[-.]? ?(?:de |of )?\p{L}{3,}(?!\p{L}|\.? \d\d?,)\.?${YEAR}|\d\d?月\d\d?|\d\d?\.\d\d?\.`,
  String.raw`\p{L}{3,}\.? \d\d?(?:st|nd|rd|th)?${YEAR}`,
].map((form) => new RegExp(String.raw`(?<![\d.])(?:${form})(?!\d)`, 'giu'))
/** Two days of one month, as in "21-27 Dec". */
const SPAN_OF_DAYS = /(?<![-\d])\d\d?\.? ?[-–] ?\d\d?\.?(?: \p{L}{3}|\d\d?\.)/u
const TIME_OF_DAY = /^[-t, ]+\d\d?[-:. ]?\d\d/i

/** The one day that a text names. A date with a time of day says when the file was made, so it does not count. */
function dateIn(heading: string, today: string, order?: DateOrder): string | undefined {
  const text = heading.slice(0, LONGEST_HEADING).replaceAll('_', ' ')
  if (SPAN_OF_DAYS.test(text)) return undefined
  for (const form of FORMS) {
    const found = [...text.matchAll(form)].flatMap(({ 0: match, index }) => {
      const written = match.replace(/^(\d+) (\d+) (\d+)$/, '$1/$2/$3')
      const orders = order ? [order] : /\d\.\d/.test(written) ? (['dmy'] as const) : DATE_ORDERS
      const date = nearestDate(
        orders.map((each) => parseDate(written, each) ?? parseDayOfYear(written, today, each)),
        today,
      )
      return date ? { date, isStamp: TIME_OF_DAY.test(text.slice(index + match.length)) } : []
    })
    const dates = new Set(found.filter(({ isStamp }) => !isStamp).map(({ date }) => date))
    if (found.length > 0) return dates.size === 1 ? [...dates][0] : undefined
  }
  return undefined
}

/** The day that the lines above the header give, or else the sheet's name, or else the file's. */
export function headingDate(
  name: string,
  { layout, table, options }: OpenFile,
  today: string,
): HeadingDate | undefined {
  // "Printed 23.12.2031" is not the day of the orders.
  const titles = layout.titles.map(({ cells }) =>
    cells
      .map(textOf)
      .filter(Boolean)
      .filter((text, place, all) => ![text, all[place - 1] ?? ''].some((own) => mentions(own, 'made')))
      .join(' | '),
  )
  const headings: [DateSource, string[]][] = [
    ['title', titles],
    ['sheet', [table.sheet ?? '']],
    ['name', [name.replace(/.*[\\/]/, '').replace(/\.\w+$/, '')]],
  ]
  for (const [source, texts] of headings) {
    const [date, other] = new Set(texts.flatMap((text) => dateIn(text, today, options.dateOrder) ?? []))
    if (date && !other) return { date, source }
  }
  return undefined
}
