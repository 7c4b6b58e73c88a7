import { generatedOrderId, TYPE_LETTERS, type Customer, type Order } from '../../../domain/model'
import type { ImportProblem, OrdersReading } from '../../../domain/parsing/import'
import { quote } from '../problems'
import { customerOf, placeOf, rowProblem, type OrderRow, type RowLoad } from './order-row'

const givenId = (row: OrderRow, load: RowLoad) =>
  row.id && row.loads.length > 1 ? `${row.id}-${TYPE_LETTERS[load.type]}` : row.id

/** Fails each row that repeats an id, and returns all the ids in use. */
export function checkIds(rows: OrderRow[], existing: string[], problems: ImportProblem[]): Set<string> {
  const owners = new Map<string, OrderRow | undefined>(existing.map((id) => [id, undefined]))
  for (const row of rows) {
    if (!row.id) continue
    const ids = row.loads.length > 0 || !row.failed ? row.loads.map((load) => givenId(row, load)) : [row.id]
    const repeated = ids.find((id) => owners.has(id))
    if (repeated === undefined) {
      for (const id of ids) owners.set(id, row)
      continue
    }
    const owner = owners.get(repeated)
    const where = owner
      ? `on ${placeOf(owner, row)}${owner.customer === row.customer ? '' : `, for ${customerOf(owner)}`}`
      : 'in the day'
    problems.push(
      rowProblem(
        row,
        'error',
        ['order'],
        `The order ${quote(repeated)} is already ${where}. Each order needs an id of its own.`,
      ),
    )
  }
  return new Set(owners.keys())
}

/** The orders of the rows that have not failed. Failed rows keep their ordinals, so that fixing one renames nothing. */
export function makeOrders(
  rows: OrderRow[],
  /** As the files have them, so that a row that repeats a corrected value does not carry it to the sheets. */
  customers: Map<string, Customer>,
  taken: Set<string>,
): Pick<OrdersReading, 'orders' | 'orderDates'> {
  const ordinals = new Map<string, number>()
  const freshId = (customer: string, { type }: RowLoad) => {
    const key = type + customer
    let ordinal = (ordinals.get(key) ?? 0) + 1
    while (taken.has(generatedOrderId(customer, type, ordinal))) ordinal++
    ordinals.set(key, ordinal)
    return generatedOrderId(customer, type, ordinal)
  }
  const orders: Order[] = []
  const orderDates = new Map<string, string>()
  for (const row of rows)
    for (const load of row.loads) {
      const { type, quantity, volume } = load
      const order: Order = {
        id: givenId(row, load) || freshId(row.customer, load),
        customer: row.customer,
        type,
        quantity,
      }
      if (row.failed) continue
      if (volume !== undefined) order.volume = volume
      if (row.priority !== undefined) order.priority = row.priority
      if (row.skills) order.skills = row.skills
      if (row.depot) order.depot = row.depot
      if (row.goodsReady !== undefined && type === 'delivery') order.goodsReady = row.goodsReady
      if (row.notes) order.notes = row.notes
      if (row.extra) order.extra = row.extra
      if (row.lines) order.lines = row.lines
      for (const key of ['name', 'address', 'phone'] as const)
        if (row[key] && row[key] !== customers.get(row.customer)?.[key]) order[key] = row[key]
      if (row.date) orderDates.set(order.id, row.date)
      orders.push(order)
    }
  return { orders, orderDates }
}
