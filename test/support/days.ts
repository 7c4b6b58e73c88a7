import { tripsOf } from '../../src/domain/model/route'
import { breakDown } from '../../src/domain/editing/breakdowns'
import { emptyDay } from '../../src/domain/model/day'
import { DEFAULT_RULES } from '../../src/domain/model/rules'
import { uniformFleet } from '../../src/domain/model/fleet'
import { toQuantity } from '../../src/domain/model/quantity'

/**
 * A day on a plane with the depot at the origin. `customers` maps an id to
 * `{ at: [x, y], deliveries: [..], pickups: [..], ...customer fields }`, in units.
 * Orders are called A-D1, A-D2, A-P1 and so on.
 */
export function planeDay(capacity, customers, { rules = {}, ...rest } = {}) {
  const entries = Object.entries(customers)
  const ordersOf = (customer, type, amounts = []) =>
    amounts.map((amount, place) => ({
      id: `${customer}-${type[0].toUpperCase()}${place + 1}`,
      customer,
      type,
      quantity: toQuantity(amount),
    }))
  return {
    ...emptyDay(),
    depot: { id: 'Depot', position: { x: 0, y: 0 } },
    customers: entries.map(([id, { at, deliveries, pickups, ...fields }]) => ({
      id,
      position: { x: at[0], y: at[1] },
      ...fields,
    })),
    orders: entries.flatMap(([id, { deliveries, pickups }]) => [
      ...ordersOf(id, 'delivery', deliveries),
      ...ordersOf(id, 'pickup', pickups),
    ]),
    fleet: uniformFleet(toQuantity(capacity)),
    rules: { ...DEFAULT_RULES, ...rules },
    ...rest,
  }
}

/** A plan from lists of order ids, one list a vehicle. Neighbouring orders of one customer share a stop. */
export function planOf(day, ...routes) {
  const stopsOf = (ids) => {
    const stops = []
    for (const id of ids) {
      const { customer, quantity } = day.orders.find((order) => order.id === id)
      if (stops.at(-1)?.customer !== customer) stops.push({ customer, parts: [] })
      stops.at(-1).parts.push({ order: id, quantity })
    }
    return stops
  }
  return {
    trips: routes.map((ids, place) => ({ vehicle: place + 1, vehicleType: day.fleet[0].id, stops: stopsOf(ids) })),
    unassigned: [],
  }
}

export const brokenDown = (day, plan, vehicle) =>
  breakDown(
    day,
    plan,
    tripsOf(plan).find((trip) => trip.vehicle === vehicle),
  )
