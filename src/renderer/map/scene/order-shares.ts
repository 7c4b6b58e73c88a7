import type { SheetOrder } from '../../../domain/sheets/sheets'
import { isListOfStops, namedRoutes, unitFor, type Day, type Part, type Plan } from '../../../domain/model'
import { amountText, ORDER_ACTIONS } from '../../../domain/sheets/sheet-text'
import { formatNumber } from '../../ui/format'

/** An order, or a part of it, with the vehicle and stop that serve it, if any. */
export interface OrderShare extends SheetOrder {
  vehicle?: number
  name?: string
  /** From 1. */
  stop?: number
  unassigned?: boolean
}

export function sharesAt(day: Day, plan: Plan | undefined, customer: string): OrderShare[] {
  const orders = new Map(day.orders.filter((order) => order.customer === customer).map((order) => [order.id, order]))
  if (!plan) return [...orders.values()].map((order) => ({ order, quantity: order.quantity }))
  const sharesOf = (parts: Part[], where: Partial<OrderShare>): OrderShare[] =>
    parts.flatMap(({ order: id, quantity }) => {
      const order = orders.get(id)
      return order ? [{ ...where, order, quantity }] : []
    })
  return [
    ...namedRoutes({ day, plan }).flatMap(({ vehicle, name, stops }) =>
      stops.flatMap((stop, place) =>
        stop.customer === customer ? sharesOf(stop.parts, { vehicle, name, stop: place + 1 }) : [],
      ),
    ),
    ...sharesOf(plan.unassigned, { unassigned: true }),
  ]
}

/** "566 kg", or "300 of 566 kg" for a part. */
export const formatShare = (share: SheetOrder, unit: string): string =>
  `${amountText(share, (units) => formatNumber(units, 3))} ${unitFor(share.order.quantity, unit)}`.trim()

/** "Drop 300 of 566 kg", or only "Drop" in a list of stops. */
export const formatAction = (share: SheetOrder, day: Day): string =>
  isListOfStops(day)
    ? ORDER_ACTIONS[share.order.type]
    : `${ORDER_ACTIONS[share.order.type]} ${formatShare(share, day.unit)}`
