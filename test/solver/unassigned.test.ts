import { expect, test } from 'vitest'
import { planeDay } from '../support/days'
import { solved, tableOf, withMatrix } from '../support/solving'

const left = ({ plan }) => plan.unassigned.map(({ order }) => order).sort()
const easy = { Easy: { at: [5, 0], deliveries: [1] } }
const withOrders = (day, changes) => ({
  ...day,
  orders: day.orders.map((order) => ({ ...order, ...changes[order.id] })),
})

test.each([
  [
    'too-large',
    { at: [5, 5], deliveries: [12] },
    {},
    /It is 12, and the largest vehicle carries 10\. Let orders be cut/,
  ],
  [
    'time-window',
    { at: [100, 0], deliveries: [1], window: { end: 540 } },
    { speed: 60 },
    /^Closes at 09:00; the earliest a vehicle can be there is 09:40\./,
  ],
  [
    'max-duration',
    { at: [100, 0], deliveries: [1] },
    { speed: 60, maxDuration: 120 },
    /takes 3 h 20 min.* may take 2 h/,
  ],
])('%s is given as the reason, and the rest are planned', async (reason, customer, rules, message) => {
  const { plan } = await solved(planeDay(10, { ...easy, Hard: customer }, { rules }))
  expect(plan.unassigned).toMatchObject([{ order: 'Hard-D1', reason, message: expect.stringMatching(message) }])
  expect(plan.trips).toHaveLength(1)
})

test('an order too bulky for any vehicle says so', async () => {
  const fleet = [{ id: 'van', capacity: 10_000, volume: 2000, fixedCost: 0, costPerKm: 1 }]
  const { plan } = await solved(withOrders(planeDay(0, easy, { fleet }), { 'Easy-D1': { volume: 3000 } }))
  expect(plan).toMatchObject({ trips: [], unassigned: [{ reason: 'too-large', message: /volume of 3/ }] })
})

test('a customer with no way there, or off the map, is unreachable', async () => {
  const day = withMatrix(
    planeDay(10, { ...easy, Island: { at: [1, 1], pickups: [1] }, Sea: { at: [2, 2], pickups: [1] } }),
  )
  const table = tableOf(day, (_, to) => (to === 2 ? Infinity : 4))
  const { plan } = await solved(day, { table, unreachable: [['Sea', 'It is 9 km from any road.']] })
  expect(plan.unassigned).toMatchObject([
    { order: 'Island-P1', reason: 'unreachable', message: expect.stringContaining('Island') },
    { order: 'Sea-P1', reason: 'unreachable', message: 'It is 9 km from any road.' },
  ])
})

const crowded = planeDay(
  10,
  {
    A: { at: [5, 0], deliveries: [9] },
    B: { at: [50, 0], deliveries: [3, 3] },
    C: { at: [0, 70], deliveries: [4, 1] },
  },
  { rules: { maxVehicles: 1 } },
)

test('a full fleet serves the most orders, however far they are', async () => {
  const result = await solved(crowded)
  expect(left(result)).toHaveLength(2)
  expect(result.plan.unassigned).toContainEqual({
    order: 'A-D1',
    cause: { code: 'no-room', value: 9000, limit: expect.any(Number) },
    quantity: 9000,
    reason: 'fleet-full',
    message: expect.stringMatching(/^No vehicle has room for 9; the most room left is \d\. Add a vehicle/),
  })
})

test('priority outweighs any number of lesser orders', async () => {
  expect(left(await solved(withOrders(crowded, { 'A-D1': { priority: 1 } })))).toEqual(['B-D1', 'B-D2', 'C-D1'])
})

test('an order left for lack of time, not room, is told so', async () => {
  const window = { start: 540, end: 550 }
  const customers = {
    East: { at: [40, 0], deliveries: [1], window },
    West: { at: [-40, 0], deliveries: [1, 1], window },
  }
  const { plan } = await solved(planeDay(10, customers, { rules: { maxVehicles: 1 } }))
  expect(plan.unassigned).toMatchObject([
    { order: 'East-D1', message: expect.stringContaining('No vehicle with room can be there by 09:10') },
  ])
})

test('a fleet that is only just enough serves everything', async () => {
  const sizes = [5, 3, 2, 6, 4, 7, 2, 1, 4, 4, 2]
  const customers = Object.fromEntries(
    sizes.map((size, place) => [`C${place}`, { at: [place, place % 3], deliveries: [size] }]),
  )
  expect(left(await solved(planeDay(10, customers, { rules: { maxVehicles: 4 } })))).toEqual([])
})
