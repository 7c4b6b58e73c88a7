import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Book } from '../../../src/domain/customers/book'
import { likelyDuplicates, merged } from '../../../src/domain/customers/duplicates'
import { entryOf } from '../../../src/domain/customers/match'
import { connect } from '../../../src/store/database'
import { databasePath } from '../../../src/store/open-database'
import { ROOT } from '../../support/built'
import { testService } from '../../support/service'
import { tempDir } from '../../support/temp'

const position = { latitude: 48.001, longitude: 7.8 }
const sonne = { id: 'Hotel Sonne', address: 'Talstr. 1', position, window: { start: 540 }, phone: '555 0199' }
const twin = { id: 'hotel sonne', address: 'Talstraße 1, Freiburg', position }
const RELEASED = [{ ...sonne, typed: ['window', 'phone'] }, twin]

function withFormat3Book() {
  const dataDir = tempDir()
  copyFileSync(join(ROOT, 'test/fixtures/database-v3.sqlite'), databasePath(dataDir))
  const db = connect(databasePath(dataDir))
  db.exec('DELETE FROM customer_book')
  for (const each of RELEASED)
    db.prepare('INSERT INTO customer_book VALUES (?, ?, ?)').run(each.id, '', JSON.stringify(each))
  db.close()
  return testService({ dataDir })
}

async function requestFor(call, text, more = {}) {
  const { id } = await call('imports.open', { name: 'orders.csv', bytes: Buffer.from(text) })
  return { files: [{ id, options: {} }], ...more }
}

test('a released book opens as it is, with what was typed and with its duplicates', async () => {
  const { call, callReleased } = withFormat3Book()
  expect(await callReleased('book.list')).toEqual(RELEASED)
  const entries = await call('book.list')
  expect(likelyDuplicates(entries)).toEqual([entries])
  const request = await requestFor(call, 'customer,quantity\nHotel Sonne,1\nhotel sonne,1', { answers: [] })
  expect((await call('imports.commit', request)).customers).toEqual(
    [sonne, twin].map((each) => ({ ...each, entry: each.id })),
  )
})

test("a released day's customers lead to their entry after a merge, and so do their ids", async () => {
  const { call, callReleased } = withFormat3Book()
  const [kept, other] = await call('book.list')
  await call('book.save', { changes: [{ before: other }, { before: kept, after: merged(kept, other) }] })
  const book = new Book(await call('book.list'))
  expect([sonne, twin].map((customer) => entryOf(book, customer).id)).toEqual([kept.id, kept.id])
  expect(await call('book.find', { id: other.id })).toMatchObject({ id: kept.id })
  expect(await callReleased('book.find', { id: twin.id })).toEqual(RELEASED[0])
})

test('the released calls replace, find and remove a customer by its id, and keep its entry', async () => {
  const { call, callReleased } = withFormat3Book()
  const saved = [
    { id: sonne.id, position, serviceMinutes: 9, typed: ['serviceMinutes'] },
    { id: 'Kiosk', position },
  ]
  await callReleased('book.save', { customers: saved })
  await callReleased('book.remove', { ids: [twin.id, 'Nobody'] })
  expect(await callReleased('book.list')).toEqual(saved)
  expect(await callReleased('book.find', { id: 'Nobody' })).toBeUndefined()
  expect((await call('book.list'))[0].id).toBe(sonne.id)
  await expect(callReleased('book.save', { customers: [{ id: '' }] })).rejects.toThrow('customers')
})

test('with nobody to ask, a changed correction is a warning each time, and stays in the book', async () => {
  const { callReleased: call } = withFormat3Book()
  for (let day = 0; day < 2; day++) {
    const request = await requestFor(call, 'customer,quantity,window\nHotel Sonne,1,07:00-11:00')
    const { problems } = await call('imports.preview', request)
    expect(problems).toMatchObject([
      { severity: 'warning', line: 2, message: expect.stringContaining('you typed from 09:00') },
    ])
    expect((await call('imports.commit', request)).customers[0].window).toEqual({ start: 420, end: 660 })
  }
  expect(await call('book.list')).toEqual(RELEASED)
})

test('a new address is a warning each time, until a position is given for it', async () => {
  const { callReleased: call } = testService()
  await call('book.save', { customers: [sonne] })
  const request = await requestFor(call, 'customer,quantity,address\nHotel Sonne,1,Kirchweg 9')
  await call('imports.commit', request)
  expect((await call('imports.preview', request)).problems).toMatchObject([{ fix: 'place', moved: { id: sonne.id } }])
  const there = { latitude: 48.1, longitude: 7.9 }
  await call('imports.commit', { ...request, placed: [[sonne.id, there]] })
  expect((await call('imports.preview', request)).problems).toEqual([])
  expect(await call('book.list')).toEqual([{ ...sonne, address: 'Kirchweg 9', position: there }])
})

test('two imports that were previewed side by side add a new customer once', async () => {
  const { call } = testService()
  const requests = [
    await requestFor(call, 'customer,quantity,x,y\nA,1,1,1'),
    await requestFor(call, 'customer,quantity,x,y\nA,2,1,1'),
  ]
  for (const request of requests) await call('imports.preview', request)
  for (const request of requests) await call('imports.commit', request)
  expect(await call('book.list')).toHaveLength(1)
})
