import type { OrderType } from '../../../domain/model'
import type { RowType } from '../../../domain/parsing/import'
import type { CellReader, Column } from '../cells/cell-reader'
import { prioritiesOfColumn } from '../cells/priorities'
import { quote } from '../problems'
import { textOf, type Row } from '../table/table'
import { amountElsewhere } from './continued-rows'
import type { DepotEvidence } from './depot-rows'
import { positionPair, type OrderRow, type Source } from './order-row'
import type { LoadReader } from './row-loads'
import type { PositionReader } from './row-position'
import type { TimeReader } from './row-times'

/** Turns the current row into an `OrderRow`. */
export class RowReader {
  private readonly extraColumns: number[]
  private readonly priorities: Map<string, number | undefined>
  private readonly isLine: (row: Row) => boolean

  constructor(
    private readonly source: Source,
    private readonly cells: CellReader,
    private readonly types: Map<string, RowType | undefined>,
    private readonly parts: { loads: LoadReader; positions: PositionReader; times: TimeReader },
    rows: Row[],
  ) {
    const { columns, headers } = source
    // The date is carried along too, and so is the depot unless the day turns out to have several.
    const used = new Set(Object.values({ ...columns, depot: undefined, date: undefined }))
    this.extraColumns = [...headers.keys()].filter((column) => !used.has(column))
    this.priorities = prioritiesOfColumn(rows.map((row) => textOf(row.cells[columns.priority ?? -1])))
    this.isLine = amountElsewhere(rows, columns)
  }

  read(depot: DepotEvidence | undefined, date: string | undefined): OrderRow {
    const { cells, source, parts } = this
    const { columns } = source
    const customer = this.customer()
    const isDepot = depot !== undefined
    if (customer === '' && !isDepot) cells.fail(columns.customer, 'The customer is missing.')
    if (depot === 'inferred')
      cells.report(
        'warning',
        columns.customer,
        'This row has no amount, and by its name or number is read as the depot.',
      )
    const type = isDepot ? undefined : this.type()
    const id = isDepot || cells.isBlank(columns.order) ? '' : cells.id(columns.order)
    const loads = isDepot ? [] : parts.loads.read(type, () => this.isLine(cells.row))
    const hasPosition = parts.positions.isGiven()
    const position = hasPosition ? parts.positions.read() : undefined
    const times = parts.times.read()
    if (isDepot && (parts.loads.hasAmount() || times.serviceMinutes))
      cells.report('warning', undefined, 'A quantity or service time on the depot row is not used.')
    const extra = this.extraColumns.filter((column) => cells.text(column))
    return {
      source,
      line: cells.row.line,
      cells: cells.row.cells,
      id: id ?? '',
      customer: customer || (isDepot ? 'Depot' : ''),
      date,
      isDepot,
      loads,
      position,
      badPosition: hasPosition && !position,
      ...times,
      maxVisits: cells.count(columns.max_visits, 'visits', 1),
      skills: cells.skills(columns.skills),
      depot: cells.isBlank(columns.depot) ? undefined : cells.text(columns.depot),
      priority: this.priority(),
      name: this.nameIn(columns.name) || undefined,
      address: this.address(),
      phone: cells.text(columns.phone) || undefined,
      notes: cells.text(columns.notes) || undefined,
      extra: extra.length > 0 ? extra.map((column) => [source.headers[column], cells.text(column)]) : undefined,
      failed: cells.failed,
    }
  }

  /** A street is no customer without its house number, nor half a position without the other. */
  private customer(): string | undefined {
    const { customer, name, address, house_number } = this.source.columns
    if (customer === address && house_number !== undefined) return this.address() ?? ''
    const pair = positionPair(this.source.columns)
    if (customer === pair[0]) return this.joined(...pair)
    if (this.isFirstName(customer)) return this.nameIn(customer)
    const id = this.cells.id(customer)
    if (id !== '' || !this.nameIn(name)) return id
    this.cells.warnOnce(customer, 'Where this cell is blank, the name tells the customers apart.')
    return this.nameIn(name)
  }

  /** Whether the last name belongs after this column. */
  private isFirstName(column: Column): boolean {
    const { first_name, last_name, name, customer } = this.source.columns
    return last_name !== undefined && column !== last_name && column === (first_name ?? name ?? customer)
  }

  private nameIn(column: Column): string {
    return this.isFirstName(column) ? this.joined(column, this.source.columns.last_name) : this.cells.text(column)
  }

  private joined(...columns: Column[]): string {
    return columns
      .map((column) => this.cells.text(column))
      .join(' ')
      .trim()
  }

  private type(): OrderType | undefined {
    const { cells } = this
    const column = this.source.columns.type
    const text = cells.text(column)
    const type = this.types.get(text)
    if (type && type !== 'depot') return type
    if (this.parts.loads.isSeparate) return undefined
    if (column === undefined) return 'delivery'
    if (!text) return cells.fail(column, 'The type is missing. Write delivery or pickup.')
    return cells.fail(column, `${quote(text)} is not a known type. Write delivery, pickup or depot.`, {
      fix: 'type-word',
    })
  }

  private priority(): number | undefined {
    const { cells } = this
    const column = this.source.columns.priority
    const text = cells.text(column)
    if (cells.isBlank(column)) return undefined
    if (!this.priorities.has(text)) return cells.number(column)
    return (
      this.priorities.get(text) ??
      cells.fail(column, `${quote(text)} is not a known priority. Write a number, or low, normal, high or urgent.`)
    )
  }

  private address(): string | undefined {
    const { address, house_number, postcode, city } = this.source.columns
    return [this.joined(address, house_number), this.joined(postcode, city)].filter(Boolean).join(', ') || undefined
  }
}
