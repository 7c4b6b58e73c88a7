import { describe, expect, it } from 'vitest'
import { returnToService } from '../../src/domain/editing/breakdowns'
import { removeDepot } from '../../src/domain/editing/depot-edits'
import { markLate, markOutcome } from '../../src/domain/editing/outcomes'
import { lockRoute } from '../../src/domain/editing/plan-edits'
import { onlyFacts } from '../../src/domain/editing/progress'
import { formatClock, travelOf, tripsOf, withFormerSites } from '../../src/domain/model'
import { brokenDown, planeDay, planOf } from '../support/days'
import { solved } from '../support/solving'
import { at, lineDay, linePlan, outline, servedAt } from '../support/under-way'

const morning = lineDay()
const atTime = (time, ticks) => at(morning, linePlan(morning), time, ticks)

describe.each(['fit', 'replan'])('%s on a day under way', (mode) => {
  const replanned = (day, plan) => solved(withFormerSites(day, plan.facts), { start: { plan, mode } })
  const tripWith = ({ plan }, customer) => outline(plan).find((line) => line.split(':')[1].includes(customer))

  it('lets a new pickup join a trip under way, while a new delivery there waits for one that has not left', async () => {
    const result = await replanned(lineDay({ N: { at: [31, 0], deliveries: [5], pickups: [20] } }), atTime('08:15'))
    const carrying = (order) => tripsOf(result.plan).find(({ stops }) => JSON.stringify(stops).includes(order))
    expect(carrying('N-D1').left).toBeUndefined()
    expect(result.plan.unassigned).toEqual([])
    const alone = await replanned(lineDay({ N: { at: [31, 0], pickups: [20] } }), atTime('08:15'))
    expect(tripWith(alone, 'N')).toMatch(/^1 left: A✓/)
  })

  it('adds a pickup to the stop that the vehicle is driving to', async () => {
    const { plan } = await replanned(lineDay({ B: { pickups: [20] } }), atTime('08:25'))
    expect(outline(plan)[0]).toBe('1 left: A✓ B C')
    expect(tripsOf(plan)[0].stops[1].parts).toHaveLength(2)
  })

  it('sends a vehicle on its way home to a pickup', async () => {
    const result = await replanned(lineDay({ N: { at: [-55, 0], pickups: [20] } }), atTime('09:12'))
    expect(tripWith(result, 'N')).toBe('2 left: E✓ N')
  })

  it("loads a broken-down vehicle's remaining deliveries again at the depot", async () => {
    const result = await replanned(morning, brokenDown(morning, atTime('08:15'), 1))
    expect(outline(result.plan).slice(0, 2)).toEqual(['1 left: A✓', '2 left: E'])
    expect(['B', 'D'].map((customer) => tripWith(result, customer).split(':')[0])).toEqual(['2', '2'])
    expect(result.routes[1].trips[1].departure).toBeGreaterThanOrEqual(610)
  })

  it('says so when every vehicle has left and none may reload', async () => {
    const day = lineDay({ D: undefined, N: { at: [5, 0], deliveries: [1] } }, { trips: 1 })
    const marked = atTime('08:15')
    const { plan } = await replanned(day, marked)
    expect(plan.unassigned).toMatchObject([{ order: 'N-D1', cause: { code: 'vehicles-left' } }])
  })

  it('counts the goods of a cancelled delivery as still on board', async () => {
    const day = lineDay({ B: undefined, N: { at: [30, 1], pickups: [75] } })
    expect(tripWith(await replanned(day, atTime('08:15')), 'N')).not.toMatch(/^1 left/)
  })

  it('serves a stop that would be late first, if that saves it', async () => {
    const day = lineDay({ C: { window: { end: 561 } } })
    const result = await replanned(day, atTime('08:50', { A: false, B: false }))
    expect(outline(result.plan)[0]).toBe('1 left: A C B')
    expect(result.violations).toEqual([])
  })

  it('keeps goods on board that can only be late, and reports the broken window', async () => {
    const day = lineDay({ C: { window: { end: 535 } } })
    const { plan, violations } = await replanned(day, atTime('08:55', { B: false, C: false }))
    expect(outline(plan)[0]).toBe('1 left: A✓ B C')
    expect(violations).toMatchObject([{ rule: 'time-window', vehicle: 1 }])
  })

  const departures = ({ routes }, vehicle) =>
    routes.find(({ route }) => route.vehicle === vehicle).trips.map(({ departure }) => formatClock(departure))

  describe('with one van, which is 39 km out on its way to its only customer', () => {
    const van = { count: 1, reloadMinutes: 25 }
    const others = { A: undefined, B: undefined, C: undefined, D: undefined }
    const first = lineDay(others, van)
    const out = at(first, planOf(first, ['E-D1']), '08:39')
    const near = { N: { at: [2, 0], deliveries: [5] } }

    it('brings it back with its load before it takes a new order, if that customer cancels', async () => {
      const result = await replanned(lineDay({ ...others, E: undefined, ...near }, van), out)
      expect(outline(result.plan)).toEqual(['1 left: ', '1: N'])
      expect(departures(result, 1)).toEqual(['08:00', '09:43'])
      expect(result.routes[0].trips[0]).toMatchObject({ distance: 78, peakLoad: 90_000 })
    })

    it('delivers from the goods on board, if the order is placed again', async () => {
      const cancelled = await replanned(lineDay({ ...others, E: undefined, ...near }, van), out)
      const day = lineDay({ ...others, ...near }, van)
      expect(outline((await replanned(day, cancelled.plan)).plan)).toEqual(['1 left: E', '1: N'])
      const locked = await replanned(day, lockRoute(cancelled.plan, 1, true))
      expect(locked.plan.unassigned).toMatchObject([{ order: 'E-D1', cause: { code: 'on-locked-route' } }])
    })

    it('goes on from where it broke down', async () => {
      const broken = brokenDown(first, out, 1)
      expect(outline(broken)).toEqual(['1 left: '])
      const { plan } = await replanned(first, returnToService(first, at(first, broken, '10:00'), 1))
      expect(servedAt(first, plan)).toEqual({ E: '10:21' })
    })

    it('begins to load a new order no earlier than now, on it or on a spare', async () => {
      const back = at(first, out, '10:30')
      expect(departures(await replanned(lineDay({ ...others, ...near }, van), back), 1)).toEqual(['08:00', '10:55'])
      const spare = await replanned(lineDay({ ...others, ...near }, { ...van, count: 2, trips: 1 }), back)
      expect(departures(spare, 2)).toEqual(['10:55'])
    })
  })

  it('lets loading that has begun go on, unless the load grows', async () => {
    const van = { reloadMinutes: 25, count: 1 }
    const day = lineDay({ E: undefined }, van)
    const plan = { trips: linePlan(lineDay()).trips.slice(0, 2), unassigned: [] }
    const loading = at(day, plan, '09:45')
    expect(departures(await replanned(day, loading), 1)).toEqual(['08:00', '09:55'])
    const more = await replanned(lineDay({ E: undefined, N: { at: [0, 21], deliveries: [5] } }, van), loading)
    expect(departures(more, 1)).toEqual(['08:00', '10:10'])
  })

  it('leaves a trip at the depot that it left, when that depot is removed', async () => {
    const day = { ...lineDay({}, { depot: 'West' }), otherDepots: [{ id: 'West', position: { x: -10, y: 0 } }] }
    const { routes } = await replanned({ ...day, ...removeDepot(day, 1).change }, at(day, linePlan(day), '08:25'))
    const ends = routes[0].trips[0].activities.filter(({ kind }) => kind === 'depart' || kind === 'return')
    expect(ends.map(({ site }) => site.id)).toEqual(['West', 'Depot'])
    expect(routes[0].trips[0].distance).toBe(70)
  })

  it('leaves a refused order out, and finds another trip for a pickup that no longer fits', async () => {
    const day = lineDay({ C: { pickups: [80] } })
    const refused = markOutcome(
      day,
      at(day, linePlan(day), '08:35'),
      { customer: 'B', from: { vehicle: 1, stop: 1 } },
      'refused',
    )
    for (const plan of [refused, onlyFacts(refused)]) {
      const result = await replanned(day, plan)
      expect(result.violations).toEqual([])
      expect(result.plan.unassigned).toMatchObject([{ order: 'B-D1', cause: { code: 'refused' } }])
      expect(result.routes[0].trips[0].activities.find(({ kind }) => kind === 'return').load.total).toBe(30_000)
    }
  })

  it.each([
    ['is locked', (plan) => lockRoute(plan, 1, true)],
    ['can only be late', (plan) => markLate(morning, travelOf(morning), plan, 1, 600)],
  ])('takes a pickup that has grown too large off a trip that %s', async (_, change) => {
    const day = lineDay({ B: undefined, C: { pickups: [80], window: { end: 900 } } })
    const { violations } = await replanned(day, change(atTime('08:15')))
    expect(violations.filter(({ kind }) => kind === 'load')).toEqual([])
  })

  it('gives a stop that a late driver would miss to another vehicle', async () => {
    const day = lineDay({ E: { window: { end: 560 } } }, { count: 3 })
    const late = markLate(day, travelOf(day), at(day, linePlan(day), '07:50'), 2, 60)
    const result = await replanned(day, late)
    expect(result.violations).toEqual([])
    expect(result.plan.unassigned).toEqual([])
    expect(tripWith(result, 'E')).not.toMatch(/^2/)
  })

  it('refuses a day from which a done order is gone', async () => {
    await expect(replanned(lineDay({ A: undefined }), atTime('08:15'))).rejects.toThrow(/A-D1 is already done/)
  })
})

it('fitting changes into a short fleet takes an order off only for one of a higher priority', async () => {
  const fleet = [{ id: 'van', count: 1, capacity: 100_000, fixedCost: 0, costPerKm: 1 }]
  const day = planeDay(
    100,
    { A: { at: [10, 0], deliveries: [90] }, B: { at: [0, 10], deliveries: [30, 30, 10] } },
    { fleet },
  )
  const start = { plan: { trips: planOf(day, ['A-D1']).trips, unassigned: [] }, mode: 'fit' }
  const leftBy = async (own) => (await solved(own, { start })).plan.unassigned.map(({ order }) => order).sort()
  expect(await leftBy(day)).toEqual(['B-D1', 'B-D2'])
  const orders = day.orders.map((order) => (order.id === 'B-D1' ? { ...order, priority: 1 } : order))
  expect(await leftBy({ ...day, orders })).toEqual(['A-D1'])
})
