import { formatClock, type Minutes, type TimeWindow } from '../../../domain/model'
import type { Field, LayoutOptions, TimeUnit } from '../../../domain/parsing/import'
import { daysBetween, parseDate } from '../../../domain/parsing/typed-date'
import {
  areCasualHours,
  casualEnd,
  endsOf,
  inAfternoon,
  parseClock,
  parseWindows,
} from '../../../domain/parsing/typed-time'
import type { CellReader, Column } from '../cells/cell-reader'
import { isPlainNumber } from '../cells/clock-style'
import type { Mapping } from '../layout/draft'
import { timeUnitIn } from '../layout/header'
import { quote } from '../problems'
import { isFilled, textOf, type Row } from '../table/table'
import type { OrderRow } from './order-row'

type RowTimes = Pick<OrderRow, 'start' | 'end' | 'secondStart' | 'secondEnd' | 'serviceMinutes' | 'goodsReady'>

type Span = 'window' | 'window2' | 'closed'

export const CLOCK_FIELDS: Field[] = [
  'window',
  'window_start',
  'window_end',
  'window2',
  'window2_start',
  'window2_end',
  'closed',
  'closed_start',
  'closed_end',
  'goods_ready',
]

const DAY: Minutes = 24 * 60
/** From here on, "05:00" more likely means minutes and seconds. */
const LONG_SERVICE: Minutes = 3 * 60
/** A usual stop of this many is doubtful in minutes, and one of twice as many is taken for seconds. */
const DOUBTFUL_SERVICE = 120
/** Casual hours that start before this, such as 2-6, are more likely in the afternoon than at night. */
const DAWN: Minutes = 5 * 60
const OFFICE_OPENS: Minutes = 7 * 60

/** Reads the current row's windows, service time and ready time. */
export class TimeReader {
  /** Given only where the header names no unit and the numbers could be seconds. */
  readonly doubtfulServiceUnit?: TimeUnit
  private readonly serviceUnit?: string
  /** Other windows plainly start early, so small hours may well be meant as written. */
  private readonly startsEarly: boolean
  private firstOffset?: number
  private toldOfZone = false

  constructor(
    private readonly cells: CellReader,
    private readonly mapping: Mapping,
    private readonly options: LayoutOptions,
    rows: Row[],
  ) {
    const column = mapping.columns.service_minutes ?? -1
    const named = mapping.matches[column]?.unit ?? timeUnitIn(cells.headers[column] ?? '')
    const values = rows
      .map((row) => textOf(row.cells[column]))
      .filter((text) => isPlainNumber(text) && /[1-9]/.test(text))
    const sizes = values.map((text) => parseInt(text)).sort((a, b) => a - b)
    const usual = named ? 0 : sizes[Math.floor(sizes.length / 2)]
    const guessed = usual >= 2 * DOUBTFUL_SERVICE ? 's' : usual >= DOUBTFUL_SERVICE ? 'min' : undefined
    this.doubtfulServiceUnit = options.serviceUnit ?? guessed
    this.serviceUnit = this.doubtfulServiceUnit ?? named
    const { window, window_start, window_end } = mapping.columns
    const spans = new Set(
      rows.map(({ cells }) =>
        [window, window_start, window_end]
          .map((at) => cells[at ?? -1])
          .filter(isFilled)
          .join('-'),
      ),
    )
    this.startsEarly = [...spans].map(endsOf).some((ends) => {
      const start = parseClock(ends[0]) || Infinity
      return start < OFFICE_OPENS && (start >= DAWN || !areCasualHours(...ends))
    })
  }

  read(): RowTimes {
    const { cells } = this
    const { columns } = this.mapping
    const isSpan = this.startHoldsHours()
    const [first, second = cells.window(columns.window2)] = cells.windows(
      isSpan ? columns.window_start : columns.window,
    )
    const from = isSpan ? first.start : (first?.start ?? cells.clock(columns.window_start))
    const { start, end } = this.onTwelveHourClock(from, this.endOn(from, first?.end ?? cells.clock(columns.window_end)))
    if (end === 0 && !start)
      cells.warnOnce(
        columns.window_end ?? columns.window,
        'This window ends at 00:00, as the day begins. For any time, leave it blank.',
      )
    for (const field of CLOCK_FIELDS) this.checkZone(columns[field])
    const { start: secondStart, end: secondEnd } = this.laterSpan('window2', second, start)
    const hours = this.lessClosedHours({ start, end, secondStart, secondEnd })
    return { ...hours, serviceMinutes: this.service(), goodsReady: cells.clock(columns.goods_ready) }
  }

  /** A span as the row has it, in one cell or two. */
  private written(span: Span): { text: string; column: Column; isCasual: boolean } {
    const { columns } = this.mapping
    const filled = [columns[span], columns[`${span}_start`], columns[`${span}_end`]].filter(
      (at) => !this.cells.isBlank(at),
    )
    const text = filled.map((column) => this.cells.stamp(column).time).join('-')
    return { text, column: filled[0], isCasual: areCasualHours(...endsOf(text)) }
  }

