import { cleanText, MAX_COLUMNS, NO_RESULT, RowCollector, type Cell, type Row } from '../table/table'
import { columnOf, fillMerged } from './merged-cells'
import type { NumberFormat } from './number-formats'
import { takePlainRows } from './plain-rows'
import { TextRuns, walkXml, type Attributes } from './xml'
import { damagedWorkbook } from './zip'

export interface SheetContext {
  strings: string[]
  formats: (NumberFormat | undefined)[]
  /** The writer asks for every formula to be calculated on opening, so its own results may be placeholders. */
  recalculates: boolean
}

export interface Sheet {
  rows: Row[]
  hiddenLines: number[]
}

function valueOf({ t: kind = 'n', s: style }: Attributes, text: string, { strings, formats }: SheetContext): Cell {
  if (text === '') return ''
  if (kind === 's') {
    const shared = strings[Number(text)]
    if (shared === undefined) throw damagedWorkbook()
    return shared
  }
  if (kind === 'b') return text === '1' ? 'TRUE' : 'FALSE'
  const number = kind === 'n' ? Number(text) : NaN
  if (!Number.isFinite(number)) return cleanText(text)
  // A spreadsheet shows 15 digits; what follows is the noise of its arithmetic.
  const shown = text.length > 15 && !Number.isInteger(number) ? Number(number.toPrecision(15)) : number
  return formats[Number(style ?? 0)]?.(shown) ?? shown
}

export function readSheet(part: Uint8Array, context: SheetContext, mostRows = Infinity): Sheet {
  const collector = new RowCollector()
  const runs = new TextRuns()
  const hiddenLines: number[] = []
  const merged: string[] = []
  const zeroFormulas: [cells: Cell[], column: number][] = []
  let anyResult = false
  let row: Row = { line: 0, cells: [] }
  let cell: Attributes = {}
  let [column, hidden, formula] = [-1, false, false]

  const endCell = (text: string) => {
    const value = valueOf(cell, text, context)
    const shown = value === '' && formula && cell.t !== 'str' ? NO_RESULT : value
    if (shown === '') return
    if (!(column >= 0 && column < MAX_COLUMNS)) throw damagedWorkbook()
    while (row.cells.length < column) row.cells.push('')
    row.cells[column] = shown
    if (formula && text === '0') zeroFormulas.push([row.cells, column])
    else if (formula && text !== '') anyResult = true
  }

  const rest = takePlainRows(new TextDecoder().decode(part), (line, cells) => {
    row = { line: line || row.line + 1, cells: [] }
    for (const plain of cells) {
      cell = plain
      column = columnOf(plain.r)
      endCell(plain.text)
    }
    collector.add(row)
    return collector.rows.length >= mostRows
  })
  walkXml(rest, {
    open(tag, attributes) {
      if (tag === 'c') {
        cell = attributes()
        column = cell.r ? columnOf(cell.r) : column + 1
        formula = false
      } else if (tag === 'row') {
        const { r: line, hidden: hides } = attributes()
        row = { line: Number(line) || row.line + 1, cells: [] }
        column = -1
        hidden = hides === '1' || hides === 'true'
      } else if (tag === 'f') formula = true
      else if (tag === 'mergeCell') merged.push(attributes().ref ?? '')
      else runs.mark(tag, true)
    },
    text: (text) => runs.add(text),
    close(tag) {
      if (tag === 'c') endCell(runs.take(cell.t === 'inlineStr' ? 'text' : 'value'))
      else if (tag === 'row') {
        collector.add(row)
        if (hidden && row.cells.length > 0) hiddenLines.push(row.line)
      } else runs.mark(tag, false)
      return collector.rows.length >= mostRows
    },
  })
  if (context.recalculates && !anyResult) for (const [cells, place] of zeroFormulas) cells[place] = NO_RESULT
  fillMerged(collector.rows, merged)
  return { rows: collector.rows, hiddenLines }
}
