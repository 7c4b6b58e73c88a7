import { describe, expect, test } from 'vitest'
import { runStatistics } from '../../src/domain/model/search'
import { generateDay, toDay } from '../bench/generate-day'
import { planeDay } from '../support/days'
import { solved, tableOf, withMatrix } from '../support/solving'
import { crewed, crewOf } from '../support/roster'

const many = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, place) => [`C${place}`, make(place)]))
const onCircle = (place, count) => [Math.cos, Math.sin].map((axis) => 30 * axis((2 * Math.PI * place) / count))
const pallets = toDay(generateDay({ customers: 40, size: 'pallets' }))

describe('splitting', () => {
  const threeCustomers = many(3, (place) => ({ at: [20, place], deliveries: [3, 3.6] }))

  test("saves a vehicle by sharing one customer's orders", async () => {
    const customers = { ...threeCustomers, C1: { at: [20, 1], deliveries: [3.4, 3.4] } }
    const { summary, minimumVehicles } = await solved(planeDay(10, customers))
    expect(summary).toMatchObject({ vehicles: 2, splitCustomers: 1, stops: 4 })
    expect(minimumVehicles).toBe(2)
    const together = await solved(planeDay(10, customers, { rules: { keepTogether: true } }))
    expect(together.summary).toMatchObject({ vehicles: 3, splitCustomers: 0 })
    expect(together.minimumVehicles).toBe(3)
  })

  test('calls twice when dropping first makes room for another pickup', async () => {
    const day = planeDay(10, {
      Near: { at: [10, 0], deliveries: [6], pickups: [6] },
      Far: { at: [20, 0], deliveries: [4], pickups: [4] },
    })
    expect((await solved(day)).summary).toMatchObject({ vehicles: 1, stops: 2, distance: 40 })
    const swap = planeDay(10, {
      Near: { at: [10, 0], deliveries: [2], pickups: [8] },
      Middle: { at: [20, 0], pickups: [2] },
      Far: { at: [20, 10], deliveries: [8] },
    })
    const table = tableOf(swap, (from, to) =>
      [
        [0, 1],
        [1, 2],
        [2, 3],
        [3, 1],
        [1, 0],
      ].some(([a, b]) => a === from && b === to)
        ? 1
        : 50,
    )
    const { plan } = await solved(withMatrix(swap), { table })
    expect(plan.trips[0].stops.map((stop) => stop.customer)).toEqual(['Near', 'Middle', 'Far', 'Near'])
  })

  test('0.1 and 0.2 fit in 0.3', async () => {
    expect((await solved(planeDay(0.3, { A: { at: [1, 0], deliveries: [0.1, 0.2] } }))).summary.vehicles).toBe(1)
  })

  test('a customer too large for one vehicle gets as few stops as can hold it under keep-together', async () => {
    // First fit would need three vehicles for these.
    const day = planeDay(10, { A: { at: [5, 0], deliveries: [4, 4, 3, 3, 3, 3] } }, { rules: { keepTogether: true } })
    expect((await solved(day)).summary).toMatchObject({ vehicles: 2, stops: 2 })
  })

  test('cutting into units handles a thousand million of them', async () => {
    const customers = many(3, (place) => ({ at: [9, place], deliveries: [1e9 + 0.25] }))
    const { summary, plan } = await solved(planeDay(1.6e9, customers, { rules: { split: 'unit' } }))
    expect(summary).toMatchObject({ vehicles: 2, stops: 4 })
    expect(plan.unassigned).toEqual([])
  })

  test('whole batches cost no less than free splitting, and here more', async () => {
    const customers = many(3, (place) => ({ at: [50, place], deliveries: [6.6] }))
    const [whole, free] = await Promise.all(
      ['none', '20/10/5/1/x'].map((split) => solved(planeDay(10, customers, { rules: { split } }))),
    )
    expect([whole.summary.vehicles, free.summary.vehicles]).toEqual([3, 2])
    expect(free.summary.distance).toBeLessThan(whole.summary.distance)
  })
})

