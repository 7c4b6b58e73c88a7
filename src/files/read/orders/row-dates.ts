import {
  daysBetween,
  parseDate,
  parseDayOfYear,
  parseSerialDate,
  type DateOrder,
} from '../../../domain/parsing/typed-date'
import type { CellReader } from '../cells/cell-reader'
import type { Columns } from '../layout/draft'
import { quote } from '../problems'
import type { Row } from '../table/table'

type DateReader = (text: string, order: DateOrder) => string | undefined

/** How the dates are meant, and whether they could well be meant the other way. */
function orderOf(
  texts: string[],
  dateOf: DateReader,
  picked: string | undefined,
): { order: DateOrder; doubtful?: string } {
  const [dayFirst, monthFirst] = (['dmy', 'mdy'] as const).map((order) =>
    texts.flatMap((text) => dateOf(text, order) ?? []),
  )
  if (dayFirst.length !== monthFirst.length) return { order: dayFirst.length > monthFirst.length ? 'dmy' : 'mdy' }
  // Those who put the month first do not write dots.
  const doubtful = texts.find((text) => dateOf(text, 'dmy') !== dateOf(text, 'mdy') && !/\d\.\s?\d+\./.test(text))
  if (!doubtful) return { order: 'dmy' }
  // A file's days lie close together.
  const span = (dates: string[]) => daysBetween(dates.toSorted()[0], dates.toSorted()[dates.length - 1])
  const lead = span(monthFirst) - span(dayFirst)
  if (lead !== 0) return { order: lead > 0 ? 'dmy' : 'mdy' }
  if (picked && dayFirst.includes(picked)) return { order: 'dmy' }
  return picked && monthFirst.includes(picked) ? { order: 'mdy' } : { order: 'dmy', doubtful }
}

/** The day of each row: from the date column, or else from the date written with its window. */
export class RowDates {
  /** Given only where the dates could be read either way. */
  readonly order?: DateOrder
  /** How many rows each day has. */
  readonly counts = new Map<string, number>()
  private readonly dates = new Map<string, string | undefined>()
  private readonly dateOf: DateReader
  private doubtful?: string

  constructor(
    private readonly cells: CellReader,
    private readonly columns: Columns,
    rows: Row[],
    /** Gives its year to a date that has none. */
    near: string,
    private readonly picked?: string,
    chosen?: DateOrder,
  ) {
    const dateOf: DateReader = (text, order) =>
      parseDate(text, order) ?? parseSerialDate(text) ?? parseDayOfYear(text, near, order)
    this.dateOf = dateOf
    const all = new Set<string>()
    for (const row of rows) {
      cells.moveTo(row)
      all.add(this.current().text)
    }
    const texts = [...all].filter(Boolean)
    const { order, doubtful } = chosen ? { order: chosen, doubtful: undefined } : orderOf(texts, dateOf, picked)
    for (const text of texts) this.dates.set(text, dateOf(text, order))
    const eitherWay = texts.filter((text) => dateOf(text, 'dmy') && dateOf(text, 'mdy'))
    if (chosen || eitherWay.some((text) => dateOf(text, 'dmy') !== dateOf(text, 'mdy'))) this.order = order
    // Those who put the month first do not write decimal commas.
    this.doubtful = cells.style.mark === 'point' ? doubtful : undefined
  }

  private current(): { text: string; column?: number } {
    const { cells, columns } = this
    if (columns.date !== undefined)
      return { text: cells.isBlank(columns.date) ? '' : cells.text(columns.date), column: columns.date }
    const column = [columns.window_start, columns.window, columns.window_end].find(
      (at) => cells.stamp(at).dates.length > 0,
    )
    return { text: cells.stamp(column).dates[0] ?? '', column }
  }

  /** The current row's date. A row without one belongs to whichever day is picked. */
  read(): string | undefined {
    const { cells, picked } = this
    const { text, column } = this.current()
    const date = this.dates.get(text)
    if (date) this.counts.set(date, (this.counts.get(date) ?? 0) + 1)
    if (date && text === this.doubtful) {
      const message = `${quote(text)} was read as ${date}, but could mean ${this.dateOf(text, 'mdy')}. If so, say that the month comes first.`
      cells.report('warning', column, message, { field: 'options.dateOrder' })
      this.doubtful = undefined
    }
    if (date || this.columns.date === undefined) return date
    if (text)
      cells.report(picked ? 'error' : 'warning', column, `${quote(text)} is not a date. Write it like 2031-05-06.`)
    else if (picked)
      cells.report('warning', column, 'This row has no date, so it is planned with the day that was picked.')
    return undefined
  }
}
