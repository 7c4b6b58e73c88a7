import { beforeEach, describe, expect, it, vi } from 'vitest'
import { Book } from '../../../src/domain/customers/book'
import { entryOf } from '../../../src/domain/customers/match'
import { NEW_CUSTOMER } from '../../../src/domain/customers/questions'
import { readHours } from '../../../src/renderer/customers/hours'
import { addressTownExtract, housePoint } from '../../support/address-town'
import { addToBook } from '../../support/book'
import { startDispatcher } from '../../support/dispatcher'
import { tempFile } from '../../support/temp'

const wire = vi.hoisted(() => ({ call: undefined }))
vi.mock('../../../src/renderer/transport/host', () => ({ call: (...input) => wire.call(...input) }))

const HEADER = 'customer,name,address,quantity,latitude,longitude,window,service_minutes,phone\n'
const CAFE = 'K1,Café Léon,1 Mill Lane,5,50.88,4.70,7-11,12,555 0101\n'
const MONDAY = `${HEADER}${CAFE}K2,Florist,2 Pier Road,5,51.02,4.48,,,\nK3,Florist,3 Ash Way,5,51.05,3.72,,,\n`
const FILED = { window: { start: 420, end: 660 }, serviceMinutes: 12, phone: '555 0101' }
const position = { latitude: 50.9, longitude: 4.71 }
const TYPED = { window: { start: 540, end: 720 }, serviceMinutes: 25, phone: '555 0199', position }
let user

beforeEach(async () => {
  user = startDispatcher(wire)
  await user.importing(MONDAY)
})

const cafe = () => user.customers()[0]
const lastCustomerId = () => user.scenario.day.orders.at(-1).customer

describe('a correction', () => {
  it('changes the open day, and wins over a file that repeats the old values, on the sheets too', async () => {
    await user.correct('K1', { ...TYPED, name: 'Léon', address: '1 Mill Lane, back door' })
    const monday = cafe()
    expect(monday).toMatchObject(TYPED)
    expect(await user.importing(MONDAY)).toMatchObject({ questions: [], problems: [] })
    expect(cafe()).toEqual(monday)
    expect(user.scenario.day.orders[0]).toEqual({ id: 'K1-D1', customer: 'K1', type: 'delivery', quantity: 5000 })
  })

  it('fills the blanks of a file, and may itself be a blank', async () => {
    const details = { ...readHours('8-12, 14:00-18:00').value, serviceMinutes: 20, skills: ['lift'] }
    await user.correct('K2', details)
    await user.correct('K1', readHours('').value)
    await user.importing(MONDAY)
    expect([cafe().window, user.customers()[1]]).toMatchObject([undefined, details])
  })

  it.each([
    ['book', TYPED.window],
    ['file', { start: 360, end: 600 }],
  ])('is asked about once when the file changes the value, and the %s is right', async (answer, window) => {
    await user.correct('K1', TYPED)
    const changed = MONDAY.replace('7-11', '6-10')
    const { questions } = await user.importing(changed, { answers: [answer] })
    expect(questions).toMatchObject([{ kind: 'correction', detail: 'hours' }])
    await user.importing(changed)
    expect(cafe()).toMatchObject({ ...TYPED, window })
  })

  it.each([true, false])('survives a late row with the usual values (kept in the book: %s)', async (remember) => {
    const form = await user.openOrder('', user.scenario.day.orders[0])
    Object.assign(form.customer.value, TYPED)
    form.remember.value = remember
    await form.save()
    await user.importing(HEADER + CAFE, { to: 'add' })
    expect([cafe(), lastCustomerId()]).toMatchObject([TYPED, 'K1'])
    await user.importing(MONDAY)
    expect(cafe()).toMatchObject(remember ? TYPED : FILED)
  })

  it('can be removed, which brings back the value of the files', async () => {
    await user.correct('K1', TYPED)
    const book = await user.openBook()
    book.uncorrect(book.entries.value[0], 'hours')
    await user.importing(MONDAY.replace('7-11', '6-10'))
    expect(cafe()).toMatchObject({ ...TYPED, window: { start: 360, end: 600 } })
  })

  it('includes a position that is given during an import', async () => {
    await user.importing('customer,quantity\nK1,3\n', { placed: [['K1', position]] })
    expect(cafe()).toMatchObject({ position, ...FILED })
    await user.importing(MONDAY)
    expect(cafe().position).toEqual(position)
  })
})

it('accepts a doubtful position while a late row is added, in the day too', async () => {
  const estimate = { level: 'street', doubts: ['no-house'], label: 'Quay' }
  await addToBook(user.call, { id: 'Kiosk', position: { ...position, estimate } })
  await user.importing('customer,quantity\nKiosk,1')
  const accepted = { ...position, estimate: { ...estimate, accepted: true } }
  await user.importing('customer,quantity\nKiosk,2', { to: 'add', placed: [['Kiosk', accepted]] })
  expect([cafe().position, (await user.entries()).at(-1).customer.position]).toEqual([accepted, accepted])
})

