import { it } from 'vitest'
import { customersInBook } from '../support/book'
import { addressTownExtract, housePoint } from '../support/address-town'
import { expect, expectAccessible, openApp } from '../support/browser'
import { degreesAround, mapServer, regionFeature } from '../support/map-server'
import { stepsOn } from '../support/planning'
import { townExtract } from '../support/road-town'

const ORDERS = `Customer,Address,Quantity
Bakery,"Müllerstr. 12, 12345 Exampleton",4
Florist,"7 HIGH ST, Exampleton",3
Kiosk,"15 Mill Lane, Exampleton",2
Dairy,8 Calle Mayyor,5
`

it('goes from a file with only addresses, through the download of a map, to printed sheets with streets', async () => {
  const town = regionFeature('exampleton', { parent: 'examplia' }, degreesAround(housePoint('Müllerstraße', 12), 1))
  const server = await mapServer([regionFeature('examplia'), town], addressTownExtract())
  const app = await openApp({ env: { SPLITLOAD_MAP_INDEX: server.url } })
  const { page } = app
  const { button, field, type, picker } = stepsOn(page)
  async function chooseFile(buttonName, name, content) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(buttonName).click()])
    await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
  }

  await chooseFile('Choose files', 'orders.csv', ORDERS)
  await expect(button('Download a map…')).toBeVisible()
  expect(server.requests).toEqual([])
  await button('Download a map…').click()
  await expect(page.getByRole('radio', { name: /Exampleton.*Named in the addresses/ })).toBeChecked()
  await expect(button('Download 0.1 MB')).toBeEnabled()
  await expectAccessible(page)
  server.cutAt = 100
  await button('Download 0.1 MB').click()
  await expect(page.getByRole('progressbar', { name: 'Downloading the map' })).toBeVisible()
  server.drop()
  await expect(page.getByRole('alert').filter({ hasText: 'was lost' })).toContainText('download of Exampleton stopped')
  await button('Resume').click()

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
  await type('Where do the vehicles start?', '1 Mill Lane, Exampleton')
  await expect(page.getByRole('dialog')).toContainText('Mill Lane 1, 12345 Exampleton')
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
  // Only the sketch spells this street out.
  expect(await page.evaluate(() => window.printed)).toContain('High Street')
  await page.keyboard.press('Escape')

  await page.getByRole('button', { name: /^Road km/ }).click()
  await expect(page.getByRole('radio', { name: 'Map of Exampleton' })).toBeChecked()
  await button('Update the map of Exampleton').click()
  await expect(page.getByText('The map of Exampleton is up to date.').first()).toBeVisible()
  server.publish(townExtract())
  await button('Update the map of Exampleton').click()
  await button('Download').click()
  await expect(page.getByText('The map of Exampleton is updated.').first()).toBeVisible()
  await expect(page.getByRole('radio', { name: 'Map of Exampleton' })).toBeChecked()
  expect(server.transfers()).toHaveLength(3)
})
