import { expect, test } from 'vitest'
import { planeDay } from '../support/days'
import { solved, vehicleOf } from '../support/solving'

const van = { id: 'van', capacity: 100_000, fixedCost: 0, costPerKm: 1 }
const withOrders = (day, fields) => ({ ...day, orders: day.orders.map((order) => ({ ...order, ...fields[order.id] })) })
/** At 60 km/h, so that a kilometre is a minute. */
const dayOf = (customers, fleet, rules = {}, rest = {}) =>
  planeDay(100, customers, { fleet, rules: { speed: 60, ...rules }, ...rest })
const fourLoads = { A: { at: [30, 0], deliveries: [100, 100, 100, 100] } }

test('reloading saves vehicles, and the bound counts working time', async () => {
  // A trip takes 60 minutes and a reload 20, so three hours hold two trips.
  const day = dayOf(fourLoads, [{ ...van, trips: 'any', reloadMinutes: 20, shift: { start: 480, end: 660 } }])
  expect(await solved(day)).toMatchObject({ summary: { vehicles: 2, trips: 4 }, minimumVehicles: 2 })
})

test('the bound counts the trips that a vehicle may make', async () => {
  expect(await solved(dayOf(fourLoads, [van], { trips: 3 }))).toMatchObject({
    summary: { vehicles: 2 },
    minimumVehicles: 2,
  })
})

test('the bound counts customers that one vehicle cannot both reach in time', async () => {
  const window = { start: 540, end: 550 }
  const customers = { A: { at: [30, 0], deliveries: [1], window }, B: { at: [-30, 0], deliveries: [1], window } }
  expect(await solved(dayOf(customers, [van]))).toMatchObject({ summary: { vehicles: 2 }, minimumVehicles: 2 })
})

test("a customer's chilled and dry orders ride apart when they must", async () => {
  const fleet = [
    { ...van, count: 1 },
    { ...van, id: 'fridge', count: 1, skills: ['Chilled'] },
  ]
  const day = withOrders(dayOf({ A: { at: [5, 0], deliveries: [60, 60] } }, fleet), { 'A-D2': { skills: ['chilled'] } })
  const { plan } = await solved(day)
  expect(plan.trips.find((trip) => trip.vehicle === vehicleOf(plan, 'A-D2')).vehicleType).toBe('fridge')
  expect(plan.trips).toHaveLength(2)
})

test('an order whose skill no vehicle has is unassigned, and the reason names the skill', async () => {
  const day = dayOf({ A: { at: [5, 0], deliveries: [10] } }, [{ ...van, skills: ['chilled'] }])
  const { plan } = await solved(withOrders(day, { 'A-D1': { skills: ['chilled', 'tail lift'] } }))
  expect(plan.unassigned).toMatchObject([{ reason: 'skills', message: expect.stringContaining('has tail lift.') }])
})

test("a customer's skills and required vehicle hold for all its orders", async () => {
  const fleet = [van, { ...van, id: 'fridge', skills: ['chilled'] }, { ...van, id: 'narrow' }]
  const customers = {
    A: { at: [5, 0], deliveries: [10], pickups: [10], skills: ['chilled'] },
    B: { at: [5, 1], deliveries: [10], vehicleType: 'narrow' },
    C: { at: [5, 2], deliveries: [10], vehicleType: 'crane' },
  }
  const { plan } = await solved(dayOf(customers, fleet))
  const typeOf = (order) => plan.trips.find((trip) => trip.vehicle === vehicleOf(plan, order)).vehicleType
  expect(['A-D1', 'A-P1', 'B-D1'].map(typeOf)).toEqual(['fridge', 'fridge', 'narrow'])
  expect(plan.unassigned).toMatchObject([{ order: 'C-D1', message: expect.stringContaining('served by crane') }])
})

