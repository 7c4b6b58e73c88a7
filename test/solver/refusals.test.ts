import { describe, expect, test } from 'vitest'
import { planeDay, planOf } from '../support/days'
import { solved } from '../support/solving'

const customers = { A: { at: [3, 4], deliveries: [566], pickups: [100] }, B: { at: [6, 8], deliveries: [900] } }
const dayWith = (rest) => planeDay(1000, customers, rest)
const van = { id: 'van', capacity: 1_000_000, fixedCost: 0, costPerKm: 1 }

describe.each(['tabu', 'exact'])('%s', (algorithm) => {
  const search = { algorithm, iterations: undefined }

  test.each([
    ['one stop per customer', dayWith({ rules: { keepTogether: true } })],
    ['the distance objective', dayWith({ rules: { objective: 'distance' } })],
    ['a limit on vehicles', dayWith({ rules: { maxVehicles: 4 } })],
    ['a longest route duration', dayWith({ rules: { maxDuration: 400 } })],
    ['several vehicle types', dayWith({ fleet: [van, { ...van, id: 'other' }] })],
    ['shifts', dayWith({ fleet: [{ ...van, shift: { end: 900 } }] })],
    ['time windows', planeDay(1000, { A: { ...customers.A, window: { end: 900 } } })],
  ])('refuses %s by name', async (name, day) => {
    await expect(solved(day, { search })).rejects.toThrow(new RegExp(`${algorithm} algorithm cannot honour .*${name}`))
  })

  test('refuses threads and re-planning', async () => {
    const day = dayWith()
    await expect(solved(day, { search: { ...search, threads: 2 } })).rejects.toThrow('more than one thread')
    await expect(solved(day, { search, start: { plan: planOf(day), mode: 'fit' } })).rejects.toThrow('re-planning')
  })

  test('plans cut orders, whose parts keep their id', async () => {
    const day = planeDay(
      800,
      { A: customers.A, B: { at: [6, 8], deliveries: [960] } },
      { rules: { split: '20/10/5/1/x' } },
    )
    const limits = algorithm === 'tabu' ? { iterations: 300 } : {}
    const { plan, summary } = await solved(day, { search: { ...search, ...limits } })
    expect(summary).toMatchObject({ vehicles: 2, distance: 40, unassigned: 0 })
    for (const route of plan.trips)
      expect(route.stops.flatMap((stop) => stop.parts.map((part) => part.order))).toContain('B-D1')
  })
})

test("the default solver refuses tabu's settings", async () => {
  await expect(solved(dayWith(), { search: { patience: 10 } })).rejects.toThrow('a patience')
})
