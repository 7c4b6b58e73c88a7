import { test } from 'vitest'
import { customersInBook } from '../support/book'
import { expect, expectAccessible, openApp } from '../support/browser'
import { found, startNominatim } from '../support/nominatim'
import { workbookOf } from '../support/workbooks'

const CLEAN = `order,customer,type,quantity,latitude,longitude
,Depot,depot,,50.84,4.35
A1,Bakery,delivery,120,50.88,4.70
A2,Florist,pickup,40.5,50.91,4.43
`

const button = (scope, name) => scope.getByRole('button', { name, exact: true })
const importDialog = (page) => page.getByRole('dialog', { name: 'Import orders' })

async function choose(page, opener, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, opener).click()])
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(content) })),
  )
  await expect(importDialog(page).getByRole('table')).toBeVisible()
  return importDialog(page)
}

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([file.text], file.name))
      return transfer
    },
    { name, text },
  )
  await page.dispatchEvent('body', 'dragover', { dataTransfer })
  await expect(page.getByText('Drop to import')).toBeVisible()
  await page.dispatchEvent('body', 'drop', { dataTransfer })
}

const paste = (page, text) =>
  page.evaluate((rows) => {
    const clipboardData = new DataTransfer()
    clipboardData.setData('text/plain', rows)
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  }, text)

async function finish(page) {
  await button(importDialog(page), 'Import').click()
  await expect(importDialog(page)).toBeHidden()
}

const storedDay = async (app) => (await app.call('scenarios.last'))?.day
const expectOrders = (app, orders) =>
  expect
    .poll(async () =>
      (await storedDay(app))?.orders.map((order) => `${order.id} ${order.type} ${order.quantity / 1000}`),
    )
    .toEqual(orders)

test('the first run offers the template, which imports as it is, and a sample day', async () => {
  const app = await openApp()
  const { page } = app
  await expect(page.getByRole('heading', { name: "Drop the day's orders here" })).toBeVisible()
  await expect(button(page, 'Try a sample day')).toBeEnabled()
  await expectAccessible(page)
  const template = await app.download(() => button(page, 'Get the template').click())
  await drop(page, template.fileName, template.text)
  await expect(button(importDialog(page), 'Import')).toBeEnabled()
  await button(page, 'Cancel').click()

  await button(page, 'Try a sample day').click()
  await expect.poll(async () => (await storedDay(app))?.customers.length).toBe(60)
  expect(await app.call('book.list')).toEqual([])
})

test('every problem is listed by its line, and is fixed, swapped or skipped in place', async () => {
  const app = await openApp()
  const { page } = app
  const dialog = await choose(page, 'Choose files', {
    'monday.csv': `Orders for Monday
Auftrag;Kunde;Art;Gewicht (kg);Breitengrad;Längengrad;Tour
1;Bäckerei Süd;Lieferung;1.250,5;48,137;11,575;Nord
2;Café Größe;Lieferung;viel;48,2;11,6;Nord
3;<b>Kiosk</b>;Abholung;40;11,5;48,1;Süd
4;Markthalle;Tausch;12;48,15;11,58;Süd
5;Metzgerei;Lieferung;7;0;0;Süd
`,
  })
  const problems = dialog.getByRole('listitem')
  await expect(problems).toHaveText([
    /Line 4.*"viel" is not a number/,
    /Line 5.*<b>Kiosk<\/b>.*swapped/,
    /Line 6.*"Tausch"/,
    /Line 7.*0, 0/,
  ])
  await expect(dialog.getByLabel('Separator')).toBeHidden()
  await button(dialog, 'File settings').click()
  await expect(dialog.getByLabel('Separator').locator(':checked')).toHaveText('Semicolon')
  await expect(button(dialog, 'Import')).toBeDisabled()
  await expectAccessible(page)

  await dialog.getByLabel('Gewicht (kg) on line 4').fill('12,5')
  await page.keyboard.press('Enter')
  await button(dialog, 'Swap line 5').click()
  await expect(problems).toHaveCount(2)
  await button(dialog, 'Read as').click()
  await page.getByRole('menuitem', { name: 'Pickup' }).click()
  await expect(problems).toHaveCount(1)
  await dialog.getByLabel('Skip the bad rows').check()
  await finish(page)

  await expectOrders(app, ['1 delivery 1250.5', '2 delivery 12.5', '3 pickup 40', '4 pickup 12'])
  const day = await storedDay(app)
  expect(day.unit).toBe('kg')
  expect(day.customers[2]).toMatchObject({ id: '<b>Kiosk</b>', position: { latitude: 48.1, longitude: 11.5 } })
})