describe('undo and redo', () => {
  const steps = {
    'an edit in the book': () => user.correct('K1', TYPED),
    'an edit of an order': async () => {
      const form = await user.openOrder('', user.scenario.day.orders[0])
      form.address.move(position)
      await form.save()
    },
    'a new customer': async () => (await user.openOrder('Kiosk')).save(),
    'an import': () => user.importing(`${HEADER}K1,,,1,,,6-9,,\nK9,Kiosk,,1,50.8,4.6,,,`, { to: 'add' }),
    'a merge': async () => {
      const { merge, entries } = await user.openBook()
      merge(entries.value[1], entries.value[2])
    },
    forgetting: async () => {
      const { forget, entries } = await user.openBook()
      forget(entries.value)
    },
  }

  it.each(Object.keys(steps))('cover the day and the book after %s', async (step) => {
    const state = async () => ({ day: user.scenario.day, book: await user.entries() })
    const before = await state()
    await steps[step]()
    const after = await state()
    expect(after.book).not.toEqual(before.book)
    user.scenario.undo()
    expect(await state()).toEqual(before)
    user.scenario.redo()
    expect(await state()).toEqual(after)
  })

  it('keep what another process has learned since', async () => {
    await user.correct('K1', { serviceMinutes: 25 })
    const [before] = await user.entries()
    await user.call('book.save', {
      changes: [{ before, after: { ...before, customer: { ...before.customer, phone: '1' } } }],
    })
    user.scenario.undo()
    const [{ customer, corrections }] = await user.entries()
    expect([customer.serviceMinutes, customer.phone, corrections]).toEqual([12, '1', {}])
  })
})

describe('a late row', () => {
  const LATE = 'customer,address,quantity\n'

  it.each(['cafe  leon,1 Mill Ln', 'Café Léon,"1 Mill Lane, 3000 Leuven"', 'k1,', 'CAFÉ LÉON,'])(
    '%j is the customer that the day has',
    async (row) => {
      const before = user.customers()
      expect((await user.importing(`${LATE}${row},1`, { to: 'add' })).problems).toEqual([])
      expect([lastCustomerId(), user.customers()]).toEqual(['K1', before])
      expect(await user.entries()).toHaveLength(3)
    },
  )

  it.each([
    ['Florist,', 'K3', 'K3', 3],
    ['Cafe Leon Ltd,1 Mill Lane', 'K1', 'K1', 3],
    ['Cafe Leone,1 Mill Lane', NEW_CUSTOMER, 'Cafe Leone', 4],
    ['Florist,7 New Street', NEW_CUSTOMER, 'Florist', 4],
  ])('%j is asked about once', async (row, answer, id, count) => {
    for (const answers of [[answer], []]) {
      await user.importing(`${LATE}${row},1`, { to: 'add', answers })
      expect([lastCustomerId(), user.customers().length, (await user.entries()).length]).toEqual([id, count, count])
    }
    expect((await user.openBook()).duplicates.value).toEqual([])
  })

  it('with a new number for a known name and address is asked about, and then both numbers lead there', async () => {
    await user.importing(HEADER + CAFE.replace('K1', 'K7'), { answers: ['K1'] })
    const { entry } = cafe()
    await user.importing(MONDAY)
    expect([cafe().entry, (await user.entries()).length]).toEqual([entry, 3])
  })
})

it('keeps two branches apart when only one of them orders', async () => {
  const branches = ['Bakery,1 Oak Road,1,50.1,4.1', 'Bakery,9 Elm Road,1,50.2,4.2']
  const file = (...rows) => ['customer,address,quantity,lat,lon', ...rows].join('\n')
  await user.importing(file(...branches))
  await user.correct('Bakery (1 Oak Road)', { window: TYPED.window })
  await user.importing(file(branches[1]))
  expect(user.customers()).toMatchObject([{ id: 'Bakery', address: '9 Elm Road' }])
  expect(cafe().window).toBeUndefined()

  const form = await user.openOrder('Bakery')
  expect([await form.save(), form.candidates.value.map(({ address }) => address)]).toEqual([
    false,
    ['1 Oak Road', '9 Elm Road'],
  ])
  await form.pick(0)
  await form.save()
  expect(user.customers()[1]).toMatchObject({ address: '1 Oak Road', window: TYPED.window })
  expect(await user.entries()).toHaveLength(5)
})

