import { describe, expect, it } from 'vitest'
import { sitesOf } from '../../src/domain/model/day'
import { InputError } from '../../src/domain/input-error'
import { ferryKey, legKey } from '../../src/domain/model/travel'
import { OsrmClient } from '../../src/roads/osrm/client'
import { resolveShapes, resolveTravel } from '../../src/service/roads/travel'
import { planOf } from '../support/days'
import { deadServerUrl, mockRoadKm, osrmServer } from '../support/osrm-server'
import { scatteredDay, townDay, townPlace } from '../support/road-town'
import { between, quietTask } from '../support/roads'
import { testService } from '../support/service'

const isAt = (name) => (point) => mockRoadKm(point, townPlace(name)) < 0.01
const measure = (day, task = {}) => resolveTravel(testService().context, day, quietTask(task))

function expectMockDistances(day, table) {
  const sites = sitesOf(day)
  const expected = sites.flatMap((from) => sites.map((to) => mockRoadKm(from.position, to.position)))
  expect(table.sites).toEqual(sites.map((site) => site.id))
  expect(expected.findIndex((km, cell) => !(Math.abs(km - table.distances[cell]) < 0.001))).toBe(-1)
  expect(expected.findIndex((km, cell) => !(Math.abs(km / 0.6 - table.minutes[cell]) < 0.01))).toBe(-1)
}

describe('the table', () => {
  it('comes in blocks that a default server accepts', async () => {
    const server = await osrmServer()
    const day = scatteredDay(230, { kind: 'osrm', url: server.url })
    expectMockDistances(day, (await measure(day)).table)
    expect(server.requests).toHaveLength(server.tables.length)
    expect(server.requests.length).toBeLessThan(20)
  })

  it('comes in smaller blocks once the server says TooBig', async () => {
    const server = await osrmServer({ maxTableSize: 7 })
    const day = scatteredDay(60, { kind: 'osrm', url: server.url })
    expectMockDistances(day, (await measure(day)).table)
    expect(server.requests.length - server.tables.length).toBeLessThan(20)
  })

  it('comes in smaller blocks through a proxy that limits the length of an address', async () => {
    const intercept = (request, response) => request.url.length > 600 && response.writeHead(414).end()
    const day = scatteredDay(40, { kind: 'osrm', url: (await osrmServer({ intercept })).url })
    expectMockDistances(day, (await measure(day)).table)
  })

  it('covers every depot, and the customers that only one of them reaches', async () => {
    const { url } = await osrmServer({
      metresToRoad: (point) => (isAt('Hut')(point) ? 10_000_000 : 20),
      hasRoute: (from, to) => isAt('Island')(from) === isAt('Island')(to),
    })
    const withDepotAt = (name) => ({
      ...townDay(['Bakery', 'Island'], { kind: 'osrm', url }),
      otherDepots: [{ id: 'Second', position: townPlace(name) }],
    })
    const { table, unreachable } = await measure(withDepotAt('Island'))
    expect([unreachable, between(table, 'Second', 'Island'), between(table, 'Second', 'Bakery')]).toEqual([
      [],
      0,
      Infinity,
    ])
    await expect(measure(withDepotAt('Hut'))).rejects.toThrow('The depot Second is more than')
  })

  it.each([Infinity, 1000])('names far and cut-off customers when the server snaps within %d m', async (radius) => {
    const { url } = await osrmServer({
      radius,
      metresToRoad: (point) => (isAt('Hut')(point) ? 10_000_000 : 20),
      hasRoute: (from, to) => isAt('Island')(from) === isAt('Island')(to),
    })
    const { table, unreachable } = await measure(townDay(['Hut', 'Bakery', 'Island'], { kind: 'osrm', url }))
    expect(unreachable).toEqual([
      ['Hut', `Hut is more than 500 m from any road in the map of ${url}. Check its position.`],
      ['Island', 'No road open to the vehicle leads from the depot to Island.'],
    ])
    expect(between(table, 'Depot', 'Hut')).toBe(Infinity)
    await expect(measure(townDay(['Bakery'], { kind: 'osrm', url }, 'Hut'))).rejects.toThrow('The depot is more than')
  })
})

it('gives shapes with latitude first, and none for a leg without a route', async () => {
  const { url } = await osrmServer({ hasRoute: (from) => !isAt('Mill')(from) })
  const day = townDay(['Mill'], { kind: 'osrm', url })
  expect(await resolveShapes(testService().context, day, planOf(day, ['Mill-D1']), quietTask())).toEqual({
    [legKey('Depot', 'Mill')]: [50.1, 4.6, 50.1, 4.6, 50.11799, 4.6],
  })
})

