import { groupBy, sum } from '../../domain/collections'
import type { Order } from '../../domain/model'
import { formatCount, formatQuantity } from '../ui/format'
import { cellText, type Column, type OrderRow } from './order-rows'

/** A line of the table: one order, or a customer's orders together. */
export interface TableLine {
  key: string
  rows: OrderRow[]
  /** On a customer's line: whether its orders are listed under it. */
  open?: boolean
  /** It stands under its customer's line. */
  nested?: boolean
}

const lineOf = (row: OrderRow): TableLine => ({ key: `order ${row.order.id}`, rows: [row] })

/** With `opened`, the ids of the unfolded customers, each customer has one line, in the place of its first order. */
export function linesOf(rows: OrderRow[], opened?: ReadonlySet<string>): TableLine[] {
  if (!opened) return rows.map(lineOf)
  return [...groupBy(rows, ({ customer }) => customer.id)].flatMap(([id, own]): TableLine[] => {
    if (own.length === 1) return [lineOf(own[0])]
    const open = opened.has(id)
    const under = open ? own.map((row) => ({ ...lineOf(row), nested: true })) : []
    return [{ key: `customer ${id}`, rows: own, open }, ...under]
  })
}

/** Deliveries and pickups are never added together. */
function totalText(rows: OrderRow[], amountOf: (order: Order) => number): string {
  const [dropped, collected] = (['delivery', 'pickup'] as const).map((type) =>
    sum(rows, ({ order }) => (order.type === type ? amountOf(order) : 0)),
  )
  if (dropped && collected) return `−${formatQuantity(dropped)} +${formatQuantity(collected)}`
  return formatQuantity(dropped + collected)
}

const MOST_VALUES = 20

export function lineText(column: Column, { rows }: TableLine): string {
  if (rows.length === 1) return cellText(column, rows[0])
  const texts = [...new Set(rows.map((row) => cellText(column, row)))].filter(Boolean)
  if (column.id === 'order') return formatCount(rows.length, 'order')
  if (column.id === 'type' && texts.length > 1) return 'Both'
  if (column.id === 'quantity') return totalText(rows, ({ quantity }) => quantity)
  if (column.id === 'volume' && texts.length > 0) return totalText(rows, ({ volume = 0 }) => volume)
  return texts.slice(0, MOST_VALUES).join(', ')
}
