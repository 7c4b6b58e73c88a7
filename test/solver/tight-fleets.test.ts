import { expect, test } from 'vitest'
import { Random } from '../../src/domain/random'
import { planeDay } from '../support/days'
import { solved, tableOf, withMatrix } from '../support/solving'

const VEHICLES = 5

/** Windows and loads are cut from five full routes that crisscross the area, so five vehicles are enough. */
function plantedDay(seed) {
  const random = new Random(seed)
  const customers = {}
  for (let vehicle = 0; vehicle < VEHICLES; vehicle++)
    for (let stop = 0, clock = 480, here = [0, 0]; stop < 8; stop++) {
      const at = [random.between(-30, 30), random.between(-30, 30)]
      clock += Math.hypot(at[0] - here[0], at[1] - here[1])
      const window = { start: Math.max(480, Math.floor(clock - 20)), end: Math.ceil(clock + 20) }
      customers[`C${vehicle}-${stop}`] = { at, window, deliveries: [7, 5], serviceMinutes: 10 }
      clock += 10
      here = at
    }
  return planeDay(100, customers, { rules: { speed: 60 } })
}

test.each([1, 2, 3])('finds the planted fleet under tight windows on day %i', async (seed) => {
  const { summary } = await solved(plantedDay(seed), { search: { iterations: 12_000 }, host: { debug: false } })
  expect(summary).toMatchObject({ vehicles: VEHICLES, unassigned: 0 })
})

test.each([1, 2, 3])('leaves nothing out when the fleet is only just enough on day %i', async (seed) => {
  const day = plantedDay(seed)
  const limited = { ...day, rules: { ...day.rules, maxVehicles: VEHICLES, objective: 'distance' } }
  expect((await solved(limited, { search: { iterations: 12_000 }, host: { debug: false } })).plan.unassigned).toEqual(
    [],
  )
})

/** The direct way to B takes 40 minutes, and the way through A takes 20. */
function detourDay(serviceAtA) {
  const customers = {
    A: { at: [0, 0], deliveries: [5], serviceMinutes: serviceAtA },
    B: { at: [0, 0], deliveries: [5], window: { end: 510 } },
  }
  const day = withMatrix(planeDay(100, customers, { rules: { speed: 60 } }))
  return [day, { table: tableOf(day, (from, to) => (from === 0 && to === 2 ? 40 : 10)) }]
}

test('serves an order that only a detour reaches in time', async () => {
  const { plan } = await solved(...detourDay(5))
  expect(plan.trips.map((trip) => trip.stops.map((stop) => stop.customer))).toEqual([['A', 'B']])
})

test('blames the window when the stop on the detour takes too long', async () => {
  expect((await solved(...detourDay(15))).plan.unassigned).toMatchObject([{ order: 'B-D1', reason: 'time-window' }])
})
