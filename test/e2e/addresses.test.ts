import { it } from 'vitest'
import { customersInBook } from '../support/book'
import { addressTownExtract, housePoint } from '../support/address-town'
import { expect, expectAccessible, openApp } from '../support/browser'
import { stepsOn } from '../support/planning'

const ORDERS = `Customer,Address,Quantity
Bakery,"Müllerstr. 12, 12345 Exampleton",4
Florist,"7 HIGH ST, Exampleton",3
Kiosk,"15 Mill Lane, Exampleton",2
Dairy,8 Calle Mayyor,5
`

it('goes from a file with only addresses to printed sheets, with no network', async () => {
  const app = await openApp()
  const { page } = app
  const { button, field, type, picker } = stepsOn(page)
  async function chooseFile(buttonName, name, content) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(buttonName).click()])
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
  }

  await chooseFile('Choose files', 'orders.csv', ORDERS)
  await expect(page.getByText('download.geofabrik.de')).toBeVisible()
  await chooseFile('Choose an extract…', 'town.osm.pbf', addressTownExtract())

  const review = page.getByRole('dialog', { name: 'Place customers' })
  await expect(review.getByRole('list', { name: 'Customers to place' }).getByRole('listitem')).toHaveText([
    /Kiosk/,
    /Dairy/,
  ])
  await expect(review).toContainText('estimated from its neighbours')
  await expectAccessible(page)
  await page.keyboard.press('Enter')
  await expect(review).toContainText('slightly different name')
  await page.keyboard.press('Enter')
  await expect(review).toBeHidden()
  await expect(button('Review 2')).toBeHidden()
  await button('Import').click()
  await expect(page.getByRole('dialog')).toBeHidden()

  const book = await customersInBook(app.call)
  expect(book.map(({ id, position }) => [id, position.estimate?.level])).toEqual([
    ['Bakery', undefined],
    ['Dairy', undefined],
    ['Florist', undefined],
    ['Kiosk', 'street'],
  ])
  expect(book[0].position.latitude).toBeCloseTo(housePoint('Müllerstraße', 12).latitude, 5)

  await button('Plan routes').click()
  await type('Vehicle capacity', '20')
  await field('Address to look up').fill('1 Mill Lane, Exampleton')
  await field('Address to look up').press('Enter')
  await button('Use Mill Lane 1, 12345 Exampleton').click()
  await field('Vehicle capacity').press('Enter')
  await expect(picker).toContainText('Draft')
  await expect(button('Stop')).toBeHidden()
  await expect(page.getByRole('list', { name: 'Legend', exact: true })).toContainText('Rough position')

  await page.evaluate(() => {
    window.print = () => (window.printed = document.querySelector('.print-copy').textContent)
  })
  await page.keyboard.press('ControlOrMeta+p')
  await button('Print…').click()
  for (const address of ['Müllerstr. 12', '7 HIGH ST', '15 Mill Lane', '8 Calle Mayyor'])
    await expect.poll(() => page.evaluate(() => window.printed)).toContain(address)
})
