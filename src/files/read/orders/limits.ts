import { sum } from '../../../domain/collections'
import { MAX_CUSTOMERS, MAX_ORDERS, type Customer } from '../../../domain/model'
import { InputError } from '../../../domain/input-error'
import type { Columns } from '../layout/draft'
import { withThousands } from '../problems'
import { textOf, type Row } from '../table/table'
import { isTotalLabel } from '../words/vocabulary'
import type { OrderRow } from './order-row'

function checkLimits(orders: number, customers = 0): void {
  const past = orders > MAX_ORDERS ? `${withThousands(MAX_ORDERS)} orders` : `${withThousands(MAX_CUSTOMERS)} customers`
  if (orders > MAX_ORDERS || customers > MAX_CUSTOMERS)
    throw new InputError(`The day would have more than the limit of ${past}.`)
}

export function checkCustomerLimit(rows: OrderRow[], existing: Customer[] = []): void {
  const ids = rows.flatMap((row) => (row.loads.length > 0 ? row.customer : []))
  checkLimits(0, new Set([...existing.map(({ id }) => id), ...ids]).size)
}

export const checkOrderLimit = (rows: OrderRow[], existing: number): void =>
  checkLimits(existing + sum(rows, (row) => row.loads.length))

/** Counts the rows that are plainly orders, so that a file past a limit is refused before it is read in full. */
export function checkLimitsEarly(body: Row[], columns: Columns, isDepot: (row: Row) => boolean): void {
  if (body.length <= MAX_CUSTOMERS) return
  const amounts = [columns.quantity, columns.delivery, columns.pickup].filter((column) => column !== undefined)
  const counts = new Map<string, number>()
  for (const { cells } of body.filter((row) => !isDepot(row)))
    for (const column of amounts) {
      const customer = textOf(cells[columns.customer ?? -1])
      if (customer && /^[\d.,]*[1-9]/.test(textOf(cells[column]))) counts.set(customer, (counts.get(customer) ?? 0) + 1)
    }
  const plain = [...counts].filter(([customer]) => !isTotalLabel(customer))
  checkLimits(
    sum(plain, ([, count]) => count),
    plain.length,
  )
}
