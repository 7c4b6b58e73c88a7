import { groupBy, sum } from '../collections'
import { servedStops } from '../evaluation/activity'
import { indexDay, isOnDuty, mayCarry, type Day, type Order } from '../model'
import type { Rule } from './rule'

/** Whether some vehicle can take all these orders in one stop. */
export function fitOneVehicle(day: Day, orders: Order[]): boolean {
  const sides = [...groupBy(orders, (order) => order.type).values()]
  return indexDay(day).groups.some(
    (type) =>
      isOnDuty(type) &&
      orders.every((order) => mayCarry(day, type, order)) &&
      sides.every(
        (side) =>
          sum(side, (order) => order.quantity) <= type.capacity &&
          sum(side, (order) => order.volume ?? 0) <= (type.volume ?? Infinity),
      ),
  )
}

/** A customer whose orders fit one vehicle gets one stop. */
export const keepTogether: Rule = {
  *settings({ rules }) {
    if (rules.keepTogether) yield ['one stop per customer', 'rules.keepTogether']
  },
  *checkPlan(itineraries, day) {
    if (!day.rules.keepTogether) return
    const ordersOf = groupBy(day.orders, (order) => order.customer)
    const seen = new Set<string>()
    for (const itinerary of itineraries)
      for (const at of servedStops(itinerary)) {
        if (seen.has(at.site.id) && fitOneVehicle(day, ordersOf.get(at.site.id) ?? []))
          yield { rule: 'keep-together', kind: 'other', vehicle: itinerary.route.vehicle, at, value: 2, limit: 1 }
        seen.add(at.site.id)
      }
  },
  linksStopsAt: (_, { rules }) => Boolean(rules.keepTogether),
}
