import { describe, expect, test } from 'vitest'
import { assignDriver, changeVehicle, removeVehicle, switchOff } from '../../src/domain/editing/roster-edits'
import { lockRoute, pinOrders } from '../../src/domain/editing/plan-edits'
import { expectedProgress, withProgress } from '../../src/domain/editing/progress'
import { formatClock, travelOf } from '../../src/domain/model'
import { brokenDown, planeDay } from '../support/days'
import { crewed, crewOf, withHours } from '../support/roster'
import { ordersOn, solved, vehicleOf } from '../support/solving'

const van = { id: 'Van', count: 3, capacity: 100_000, fixedCost: 0, costPerKm: 1 }
const truck = { ...van, id: 'Truck', count: 1, capacity: 300_000 }
const COMPASS = {
  North: { at: [1, 30], deliveries: [60, 30] },
  East: { at: [30, 0], deliveries: [50, 40] },
  South: { at: [0, -30], deliveries: [90] },
}

/** One full van for each customer, at one unit a minute. */
const dayOf = (customers = {}, { fleet = [van], ...rules } = {}) => {
  const merged = Object.entries({ ...COMPASS, ...customers }).map(([id, own]) => [id, { ...COMPASS[id], ...own }])
  const day = planeDay(0, Object.fromEntries(merged), { fleet, rules: { speed: 60, ...rules } })
  return crewed(day, ['V1, Early', 'V2, Middle', 'V3, Late'], ['T1'])
}
const seat = (day, place) => ({ type: day.fleet[0], place })
const withType = (day, change) => ({ ...day, fleet: day.fleet.with(0, { ...day.fleet[0], ...change }) })
const without = (day, customer) => ({ ...day, orders: day.orders.filter((order) => order.customer !== customer) })
const fit = (day, plan) => solved(day, { start: { plan, mode: 'fit' } })
const problemOf = (solving) => solving.then(expect.unreachable, (error) => error.problems[0])

describe('numbers', () => {
  test('a vehicle has its own, whichever others go out', async () => {
    const day = dayOf({}, { fleet: [van, truck] })
    const short = { ...without(day, 'South'), ...switchOff(day, seat(day, 0), true) }
    const vansOnly = { ...short, fleet: short.fleet.slice(0, 1) }
    expect(crewOf(day, (await solved(vansOnly)).plan)).toEqual(['2 V2, Middle', '3 V3, Late'])
    expect(crewOf(day, (await solved(day)).plan)).toEqual(['4 T1'])
  })

  test('vehicles without a record count up clockwise, around those that have one', async () => {
    const day = crewed(planeDay(0, COMPASS, { fleet: [van, { ...truck, capacity: 1000 }] }), [], ['T1'])
    expect((await solved(day)).plan.trips.map(({ vehicle, stops }) => `${vehicle} ${stops[0].customer}`)).toEqual([
      '2 North',
      '3 East',
      '4 South',
    ])
  })

  test('names alone change no route', async () => {
    const customers = Object.fromEntries(
      Array.from({ length: 20 }, (_, at) => [`C${at}`, { at: [(at * 37) % 41, (at * 11) % 29], deliveries: [13] }]),
    )
    const plain = planeDay(0, customers, { fleet: [van] })
    const [unnamed, named] = await Promise.all(
      [plain, crewed(plain, ['A, Kim', 'B', ', Lee'])].map((day) => solved(day)),
    )
    expect(named.plan.trips.map(ordersOn)).toEqual(unnamed.plan.trips.map(ordersOn))
  })
})

describe('fitting a plan to a changed fleet', () => {
  test('new names for a type, a vehicle and a driver change nothing, even with a pin and a lock', async () => {
    const day = dayOf()
    const plan = lockRoute(pinOrders((await solved(day)).plan, ['East-D1'], true), 1, true)
    const renamed = withType({ ...day, ...changeVehicle(day, seat(day, 1), { name: 'AB 12' }) }, { name: 'Sprinter' })
    renamed.drivers = day.drivers.map((driver) => ({ ...driver, name: driver.name.toUpperCase() }))
    for (const mode of ['fit', 'replan']) expect((await solved(renamed, { start: { plan, mode } })).plan).toEqual(plan)
    expect(crewOf(renamed, plan)).toEqual(['1 V1, EARLY', '2 AB 12, MIDDLE', '3 V3, LATE'])
  })

  test.each([
    ['a lower count', (day) => withType(day, { count: 2 })],
    ['removing it', (day) => ({ ...day, ...removeVehicle(day, seat(day, 2)) })],
    ['switching it off', (day) => ({ ...day, ...switchOff(day, seat(day, 2), true) })],
  ])('after %s, the third vehicle hands its route to the idle one', async (_, change) => {
    const whole = dayOf()
    const day = without(whole, 'East')
    const { plan } = await fit(day, (await solved(whole)).plan)
    expect(crewOf(day, plan)).toEqual(['1 V1, Early', '3 V3, Late'])
    const after = (await fit(change(day), plan)).plan
    expect(crewOf(change(day), after)).toEqual(['1 V1, Early', '2 V2, Middle'])
    expect(after.trips.map(ordersOn)).toEqual(plan.trips.map(ordersOn))
  })

  test('a vehicle that replaces another takes over its route, under its own number', async () => {
    const { plan } = await solved(dayOf())
    const day = crewed(planeDay(0, COMPASS, { fleet: [van] }), ['V1', 'New', 'V3'])
    const after = (await fit(day, plan)).plan
    expect([crewOf(day, after), after.trips.map(ordersOn)]).toEqual([
      ['1 V1', '2 New', '3 V3'],
      plan.trips.map(ordersOn),
    ])
  })

  test('a route that was planned before its vehicle was named takes that name', async () => {
    const plain = planeDay(0, COMPASS, { fleet: [van] })
    const { plan } = await solved(plain)
    const day = crewed(plain, ['V1', '!', 'V3'])
    const after = (await fit(day, plan)).plan
    expect(crewOf(day, after)).toEqual(['1 V1', '3 V3'])
  })

  test('a vehicle that is off with a pinned order is refused at the fleet, naming the order', async () => {
    const day = dayOf()
    const plan = pinOrders((await solved(day)).plan, ['East-D2'], true)
    expect(await problemOf(fit({ ...day, ...switchOff(day, seat(day, 1), true) }, plan))).toMatchObject({
      field: 'fleet',
      message: 'V2, Middle is off today, but has pinned orders: East-D2. Unpin them, or switch the vehicle back on.',
    })
    expect((await problemOf(fit(withType(day, { count: 1 }), plan))).message).toMatch(/no longer in the fleet.*East-D2/)
  })

  test('under way, a vehicle that has left cannot be switched off unless it broke down', async () => {
    const day = dayOf()
    const { plan: morning, routes } = await solved(day)
    const plan = withProgress(day, travelOf(day), morning, expectedProgress(routes, 515))
    const short = { ...day, ...switchOff(day, seat(day, 0), true) }
    expect((await problemOf(fit(short, plan))).message).toMatch(/^V1, Early has left the depot, but is off today/)
    expect((await fit(short, brokenDown(day, plan, 1))).violations).toEqual([])
  })
})

