import { amountText } from '../../domain/sheets/sheet-text'
import type { Cell, Column } from './sheet-columns'
import { xmlSafe } from './text'
import type { Alignment, Look } from './xlsx/styles'
import type { ExcelCell, ExcelRow, Worksheet } from './xlsx/xlsx'

const MINUTES_PER_DAY = 24 * 60
const LONGEST_CELL = 32_767
const LONGEST_SHEET_NAME = 31
const WIDTH = { least: 8, most: 42, margin: 3 }
const HEADING_HEIGHT = 34

const shortened = (text: string, length: number) =>
  text.length > length
    ? `${text
        .slice(0, length - 1)
        .toWellFormed()
        .replace(/\uFFFD$/, '')}…`
    : text

/** Typed as text, so that neither a formula nor an id such as 007 is ever read as anything else. */
export function textCell(text: string): ExcelCell {
  // Excel reads _x0041_ as "A" unless the underscore is itself written that way.
  const value = shortened(xmlSafe(text), LONGEST_CELL).replace(/_(?=x[0-9a-f]{4}_)/gi, '_x005F_')
  return { value, format: '@' }
}

export function excelCell(cell: Cell, decimals?: number): ExcelCell {
  if (cell === undefined || cell === '') return {}
  if (typeof cell === 'string') return textCell(cell)
  if (typeof cell === 'number') return { value: cell, format: decimals ? `#,##0.${'0'.repeat(decimals)}` : undefined }
  if ('part' in cell) return textCell(amountText(cell.part))
  // The brackets let a night shift's hours pass 24.
  return { value: Math.round(cell.clock) / MINUTES_PER_DAY, format: '[hh]:mm' }
}

type Grid = Pick<Worksheet, 'widths' | 'rows'>

/** A heading row and a row for each of `rows`. Columns that these rows leave empty are left out. */
export function gridOf<Row>(columns: Column<Row>[], rows: Row[], lookOf: (row: Row) => Look = () => 'body'): Grid {
  const filled = columns.map((column) => surveyed(column, rows)).filter(({ isFilled }) => isFilled || rows.length === 0)
  // The first column names the row, so it reads from the left even when it is a number.
  const alignments = filled.map(({ hasFigures }, place): Alignment => (place > 0 && hasFigures ? 'right' : 'left'))
  function* gridRows(): Generator<ExcelRow> {
    yield { cells: filled.map(({ heading }) => textCell(heading)), look: 'heading', alignments, height: HEADING_HEIGHT }
    for (const row of rows)
      yield { cells: filled.map(({ cell, decimals }) => excelCell(cell(row), decimals)), look: lookOf(row), alignments }
  }
  return { rows: gridRows(), widths: filled.map(({ width }) => width) }
}

function surveyed<Row>(column: Column<Row>, rows: Row[]) {
  // A heading may take two lines, with its unit on the second.
  let longest = Math.max(WIDTH.least, ...column.heading.split(/ (?=\()/).map((line) => line.length))
  let [isFilled, hasFigures] = [false, false]
  for (const row of rows) {
    const { value } = excelCell(column.cell(row))
    isFilled ||= value !== undefined
    hasFigures ||= typeof value === 'number'
    if (typeof value === 'string') longest = Math.max(longest, value.length)
  }
  return { ...column, isFilled, hasFigures, width: Math.min(longest, WIDTH.most) + WIDTH.margin }
}

/** Within Excel's rules. The number in front makes it unique, whatever the vehicles are called. */
export function vehicleSheetName(vehicle: number, name = ''): string {
  const allowed = xmlSafe(name).replace(/[\s\\/?*:[\]_]+/g, ' ')
  const sheetName = allowed.trim() ? `${vehicle} ${allowed.trim()}` : `Vehicle ${vehicle}`
  return shortened(sheetName, LONGEST_SHEET_NAME).replace(/[' ]+$/, '')
}
