import { MAX_ORDERS } from '../../../domain/model'
import type { TableOptions } from '../../../domain/parsing/import'
import { InputError, type InputProblem } from '../../../domain/input-error'
import { withThousands, quote } from '../problems'

/** Text is trimmed. Only a workbook gives numbers, and those need no guess at the decimal mark. */
export type Cell = string | number

export interface Row {
  /** Where the row begins in the user's file, from 1. */
  line: number
  cells: Cell[]
  /** Why the cells cannot be trusted. */
  fault?: string
  /** The columns whose cell is merged with the one above, and repeats it. */
  merged?: number[]
}

/** A file as rows, without the blank ones. */
export interface Table extends TableOptions {
  rows: Row[]
  sheets: string[]
  /** Set when the bytes did not say what their encoding is: a word that shows the guess. */
  guessedWord?: string
  warnings: InputProblem[]
}

/** How many columns a row names, when taken as a header. It decides the separator, the sheet and the header row. */
export type HeaderScore = (cells: Cell[]) => number

/** Marks a cell whose formula was never calculated, so that it is not read as blank or as 0. */
export const NO_RESULT = '#FORMULA?'

/** How far down a header is looked for. */
export const HEADER_SEARCH_ROWS = 40

/** Leaves room for subtotals and repeated headers among the orders. */
const MAX_ROWS = MAX_ORDERS * 1.2
const MAX_CELLS = 12_000_000
/** Blank ones included: a little more than a full sheet. */
const MAX_LINES = 1_100_000
export const MAX_COLUMNS = 16_384

/** Gathers rows, and gives up as soon as the table exceeds a limit. */
export class RowCollector {
  readonly rows: Row[] = []
  private cellCount = 0

  add(row: Row): void {
    this.cellCount += row.cells.length
    if (row.cells.length > MAX_COLUMNS || this.cellCount > MAX_CELLS)
      throw new InputError(
        `The table is past the limit of ${withThousands(MAX_COLUMNS)} columns or ${withThousands(MAX_CELLS)} cells.`,
      )
    if (row.cells.some(isFilled)) this.rows.push(row)
    if (this.rows.length > MAX_ROWS || row.line > MAX_LINES)
      throw new InputError(`The file has too many rows: the limit is ${withThousands(MAX_ORDERS)} orders.`)
  }
}

export const isFilled = (cell: Cell | undefined): boolean => cell !== '' && cell !== undefined

/** A comment, or a line that is drawn across the table. */
export const isComment = (text: string): boolean => /^(?:#\s|\/\/|[-=_*`]{3})/.test(text)

export const textOf = (cell: Cell | undefined): string => (typeof cell === 'string' ? cell : String(cell ?? ''))

/** Removes invisible characters, so that text which looks the same is the same. */
export function cleanText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim()
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .replace(/[\u00a0\u2007\u2009\u202f]/g, ' ')
    .normalize('NFC')
    .trim()
}

export function encodingWarnings({ encoding, guessedWord }: Table, advice: string): InputProblem[] {
  if (guessedWord === undefined) return []
  const message = `The file does not say its encoding. Read as ${encoding}, it has ${quote(guessedWord)}. If that is misspelt, ${advice}.`
  return [{ severity: 'warning', message, field: 'options.encoding' }]
}

export const bestHeaderScore = (rows: Row[], score: HeaderScore): number =>
  Math.max(0, ...rows.slice(0, HEADER_SEARCH_ROWS).map((row) => score(row.cells)))

/** The value that occurs most often; of equals, the one that came first. */
export function commonest<Value>(values: Iterable<Value>): Value | undefined {
  const counts = new Map<Value, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0]
}

/** A, B ... Z, AA, as a spreadsheet names its columns. */
export const columnLetters = (column: number): string =>
  (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
