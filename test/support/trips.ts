import { routesOf } from '../../src/domain/model/route'
import { planeDay, planOf } from './days'

/**
 * Along one road, at one unit a minute: A at 10 takes 60 kg, B at 20 takes 70 and C at 30 takes 20. Vehicles carry
 * 200 and may make three trips. A type with a `depot` adds the depot North at 50. Changes go by customer.
 */
export function roadDay(type = {}, customers = {}, orders = {}) {
  const site = (id, y, amount) => ({ at: [0, y], deliveries: [amount], ...customers[id] })
  const sites = { A: site('A', 10, 60), B: site('B', 20, 70), C: site('C', 30, 20) }
  const day = planeDay(200, sites, { unit: 'kg', rules: { speed: 60, trips: 3 } })
  return {
    ...day,
    fleet: [{ ...day.fleet[0], ...type }],
    orders: day.orders.map((order) => ({ ...order, ...orders[order.customer] })),
    ...(type.depot && { otherDepots: [{ id: 'North', position: { x: 0, y: 50 } }] }),
  }
}

/** A list of trips for each vehicle. The trip 'AB' takes the first orders of A and then B. */
export function tripsOf(day, ...vehicles) {
  const tripOf = (customers) =>
    planOf(
      day,
      [...customers].map((id) => `${id}-D1`),
    ).trips[0]
  const trips = vehicles.flatMap((own, place) => own.map((trip) => ({ ...tripOf(trip), vehicle: place + 1 })))
  return { trips, unassigned: [] }
}

/** "1: AB C" is vehicle 1 with two trips. */
export const tripOutline = (plan) =>
  routesOf(plan).map(
    ({ vehicle, trips }) =>
      `${vehicle}: ${trips.map(({ stops }) => stops.map((stop) => stop.customer).join('')).join(' ')}`,
  )
