import { test } from 'vitest'
import { DEFAULT_SEARCH } from '../../src/domain/model/search'
import { addToBook, customersInBook } from '../support/book'
import { expect, expectAccessible, openApp } from '../support/browser'

const button = (scope, name) => scope.getByRole('button', { name, exact: true })

async function openOrders(change = (day) => day) {
  const app = await openApp()
  const { name, day } = await app.call('imports.sample', { id: 'working-day' })
  const { id } = await app.call('scenarios.create', {
    name,
    date: '2026-12-21',
    day: change(day),
    search: DEFAULT_SEARCH,
  })
  await app.call('scenarios.open', { id })
  await app.page.reload()
  await app.page.getByRole('navigation').getByText('Orders').click()
  const grid = app.page.getByRole('grid')
  await expect(grid).toBeVisible()
  return { app, page: app.page, grid, day, stored: async () => (await app.call('scenarios.get', { id })).day }
}

test('orders are searched, sorted and removed, by keyboard and with undo', async () => {
  const { page, grid, day, stored } = await openOrders()
  await grid.getByRole('row').nth(2).click()
  await expectAccessible(page)
  expect(await grid.getByRole('row').count()).toBeLessThan(day.orders.length)

  await button(grid, 'Quantity (kg)').click()
  await button(grid, 'Quantity (kg)').click()
  const heaviest = day.orders.reduce((best, order) => (order.quantity > best.quantity ? order : best))
  await expect(grid.getByRole('row').nth(1)).toContainText(heaviest.id)

  await page.keyboard.press('Control+f')
  await page.keyboard.type('FLINT house')
  await expect(grid.getByRole('row')).toHaveCount(1 + 4)
  await grid.press('Control+a')
  await grid.press('Delete')
  await expect(page.getByRole('heading', { name: 'No order matches' })).toBeVisible()
  await expect.poll(async () => (await stored()).customers.map(({ id }) => id)).not.toContain('C101')
  await button(page.getByRole('region', { name: 'Orders' }), 'Undo').click()
  await expect.poll(stored).toEqual(day)
})

test('an order and its customer are edited, and a new order is added from the book', async () => {
  const { app, page, grid, stored } = await openOrders()
  await grid.press('Enter')
  const form = page.getByRole('dialog')
  const fill = async (values) => {
    for (const [label, value] of Object.entries(values)) await form.getByLabel(label, { exact: true }).fill(value)
  }
  await fill({
    Quantity: '200.5',
    Volume: '2',
    Priority: '3',
    'Window start': '2pm',
    'Service time': '25',
    Position: '52.9, 1.1',
  })
  await button(form, 'Save').click()
  await expect(form.getByRole('alert')).toContainText('For a night shift')
  await expectAccessible(page)
  await fill({ 'Window end': '1630' })
  await page.keyboard.press('Enter')
  await expect
    .poll(async () => (await stored()).orders[0])
    .toMatchObject({ quantity: 200_500, volume: 2000, priority: 3 })
  const edited = {
    id: 'C101',
    position: { latitude: 52.9, longitude: 1.1 },
    window: { start: 840, end: 990 },
    serviceMinutes: 25,
  }
  expect((await stored()).customers[0]).toMatchObject(edited)
  await expect.poll(() => customersInBook(app.call)).toMatchObject([edited])

  const kiosk = { id: 'Kiosk', address: '2 Pier Road', position: { latitude: 52.93, longitude: 1.3 } }
  await addToBook(app.call, kiosk)
  await button(page, 'Add order').click()
  await fill({ Customer: 'Kiosk', 'Order id': 'L-5202', Quantity: '5' })
  await expect(form.getByLabel('Address', { exact: true })).toHaveValue('2 Pier Road')
  await button(form, 'Add').click()
  await expect(form.getByRole('alert')).toHaveText('Another order has this id.')
  await fill({ 'Order id': '' })
  await button(form, 'Add').click()
  await expect
    .poll(async () => (await stored()).orders.at(-1))
    .toEqual({ id: 'Kiosk-D1', customer: 'Kiosk', type: 'delivery', quantity: 5000 })
  expect((await stored()).customers.at(-1)).toEqual({ ...kiosk, entry: 'Kiosk' })

  await button(page, 'Customer book').click()
  await form.getByLabel('Hours of Kiosk').fill('7-12, 14-18')
  await page.keyboard.press('ArrowUp')
  await expect(form.getByRole('row').nth(1).getByLabel('Hours')).toBeFocused()
  const hours = { window: { start: 420, end: 720 }, secondWindow: { start: 840, end: 1080 } }
  await expect.poll(async () => (await stored()).customers.at(-1)).toMatchObject({ ...kiosk, ...hours })
  await button(form, 'Forget Kiosk').click()
  await expect(form.getByRole('rowheader')).toHaveCount(1)
  await expectAccessible(page)
  await button(form, 'Undo').click()
  await expect
    .poll(() => app.call('book.find', { id: 'Kiosk' }))
    .toMatchObject({ customer: { ...kiosk, ...hours }, corrections: { hours: [] } })
})

test('a customer without a position is pointed out and placed', async () => {
  const unplace = ({ position, ...customer }) => customer
  const { page, stored } = await openOrders((day) => ({
    ...day,
    customers: day.customers.with(1, unplace(day.customers[1])),
  }))
  await expect(page.getByText('1 customer has no position')).toBeVisible()
  await button(page, 'Place them').click()
  await page.getByLabel('Position', { exact: true }).fill(`52°53'N 1°18'E`)
  await button(page, 'Done').click()
  await expect(page.getByText('1 customer has no position')).toBeHidden()
  await expect.poll(async () => (await stored()).customers[1].position?.longitude).toBeCloseTo(1.3)
})
