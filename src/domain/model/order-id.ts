import { isListOfStops, type Day } from './day'
import type { Order, OrderType } from './order'

export const TYPE_LETTERS: Record<OrderType, string> = { delivery: 'D', pickup: 'P' }

/** For an order that came without one. The same file gives the same ids again. */
export const generatedOrderId = (customer: string, type: OrderType, ordinal: number): string =>
  `${customer}-${TYPE_LETTERS[type]}${ordinal}`

const hasGeneratedId = ({ id, customer, type }: Order): boolean =>
  id === generatedOrderId(customer, type, Number(/\d{1,9}$/.exec(id)?.[0]))

/** Empty for a made-up id in a list of stops, where it would only repeat the customer. */
export const shownOrderId = (day: Day, order: Order): string =>
  hasGeneratedId(order) && isListOfStops(day) ? '' : order.id