test("unknown headers are mapped once, and tomorrow's file is one key", async () => {
  const app = await openApp()
  const { page } = app
  const dialog = await choose(page, 'Choose files', {
    'a.csv': 'Afnemer,Vracht,lat,lon\nNorth,10,116.40,39.90\nSouth,20,116.38,39.85\n',
  })
  await expect(dialog.getByRole('list', { name: 'Warnings' })).toContainText(/Vracht.*seems to hold amounts.*Afnemer/)
  await dialog.getByLabel('Read Afnemer as').selectOption({ label: 'Customer' })
  await dialog.getByLabel('Read Vracht as').selectOption({ label: 'Quantity' })
  await button(dialog, 'Swap the columns').click()
  await finish(page)
  await expectOrders(app, ['North-D1 delivery 10', 'South-D1 delivery 20'])

  await app.restart()
  await expect(page.getByRole('navigation')).toBeVisible()
  await drop(page, 'b.csv', 'Afnemer,Vracht,lat,lon\nEast,5,116.50,39.92\n')
  await expect(dialog.getByText('Read as last time')).toBeVisible()
  await expect(button(dialog, 'Import')).toBeFocused()
  await page.keyboard.press('Enter')
  await expectOrders(app, ['East-D1 delivery 5'])
  expect((await storedDay(app)).customers[0].position).toEqual({ latitude: 39.92, longitude: 116.5 })
  expect(await app.call('scenarios.list')).toHaveLength(2)
})

test('a new layout is explained and changed in words, one cause is fixed at once, and the day is asked for', async () => {
  const app = await openApp()
  const { page } = app
  const rows = ['6;A;1;10', '7;B;-2;-20', '7;C;-3;-30', '7;D;-4;-40'].map((row) => `2031-05-0${row};50,8;4,4`)
  const dialog = await choose(page, 'Choose files', {
    'week.csv': ['Date;Customer;Crates;Weight;Lat;Lon', ...rows].join('\n'),
  })
  const understood = dialog.getByRole('region', { name: 'What was understood' })
  await expect(understood).toContainText('Crates is not used.')
  await expect(dialog.getByRole('list', { name: 'Errors' }).getByRole('listitem')).toHaveText([/3 customers.*B, C, D/])
  await expectAccessible(page)
  await understood.getByLabel('Column for Quantity').selectOption('Crates')
  await expect(understood).toContainText('Weight is not used.')
  await button(dialog, 'Read as pickups').click()
  await expect(dialog.getByRole('list', { name: 'Errors' })).toBeHidden()
  await expect(button(dialog, 'Import')).toBeDisabled()
  await dialog.getByLabel('Which one do you want to plan?').selectOption({ index: 2 })
  await finish(page)
  await expectOrders(app, ['B-P1 pickup 2', 'C-P1 pickup 3', 'D-P1 pickup 4'])
  expect((await app.call('scenarios.last')).date).toBe('2031-05-07')
})

test('a sheet is chosen, several files make one day, and pasted rows are added or replace it', async () => {
  const app = await openApp()
  const { page } = app
  const sheet = (id, quantity) => [
    ['Order', 'Customer', 'Qty', 'Lat', 'Lon'],
    [id, 'Grocer', quantity, 50.79, 4.38],
  ]
  const dialog = await choose(page, 'Choose files', {
    'week.xlsx': workbookOf({ Monday: sheet('M1', 1), Tuesday: sheet('T1', 2) }),
    'clean.csv': CLEAN,
  })
  await expect(dialog.getByRole('listitem')).toContainText('Only the sheet "Monday" was read')
  await dialog.getByLabel('Sheet', { exact: true }).selectOption('Tuesday')
  await expect(dialog.getByRole('cell', { name: 'T1' })).toBeVisible()
  await finish(page)
  const first = ['T1 delivery 2', 'A1 delivery 120', 'A2 pickup 40.5']
  await expectOrders(app, first)

  await paste(page, 'Customer\tQuantity\r\nBakery\t7\r\n')
  await expect(dialog.getByText('1 placed by the customer book')).toBeVisible()
  await dialog.getByLabel('Add to this day').check()
  await expectAccessible(page)
  await finish(page)
  await expectOrders(app, [...first, 'Bakery-D1 delivery 7'])

  await paste(page, 'Customer\tPickup\nFlorist\t3\n')
  await dialog.getByLabel('Replace its orders').check()
  await finish(page)
  await expectOrders(app, ['Florist-P1 pickup 3'])
  await page.keyboard.press('Control+z')
  await expectOrders(app, [...first, 'Bakery-D1 delivery 7'])
})