test('an order goes from the nearest depot unless it is tied to another', async () => {
  const fleet = ['Depot', 'East'].map((depot) => ({ ...van, id: depot, depot }))
  const day = dayOf(
    { A: { at: [90, 0], deliveries: [10] } },
    fleet,
    {},
    { otherDepots: [{ id: 'East', position: { x: 100, y: 0 } }] },
  )
  expect((await solved(day)).summary.distance).toBe(20)
  expect((await solved(withOrders(day, { 'A-D1': { depot: 'Depot' } }))).summary.distance).toBe(180)
})

test('what a limit on visits leaves out has that reason', async () => {
  const { plan } = await solved(dayOf(fourLoads, [van], { maxVisits: 3 }))
  expect(plan.unassigned).toMatchObject([{ reason: 'max-visits', quantity: 100_000 }])
})

test('goods that are ready too late are named as the cause', async () => {
  const day = dayOf({ A: { at: [30, 0], deliveries: [10], window: { end: 600 } } }, [van])
  const { plan } = await solved(withOrders(day, { 'A-D1': { goodsReady: 590 } }))
  expect(plan.unassigned).toMatchObject([{ reason: 'time-window', cause: { code: 'goods-late', value: 590 } }])
})

test('balancing shares out the work that one vehicle could do', async () => {
  const customers = Object.fromEntries(
    [...'ABCD'].map((id, y) => [id, { at: [10, y], deliveries: [1], serviceMinutes: 60 }]),
  )
  const planned = (objective) =>
    solved(dayOf(customers, [{ ...van, count: 2 }], { objective }), { search: { iterations: 6000 } })
  expect((await planned('distance')).routes.map(({ route }) => route.stops.length)).toEqual([4])
  expect((await planned('balanced')).routes.map(({ route }) => route.stops.length)).toEqual([2, 2])
})

test('a cost per hour prefers two short days to one long wait', async () => {
  const customers = {
    A: { at: [10, 0], deliveries: [1], window: { start: 490, end: 500 } },
    B: { at: [11, 0], deliveries: [1], window: { start: 900, end: 910 } },
  }
  const planned = (costPerHour) => solved(dayOf(customers, [{ ...van, costPerHour }], { objective: 'cost' }))
  expect((await planned(0)).summary.vehicles).toBe(1)
  expect((await planned(60)).summary).toMatchObject({ vehicles: 2, cost: 84 })
})

test('a short fleet serves the most orders, or the most customers in full', async () => {
  const customers = {
    Many: { at: [5, 0], deliveries: [20, 20, 20, 20, 20, 20] },
    B: { at: [6, 0], deliveries: [50] },
    C: { at: [7, 0], deliveries: [50] },
  }
  const served = async (whenShort) => {
    const { plan } = await solved(dayOf(customers, [{ ...van, count: 1 }], { whenShort }))
    return plan.trips[0].stops.map((stop) => stop.customer).sort()
  }
  expect(await served('orders')).toEqual(['Many'])
  expect(await served('customers')).toEqual(['B', 'C'])
})

test('with fixed costs, one truck that reloads replaces several vans', async () => {
  const customers = Object.fromEntries([...'ABCDEFGHIJKL'].map((id, y) => [id, { at: [25, y], deliveries: [50, 45] }]))
  const shared = { trips: 'any', reloadMinutes: 10, shift: { start: 480, end: 820 } }
  const fleet = [
    { ...van, ...shared, fixedCost: 100 },
    { ...van, ...shared, id: 'truck', capacity: 300_000, fixedCost: 150, costPerKm: 1.5 },
  ]
  const { routes } = await solved(dayOf(customers, fleet, { objective: 'cost' }), { search: { iterations: 6000 } })
  expect(routes.map(({ type }) => type.id)).toEqual(['truck'])
})

test('among equal plans, the cheaper vehicle is used', async () => {
  const fleet = [
    { ...van, id: 'lorry', capacity: 900_000, fixedCost: 300 },
    { ...van, fixedCost: 60 },
  ]
  expect((await solved(dayOf({ A: { at: [5, 0], deliveries: [10] } }, fleet))).summary.cost).toBe(70)
})
