import { sum } from '../../domain/collections'
import type { Day, Order, OrderType, Quantity } from '../../domain/model'
import { formatQuantity } from '../ui/format'

export const totalsText = (deliveries: Quantity, pickups: Quantity, unit: string): string =>
  `${formatQuantity(deliveries, unit)} to deliver, ${formatQuantity(pickups, unit)} to collect`

export function describeTotals(orders: Order[], unit: string): string {
  const total = (type: OrderType) => sum(orders, (order) => (order.type === type ? order.quantity : 0))
  return totalsText(total('delivery'), total('pickup'), unit)
}

/** Shown beside the capacity, to help enter it in the orders' unit. */
export function describeDemand({ orders, unit }: Day): string {
  const largest = orders.reduce((most, order) => Math.max(most, order.quantity), 0)
  return `${describeTotals(orders, unit)}. The largest order is ${formatQuantity(largest, unit)}.`
}