test('finished rows are left out at a click, also the next day, and Undo gives the day its date back', async () => {
  const app = await openApp()
  const { page } = app
  const listOf = (date, id) =>
    `Deliveries for ${date}\nOrder,Customer,Status,Qty,Lat,Lon\n${id},Bakery,Ready,4,50.88,4.7\nX,Florist,Done,6,50.91,4.43`
  const dates = async () => (await app.call('scenarios.list')).map(({ date }) => date)
  const dialog = await choose(page, 'Choose files', { 'list.csv': listOf('5 May 2031', 'M1') })
  await button(dialog, 'Leave them out').click()
  await expect(dialog.getByText('1 order for 1 customer')).toBeVisible()
  await finish(page)
  await expectOrders(app, ['M1 delivery 4'])

  await drop(page, 'list.csv', listOf('6 May 2031', 'T1'))
  await expect(dialog.getByLabel('Leave out finished rows')).toBeChecked()
  await dialog.getByLabel('Add to this day').check()
  await expect(dialog.getByText('would be added to the day of 2031-05-05')).toBeVisible()
  await dialog.getByLabel('Replace its orders').check()
  await finish(page)
  await expectOrders(app, ['T1 delivery 4'])
  await expect.poll(dates).toEqual(['2031-05-06'])
  await page.keyboard.press('Control+z')
  await expect.poll(dates).toEqual(['2031-05-05'])
})

test('unknown customers are looked up, confirmed when doubtful, or placed on the map', async () => {
  const nominatim = await startNominatim({
    '1 Mill Lane, Exampleton': [found('1, Mill Lane, Exampleton', 50.86, 4.4)],
    '9 High Street, Exampleton': [found('High Street, Exampleton', 50.87, 4.5, 26)],
  })
  const app = await openApp()
  const { page } = app
  await app.call('settings.set', {
    geocoderUrl: nominatim.url,
    defaults: { depot: { id: 'Depot', position: { latitude: 50.84, longitude: 4.35 } } },
  })
  await page.reload()
  const dialog = await choose(page, 'Choose files', {
    'new.csv':
      'Customer,Address,City,Weight\nBakery,1 Mill Lane,Exampleton,12\nFlorist,9 High Street,Exampleton,8\nKiosk,,,3\n',
  })
  await button(dialog, 'Place 3 customers').click()
  const placing = page.getByRole('dialog', { name: 'Place customers' })
  expect(nominatim.requests).toEqual([])
  await button(placing, 'Look up all addresses').click()
  await expect(placing.getByText('Only the street or the area was found')).toBeVisible()
  await expect(placing.getByText('1 of 3 placed')).toBeVisible()
  await expectAccessible(page)
  await button(placing, 'Use High Street, Exampleton').click()
  await button(placing, 'Accept').click()
  await placing.locator('.leaflet-container').click({ position: { x: 200, y: 120 } })
  await expect(placing.getByText('3 of 3 placed')).toBeVisible()
  await button(placing, 'Done').click()
  await finish(page)

  const [bakery, florist, kiosk] = await customersInBook(app.call)
  expect([bakery.position, florist.position]).toEqual([
    { latitude: 50.86, longitude: 4.4 },
    { latitude: 50.87, longitude: 4.5, estimate: expect.objectContaining({ level: 'street', accepted: true }) },
  ])
  expect(kiosk.position.latitude).toBeCloseTo(50.86, 0)
})

test('a file that is no table is refused by name, and nothing is stored', async () => {
  const app = await openApp()
  await expect(button(app.page, 'Choose files')).toBeVisible()
  await drop(app.page, 'scan.csv', '%PDF-1.7 not orders')
  await expect(importDialog(app.page).getByRole('listitem')).toContainText('This is a PDF document')
  await expect(button(importDialog(app.page), 'Import')).toBeDisabled()
  await expectAccessible(app.page)
  await app.page.keyboard.press('Escape')
  await expect(importDialog(app.page)).toBeHidden()
  expect(await app.call('scenarios.list')).toEqual([])
})
