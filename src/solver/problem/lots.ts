import {
  cutQuantity,
  isOnDuty,
  smallestCapacity,
  type Day,
  type Minutes,
  type Order,
  type Quantity,
} from '../../domain/model'
import { volumeOf } from '../../domain/evaluation/loads'

/** The part of an order that the solver has to place: all of it, unless re-planning holds some back. */
export interface Lot {
  order: Order
  quantity: Quantity
  /** The number of the vehicle that it must ride on, or 0. */
  pin: number
  /** It has left the depot on that vehicle, and stays on the trip under way. */
  onBoard?: boolean
  /** When it is ready to load, in place of its order's own time. */
  release?: Minutes
  /** It has a vehicle in the plan that changes are being fitted into. */
  planned?: boolean
}

/** `count` equal pieces of a lot, each of which travels whole. */
export interface Cut {
  lot: Lot
  size: Quantity
  volume: Quantity
  count: number
}

export const wholeLot = (order: Order): Lot => ({ order, quantity: order.quantity, pin: 0 })

export function cutLot(day: Day, lot: Lot): Cut[] {
  const capacity = smallestCapacity(day.fleet.filter(isOnDuty))
  return cutQuantity(lot.quantity, day.rules.split, capacity).map(({ size, count }) => ({
    lot,
    size,
    count,
    volume: volumeOf(lot.order, { order: lot.order.id, quantity: size }),
  }))
}
