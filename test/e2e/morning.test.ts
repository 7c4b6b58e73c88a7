import Papa from 'papaparse'
import { it } from 'vitest'
import { expect, expectAccessible, openApp } from '../support/browser'
import { stepsOn } from '../support/planning'

/** Three deliveries of two thirds of a vehicle each: only splitting fits them on two. */
const ORDERS = `order,customer,type,pieces,latitude,longitude
A-1,Café Léon,delivery,400,50.88,4.70
A-2,Café Léon,delivery,200,50.88,4.70
B-1,Florist,delivery,300,51.02,4.48
B-2,Florist,delivery,300,51.02,4.48
C-1,=Hardware,delivery,600,51.05,3.72
C-2,=Hardware,pickup,40.5,51.05,3.72
`

it('goes from a file to route sheets, and has the same fleet, depot and time per stop the next morning', async () => {
  const app = await openApp({ firstUse: true })
  const { page } = app
  const { button, field, type, choose, picker, switcher, statusBar, planRoutes, savePlan } = stepsOn(page)

  async function importOrders(text) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button('Choose files').click()])
    await chooser.setFiles({ name: 'orders.csv', mimeType: 'text/csv', buffer: Buffer.from(text) })
    await button('Import').click()
    await expect(page.getByRole('dialog', { name: 'Import orders' })).toBeHidden()
  }

  await importOrders(ORDERS)
  await type('Vehicle capacity', '1,000')
  await type('Unit (optional)', 'crates')
  await type('Time per stop', '12')
  await type('Where do the vehicles start?', '4.35, 50.84')
  await expectAccessible(page)
  await button('Swap latitude and longitude').click()
  await field('Vehicle capacity').press('Enter')

  await savePlan('First round')
  await expect(statusBar).toContainText('Depot: 50.84, 4.35')
  await expect(statusBar).toContainText('Vehicles of 1,000 crates')
  await expect(page.getByRole('main')).toContainText('fewest possible')
  const [{ summary }] = await app.call('plans.list', {})
  expect(summary).toMatchObject({ vehicles: 2, splitCustomers: 1, unassigned: 0 })

  await app.restart()
  await expect(picker).toContainText('First round')
  const { text } = await app.download(() => choose(button('Export'), 'Route sheets (CSV)'))
  const cells = Papa.parse(text).data.flat()
  expect(text).toMatch(/^\uFEFF/)
  expect(cells).toEqual(expect.arrayContaining(['Café Léon', "'=Hardware"]))
  expect(text.match(/[ABC]-[12]/g).sort()).toEqual(['A-1', 'A-2', 'B-1', 'B-2', 'C-1', 'C-2'])

  await button('Fleet').click()
  await type('Count of Truck', '3')
  await type('Driver of Truck 1', 'Early shift')
  await type('Driver of Truck 2', 'early shift')
  await expect(page.getByRole('alert')).toContainText('Early shift is on two vehicles')
  await type('Driver of Truck 2', 'Late shift')
  await page.getByRole('switch', { name: 'Truck 1 is off today' }).check()
  await expectAccessible(page)
  await planRoutes()
  await expect(page.getByRole('tree')).toContainText('Late shift')
  await expect(page.getByRole('tree')).not.toContainText('Early shift')

  await choose(switcher, 'New scenario…')
  await type('Name', 'Next day')
  await button('Create').click()
  await importOrders(`${ORDERS.replace('600', '900')},Depot,depot,,48.0,7.8\n`)
  await expect(page.getByText('Later days keep the usual one.')).toBeVisible()
  await expect(page.getByText(/The depot is 3\d\d.* from the nearest customer/)).toBeVisible()
  await button('Use the usual depot').click()
  await planRoutes()
  await expect(page.getByRole('tree')).toContainText('Early shift')
  const [entry] = await app.call('plans.list', {})
  expect(entry).toMatchObject({ scenarioName: 'Next day', summary: { vehicles: 3 } })
  expect((await app.call('plans.get', { id: entry.id })).day).toMatchObject({
    unit: 'crates',
    depot: { position: { latitude: 50.84 } },
    rules: { serviceMinutes: 12 },
  })
})
