import { isError, type FileReport, type ImportProblem, type Measure } from '../../../domain/parsing/import'
import { CellReader } from '../cells/cell-reader'
import { clockStyle, type ClockStyle } from '../cells/clock-style'
import { measureOf } from '../layout/amount-columns'
import { typesOfColumn } from '../cells/order-types'
import type { Columns } from '../layout/draft'
import { isFigure, shapeChecker, type Layout } from '../layout/layout'
import { mapColumns } from '../layout/mapping'
import { textOf, type Row } from '../table/table'
import { clearMergedAmounts, fillContinuedRows } from './continued-rows'
import { findDepotRows } from './depot-rows'
import type { ReadContext } from './context'
import { datumOf, fileWarnings, unconvertedDatum } from './file-warnings'
import { encodingWarning, reportOn } from './file-report'
import { headingDate, type HeadingDate } from './heading-date'
import { checkLimitsEarly } from './limits'
import { numberStyles } from './number-styles'
import { scoreOrderHeader, type OpenFile } from './open-file'
import { positionPair, type OrderRow, type Source } from './order-row'
import { OtherRows } from './other-rows'
import { RowDates } from './row-dates'
import { LoadReader } from './row-loads'
import { conversionFrom, PositionReader } from './row-position'
import { RowReader } from './row-reader'
import { sortByStatus } from './row-statuses'
import { CLOCK_FIELDS, TimeReader } from './row-times'

export interface FileReading {
  source: Source
  rows: OrderRow[]
  problems: ImportProblem[]
  unit: string
  volumeUnit: string
  measure?: Measure
  /** Rows that the user chose to leave out. */
  skipped: number
  /** How many rows each day has, whichever was picked. */
  dates: Map<string, number>
  headingDate?: HeadingDate
}

function clockWarnings(
  { guessed, form }: ClockStyle,
  { headers, headerLine }: Layout,
  columns: Columns,
): ImportProblem[] {
  if (!guessed) return []
  const [column] = CLOCK_FIELDS.flatMap((field) => headers[columns[field] ?? -1] ?? [])
  const reading = form === 's' ? 'seconds after midnight: 32400 is 09:00' : 'minutes after midnight: 540 is 09:00'
  const message = `The times are plain numbers, and are read as ${reading}. If that is wrong, choose their form.`
  return [{ severity: 'warning', line: headerLine || undefined, column, message, field: 'options.clockForm' }]
}

/** Parts the body into the rows that hold orders and the titles, totals and remarks among them. */
function sortRows(body: Row[], cells: CellReader, otherRows: OtherRows, positions: PositionReader) {
  const [orderRows, remarks]: Row[][] = [[], []]
  for (const row of body) {
    cells.moveTo(row)
    const list = otherRows.includesCurrent(positions.isGiven()) ? remarks : orderRows
    list.push(row)
  }
  return { orderRows, remarks }
}

/** Reads each row of one file by itself. With a `date`, the rows of other days are left out. */
export async function readFile(
  name: string,
  fileIndex: number,
  file: OpenFile,
  context: ReadContext,
): Promise<FileReading> {
  const { table, layout, options } = file
  const { date, today = new Date().toISOString().slice(0, 10) } = context
  const mapping = mapColumns(layout, options)
  const { columns } = mapping
  const types = typesOfColumn(
    new Set(layout.body.map((row) => textOf(row.cells[columns.type ?? -1]))),
    options.typeWords,
  )
  if (!date)
    checkLimitsEarly(layout.body, columns, (row) => types.get(textOf(row.cells[columns.type ?? -1])) === 'depot')
  clearMergedAmounts(layout.body, columns)
  const { style, planeStyle } = numberStyles(file, mapping)
  const clocks = clockStyle(
    layout,
    CLOCK_FIELDS.map((field) => columns[field]),
    options,
  )
  const cells = new CellReader(layout.headers, style, clocks, positionPair(columns))
  const datum = datumOf(file, columns, context.datum)
  const positions = new PositionReader(cells, mapping, options, planeStyle, await conversionFrom(datum))
  const ofFile = [
    ...table.warnings,
    ...encodingWarning(file, mapping),
    ...mapping.problems,
    ...(datum ? [] : unconvertedDatum(file, columns)),
    ...clockWarnings(clocks, layout, columns),
  ]

  const body = ofFile.some(isError) ? [] : layout.body
  const { orderRows, remarks } = sortRows(body, cells, new OtherRows(cells, layout, columns, style.mark), positions)
  const { rows: filled, problems: ofFilling } = fillContinuedRows(orderRows, columns)
  const depots = findDepotRows(filled, columns, types)
  const isContinued = (place: number) => filled[place] !== orderRows[place]
  const statuses = sortByStatus(filled, layout.headers, columns, { isContinued, leaveOut: options.leaveOut })
  const heading = headingDate(name, file, today)
  const dates = new RowDates(cells, columns, filled, date ?? heading?.date ?? today, date, options.dateOrder)
  const loads = new LoadReader(cells, mapping, layout.body, options.negativePickups)
  const times = new TimeReader(cells, mapping, options, filled)
  const report: FileReport = {
    ...reportOn(name, file, mapping, style.mark),
    ignoredLines: [...layout.titles, ...remarks].map((row) => row.line),
    leftOutLines: [...statuses.leftOut].map((row) => row.line),
    ...(datum && { datum }),
    clockForm: clocks.form,
    serviceUnit: times.doubtfulServiceUnit,
    dateOrder: dates.order,
  }
  const source: Source = { file: name, fileIndex, headers: layout.headers, columns, report }
  const reader = new RowReader(source, cells, types, { loads, positions, times }, filled)
  const shapeOf = shapeChecker(table, layout)
  const skipLines = new Set(options.skipLines)
  const rows: OrderRow[] = []
  let skipped = 0

  for (const [place, row] of filled.entries()) {
    cells.moveTo(row)
    if (statuses.leftOut.has(row)) continue
    if (skipLines.has(row.line)) {
      skipped++
      continue
    }
    const own = depots.has(row) ? undefined : dates.read()
    if (date && own && own !== date) continue
    const shape = shapeOf(orderRows[place])
    if (shape) cells.report(shape.severity, undefined, shape.message)
    if (shape?.severity === 'error') skipped++
    else rows.push(reader.read(depots.get(row), own))
    if (cells.failed && !row.cells.some(isFigure) && scoreOrderHeader(row.cells) >= 3) {
      const message = 'A second, different header begins here. Put each table in a file of its own.'
      ofFile.push({ severity: 'error', line: row.line, message })
      break
    }
  }
  ofFile.push(...ofFilling, ...statuses.problems, ...fileWarnings(name, file, columns, rows, remarks))
  const ofRows = cells.problems.map((problem) => (isError(problem) ? { ...problem, skippable: true } : problem))
  const problems = [...ofFile, ...ofRows].map((problem) => ({ ...problem, file: name, fileIndex }))
  const { unit, volumeUnit } = loads
  const measure = measureOf(mapping, unit)
  return { source, rows, problems, unit, volumeUnit, measure, skipped, dates: dates.counts, headingDate: heading }
}
