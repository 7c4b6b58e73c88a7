import { expect, onTestFinished, test, vi } from 'vitest'
import { NominatimClient } from '../../src/addresses/nominatim'
import { addToBook } from '../support/book'
import { found, startNominatim } from '../support/nominatim'
import { testService } from '../support/service'

const ADDRESS = '1 Mill Lane & Yard, Exampleton'
const geocoder = (limits = {}) =>
  new NominatimClient(new AbortController().signal, { gapMs: 0, timeoutMs: 60_000, ...limits })

test('there is no server until the user names one', async () => {
  await expect(testService().call('book.lookUp', { address: ADDRESS })).rejects.toThrow('No address look-up is set')
})

test('an address is asked for once, by name of the app, and then comes from the cache', async () => {
  const server = await startNominatim({
    [ADDRESS]: [found('1, Mill Lane', 50.86, 4.4), found('Mill Lane', 50.87, 4.4, 26)],
  })
  const { call } = testService()
  await call('settings.set', { geocoderUrl: `${server.url}/nominatim/?key=abc` })
  const matches = await call('book.lookUp', { address: ADDRESS })
  expect(matches).toMatchObject([
    { label: '1, Mill Lane', position: { latitude: 50.86, longitude: 4.4 }, exact: true },
    { exact: false },
  ])
  expect(await call('book.lookUp', { address: ADDRESS.toUpperCase() })).toEqual(matches)
  expect(server.requests).toHaveLength(1)
  const [{ url, headers }] = server.requests
  expect([url.pathname, url.searchParams.get('key'), url.searchParams.get('format')]).toEqual([
    '/nominatim/search',
    'abc',
    'jsonv2',
  ])
  expect(headers['user-agent']).toMatch(/^Splitload\//)
})

test('requests go one at a time, with a rest between them', async () => {
  const server = await startNominatim()
  const client = geocoder({ gapMs: 50 })
  await Promise.all(['a', 'b', 'c'].map((query) => client.search(server.url, query)))
  expect(server.load.most).toBe(1)
  expect(server.requests[2].at - server.requests[0].at).toBeGreaterThan(90)
})

test.each([
  [(response) => response.writeHead(429).end(), 'asks for fewer requests'],
  [(response) => response.writeHead(503).end(), 'too busy'],
  [(response) => response.writeHead(500).end(), 'the error 500'],
  [(response) => response.writeHead(302, { Location: '/elsewhere/search' }).end(), 'points to another address'],
  [(response) => response.end('<html>'), 'did not answer as a Nominatim server does'],
  [[found('Nowhere', 95, 4)], 'did not answer as a Nominatim server does'],
])('a bad answer is told, and the next request still goes: %#', async (answer, message) => {
  const server = await startNominatim({ bad: answer })
  const client = geocoder()
  await expect(client.search(server.url, 'bad')).rejects.toThrow(message)
  expect(await client.search(server.url, 'unknown')).toEqual([])
  expect(server.requests).toHaveLength(2)
})

test('a silent server and a stopped one are told apart', async () => {
  const server = await startNominatim({ slow: () => {} })
  await expect(geocoder({ timeoutMs: 50 }).search(server.url, 'slow')).rejects.toThrow('did not answer in time')
  await server.stop()
  await expect(geocoder().search(server.url, 'any')).rejects.toThrow('cannot be reached')
})

async function withServer(answers) {
  const server = await startNominatim(answers)
  const { call } = testService()
  await call('settings.set', { geocoderUrl: server.url })
  return { call, requests: server.requests }
}

test('a search favours the area of the depot, and its results carry the credit', async () => {
  const { call, requests } = await withServer({ [ADDRESS]: [found('1, Mill Lane', 50.86, 4.4)] })
  const [result] = await call('book.lookUp', { address: ADDRESS, near: { latitude: 50.8428, longitude: 4.3715 } })
  expect(result.credit).toContain('OpenStreetMap')
  expect(requests[0].url.searchParams.get('viewbox')).toBe('3.9,50.3,4.9,51.3')
  expect(requests[0].url.searchParams.has('bounded')).toBe(false)
})

test('"not found" is asked again after a day, and an answer is not', async () => {
  const { call, requests } = await withServer({ known: [found('1, Mill Lane', 50.86, 4.4)] })
  const askBoth = async () => {
    for (const address of ['known', 'unknown']) await call('book.lookUp', { address })
  }
  await askBoth()
  await askBoth()
  vi.setSystemTime(Date.now() + 25 * 3600 * 1000)
  onTestFinished(() => void vi.useRealTimers())
  await askBoth()
  expect(requests.map(({ url }) => url.searchParams.get('q'))).toEqual(['known', 'unknown', 'unknown'])
})

test('forgetting a customer forgets the searches for it, and no others', async () => {
  const { call } = await withServer({ reworded: [found('1, Mill Lane', 50.86, 4.4)] })
  for (const address of [ADDRESS, 'reworded', 'another']) await call('book.lookUp', { address })
  const customers = [
    { id: 'Bakery', address: ADDRESS, position: { latitude: 50.86, longitude: 4.4 } },
    { id: 'Dairy', position: { latitude: 50, longitude: 4 } },
  ]
  await addToBook(call, ...customers)
  await call('book.remove', { ids: ['Bakery'] })
  expect((await call('addresses.status')).cachedLookUps).toBe(1)
  await call('book.remove', { ids: ['Dairy'] })
  expect((await call('addresses.status')).cachedLookUps).toBe(0)
})

test('the server is asked only when the caller allows it', async () => {
  const { call, requests } = await withServer({ [ADDRESS]: [found('1, Mill Lane', 50.86, 4.4)] })
  expect((await call('addresses.find', { address: ADDRESS })).matches).toEqual([])
  expect(requests).toEqual([])
  expect((await call('addresses.find', { address: ADDRESS, online: true })).matches).toMatchObject([{ doubts: [] }])
})
