import { expect, test } from 'vitest'
import { Random } from '../../src/domain/random'
import { ordersOn, solved, vehicleOf } from '../support/solving'
import { checkIndependently, freePlaceFor } from './independent-check'
import { randomDay } from './random-day'

const DAYS = Number(process.env.SPLITLOAD_TEST_DAYS ?? 150)
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed + 1)

test.each(seeds(DAYS))('random day %i keeps every rule and leaves out no order that fits', async (seed) => {
  const { day, table } = randomDay(seed)
  const search = { iterations: 400, seed, threads: 1 + (seed % 2) }
  const { plan, summary, minimumVehicles, violations } = await solved(day, { table, search })
  expect(summary.distance).toBeCloseTo(checkIndependently(day, table, plan), 6)
  expect(violations).toEqual([])
  if (plan.unassigned.length === 0) expect(minimumVehicles).toBeLessThanOrEqual(summary.vehicles)
  const unlimited = day.rules.maxVehicles === undefined && day.fleet.every((type) => type.count === undefined)
  const forLackOfRoom = plan.unassigned.filter(
    ({ reason, cause }) =>
      reason === 'fleet-full' && !['depot-without-vehicle', 'required-elsewhere', 'required-full'].includes(cause.code),
  )
  if (unlimited && !day.rules.keepTogether) expect(forLackOfRoom).toEqual([])
  // Without splitting, a customer is served whole or not at all.
  const customerOf = ({ order }) => day.orders.find(({ id }) => id === order).customer
  for (const parts of Map.groupBy(plan.unassigned, day.rules.keepTogether ? customerOf : (part) => part).values())
    expect(freePlaceFor(day, table, plan, parts), parts[0].order).toBeUndefined()
})

test.each(seeds(DAYS / 2))('re-planning random day %i honours locks and pins', async (seed) => {
  const { day, table } = randomDay(seed)
  const random = new Random(seed)
  const late = new Set(day.orders.slice(1).filter(() => random.chance(0.15)))
  const morning = { ...day, orders: day.orders.filter((order) => !late.has(order)) }
  const { plan: first } = await solved(morning, { table, search: { iterations: 200 } })
  const locked = new Set([...new Set(first.trips.map((trip) => trip.vehicle))].filter(() => random.chance(0.25)))
  const trips = first.trips.map((trip) => (locked.has(trip.vehicle) ? { ...trip, locked: true } : trip))
  const pinned = trips.flatMap(ordersOn).filter(() => random.chance(0.1))
  const start = { plan: { ...first, trips, pinned }, mode: seed % 2 ? 'fit' : 'replan' }

  const { plan } = await solved(day, { table, start, search: { iterations: 400 } })
  checkIndependently(day, table, plan)
  for (const route of trips.filter(({ locked }) => locked)) expect(plan.trips).toContainEqual(route)
  // Under keep-together a late order joins its customer's bundle, which may then not fit the pinned vehicle.
  if (!day.rules.keepTogether && day.rules.split === 'none')
    for (const order of pinned) expect(vehicleOf(plan, order), order).toBe(vehicleOf(first, order))
})
