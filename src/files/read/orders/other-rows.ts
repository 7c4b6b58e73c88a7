import { sum } from '../../../domain/collections'
import type { DecimalMark } from '../../../domain/parsing/import'
import type { CellReader } from '../cells/cell-reader'
import { readingsOf } from '../cells/numbers'
import { typeOfWord } from '../cells/order-types'
import type { Columns } from '../layout/draft'
import { isFigure, type Layout } from '../layout/layout'
import { quote } from '../problems'
import { isComment, isFilled, textOf, type Row } from '../table/table'
import { isTotalLabel } from '../words/vocabulary'
import { positionPair } from './order-row'

const NEARLY = 0.0015
const LAST_ROWS = 3

/** Picks out the rows that hold no order: repeated headers and titles, totals, and remarks. */
export class OtherRows {
  private readonly amountColumns: number[]
  private readonly customers = new Set<string>()
  private readonly titles: Set<string>
  private readonly sums = { all: 0, sinceTotal: 0, ofCustomer: 0 }
  private readonly columnSums = new Map<number, number>()
  private previous?: Row

  constructor(
    private readonly cells: CellReader,
    private readonly layout: Layout,
    private readonly columns: Columns,
    private readonly mark: DecimalMark,
  ) {
    this.amountColumns = [columns.quantity, columns.delivery, columns.pickup].filter((column) => column !== undefined)
    this.titles = new Set(layout.titles.map((row) => textOf(row.cells.find(isFilled))))
  }

  /** Whether the current row holds no order. Rows must come in order, since a total is known by the sum above it. */
  includesCurrent(hasPosition: boolean): boolean {
    const { row } = this.cells
    if (this.repeatsHeader(row)) return true
    const amount = sum(this.amountColumns, (column) => this.valueAt(row, column))
    if (!row.fault && (this.isTotal(row, amount, hasPosition) || (!hasPosition && this.isRemark(row)))) return true
    const customer = this.cells.text(this.columns.customer)
    if (customer !== textOf(this.previous?.cells[this.columns.customer ?? -1])) this.sums.ofCustomer = 0
    for (const key of ['all', 'sinceTotal', 'ofCustomer'] as const) this.sums[key] += amount
    for (const column of this.amountColumns)
      this.columnSums.set(column, (this.columnSums.get(column) ?? 0) + this.valueAt(row, column))
    this.customers.add(customer)
    this.previous = row
    return false
  }

  private valueAt(row: Row, column: number): number {
    const readings = readingsOf(row.cells[column] ?? 0)
    return readings[this.mark] ?? readings.point ?? readings.comma ?? 0
  }

  private repeatsHeader({ cells }: Row): boolean {
    const { headerCells } = this.layout
    const same = (column: number) => textOf(cells[column]).toLowerCase() === textOf(headerCells[column]).toLowerCase()
    return headerCells.length > 0 && headerCells.every((_, column) => same(column))
  }

  /** A customer may be called Total, so the word alone is not enough. */
  private isTotal(row: Row, amount: number, hasPosition: boolean): boolean {
    const { cells, columns } = this
    const customer = cells.text(columns.customer)
    if (customer && this.customers.has(customer)) return false
    const { all, sinceTotal, ofCustomer } = this.sums
    // A total may leave out one of two amount columns.
    const ofOwnColumns = sum(
      this.amountColumns,
      (column) => (isFilled(row.cells[column]) && this.columnSums.get(column)) || 0,
    )
    const addsUp =
      amount > 0 && [all, sinceTotal, ofCustomer, ofOwnColumns].some((total) => Math.abs(total - amount) < NEARLY)
    if (customer && hasPosition && !addsUp) return false
    const words = row.cells.filter(
      (cell, column) => isFilled(cell) && !isFigure(cell) && !this.amountColumns.includes(column),
    )
    const isBare = words.length === 0 && !customer && !hasPosition && cells.isBlank(columns.order)
    if (!(isBare && addsUp) && !words.slice(0, 2).some((cell) => isTotalLabel(textOf(cell)))) return false
    if (customer && !this.mayBeTotal(addsUp, hasPosition)) return false
    if (!addsUp && amount > 0 && this.customers.size > 0)
      cells.report(
        'warning',
        undefined,
        `This total of ${amount}${this.amountColumns.length > 1 ? ', all amounts together,' : ''} is not the sum of the rows above it. Are rows missing?`,
      )
    this.sums.sinceTotal = 0
    return true
  }

  /** For a row that has a word like "Total" and a filled customer cell. */
  private mayBeTotal(addsUp: boolean, hasPosition: boolean): boolean {
    const { cells, columns } = this
    const [customer, id] = [cells.text(columns.customer), cells.text(columns.order)]
    if (typeOfWord(cells.text(columns.type)) || (id && !isTotalLabel(id))) return false
    if (!isTotalLabel(customer) && !id) return false
    const lacksCells = [columns.order, columns.type].some((column) => column !== undefined && cells.isBlank(column))
    if (hasPosition ? this.addsUpPositions() : lacksCells) return true
    if (!addsUp) return false
    if (hasPosition || /\s/.test(customer)) {
      const verdict = hasPosition ? 'has a position, so it is read as a customer' : 'is taken for a total and left out'
      cells.report('warning', columns.customer, `${quote(customer)} is the sum of the rows above it, and ${verdict}.`)
    }
    return !hasPosition
  }

  /** A sum dragged across the whole last row adds up the coordinates too. */
  private addsUpPositions(): boolean {
    const { body } = this.layout
    const [column] = positionPair(this.columns)
    if (column === undefined || !body.slice(-LAST_ROWS).includes(this.cells.row)) return false
    const above = body.slice(0, body.indexOf(this.cells.row))
    return Math.abs(sum(above, (row) => this.valueAt(row, column)) - this.valueAt(this.cells.row, column)) < NEARLY
  }

  /** One cell of text, where it cannot be a customer whose quantity is missing. */
  private isRemark(row: Row): boolean {
    const filled = row.cells.filter(isFilled)
    if (filled.length !== 1 || isFigure(filled[0])) return false
    const text = textOf(filled[0])
    if (this.titles.has(text) || isComment(text)) return true
    const standsApart =
      row.line > (this.previous?.line ?? Infinity) + 1 && this.layout.body.slice(-LAST_ROWS).includes(row)
    const mayBeOrder =
      text === this.cells.text(this.columns.customer) || this.amountColumns.includes(row.cells.indexOf(text))
    if (mayBeOrder && !standsApart) return false
    if (!standsApart && text === this.cells.text(this.columns.order) && !/\s/.test(text)) return false
    this.cells.report('warning', undefined, `The line ${quote(text)} holds no order and is left out.`)
    return true
  }
}
