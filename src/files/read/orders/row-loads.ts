import { isSameUnit } from '../../../domain/model'
import type { OrderType, Quantity } from '../../../domain/model'
import type { Field, RowType } from '../../../domain/parsing/import'
import type { CellReader, Column } from '../cells/cell-reader'
import { readingsOf } from '../cells/numbers'
import type { Mapping } from '../layout/draft'
import { quote } from '../problems'
import { commonest, textOf, type Row } from '../table/table'
import { squash } from '../words/language'
import { unitNamed } from '../words/units'
import type { RowLoad } from './order-row'

const QUANTITIES: Field[] = ['quantity', 'delivery', 'pickup']
const VOLUMES: Field[] = ['volume', 'delivery_volume', 'pickup_volume']

/** Reads the current row's amounts, and checks that they all use one unit. */
export class LoadReader {
  readonly unit: string
  readonly volumeUnit: string
  private readonly unitNames = new Map<string, string>()
  /** Columns where most cells name no unit, so that "2 t" among kilograms gets a warning. */
  private readonly oftenBare: Set<number>

  constructor(
    private readonly cells: CellReader,
    private readonly mapping: Mapping,
    body: Row[],
    private readonly negativePickups = false,
  ) {
    this.unit = this.usualUnit(QUANTITIES, body, mapping.columns.unit)
    this.volumeUnit = this.usualUnit(VOLUMES, body)
    const isOftenBare = (column: number) => {
      const amounts = body.map((row) => textOf(row.cells[column])).filter((text) => /[1-9]/.test(text))
      return amounts.filter((text) => !readingsOf(text).unit).length >= amounts.length / 2
    }
    const unnamed = this.unit && mapping.columns.unit === undefined ? this.placesOf(QUANTITIES) : []
    this.oftenBare = new Set(unnamed.filter((column) => !mapping.matches[column]?.unit && isOftenBare(column)))
  }

  /** `isLine` tells that another line of the order has an amount, so that this one needs none. */
  read(type: OrderType | undefined, isLine: () => boolean): RowLoad[] {
    const { cells } = this
    const { quantity, volume } = this.mapping.columns
    if (this.isSeparate) return this.readSeparate(type, isLine)
    if (quantity === undefined) return type ? [{ type, quantity: 0 }] : []
    if (cells.isBlank(quantity) && isLine()) {
      if (!cells.row.merged?.includes(quantity))
        cells.report('warning', quantity, 'This line has no amount, so it adds nothing to its order.')
      return []
    }
    if (cells.isBlank(quantity)) cells.fail(quantity, 'The quantity is missing.')
    const kind = type && this.typeBySign(quantity, type)
    const load = { quantity: this.quantity(quantity), volume: this.amount(volume, this.volumeUnit, kind === 'pickup') }
    if (load.quantity === 0 && !load.volume && !isLine())
      cells.warnOnce(quantity, 'An order with a quantity of 0 still gets a stop.')
    return kind && load.quantity !== undefined ? [{ type: kind, quantity: load.quantity, volume: load.volume }] : []
  }

  /** Whether deliveries and pickups have a column each, and so need no type. */
  get isSeparate(): boolean {
    const { quantity, delivery, pickup } = this.mapping.columns
    return quantity === undefined && (delivery ?? pickup) !== undefined
  }

  /** Whether any quantity cell of the row holds more than a zero. */
  hasAmount(): boolean {
    return this.placesOf(QUANTITIES).some((column) => /[1-9]/.test(this.cells.text(column)))
  }

  private isNegative(column: Column): boolean {
    const { point, comma } = readingsOf(this.cells.text(column))
    return (point ?? comma ?? 0) < 0
  }

  /** A minus may mark a pickup, but it may also be a credit or a mistake, so the row or the user must say. */
  private typeBySign(column: Column, type: OrderType): OrderType {
    if (type === 'pickup' || !this.isNegative(column)) return type
    if (this.negativePickups) return 'pickup'
    const message = `${quote(this.cells.text(column))} is negative. To collect it, write pickup in a type column, or read negative amounts as pickups.`
    this.cells.fail(column, message, { fix: 'negative-pickups' })
    return type
  }

  private readSeparate(type: RowType | undefined, isLine: () => boolean): RowLoad[] {
    const { columns } = this.mapping
    const loads = (['delivery', 'pickup'] as const).flatMap((kind): RowLoad[] => {
      const own = this.typeBySign(columns[kind], type === 'pickup' && this.isNegative(columns[kind]) ? type : kind)
      const quantity = this.quantity(columns[kind])
      const volume = this.amount(columns[`${kind}_volume`], this.volumeUnit, own === 'pickup')
      return quantity || volume ? [{ type: own, quantity: quantity ?? 0, volume }] : []
    })
    if (loads.length === 2 && loads[0].type === loads[1].type)
      this.cells.fail(columns.delivery, 'The row has a negative delivery and a pickup. Give each a row of its own.')
    if (loads.length === 0 && !this.cells.failed && !isLine())
      this.cells.report(
        'warning',
        columns.delivery ?? columns.pickup,
        'The row has nothing to deliver or collect, so it makes no order.',
      )
    const volume = this.amount(columns.volume, this.volumeUnit, loads[0]?.type === 'pickup')
    if (volume && loads.length === 2)
      this.cells.fail(
        columns.volume,
        'The row has a delivery and a pickup but one volume. Give each a row, or a volume column, of its own.',
      )
    else if (loads.length === 1) loads[0].volume ??= volume
    if (type && loads.length === 1 && loads[0].type !== type)
      this.cells.fail(columns.type, `The type says ${type}, but the amount is in the ${loads[0].type} column.`)
    return loads
  }

  private quantity(column: Column): Quantity | undefined {
    return this.amount(column, this.unit, true, this.mapping.columns.unit)
  }

  private amount(column: Column, usual: string, signed: boolean, unitColumn?: Column): Quantity | undefined {
    const amount = this.cells.amount(column, signed)
    if (!amount || column === undefined) return undefined
    const unit = amount.unit ?? this.unitIn(this.cells.row, unitColumn) ?? this.mapping.matches[column]?.unit
    if (unit && amount.quantity > 0 && this.oftenBare.has(column))
      this.cells.warnOnce(
        column,
        `${quote(this.cells.text(column))} names a unit, but many amounts do not. All are read as ${usual}.`,
      )
    if (!unit || isSameUnit(unit, usual) || amount.quantity === 0) return amount.quantity
    const message = `Mixed units: ${quote(this.cells.text(column))} is in ${unit}, but other amounts are in ${usual}. Give them all in one unit, since they share one capacity.`
    return this.cells.fail(column, message)
  }

  private unitIn(row: Row, unitColumn: Column): string | undefined {
    const text = textOf(row.cells[unitColumn ?? -1])
    if (text && !this.unitNames.has(text)) this.unitNames.set(text, unitNamed(text) ?? squash(text))
    return this.unitNames.get(text) || undefined
  }

  private placesOf(fields: Field[]): number[] {
    return fields.flatMap((field) => this.mapping.columns[field] ?? [])
  }

  /** A header's unit, or else the one that most cells name. */
  private usualUnit(fields: Field[], body: Row[], unitColumn?: Column): string {
    const places = this.placesOf(fields)
    const inHeader = places.map((column) => this.mapping.matches[column]?.unit).find(Boolean)
    const inCells = () =>
      body.flatMap((row) =>
        places.flatMap((column) => readingsOf(row.cells[column] ?? 0).unit ?? this.unitIn(row, unitColumn) ?? []),
      )
    return inHeader ?? commonest(inCells()) ?? ''
  }
}