describe("a driver's own hours", () => {
  const shifted = [{ ...van, shift: { start: 480, end: 900 } }]

  test('take the place of the shift, and follow the driver to another vehicle', async () => {
    const dawn = { North: { window: { start: 330, end: 340 } } }
    const day = withHours(dayOf(dawn, { fleet: shifted }), { Late: { start: 300 } })
    expect(vehicleOf((await solved(day)).plan, 'North-D1')).toBe(3)
    const freed = { ...day, ...assignDriver(day, seat(day, 2), '') }
    expect((await solved(freed)).plan.unassigned).toMatchObject([{ reason: 'time-window' }, { reason: 'time-window' }])
    const moved = { ...freed, ...assignDriver(freed, seat(freed, 1), 'late') }
    expect(vehicleOf((await solved(moved)).plan, 'North-D1')).toBe(2)
  })

  test('that end early move a long route to another vehicle', async () => {
    const day = dayOf({ North: { at: [1, 100] } }, { fleet: shifted })
    const { plan } = await solved(day)
    const after = await solved(withHours(day, { Early: { end: 600 } }), { start: { plan, mode: 'replan' } })
    expect([vehicleOf(plan, 'North-D1'), after.plan.unassigned, after.violations]).toEqual([1, [], []])
    expect(vehicleOf(after.plan, 'North-D1')).not.toBe(1)
  })

  test('that leave no time are an error at that driver', async () => {
    const day = withHours(dayOf({}, { fleet: shifted }), { Middle: { start: 960 } })
    expect(await problemOf(solved(day))).toMatchObject({
      field: 'drivers.1.hours',
      message: expect.stringMatching(/^Middle may not leave/),
    })
  })
})

describe('a customer that requires one vehicle', () => {
  test('gets it, and not another of its type', async () => {
    const { plan } = await solved(dayOf({ North: { vehicleId: 'V3' }, South: { vehicleId: 'V1' } }))
    expect(['North-D1', 'East-D1', 'South-D1'].map((order) => vehicleOf(plan, order))).toEqual([3, 2, 1])
  })

  const fleet = [van, { ...truck, skills: ['chilled'] }]
  test.each([
    ['required-too-small', { deliveries: [200] }, 'V2, Middle, which is too small'],
    ['required-lacks-skill', { skills: ['chilled'] }, 'V2, Middle, which lacks a skill'],
    ['required-full', { deliveries: [80, 80] }, 'V2, Middle, which has no room or time'],
    ['required-vehicle', { vehicleId: 'V9' }, 'V9, which is not available'],
    ['required-vehicle', { vehicleId: '#made-in-the-app' }, 'a vehicle that is no longer in the fleet'],
  ])('is told of that vehicle when it cannot go: %s', async (code, change, text) => {
    const { plan } = await solved(dayOf({ South: { vehicleId: 'V2', ...change } }, { fleet }))
    expect(plan.unassigned).toMatchObject([{ cause: { code }, message: expect.stringContaining(text) }])
  })
})

describe('leaving early', () => {
  const noon = { North: { window: { start: 720 } } }
  const fleet = [{ ...van, shift: { start: 420 } }]
  const departures = ({ routes }) => routes.map(({ departure }) => formatClock(departure))

  test('is at the start of the shift, or when the goods are ready', async () => {
    const day = dayOf(noon, { fleet, depart: 'early' })
    day.orders[2].goodsReady = 450
    expect(departures(await solved(day))).toEqual(['07:00', '07:30', '07:00'])
    expect(departures(await solved(dayOf(noon, { fleet })))).toEqual(['11:30', '07:00', '07:00'])
  })

  test('makes the wait part of the working day', async () => {
    const unassigned = async (depart) =>
      (await solved(dayOf(noon, { fleet, depart, maxDuration: 240 }))).plan.unassigned
    expect(await unassigned('late')).toEqual([])
    expect(await unassigned('early')).toMatchObject([{ reason: 'max-duration' }, { reason: 'max-duration' }])
  })
})
