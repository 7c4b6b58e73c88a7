import type { Contact, Minutes, Order, OrderType, Position, Quantity } from '../../../domain/model'
import type { Field, FileReport, ImportProblem } from '../../../domain/parsing/import'
import { cellsAt } from '../cells/cell-reader'
import { quote } from '../problems'
import type { Cell } from '../table/table'
import type { Columns } from '../layout/draft'

/** The file that a row came from. */
export interface Source {
  file: string
  fileIndex: number
  headers: string[]
  columns: Columns
  report: FileReport
}

export interface RowLoad {
  type: OrderType
  quantity: Quantity
  volume?: Quantity
}

/** One row's cells, read but not yet compared with the other rows. */
export interface OrderRow
  extends Contact, Pick<Order, 'priority' | 'skills' | 'depot' | 'goodsReady' | 'notes' | 'extra' | 'lines'> {
  source: Source
  line: number
  cells: Cell[]
  /** Empty when the row gives none. */
  id: string
  customer: string
  /** The customer as the file has it, where that name stands for several. */
  sharedName?: string
  /** The customer as the file has it, where the day knows it by another id. */
  ownId?: string
  /** YYYY-MM-DD. */
  date?: string
  isDepot: boolean
  loads: RowLoad[]
  position?: Position
  /** It gives a position that cannot be used, which has been reported. */
  badPosition: boolean
  start?: Minutes
  end?: Minutes
  secondStart?: Minutes
  secondEnd?: Minutes
  serviceMinutes?: Minutes
  maxVisits?: number
  /** It has an error, so makes no order. */
  failed: boolean
}

/** The fields that may hold each thing, in the order of preference for reporting a problem. */
export const POSITION_FIELDS: Field[] = ['coordinates', 'latitude', 'x']

export const positionPair = ({ latitude, longitude, x, y }: Columns): number[] =>
  [latitude ?? x, longitude ?? y].filter((column) => column !== undefined)

/** Reports on a row at the first of `fields` that its file has. An error fails the row. */
export function rowProblem(
  row: OrderRow,
  severity: ImportProblem['severity'],
  fields: Field[],
  message: string,
  fix?: ImportProblem['fix'],
): ImportProblem {
  const { file, fileIndex, headers, columns } = row.source
  const column = fields.map((field) => columns[field]).find((place) => place !== undefined)
  if (severity === 'error') row.failed = true
  return {
    severity,
    file,
    fileIndex,
    line: row.line,
    ...(column !== undefined && cellsAt(headers, row.cells, column, positionPair(columns))),
    message,
    ...(fix && { fix }),
    ...(severity === 'error' && { skippable: true }),
  }
}

/** For a message. A name says more than a customer number. */
export const customerNameOf = (row: OrderRow): string => row.name ?? row.ownId ?? row.customer

export const customerOf = (row: OrderRow): string => quote(customerNameOf(row))

/** The line of an earlier row, with its file if that is another one. */
export const placeOf = (earlier: OrderRow, from: OrderRow): string =>
  `line ${earlier.line}${earlier.source === from.source ? '' : ` of ${earlier.source.file}`}`
