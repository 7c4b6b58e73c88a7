import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, expect, it, vi } from 'vitest'
import { saveToBook } from '../../../src/renderer/customers/book'
import { readHours } from '../../../src/renderer/customers/hours'
import { useBook } from '../../../src/renderer/customers/use-book'
import { useOrderForm } from '../../../src/renderer/orders/use-order-form'
import { useScenarioStore } from '../../../src/renderer/state/scenario-store'
import { testService } from '../../support/service'

const wire = vi.hoisted(() => ({ call: undefined }))
vi.mock('../../../src/renderer/transport/host', () => ({ call: (...input) => wire.call(...input) }))

const MONDAY = `customer,name,quantity,latitude,longitude,window_start,window_end,service_minutes,phone
K1,Café Léon,5,50.88,4.70,07:00,11:00,12,555 0101
K2,Florist,5,51.02,4.48,,,,
K3,Florist,5,51.05,3.72,,,,
`
let scenario

async function imported(text, request = {}) {
  const { id } = await wire.call('imports.open', { name: 'orders.csv', bytes: new TextEncoder().encode(text) })
  const input = { files: [{ id, options: {} }], ...request }
  return { ...(await wire.call('imports.preview', input)), ...(await wire.call('imports.commit', input)) }
}

async function openBook() {
  const book = useBook()
  await vi.waitUntil(() => book.book.value)
  return book
}

beforeEach(async () => {
  wire.call = testService().call
  setActivePinia(createPinia())
  scenario = useScenarioStore()
  const { customers, orders } = await imported(MONDAY)
  await scenario.create({ day: { customers, orders } })
})

it('takes an edit to the open day and to the blanks of later files, even those with positions', async () => {
  const details = { ...readHours('8-12, 14:00-18:00').value, serviceMinutes: 20, skills: ['lift'], vehicleType: 'Van' }
  await (await openBook()).edit('K2', details)
  expect(scenario.day.customers[1]).toMatchObject(details)
  expect((await imported(MONDAY)).customers[1]).toEqual(scenario.day.customers[1])
})

it("uses a file's own hours with a warning, and keeps the typed ones in the book", async () => {
  await (await openBook()).edit('K1', readHours('from 09:00').value)
  const { customers, problems } = await imported(MONDAY)
  expect(customers[0].window).toEqual({ start: 420, end: 660 })
  expect(problems.map(({ message }) => message).join()).toContain('but from 09:00 in the customer book')
  expect((await wire.call('book.find', { id: 'K1' })).window).toEqual({ start: 540 })
})

it('refuses hours that it cannot read or that overlap', () => {
  expect(['mornings', '12-8', '8-13, 12-18'].map((text) => 'error' in readHours(text))).toEqual([true, true, true])
  expect(readHours('until 11:00').value.window).toEqual({ end: 660 })
})

const kept = { window: { start: 420, end: 660 }, serviceMinutes: 12, phone: '555 0101' }
const position = { latitude: 50.9, longitude: 4.71 }

it('keeps the details of a known customer who is placed anew during an import', async () => {
  const { customers } = await imported('customer,quantity\nK1,3\n', { placed: [['K1', position]] })
  expect(customers).toMatchObject([{ position, ...kept }])
})

it('keeps the details that only the book has when a customer of the day is placed', async () => {
  await saveToBook([{ before: { id: 'K1' }, after: { id: 'K1', position } }])
  expect(await wire.call('book.find', { id: 'K1' })).toMatchObject({ position, ...kept })
})

async function addOrderFor(typed) {
  const form = useOrderForm(scenario.day)
  void form.chooseCustomer(typed)
  form.order.quantity = 1000
  return { form, saved: await form.save() }
}

it('adds an order to the customer whose name is typed, in the day or only in the book', async () => {
  await addOrderFor(' cafe  LEON')
  await wire.call('book.save', { customers: [{ id: 'K9', name: 'Kiosk', position }] })
  await addOrderFor('kiosk')
  expect(scenario.day.orders.slice(-2).map(({ customer }) => customer)).toEqual(['K1', 'K9'])
  expect(scenario.day.customers).toHaveLength(4)
})

it('asks which customer is meant when several share the name', async () => {
  const { form, saved } = await addOrderFor('Florist')
  expect([saved, form.namesakes.value.map(({ id }) => id)]).toEqual([false, ['K2', 'K3']])
  form.pick(form.namesakes.value[1])
  expect(await form.save()).toBe(true)
  expect(scenario.day.orders.at(-1).customer).toBe('K3')
})
