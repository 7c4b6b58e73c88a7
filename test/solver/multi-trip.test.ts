import { expect, test } from 'vitest'
import { emptyDay } from '../../src/domain/model/day'
import { DEFAULT_RULES } from '../../src/domain/model/rules'
import { Random } from '../../src/domain/random'
import { solved } from '../support/solving'
import { checkVehicle, distanceIn } from './independent-check'

/** Five orders at up to four customers, and identical vehicles that may reload within a short shift. */
function tinyDay(seed) {
  const random = new Random(seed)
  const maybe = (chance, make) => (random.chance(chance) ? make() : undefined)
  const orders = Array.from({ length: 5 }, (_, place) => ({
    id: `O${place}`,
    customer: `C${random.below(4)}`,
    type: random.chance(0.75) ? 'delivery' : 'pickup',
    quantity: random.between(30, 90) * 1000,
    goodsReady: maybe(0.2, () => random.between(500, 600)),
  }))
  const customers = [...new Set(orders.map((order) => order.customer))].map((id) => ({
    id,
    position: { x: random.between(-25, 25), y: random.between(-25, 25) },
    window: maybe(0.4, () => ({ start: random.between(480, 560), end: random.between(650, 720) })),
  }))
  const type = {
    id: 'van',
    capacity: 100_000,
    shift: { start: 480, end: random.between(740, 800) },
    trips: random.pick([2, 3, 'any']),
    reloadMinutes: random.between(0, 30),
    break: maybe(0.3, () => ({ minutes: 20, start: 570, end: 630 })),
    fixedCost: 0,
    costPerKm: 1,
  }
  const depot = { id: 'Depot', position: { x: 0, y: 0 } }
  return { ...emptyDay(), depot, customers, orders, fleet: [type], rules: { ...DEFAULT_RULES, serviceMinutes: 10 } }
}

/** Every way to arrange the orders as vehicles, trips and sequences, by adding them one at a time. */
function* arrangements([order, ...rest]) {
  if (!order) return yield []
  for (const vehicles of arrangements(rest)) {
    yield [...vehicles, [[order]]]
    for (const [v, trips] of vehicles.entries())
      for (let t = 0; t <= trips.length; t++) {
        yield vehicles.with(v, trips.toSpliced(t, 0, [order]))
        for (let s = 0; s <= trips[t]?.length; s++)
          yield vehicles.with(v, trips.with(t, trips[t].toSpliced(s, 0, order)))
      }
  }
}

function tripOf(orders) {
  const stops = []
  for (const { id, customer, quantity } of orders) {
    if (stops.at(-1)?.customer !== customer) stops.push({ customer, parts: [] })
    stops.at(-1).parts.push({ order: id, quantity })
  }
  return { stops }
}

function bruteForce(day) {
  let best = { vehicles: Infinity, distance: Infinity }
  for (const vehicles of arrangements(day.orders)) {
    if (vehicles.length > best.vehicles) continue
    const checks = vehicles.map((trips) => checkVehicle(day, distanceIn(), day.fleet[0], trips.map(tripOf)))
    const distance = checks.reduce((all, check) => all + (check.distance ?? Infinity), 0)
    if (distance < (vehicles.length < best.vehicles ? Infinity : best.distance))
      best = { vehicles: vehicles.length, distance }
  }
  return best
}

const DAYS = Number(process.env.SPLITLOAD_TEST_DAYS ?? 40)

test.each(Array.from({ length: DAYS }, (_, seed) => seed + 1))(
  'tiny day %i with reloads matches brute force',
  async (seed) => {
    const day = tinyDay(seed)
    const best = bruteForce(day)
    const { summary, minimumVehicles } = await solved(day, { search: { iterations: 3000 } })
    expect(summary).toMatchObject({ unassigned: 0, vehicles: best.vehicles })
    expect(summary.distance).toBeCloseTo(best.distance, 3)
    expect(minimumVehicles).toBeLessThanOrEqual(best.vehicles)
  },
)
