import { expect, test } from 'vitest'
import { planeDay, planOf } from '../support/days'
import { ordersOn, solved, vehicleOf } from '../support/solving'

const customers = {
  East: { at: [30, 0], deliveries: [4] },
  East2: { at: [30, 2], deliveries: [4] },
  West: { at: [-30, 0], deliveries: [4] },
  West2: { at: [-30, 2], deliveries: [4] },
}
const morning = planeDay(10, customers)
// Each vehicle crosses the whole map, so any free search would undo this plan.
const crossed = planOf(morning, ['East-D1', 'West-D1'], ['East2-D1', 'West2-D1'])
const again = (day, plan, mode) => solved(day, { start: { plan, mode } })
const withLate = (quantity, rest) => planeDay(10, { ...customers, Late: { at: [31, 1], deliveries: [quantity] } }, rest)

test('fitting in a late order moves nothing else', async () => {
  const { plan } = await again(withLate(2), crossed, 'fit')
  expect(plan.trips.map((route) => ordersOn(route).filter((order) => order !== 'Late-D1'))).toEqual(
    crossed.trips.map(ordersOn),
  )
  expect(vehicleOf(plan, 'Late-D1')).toBeDefined()
})

test('fitting into a full fleet moves only what has to make room', async () => {
  const full = { A: { at: [9, 0], deliveries: [5, 2, 1] }, B: { at: [0, 9], deliveries: [6, 1, 1] } }
  const rules = { maxVehicles: 2 }
  const before = planOf(planeDay(10, full), ['A-D1', 'A-D2', 'A-D3'], ['B-D1', 'B-D2', 'B-D3'])
  const { plan } = await again(
    planeDay(10, { ...full, Late: { at: [5, 5], deliveries: [4] } }, { rules }),
    before,
    'fit',
  )
  expect(plan.unassigned).toEqual([])
  const moved = before.trips.flatMap(ordersOn).filter((order) => vehicleOf(plan, order) !== vehicleOf(before, order))
  expect(moved).toEqual(['A-D2'])
})

test('a cancelled order comes off, and one that has grown too large for its vehicle moves', async () => {
  const { West2, ...rest } = customers
  const { plan } = await again(
    planeDay(10, { ...rest, West: { ...West2, deliveries: [6.5] }, East2: { at: [30, 2], deliveries: [3] } }),
    crossed,
    'fit',
  )
  expect(plan.trips.flatMap(ordersOn).sort()).toEqual(['East-D1', 'East2-D1', 'West-D1'])
  expect(vehicleOf(plan, 'East2-D1')).toBe(2)
  expect(vehicleOf(plan, 'East-D1')).not.toBe(vehicleOf(plan, 'West-D1'))
})

test('re-planning shortens the plan and keeps the numbers and names of its vehicles', async () => {
  const named = {
    ...crossed,
    trips: crossed.trips.map((route) => ({ ...route, vehicle: route.vehicle * 3, typedName: `Van ${route.vehicle}` })),
  }
  const { plan, summary } = await again(morning, named, 'replan')
  expect(summary.distance).toBeLessThan(125)
  expect(plan.trips).toMatchObject([
    { vehicle: 3, typedName: 'Van 1' },
    { vehicle: 6, typedName: 'Van 2' },
  ])
})

test('a locked route stays exactly as it is, even overloaded', async () => {
  const [heavy, light] = planOf(morning, ['West-D1', 'East-D1', 'West2-D1'], ['East2-D1']).trips
  const locked = { ...heavy, locked: true }
  const { plan } = await again(withLate(2), { trips: [locked, light], unassigned: [] }, 'replan')
  expect(plan.trips[0]).toEqual(locked)
  expect(ordersOn(plan.trips[1]).sort()).toEqual(['East2-D1', 'Late-D1'])
})

test('pinned orders stay on their vehicles while the others move', async () => {
  const { plan, summary } = await again(morning, { ...crossed, pinned: ['West-D1', 'East2-D1'] }, 'replan')
  expect(plan.trips.map((route) => ordersOn(route).sort())).toEqual([
    ['West-D1', 'West2-D1'],
    ['East-D1', 'East2-D1'],
  ])
  expect(plan.pinned).toEqual(['West-D1', 'East2-D1'])
  expect(summary.distance).toBeLessThan(125)
})

test('a broken-down vehicle is counted out of the fleet, and its number is not used again', async () => {
  const broken = { ...crossed, facts: { brokenDown: [{ vehicle: 2, vehicleType: 'default' }] } }
  expect((await again(morning, broken, 'fit')).plan.trips.map((route) => route.vehicle)).toEqual([1, 3])
  const { plan } = await again(planeDay(10, customers, { rules: { maxVehicles: 2 } }), broken, 'fit')
  expect(plan.trips).toEqual([crossed.trips[0]])
  expect(plan.unassigned.map(({ reason }) => reason)).toEqual(['fleet-full', 'fleet-full'])
})

test('an order that was unassigned by hand stays so', async () => {
  const unassigned = [{ order: 'West2-D1', quantity: 4000, reason: 'by-hand', message: 'Tomorrow' }]
  const before = { ...planOf(morning, ['East-D1', 'West-D1'], ['East2-D1']), unassigned }
  expect((await again(morning, before, 'replan')).plan.unassigned).toEqual(unassigned)
})

test('a lock on a vehicle type that is gone is refused by name', async () => {
  const before = {
    ...crossed,
    trips: [{ ...crossed.trips[0], vehicleType: 'tipper', locked: true }, crossed.trips[1]],
  }
  await expect(again(morning, before, 'replan')).rejects.toThrow(
    /Vehicle 1 is no longer in the fleet, but its route is locked/,
  )
})