describe('odd days', () => {
  test('all customers at one point are each called at once', async () => {
    for (const at of [
      [7, 7],
      [0, 0],
    ]) {
      const { summary } = await solved(
        planeDay(
          10,
          many(12, () => ({ at, deliveries: [1, 2, 2], pickups: [3] })),
        ),
      )
      expect(summary).toMatchObject({ vehicles: 6, stops: 12, splitCustomers: 0 })
    }
  })

  test('one customer, and pickups only', async () => {
    const { summary } = await solved(planeDay(10, { A: { at: [3, 4], pickups: [6, 6, 4, 4] } }))
    expect(summary).toMatchObject({ vehicles: 2, distance: 20 })
  })

  test('an asymmetric matrix is driven the cheap way round', async () => {
    const day = withMatrix(
      planeDay(
        10,
        many(6, () => ({ at: [0, 0], deliveries: [1] })),
      ),
    )
    const table = tableOf(day, (from, to) => (to === (from + 6) % 7 ? 1 : 20))
    expect((await solved(day, { table })).summary.distance).toBe(7)
  })

  test.each([
    [5.1, 12],
    [3.4, 6],
  ])('with every order at %f of 10, the bound is the true %i', async (quantity, vehicles) => {
    const day = planeDay(
      10,
      many(12, (place) => ({ at: onCircle(place, 12), deliveries: [quantity] })),
    )
    const { summary, minimumVehicles } = await solved(day)
    expect([summary.vehicles, minimumVehicles]).toEqual([vehicles, vehicles])
  })

  test('a small day ends long before its limit', async () => {
    const day = planeDay(
      10,
      many(6, (place) => ({ at: onCircle(place, 6), deliveries: [3] })),
    )
    const { search } = await solved(day, { search: { iterations: 10_000_000 }, host: { debug: false } })
    expect(search.iterations).toBeLessThan(100_000)
  })

  test('a capacity in the wrong unit is refused, naming the limit', async () => {
    const day = planeDay(1, { A: { at: [1, 0], deliveries: [500_000] } }, { rules: { split: 'unit' } })
    await expect(solved(day)).rejects.toThrow(/500,000 vehicles, and the limit is 20,000/)
  })
})

describe('objectives', () => {
  const apart = {
    East: { at: [100, 0], deliveries: [6, 6] },
    West: { at: [-100, 0], deliveries: [4, 4] },
  }

  test('fewest vehicles may cost distance, which the distance objective saves', async () => {
    expect((await solved(planeDay(10, apart))).summary).toMatchObject({ vehicles: 2, distance: 800 })
    const rules = { objective: 'distance' }
    expect((await solved(planeDay(10, apart, { rules }))).summary).toMatchObject({ vehicles: 3, distance: 600 })
    const limited = await solved(planeDay(10, apart, { rules: { ...rules, maxVehicles: 2 } }))
    expect(limited.summary).toMatchObject({ vehicles: 2, distance: 800, unassigned: 0 })
  })

  test('cost weighs the fixed cost and the rate of each type, and names go to the routes', async () => {
    const fleet = [
      { id: 'truck', count: 1, capacity: 20_000, fixedCost: 100, costPerKm: 2 },
      { id: 'van', count: 2, capacity: 10_000, fixedCost: 10, costPerKm: 1 },
    ]
    const customers = { A: { at: [10, 0], deliveries: [9] }, B: { at: [0, 10], deliveries: [9] } }
    const day = crewed(planeDay(0, customers, { fleet, rules: { objective: 'cost' } }), [], ['Van 1', 'Van 2'])
    const cheapest = await solved(day)
    expect(cheapest.summary.cost).toBe(60)
    expect(crewOf(day, cheapest.plan)).toEqual(['1 Van 1', '2 Van 2'])
    const fewest = await solved(planeDay(0, customers, { fleet }))
    expect(fewest.plan.trips.map((route) => route.vehicleType)).toEqual(['truck'])
  })
})

describe('the search', () => {
  test('the same seed and threads give the same routes, and another seed others', async () => {
    const planWith = async (seed) => (await solved(pallets, { search: { seed, threads: 2, iterations: 600 } })).plan
    const first = await planWith(5)
    expect(await planWith(5)).toEqual(first)
    expect(await planWith(6)).not.toEqual(first)
  })

  test('Stop keeps the best plan so far', async () => {
    const stop = new AbortController()
    let shown
    const onProgress = (_, best) => best && ((shown = best), stop.abort())
    const host = { signal: stop.signal, onProgress }
    const { summary, search } = await solved(pallets, { search: { iterations: 1e9 }, host })
    expect(search.interrupted).toBe(true)
    expect(summary.unassigned).toBe(0)
    expect(summary.vehicles).toBeLessThanOrEqual(shown.plan.trips.length)
  })

  test('several runs use the next seeds and keep the best', async () => {
    const { search, summary } = await solved(pallets, { search: { runs: 3, seed: 7, iterations: 300 } })
    expect(search.runs.map((run) => run.seed)).toEqual([7, 8, 9])
    const [best] = search.runs.toSorted((a, b) => a.vehicles - b.vehicles || a.distance - b.distance)
    expect(summary).toMatchObject({ vehicles: best.vehicles, distance: best.distance })
    const alone = await solved(pallets, { search: { seed: 8, iterations: 300 } })
    expect(search.runs[1].distance).toBe(alone.summary.distance)
  })

  test('the fluctuation coefficient is the range over the mean', () => {
    const runs = [90, 100, 110].map((distance) => ({ seed: 1, vehicles: 1, distance }))
    expect(runStatistics(runs)).toEqual({ best: 90, mean: 100, worst: 110, fluctuation: 20 })
  })
})
