import { expect, test } from 'vitest'
import { dayProblems } from '../../../src/domain/rules'
import { encode } from '../../files/read/encode'
import { customersInBook } from '../../support/book'
import { testService } from '../../support/service'

const FULL = 'customer,quantity,lat,lon,phone\nBakery,1,50.88,4.7,555\n'

async function open(call, content, options = {}) {
  const { id } = await call('imports.open', { name: 'orders.csv', bytes: Buffer.from(content) })
  return { files: [{ id, options }] }
}

test('a preview stores nothing, and an import fills the book for the next file', async () => {
  const { call } = testService()
  const request = await open(call, FULL)
  expect(await call('imports.preview', request)).toMatchObject({ errors: 0, orderCount: 1, deliveries: 1000 })
  expect(await call('book.list')).toEqual([])
  await call('imports.commit', request)
  await call('imports.commit', await open(call, 'customer,quantity,lat,lon\nBakery,1,50.89,4.7\n'))
  const { customers } = await call('imports.commit', await open(call, 'customer,quantity\nBakery,2\n'))
  const [{ id: entry }] = await call('book.list')
  expect(customers).toEqual([{ id: 'Bakery', entry, phone: '555', position: { latitude: 50.89, longitude: 4.7 } }])
})

test('the book returns a second window and a visit limit, until a file gives other hours', async () => {
  const { call } = testService()
  const imported = async (text) => (await call('imports.commit', await open(call, text))).customers[0]
  const first = await imported('customer,quantity,lat,lon,window,max_visits\nA,1,50.88,4.7,8-12 14-17,2')
  expect(first).toMatchObject({ secondWindow: { start: 840, end: 1020 }, maxVisits: 2 })
  expect(await imported('customer,quantity\nA,1')).toEqual(first)
  await imported('customer,quantity,window\nA,1,8-16')
  expect(await customersInBook(call)).toEqual([
    { ...first, entry: undefined, window: { start: 480, end: 960 }, secondWindow: undefined },
  ])
})

test('a file with an error is not imported, and leaves the book alone', async () => {
  const { call } = testService()
  const request = await open(call, `${FULL}Florist,lots,50.9,4.4,\n`)
  await expect(call('imports.commit', request)).rejects.toThrow('orders.csv, line 3, column "quantity"')
  expect(await call('book.list')).toEqual([])
  await call('imports.close', { ids: [request.files[0].id] })
  await expect(call('imports.preview', request)).rejects.toThrow('no longer open')
})

test("a layout's overrides are remembered, but not its row fixes, nor its encoding for a file that states one", async () => {
  const { call } = testService()
  const text = 'Wer:Wieviel:lat:lon\nČáp:1:50.1:14.4\n'
  const first = await open(call, encode(text, 'windows-1250'))
  await call('imports.preview', first)
  first.files[0].options = {
    separator: ':',
    encoding: 'windows-1250',
    columns: { customer: 1, quantity: 2 },
    edits: [{ line: 2, column: 1, text: '9' }],
  }
  await call('imports.commit', first)

  const next = await open(call, text)
  expect((await call('imports.commit', next)).orders).toMatchObject([{ customer: 'Čáp', quantity: 1000 }])
  expect((await call('imports.preview', next)).files[0].remembered).toBe(true)
  await call('imports.forgetLayout', { id: next.files[0].id })
  expect((await call('imports.preview', next)).errors).toBe(1)
})

test('a newer preview ends the one before it', async () => {
  const { call } = testService()
  const request = await open(call, FULL)
  const results = await Promise.allSettled([call('imports.preview', request), call('imports.preview', request)])
  expect(results).toMatchObject([{ reason: { kind: 'cancelled' } }, { value: { orderCount: 1 } }])
})

test('every sample is a day that can be planned as it is', async () => {
  const { call } = testService()
  const samples = await call('imports.samples')
  expect(samples.length).toBeGreaterThan(0)
  for (const { id } of samples) expect(dayProblems((await call('imports.sample', { id })).day)).toEqual([])
})
