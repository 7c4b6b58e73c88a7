import type { OrderType } from './order'

export const TYPE_LETTERS: Record<OrderType, string> = { delivery: 'D', pickup: 'P' }

/** For an order that came without one. The same file gives the same ids again. */
export const generatedOrderId = (customer: string, type: OrderType, ordinal: number): string =>
  `${customer}-${TYPE_LETTERS[type]}${ordinal}`