  /** A second window or a lunch break. Casual hours that would come before the opening are in the afternoon. */
  private laterSpan(span: Span, both: TimeWindow | undefined, opening: Minutes = 0): TimeWindow {
    const { columns } = this.mapping
    const start = both?.start ?? this.cells.clock(columns[`${span}_start`])
    const end = both?.end ?? this.cells.clock(columns[`${span}_end`])
    if (start === undefined || end === undefined || !this.written(span).isCasual) return { start, end }
    return start < opening && start < OFFICE_OPENS ? inAfternoon({ start, end }) : { start, end: casualEnd(start, end) }
  }

  /** People write 9 and 5, or 2-6, for hours that end in the afternoon. */
  private onTwelveHourClock(start?: Minutes, end?: Minutes): TimeWindow {
    if (start === undefined || end === undefined || (start <= end && start >= DAWN)) return { start, end }
    const { cells } = this
    const { text, column, isCasual } = this.written('window')
    if (!isCasual) return { start, end }
    if (end < start) return { start, end: casualEnd(start, end) }
    if (this.options.nightHours) return { start, end }
    const [night, afternoon] = [0, DAY / 2].map((shift) => `${formatClock(start + shift)}-${formatClock(end + shift)}`)
    if (this.startsEarly) {
      cells.warnOnce(
        column,
        `${quote(text)} is read as ${night}, since other windows start early too. For the afternoon, write ${afternoon}.`,
      )
      return { start, end }
    }
    cells.warnOnce(
      column,
      `${quote(text)} is read as ${afternoon}. If it means ${night}, say that such hours are at night.`,
      { fix: 'night-hours' },
    )
    return inAfternoon({ start, end })
  }

  /** A lunch break cuts the opening hours in two. */
  private lessClosedHours(hours: RowTimes): RowTimes {
    const { cells } = this
    const { closed, closed_start, closed_end } = this.mapping.columns
    const { start: from, end: until } = this.laterSpan('closed', cells.window(closed), hours.start)
    if (from === until && !from) return hours
    const column = closed ?? closed_start ?? closed_end
    if (from === undefined || until === undefined || until <= from)
      return cells.fail(column, 'The closed hours need a start and a later end.') ?? hours
    if ((hours.secondStart ?? hours.secondEnd) !== undefined)
      return cells.fail(column, 'Give either closed hours or a second window, not both.') ?? hours
    const { start = 0, end = Infinity } = hours
    if (until <= start || from >= end) return hours
    if (from <= start) return { start: until, end: hours.end }
    return { start: hours.start, end: from, ...(until < end && { secondStart: until, secondEnd: hours.end }) }
  }

  /** Split hours do not fit two columns, so people type them all into the first. */
  private startHoldsHours(): boolean {
    const { window_start, window_end } = this.mapping.columns
    if (this.cells.isBlank(window_start) || !this.cells.isBlank(window_end)) return false
    const { time } = this.cells.stamp(window_start)
    return parseClock(time) === undefined && parseWindows(time) !== undefined
  }

  /** A window whose dates take it past midnight ends after 24:00. */
  private endOn(start: Minutes | undefined, end: Minutes | undefined): Minutes | undefined {
    const { window, window_start, window_end } = this.mapping.columns
    if (start === undefined || end === undefined || this.cells.stamp(window ?? window_start).dates.length === 0)
      return end
    const [from, to] = [window, window_start, window_end].flatMap((column) => this.cells.stamp(column).dates)
    if (!to || from === to) return end
    const days = (['dmy', 'mdy'] as const).map((order) =>
      daysBetween(parseDate(from, order) ?? '', parseDate(to, order) ?? ''),
    )
    if (days.includes(1) && end <= start) return end + DAY
    if (days.some(Boolean))
      this.cells.warnOnce(
        window_end ?? window,
        'This window ends on another day than it starts. Only its times of day are used.',
      )
    return end
  }

  /** A time with an offset is local where it was written, but one in UTC seldom is. */
  private checkZone(column: Column): void {
    if (column === undefined || this.options.timeZone || this.toldOfZone) return
    const [offset] = this.cells.stamp(column).offsets
    this.firstOffset ??= offset
    if (offset === undefined || (offset !== 0 && offset === this.firstOffset)) return
    const zone = offset === 0 ? 'is in UTC' : 'is in another time zone than the times above it'
    const message = `${quote(this.cells.text(column))} ${zone}, and is read as written. Give the depot's time zone to have such times converted.`
    this.cells.report('warning', column, message, { fix: 'time-zone' })
    this.toldOfZone = true
  }

  private service(): Minutes | undefined {
    const { cells } = this
    const column = this.mapping.columns.service_minutes
    const minutes = cells.duration(column, this.serviceUnit)
    if (!minutes) return minutes
    const text = quote(cells.text(column))
    if (text.includes(':') && minutes >= LONG_SERVICE)
      cells.warnOnce(column, `${text} is read as hours and minutes: ${minutes} minutes at one stop.`)
    else if (this.doubtfulServiceUnit && !this.options.serviceUnit) {
      const [read, other] = this.serviceUnit === 's' ? ['seconds', 'minutes'] : ['minutes', 'seconds']
      const message = `Service times such as ${text} are read as ${read}. If they are ${other}, choose that unit.`
      cells.warnOnce(column, message, { field: 'options.serviceUnit' })
    }
    return minutes
  }
}