describe('ferries', () => {
  it('are marked, or avoided', async () => {
    const { context } = testService()
    const { url } = await osrmServer({ byFerry: (from, to) => isAt('Island')(from) !== isAt('Island')(to) })
    const day = townDay(['Mill', 'Island'], { kind: 'osrm', url })
    const shapes = await resolveShapes(context, day, planOf(day, ['Mill-D1', 'Island-D1']), quietTask())
    expect([ferryKey('Depot', 'Mill') in shapes, ferryKey('Mill', 'Island') in shapes]).toEqual([false, true])
    expect((await resolveTravel(context, day, quietTask())).unreachable).toEqual([])
    const avoiding = { ...day, source: { ...day.source, avoidFerries: true } }
    const { unreachable } = await resolveTravel(context, avoiding, quietTask())
    expect(unreachable).toEqual([['Island', expect.stringContaining('without a ferry')]])
  })

  it('are not taken silently by a server that cannot avoid them', async () => {
    const intercept = (_, response) => response.writeHead(400).end('{"code":"InvalidValue"}')
    const { url } = await osrmServer({ intercept })
    await expect(measure(townDay(['Mill'], { kind: 'osrm', url, avoidFerries: true }))).rejects.toThrow(
      'no way to avoid ferries',
    )
  })
})

describe('a request', () => {
  const PATIENCE = { timeoutMs: 60_000, backOffMs: [1, 2, 4] }
  const ask = (url, patience = PATIENCE, signal = quietTask().signal) =>
    new OsrmClient({ url }, patience).costs([townPlace('Depot')], [townPlace('Mill')], signal)
  const answering = (status, body = '', headers = {}) =>
    osrmServer({ intercept: (_, response) => response.writeHead(status, headers).end(body) })

  it("keeps the address's path and key, and puts longitude first", async () => {
    const server = await osrmServer()
    await ask(`${server.url}/osrm/?key=abc`)
    expect(server.requests[0]).toMatch(/^\/osrm\/table\/v1\/driving\/4\.600000,50\.100000;.*&key=abc$/)
  })

  it('is tried again after a 429, a 5xx or a dropped connection', async () => {
    const faults = [
      (response) => response.writeHead(429).end(),
      (response) => response.writeHead(503).end('<html>'),
      (response) => response.destroy(),
    ]
    const server = await osrmServer({ intercept: (_, response) => faults.shift()?.(response) })
    expect((await ask(server.url)).metres[0][0]).toBeCloseTo(4000, 0)
    expect(server.requests).toHaveLength(4)
  })

  it('waits as long as Retry-After says', async () => {
    const times = []
    const intercept = (_, response) =>
      times.push(performance.now()) === 1 && response.writeHead(429, { 'retry-after': '0.2' }).end()
    await ask((await osrmServer({ intercept })).url)
    expect(times[1] - times[0]).toBeGreaterThan(190)
  })

  it('is given up on a server that keeps failing', async () => {
    const server = await answering(500)
    await expect(ask(server.url)).rejects.toThrow('keeps answering HTTP 500')
    expect(server.requests).toHaveLength(4)
  })

  it('times out', async () => {
    const { url } = await osrmServer({ intercept: () => true })
    await expect(ask(url, { ...PATIENCE, timeoutMs: 50 })).rejects.toThrow('did not answer within 0.05 s')
  })

  it('can be cancelled while the server is silent', async () => {
    const stop = new AbortController()
    const { url } = await osrmServer({ intercept: () => !stop.abort(new Error('Stopped')) })
    await expect(ask(url, PATIENCE, stop.signal)).rejects.toThrow('Stopped')
  })

  it('can be cancelled during the pause before another try', async () => {
    const { url } = await answering(503)
    const patience = { timeoutMs: 60_000, backOffMs: [600_000] }
    await expect(ask(url, patience, AbortSignal.timeout(100))).rejects.toMatchObject({ name: 'TimeoutError' })
  })

  it('to a dead server names it', async () => {
    const url = await deadServerUrl()
    const error = await measure(townDay(['Mill'], { kind: 'osrm', url })).catch((error) => error)
    expect(error).toBeInstanceOf(InputError)
    expect(error.message).toContain(`The routing server at ${url} cannot be reached: nothing is listening there`)
  })

  it.each([
    [404, '<html>Not found</html>', {}, 'does not answer like OSRM (HTTP 404)'],
    [400, '{"code":"InvalidQuery","message":"Malformed"}', {}, 'refused the request (InvalidQuery: Malformed)'],
    [400, '{"code":"TooBig"}', {}, 'refused the request (TooBig)'],
    [200, '{"code":"Ok","durations":[[1]],"sources":[{"distance":1}]}', {}, 'left "distances" out'],
    [200, '{"code":"Ok","distances":[[]],"durations":[[]],"sources":[{"distance":1}]}', {}, 'or garbled it'],
    [302, '', { location: '/elsewhere' }, 'redirects to another address'],
  ])('is not repeated after %d %s', async (status, body, headers, message) => {
    const server = await answering(status, body, headers)
    await expect(ask(server.url)).rejects.toThrow(message)
    expect(server.requests).toHaveLength(1)
  })

  it.each([
    ['localhost:5000', 'Write it like http://localhost:5000'],
    ['http://user:secret@localhost:5000', 'may not hold a password'],
  ])('is never made to %s', (url, message) => {
    expect(() => new OsrmClient({ url })).toThrow(message)
  })
})
