import {
  cutQuantity,
  unitFor,
  isOnDuty,
  smallestCapacity,
  UNSTATED_CAPACITY,
  type Day,
  type Order,
  type SplitRule,
} from '../../domain/model'
import { fitOneVehicle } from '../../domain/rules/keep-together'
import { formatNumber, formatQuantity } from '../ui/format'

export function oversizeOrders(day: Day): Order[] {
  const usable = day.fleet.filter((type) => isOnDuty(type) && type.capacity > UNSTATED_CAPACITY)
  if (usable.length === 0) return []
  // Nearly every order passes this cheap test, which matters with 100,000 of them.
  const [{ capacity, volume = Infinity }] = usable
  const candidates = day.orders.filter((order) => order.quantity > capacity || (order.volume ?? 0) > volume)
  return candidates.filter((order) => !fitOneVehicle(day, [order]))
}

export const largestOrder = ({ orders }: Day): Order | undefined =>
  orders.reduce<Order | undefined>((most, order) => (most && most.quantity >= order.quantity ? most : order), undefined)

/** The pieces that a rule cuts an order into, such as "2 × 200 + 100 + 50 + 10 + 6 kg". */
export function describePieces(day: Day, order: Order, rule: SplitRule): string {
  const pieces = cutQuantity(order.quantity, rule, smallestCapacity(day.fleet))
  const terms = pieces.map(
    ({ size, count }) => `${count > 1 ? `${formatNumber(count)} × ` : ''}${formatQuantity(size)}`,
  )
  return `${terms.join(' + ')} ${unitFor(pieces.at(-1)?.size ?? 0, day.unit)}`.trim()
}
