import { expectedProgress, withProgress } from '../../src/domain/editing/progress'
import { evaluate } from '../../src/domain/evaluation/evaluate'
import { formatClock, travelOf, tripsOf } from '../../src/domain/model'
import { planeDay, planOf } from './days'

/** Two vans that may reload, at a unit a minute and ten minutes a stop. A change of undefined removes a customer. */
export function lineDay(changes = {}, van = {}) {
  const customers = {
    A: { at: [10, 0], deliveries: [30] },
    B: { at: [20, 0], deliveries: [30] },
    C: { at: [30, 0], deliveries: [30], pickups: [10] },
    D: { at: [0, 20], deliveries: [80] },
    E: { at: [-60, 0], deliveries: [90] },
  }
  for (const [id, change] of Object.entries(changes))
    if (change) customers[id] = { ...customers[id], ...change }
    else delete customers[id]
  const fleet = [{ id: 'van', count: 2, capacity: 100_000, fixedCost: 0, costPerKm: 1, trips: 3, ...van }]
  return planeDay(100, customers, { fleet, rules: { speed: 60, serviceMinutes: 10 } })
}

/** Van 1 serves A at 08:10, B at 08:30 and C at 08:50, and leaves for D at 09:30. Van 2 reaches E at 09:00. */
export function linePlan(day) {
  const { trips } = planOf(day, ['A-D1', 'B-D1', 'C-D1', 'C-P1'], ['D-D1'], ['E-D1'])
  return { trips: trips.map((trip, place) => ({ ...trip, vehicle: place < 2 ? 1 : 2 })), unassigned: [] }
}

/** The plan at a time of day. `ticks` says, by customer, where the drivers are not on time. */
export function at(day, plan, time, ticks = {}) {
  const [hours, minutes] = time.split(':').map(Number)
  const progress = expectedProgress(evaluate(day, travelOf(day), plan).routes, hours * 60 + minutes)
  for (const stop of tripsOf(plan).flatMap((trip) => trip.stops))
    if (stop.customer in ticks) progress.done[ticks[stop.customer] ? 'add' : 'delete'](stop)
  return withProgress(day, travelOf(day), plan, progress)
}

export const outline = (plan) =>
  tripsOf(plan).map(
    ({ vehicle, left, stops }) =>
      `${vehicle}${left ? ' left' : ''}: ${stops.map(({ customer, done }) => customer + (done ? '✓' : '')).join(' ')}`,
  )

export const servedAt = (day, plan) =>
  Object.fromEntries(
    evaluate(day, travelOf(day), plan).routes.flatMap(({ activities }) =>
      activities.filter(({ kind }) => kind === 'serve').map(({ site, start }) => [site.id, formatClock(start)]),
    ),
  )
