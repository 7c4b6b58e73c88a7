import { InputError, type InputProblem } from '../../../domain/input-error'
import {
  columnLetters,
  commonest,
  HEADER_SEARCH_ROWS,
  isFilled,
  textOf,
  type Cell,
  type HeaderScore,
  type Row,
  type Table,
} from '../table/table'
import { squash } from '../words/language'
import { isStreetAddress } from '../words/streets'
import { unitNamed } from '../words/units'

/** A table split at its header row. */
export interface Layout {
  /** 0 when there is none. */
  headerLine: number
  /** A column without one is called by its letter. */
  headers: string[]
  headerCells: Cell[]
  titles: Row[]
  body: Row[]
}

const MOST_COLUMNS_SCORED = 300

/** Counts the different fields that a row's cells name. */
export function headerScore(match: (header: string) => { field: string } | undefined): HeaderScore {
  return (cells) => {
    // Headers are words, so a row of figures needs no closer look.
    if (cells.filter(isFigure).length > cells.length / 2) return 0
    const fields = cells.slice(0, MOST_COLUMNS_SCORED).map((cell) => match(textOf(cell).trim())?.field)
    return new Set(fields.filter(Boolean)).size
  }
}

export const isFigure = (cell: Cell): boolean => typeof cell === 'number' || /^[-+]?\d[\d.,]*$/.test(cell)

/** No header is a number, an address, a pair of coordinates or a time. */
const isData = (cell: Cell) =>
  isFigure(cell) || isStreetAddress(textOf(cell)) || /\d[.,]\d{4}|^\d\d?:\d\d/.test(textOf(cell))

function findHeader(rows: Row[], score: HeaderScore): Row | undefined {
  const top = rows.slice(0, HEADER_SEARCH_ROWS)
  const scores = top.map((row) => (row.cells.filter(isFigure).length > 1 ? score(row.cells) - 1 : score(row.cells)))
  const best = Math.max(...scores)
  if (best >= 2) return top[scores.indexOf(best)]
  const filled = top.map((row) => row.cells.filter(isFilled).length)
  const usual = commonest(filled) ?? 0
  const first = top[filled.findIndex((count) => count >= usual)]
  return first.cells.some(isData) ? undefined : first
}

function headerAt(rows: Row[], line: number): Row | undefined {
  const header = rows.find((row) => row.line === line)
  if (!header && line !== 0) throw new InputError(`No row begins on line ${line}, so it cannot be the header.`)
  return header
}

/** A second header row that gives the columns' units. */
function isUnitsRow(row: Row | undefined): boolean {
  const isUnit = (text: string) =>
    unitNamed(text) !== undefined || /^[([]?(?:[-–°%]*|deg(?:rees)?|h?h:mm)[)\]]?$/i.test(text)
  return row !== undefined && row.cells.every((cell) => isUnit(textOf(cell)))
}

export function findLayout(table: Table, score: HeaderScore, headerLine?: number): Layout {
  const { rows } = table
  const header = headerLine === undefined ? findHeader(rows, score) : headerAt(rows, headerLine)
  if (header?.fault) throw new InputError([{ severity: 'error', line: header.line, message: header.fault }])
  const place = header ? rows.indexOf(header) : -1
  const units = header && isUnitsRow(rows[place + 1]) ? rows[place + 1] : undefined
  const body = rows.slice(place + (units ? 2 : 1))
  // A sheet's cells cannot slip sideways, so one beyond the header is simply in a column without a name.
  const measured = header && table.separator ? [header] : rows.slice(Math.max(0, place))
  const width = measured.reduce((widest, row) => Math.max(widest, row.cells.length), 0)
  const headers = Array.from({ length: width }, (_, column) => {
    const text = textOf(header?.cells[column]).replace(/\s+/g, ' ') || `Column ${columnLetters(column)}`
    const unit = unitNamed(textOf(units?.cells[column]))
    return unit ? `${text} (${unit})` : text
  })
  const titles = [...rows.slice(0, Math.max(0, place)), ...(units ? [units] : [])]
  return { headerLine: header?.line ?? 0, headers, headerCells: header?.cells ?? [], titles, body }
}

/** The column that the user means by a header, or by a place counted from 1. */
export function chosenColumn({ headers }: Layout, choice: string | number): number | undefined {
  const named = [headers.indexOf(`${choice}`), headers.map(squash).indexOf(squash(`${choice}`))].find((at) => at >= 0)
  const column = typeof choice === 'string' && named !== undefined ? named : Number(choice) - 1
  return headers[column] === undefined ? undefined : column
}

/** Reports a row whose cells may have shifted out of their columns. */
export function shapeChecker(table: Table, { headers, body }: Layout) {
  const { separator } = table
  const usual = commonest(body.slice(0, 1000).map((row) => row.cells.length))
  const swallowsRows = (cell: Cell) =>
    typeof cell === 'string' &&
    cell.includes('\n') &&
    cell.split(separator ?? '').length > Math.max(3, headers.length - 1)
  return ({ cells, fault }: Row): Pick<InputProblem, 'severity' | 'message'> | undefined => {
    if (fault) return { severity: 'error', message: fault }
    if (!separator) return undefined
    if (cells.length > headers.length) {
      const message = `The row has ${cells.length} cells, but the header has ${headers.length}. Put quotes around a cell that holds "${separator}".`
      if (cells.slice(headers.length).some(isFilled)) return { severity: 'error', message }
      if (cells.length !== usual) return { severity: 'warning', message }
    }
    if (cells.length < headers.length && usual === headers.length) {
      const message = `The row has only ${cells.length} of the header's ${headers.length} cells. Check that it is complete.`
      return { severity: 'warning', message }
    }
    if (!cells.some(swallowsRows)) return undefined
    return { severity: 'warning', message: 'A quoted cell here holds what look like further rows. Check its quotes.' }
  }
}
