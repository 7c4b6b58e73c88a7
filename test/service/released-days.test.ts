/** Days and plans in the shapes of the releases: as other programs send and get them, and as they were stored. */
import { describe, expect, onTestFinished, test } from 'vitest'
import { DEFAULT_SEARCH } from '../../src/domain/model'
import { pack } from '../../src/store/packing'
import { unframe, decode } from '../../src/wire/codec'
import { VERSION_2 } from '../../src/wire/released/schemas'
import { planeDay, planOf } from '../support/days'
import { plannedOf } from '../support/planned'
import { crewOf } from '../support/roster'
import { startServer } from '../support/server'
import { testService } from '../support/service'

const search = { ...DEFAULT_SEARCH, iterations: 100, threads: 1 }
const costs = { capacity: 10_000, fixedCost: 0, costPerKm: 1 }
const sites = { A: { at: [0, 9], deliveries: [9] }, B: { at: [9, 0], deliveries: [9] } }

/** As the app makes it: no id is a name. */
const day = planeDay(
  0,
  { A: { ...sites.A, vehicleId: '#b' }, B: { ...sites.B, vehicleType: '#t' } },
  {
    rules: { depart: 'early', traffic: 20 },
    fleet: [
      {
        id: '#t',
        name: 'Van',
        count: 3,
        ...costs,
        vehicles: [
          { id: '#a', number: 4, name: 'V1', driver: '#k' },
          { id: '#b', number: 7, driver: '#l' },
          { id: '#c', number: 2, name: 'V3', off: true },
        ],
      },
    ],
    drivers: [
      { id: '#k', name: 'Kim', hours: { start: 600 } },
      { id: '#l', name: 'Lee' },
      { id: '#s', name: 'Spare' },
    ],
  },
)
const releasedFleet = [{ id: 'Van', count: 3, ...costs, names: ['V1', '', 'V3'], drivers: ['Kim', 'Lee'], off: [2] }]
const content = { name: 'Monday', date: '2026-03-02', day, search }

async function withScenario() {
  const service = testService()
  const { id } = await service.call('scenarios.create', content)
  return { ...service, id }
}

const CLIENTS = [
  ['keeps', (value) => value],
  ['drops', (value, schema) => schema.parse(value)],
]

describe.each(CLIENTS)('a program that %s the fields that it does not know', (_, pass) => {
  test('saves a scenario without loss, and its own change holds', async () => {
    const { call, callReleased, id } = await withScenario()
    const read = await callReleased('scenarios.get', { id })
    expect(read.day).toMatchObject({ fleet: releasedFleet, customers: [{}, { vehicleType: 'Van' }] })
    const own = pass(read.day, VERSION_2.day)
    await callReleased('scenarios.save', { ...read, day: own })
    expect((await call('scenarios.get', { id })).day).toEqual(day)

    await callReleased('scenarios.save', {
      ...read,
      revision: 2,
      day: { ...own, fleet: [{ ...own.fleet[0], off: [0] }] },
    })
    const { vehicles } = (await call('scenarios.get', { id })).day.fleet[0]
    expect(vehicles.map(({ id, off }) => `${id} ${off}`)).toEqual(['#a true', '#b undefined', '#c undefined'])
  })

  test('plans the day by all its rules, and edits and exports the plan', async () => {
    const { call, callReleased, id } = await withScenario()
    const own = pass((await callReleased('scenarios.get', { id })).day, VERSION_2.day)
    const { planned, saved } = await callReleased('solve.run', { solveId: id, scenarioId: id, day: own, search })
    expect(planned.plan.routes).toMatchObject([
      { vehicle: 4, vehicleType: 'Van', name: 'V1, Kim', stops: [{ customer: 'B' }] },
      { vehicle: 7, vehicleType: 'Van', name: 'Lee', stops: [{ customer: 'A' }] },
    ])
    const plan = pass(planned.plan, VERSION_2.plan)
    plan.routes[1].name = 'Hired'
    await callReleased('plans.update', { id: saved.id, revision: saved.revision, plan })
    expect((await call('plans.get', { id: saved.id })).plan.trips).toMatchObject([
      { vehicleId: '#a' },
      { vehicleId: '#b', typedName: 'Hired' },
    ])
    const stored = await callReleased('plans.get', { id: saved.id })
    const request = { planned: { ...stored, day: pass(stored.day, VERSION_2.day) }, format: 'json', title: '' }
    const { routes } = JSON.parse(Buffer.from((await callReleased('exports.plan', request)).bytes).toString())
    expect(routes[0]).toMatchObject({ vehicleType: 'Van', name: 'V1, Kim', departure: '10:00' })
  })

  test('sets the usual fleet without loss', async () => {
    const { call, callReleased } = testService()
    const defaults = { fleet: day.fleet, drivers: day.drivers, rules: day.rules }
    await call('settings.set', { defaults })
    const read = (await callReleased('settings.get')).defaults
    expect(read.fleet).toEqual(releasedFleet)
    await callReleased('settings.set', { defaults: pass(read, VERSION_2.day.partial()) })
    expect((await call('settings.get')).defaults).toEqual(defaults)
  })
})

