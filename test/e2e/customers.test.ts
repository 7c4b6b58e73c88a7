import { test } from 'vitest'
import { addToBook, customersInBook } from '../support/book'
import { expect, expectAccessible, openApp } from '../support/browser'

const HEADER = 'customer,address,quantity,latitude,longitude,window\n'
const MONDAY = `${HEADER}Hotel Sonne,1 Mill Lane,5,50.88,4.70,7-11\nKiosk,2 Pier Road,5,50.91,4.43,\n`

test('corrections are made in the book, questions hold up an import, and duplicates are merged', async () => {
  const app = await openApp()
  const { page } = app
  const dialog = page.getByRole('dialog').last()
  const button = (name, scope = page) => scope.getByRole('button', { name, exact: true })
  const stored = async () => (await app.call('scenarios.last')).day
  async function choose(opener, text) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(opener).click()])
    await chooser.setFiles({ name: 'orders.csv', mimeType: 'text/csv', buffer: Buffer.from(text) })
    await expect(dialog.getByRole('table')).toBeVisible()
  }
  await choose('Choose files', MONDAY)
  await button('Import', dialog).click()

  await addToBook(app.call, { id: 'kiosk', address: '2 Pier Rd', phone: '555 0102' })
  await button('Customer book').click()
  await expect(dialog.getByRole('row', { name: /kiosk.*Not placed/ })).toBeVisible()
  await button('Review', dialog).click()
  await expectAccessible(page)
  await button('Merge and keep Kiosk').click()
  await expect(page.getByText('may be in the book twice')).toBeHidden()
  await dialog.getByLabel('Hours of Hotel Sonne').fill('9-12')
  await button('Name, address and position of Hotel Sonne').click()
  await dialog.locator('.leaflet-container').click({ position: { x: 100, y: 100 } })
  await expectAccessible(page)
  await button('Save').click()
  await expect.poll(async () => (await customersInBook(app.call))[0].position.latitude).toBeGreaterThan(50.88)
  const [{ position }] = await customersInBook(app.call)
  await button('Close').click()

  await choose('Import', `${HEADER}hotel sonne,1 Mill Ln,1,50.88,4.70,6-10\nKiosk Ltd,2 Pier Road,1,,,\n`)
  await dialog.getByLabel('Add to this day').check()
  await expect(dialog.getByRole('heading', { name: '2 questions to answer' })).toBeVisible()
  await expect(button('Import', dialog)).toBeDisabled()
  await expectAccessible(page)
  await dialog.getByLabel('Keep mine').check()
  await dialog.getByLabel('The same', { exact: true }).check()
  await button('Import', dialog).click()
  await expect.poll(async () => (await stored()).orders).toHaveLength(4)
  expect((await stored()).customers).toMatchObject([
    { id: 'Hotel Sonne', position, window: { start: 540, end: 720 } },
    { id: 'Kiosk', phone: '555 0102' },
  ])
})