describe('a new address in a file', () => {
  const old = { latitude: 50.88, longitude: 4.7 }
  const [stale, bare, placed] = ['50.88,4.70', ',', '50.9,4.71'].map((at) => `${HEADER}K1,Café Léon,8 Quay,5,${at},,,`)

  it.each([
    ['with its position', placed, 'file', '8 Quay', position],
    ['with no position', bare, 'file', '8 Quay', undefined],
    ['beside the old position', stale, 'file', '8 Quay', undefined],
    ['that is wrong', placed, 'book', '1 Mill Lane', old],
    ['that is another branch', placed, NEW_CUSTOMER, '8 Quay', position],
  ])('%s is asked about once', async (_, file, answer, address, at) => {
    for (const answers of [[answer], []]) {
      await user.importing(file, { answers })
      expect([cafe().address, cafe().position]).toEqual([address, at])
    }
    expect(await user.entries()).toHaveLength(answer === NEW_CUSTOMER ? 4 : 3)
  })

  it('moves the customer in the day too', async () => {
    await user.importing(bare, { to: 'add', answers: ['file'] })
    expect([user.customers().length, cafe().address, cafe().position]).toEqual([3, '8 Quay', undefined])
  })
})

describe('Add order', () => {
  async function addMap() {
    const name = 'town.osm.pbf'
    const { uploadId } = user.context.uploads.add({ path: tempFile(name, addressTownExtract()), name })
    await user.call('addresses.build', { jobId: 'map', uploadId })
  }

  it('finds a customer by its name, in the day or only in the book', async () => {
    await (await user.openOrder(' cafe  LEON')).save()
    await addToBook(user.call, { id: 'K9', name: 'Kiosk', position })
    await (await user.openOrder('kiosk')).save()
    expect(user.scenario.day.orders.slice(-2).map(({ customer }) => customer)).toEqual(['K1', 'K9'])
    expect(user.customers()).toHaveLength(4)
  })

  it("leaves a known customer's details behind when the name changes, and looks the new address up", async () => {
    await addMap()
    await addToBook(user.call, { id: 'Kiosk', address: '2 Pier Road', position, ...FILED })
    const form = await user.openOrder('Kiosk')
    await form.chooseCustomer('Dairy')
    expect(form.customer.value).toEqual({ id: 'Dairy' })
    form.address.changeAddress('21 Mill Lane, Exampleton')
    await form.save()
    expect(user.customers().at(-1).position.latitude).toBeCloseTo(housePoint('Mill Lane', 21).latitude, 4)
  })

  it('asks when the typed address shows that a new name may be a known customer', async () => {
    const form = await user.openOrder('Café Léon Ltd')
    form.address.changeAddress('1 Mill Lane')
    expect(await form.save()).toBe(false)
    await form.pick(0)
    await form.save()
    await (await user.openOrder('Café Léon Ltd')).save()
    expect([lastCustomerId(), (await user.entries()).length]).toEqual(['K1', 3])
  })

  it('takes the old position away with the address, also from later files', async () => {
    const form = await user.openOrder('K1')
    form.address.changeAddress('1 Mill Lane, 3000 Leuven')
    expect(form.customer.value.position).toBeDefined()
    form.address.changeAddress('8 Quay')
    await form.save()
    await user.importing(MONDAY)
    expect([cafe().address, cafe().position]).toEqual(['8 Quay', undefined])
  })
})

describe('merging', () => {
  it("joins the day's orders, keeps corrections, and leads both customers of a stored day to one entry", async () => {
    const stored = user.customers()
    await user.correct('K3', { window: TYPED.window, name: 'Flowers' })
    const book = await user.openBook()
    const [, kept, other] = book.entries.value
    book.merge(kept, other)
    const florist = { id: 'K2', address: '2 Pier Road', window: TYPED.window, name: 'Flowers' }
    expect([user.customers().slice(1), lastCustomerId()]).toMatchObject([[florist], 'K2'])
    const now = new Book(await user.entries())
    expect(stored.slice(1).map((customer) => entryOf(now, customer).id)).toEqual([kept.id, kept.id])
    expect(await user.importing(MONDAY)).toMatchObject({ problems: [], customerCount: 2 })
    expect(user.customers()[1]).toMatchObject(florist)
  })

  it('is suggested for duplicates, until the user tells them apart', async () => {
    await addToBook(user.call, { id: 'cafe leon', address: '1 Mill Ln' }, { id: 'Barber', address: '1 Mill Lane' })
    const { duplicates, keepApart } = await user.openBook()
    expect(duplicates.value.map((pair) => pair.map(({ customer }) => customer.id))).toEqual([['K1', 'cafe leon']])
    keepApart(...duplicates.value[0])
    expect((await user.openBook()).duplicates.value).toEqual([])
  })
})

it('holds a customer that has no position, which can be given one there', async () => {
  await user.importing('customer,quantity\nKiosk,1')
  await user.correct('Kiosk', { position })
  expect(cafe().position).toEqual(position)
})

it('refuses hours that it cannot read or that overlap', () => {
  expect(['when it suits', '14:00-08:00', '8-13, 12-18'].map((text) => 'error' in readHours(text))).toEqual([
    true,
    true,
    true,
  ])
  expect(readHours('until 11:00').value.window).toEqual({ end: 660 })
})