test("the book names a customer's required type", async () => {
  const { call, callReleased } = testService()
  await call('settings.set', { defaults: { fleet: day.fleet, drivers: day.drivers } })
  await callReleased('book.save', { customers: [{ id: 'A', vehicleType: 'Van' }] })
  expect(await call('book.list')).toMatchObject([{ customer: { vehicleType: '#t' } }])
  expect(await callReleased('book.list')).toMatchObject([{ vehicleType: 'Van' }])
})

test('saving a customer keeps the required vehicle, which a release did not know', async () => {
  const { callReleased } = testService()
  await callReleased('book.save', { customers: [{ id: 'A', vehicleId: '#b' }] })
  await callReleased('book.save', { customers: [{ id: 'A', phone: '1' }] })
  expect(await callReleased('book.list')).toMatchObject([{ phone: '1', vehicleId: '#b' }])
})

test('a wrong released field is refused by its own name', async () => {
  const wrong = { ...content, day: { ...day, fleet: [{ ...releasedFleet[0], off: ['x'] }] } }
  await expect(testService().callReleased('scenarios.create', wrong)).rejects.toThrow('day.fleet.0.off.0')
})

test('rows that a release stored open with records, whose ids agree between the day, its plans and the usual fleet', async () => {
  const { call, callReleased, context } = testService()
  const plain = planeDay(10, sites)
  const current = planOf(plain, ['A-D1'], ['B-D1'])
  const { id } = await call('scenarios.create', { ...content, day: plain })
  const saved = await call('plans.create', { scenarioId: id, name: 'Old', planned: plannedOf(plain, current) })
  const old = { ...plain, fleet: releasedFleet }
  const routes = current.trips.map((trip, place) => ({ ...trip, vehicleType: 'Van', name: ['Lee', 'Hired'][place] }))
  const db = context.database()
  db.prepare('UPDATE scenarios SET day = ?').run(pack(old))
  db.prepare('UPDATE plans SET day = ?, plan = ?').run(pack(old), pack({ routes, unassigned: [] }))
  db.prepare("INSERT INTO settings VALUES ('defaults', ?)").run(JSON.stringify({ fleet: releasedFleet }))

  const opened = await call('plans.get', { id: saved.id })
  expect(opened.plan.trips).toMatchObject([{ vehicle: 1, vehicleId: 'Van #2' }, { typedName: 'Hired' }])
  expect((await call('scenarios.get', { id })).day).toEqual(opened.day)
  expect((await call('settings.get')).defaults).toEqual({ fleet: opened.day.fleet, drivers: opened.day.drivers })

  // An edit writes today's plan beside the old day.
  await call('plans.update', { id: saved.id, revision: saved.revision, plan: opened.plan })
  expect(await callReleased('plans.get', { id: saved.id })).toMatchObject({ day: old, plan: { routes } })
  const start = { plan: opened.plan, mode: 'fit' }
  const { planned } = await call('solve.run', { solveId: id, scenarioId: id, day: opened.day, search, start })
  expect(crewOf(planned.day, planned.plan)).toEqual(['1 Lee', '2 Hired'])
})

test("the released stream of events has a solve's plans in their old shape", async () => {
  const server = await startServer()
  onTestFinished(() => server.stop())
  const { origin, searchParams } = new URL(server.url)
  const response = await fetch(`${origin}/api/events`, {
    headers: { Authorization: `Bearer ${searchParams.get('token')}` },
  })
  const plans = []
  const write = unframe((event) => plans.push(decode(event).payload.best?.plan))
  response.body.pipeTo(new WritableStream({ write })).catch(() => {})
  const { id } = await server.call('scenarios.create', content)
  await server.call('solve.run', { solveId: id, scenarioId: id, day, search })
  await expect.poll(() => plans.find(Boolean)).toMatchObject({ routes: [{ name: 'V1, Kim' }, { vehicleType: 'Van' }] })
})
