import { groupBy } from '../collections'
import { indexDay, isOnTheRoad, tripsOf, vehicleOf } from '../model'
import type { Order, Outcome, PlannedDay, PlannedVehicle, Quantity } from '../model'

export interface OrderOutcome {
  order: Order
  /** Less than the order's where it is split. */
  quantity: Quantity
  /** That served it, tried to or is to. Absent while it is `unassigned`. */
  vehicle?: PlannedVehicle
  /** The last three are still open: on a trip that has left, on one that has not, and on none. */
  outcome: Outcome | 'on-the-way' | 'planned' | 'unassigned'
}

/**
 * How each order stands, in the day's order. One that is split has an entry for each part. After a call in vain, a
 * second try counts once it is planned.
 */
export function orderOutcomes({ day, plan }: Pick<PlannedDay, 'day' | 'plan'>): OrderOutcome[] {
  const { order: orderOf } = indexDay(day)
  const entries: OrderOutcome[] = []
  const failures = new Map<string, Pick<OrderOutcome, 'vehicle' | 'outcome'> & { at: number }>()
  for (const trip of tripsOf(plan))
    for (const { parts, done } of trip.stops) {
      const [vehicle, open] = [vehicleOf(trip), isOnTheRoad(trip) ? 'on-the-way' : 'planned'] as const
      for (const { order, quantity } of parts)
        entries.push({ order: orderOf(order), quantity, vehicle, outcome: done ? 'served' : open })
      for (const { order, outcome } of done?.failed ?? [])
        if (done!.start >= (failures.get(order)?.at ?? 0)) failures.set(order, { vehicle, outcome, at: done!.start })
    }
  for (const { order, quantity, reason } of plan.unassigned) {
    const { vehicle, outcome = 'unassigned' } = (reason === 'by-hand' && failures.get(order)) || {}
    entries.push({ order: orderOf(order), quantity, ...(vehicle && { vehicle }), outcome })
  }
  const byOrder = groupBy(entries, ({ order }) => order)
  return day.orders.flatMap((order) => byOrder.get(order) ?? [])
}
