import { sum } from '../../domain/collections'
import type { OrderType } from '../../domain/model'
import { isError, type ImportPreview, type OrdersReading } from '../../domain/parsing/import'
import { needsReview } from '../../domain/roads/address-match'

/** Of errors, and of warnings. More than anyone will fix by hand; the rest are counted, and appear as these are dealt with. */
const MOST_PROBLEMS = 10_000
const MOST_MAP_POINTS = 500

export function previewOf({
  orders,
  customers,
  orderDates,
  bookChanges,
  problems,
  ...rest
}: OrdersReading): ImportPreview {
  const total = (type: OrderType) => sum(orders, (order) => (order.type === type ? order.quantity : 0))
  const errors = problems.filter(isError)
  return {
    ...rest,
    problems: [errors, problems.filter((problem) => !isError(problem))].flatMap((own) => own.slice(0, MOST_PROBLEMS)),
    errors: errors.length,
    warnings: problems.length - errors.length,
    skippable: errors.every((error) => error.skippable),
    orderCount: orders.length,
    customerCount: customers.length,
    deliveries: total('delivery'),
    pickups: total('pickup'),
    somePlaced: customers.filter((customer) => customer.position).slice(0, MOST_MAP_POINTS),
    toReview: customers.filter(needsReview),
  }
}
