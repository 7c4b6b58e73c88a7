export const DATE_ORDERS = ['dmy', 'mdy'] as const
/** How 06/05/2031 is meant. */
export type DateOrder = (typeof DATE_ORDERS)[number]

const LONGEST_TEXT = 60
const DAY_MS = 24 * 60 * 60 * 1000
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30)
/** Earlier dates are what software writes beside a time that has no date. */
const FIRST_YEAR = 1971

const plain = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()

let monthNames: string[][] | undefined

/** From 1, by the name or its first three or more letters. */
function monthNamed(word: string): number | undefined {
  monthNames ??= ['en', 'de', 'fr', 'es', 'pt'].map((language) => {
    const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' })
    return Array.from({ length: 12 }, (_, month) => plain(format.format(Date.UTC(2000, month))))
  })
  return monthNames.map((names) => names.findIndex((name) => name.startsWith(word)) + 1).find(Boolean)
}

function isoDate(year: number, month: number | undefined, day: number): string | undefined {
  const fullYear = year < 100 ? 2000 + year : year
  if (!month || fullYear < FIRST_YEAR || fullYear > 2200) return undefined
  const date = new Date(Date.UTC(fullYear, month - 1, day))
  return date.getUTCMonth() === month - 1 ? date.toISOString().slice(0, 10) : undefined
}

/** As YYYY-MM-DD. Reads 2031-05-06, 6.5.31, 6 May 2031, 2031年5月6日 and 20310506, with any weekday or time beside it. */
export function parseDate(typed: string, order: DateOrder = 'dmy'): string | undefined {
  if (typed.length > LONGEST_TEXT) return undefined
  const text = plain(typed)
    .trim()
    .replace(/[t ,]+\d\d?:\d\d.*$/, '')
  const numbersOf = (pattern: RegExp) => pattern.exec(text)?.slice(1).map(Number)
  const yearFirst =
    numbersOf(/^\D*(\d{4}) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?)\D*$/) ?? numbersOf(/^(20\d\d)(\d\d)(\d\d)$/)
  if (yearFirst) return isoDate(yearFirst[0], yearFirst[1], yearFirst[2])
  const [first, second, year] = numbersOf(/^(?:\p{L}+[., ]+)?(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)$/u) ?? []
  if (year !== undefined) return order === 'dmy' ? isoDate(year, second, first) : isoDate(year, first, second)
  const { day, month, last } =
    /(?<!\d)(?<day>\d\d?)(?:st|nd|rd|th|er)?[-. ]*(?:de |of )?(?<month>[a-z]{3,})[-., ]*(?:de )?(?<last>\d{4}|\d\d)$/.exec(
      text,
    )?.groups ??
    /(?<month>[a-z]{3,})\.? (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<last>\d{4})$/.exec(text)?.groups ??
    {}
  return month ? isoDate(Number(last), monthNamed(month), Number(day)) : undefined
}

const DAY_AND_MONTH = /^(?:\p{L}+[., ]+)?(\d\d?)[/.](\d\d?)\.?$/u
const WITH_MONTH_NAME = /(?:[a-z]{3}\.?|[a-z]{3}\.? \d\d?(?:st|nd|rd|th)?)$/

/** The one of `dates` that is closest to `near`. */
export const nearestDate = (dates: (string | undefined)[], near: string): string | undefined =>
  dates
    .filter((date) => date !== undefined)
    .sort((a, b) => Math.abs(daysBetween(near, a)) - Math.abs(daysBetween(near, b)))[0]

/** Reads 28 Dec, Dec 28, 28.12. and 12月28日, in the year that brings them closest to `near`. */
export function parseDayOfYear(typed: string, near: string, order: DateOrder = 'dmy'): string | undefined {
  if (typed.length > LONGEST_TEXT) return undefined
  const text = plain(typed).trim()
  const [, first, second] = DAY_AND_MONTH.exec(text) ?? []
  const inYear = (year: number) => {
    if (first) return parseDate(`${first}/${second}/${year}`, order)
    if (/^\d\d?月/.test(text)) return parseDate(`${year}年${text}`)
    return WITH_MONTH_NAME.test(text) ? parseDate(`${text} ${year}`) : undefined
  }
  return nearestDate(
    [0, 1, -1].map((step) => inYear(parseInt(near) + step)),
    near,
  )
}

/** A spreadsheet's date that has lost its format is a count of days. */
export const parseSerialDate = (text: string): string | undefined =>
  /^[45]\d{4}(?:[.,]\d+)?$/.test(text)
    ? new Date(SPREADSHEET_EPOCH + parseInt(text) * DAY_MS).toISOString().slice(0, 10)
    : undefined

export const daysBetween = (from: string, to: string): number => (Date.parse(to) - Date.parse(from)) / DAY_MS
