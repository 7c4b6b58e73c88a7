import { sum } from '../collections'
import type { DayIndex, Order, Part, Quantity, Stop, Trip } from '../model'

/** What is on board during one leg. */
export interface Load {
  /** Still to be dropped. */
  deliveries: Quantity
  /** Already collected. */
  pickups: Quantity
  total: Quantity
}

type Measure = (order: Order, part: Part) => Quantity

const quantityOf: Measure = (_order, part) => part.quantity

/** A part takes its order's volume in proportion. */
export const volumeOf: Measure = (order, part) =>
  part.quantity === order.quantity ? (order.volume ?? 0) : ((order.volume ?? 0) * part.quantity) / order.quantity

/** One load for each leg, so one more than there are stops. */
export const tripLoads = (index: DayIndex, { stops, left }: Pick<Trip, 'stops' | 'left'>) => ({
  loads: legLoads(index, stops, quantityOf, left?.quantity),
  volumes: legLoads(index, stops, volumeOf, left?.volume),
})

function legLoads(index: DayIndex, stops: Stop[], measure: Measure, loaded = 0): Load[] {
  const handled = stops.map((stop) => {
    const amounts = { delivery: 0, pickup: 0 }
    for (const part of stop.parts) {
      const order = index.order(part.order)
      amounts[order.type] += measure(order, part)
    }
    return amounts
  })
  let deliveries = Math.max(
    loaded,
    sum(handled, (stop) => stop.delivery),
  )
  let pickups = 0
  return [{ delivery: 0, pickup: 0 }, ...handled].map((stop) => {
    deliveries -= stop.delivery
    pickups += stop.pickup
    return { deliveries, pickups, total: deliveries + pickups }
  })
}
