import { it } from 'vitest'
import { addressTownExtract, housePoint } from '../support/address-town'
import { expect, expectAccessible, openApp } from '../support/browser'
import { degreesAround, mapServer, regionFeature } from '../support/map-server'
import { stepsOn } from '../support/planning'

const CUSTOMERS = [
  ['Temple Hotel', '21 Mill Lane'],
  ['Corner Café', '15 Mill Lane'],
  ['Station Inn', '7 High Street'],
  ['Day Spa', "4 St John's Road"],
  ['Guest House', '12 Müllerstraße'],
  ['Bistro', '8 Calle Mayor'],
]
const listOf = (header, rest = '') =>
  [header, ...CUSTOMERS.map(([name, street]) => `${name},"${street}, Exampleton"${rest}`)].join('\n')

const JARGON = /matrix|coordinates|encoding|separator|header line|capacity|\bfull\b|\bload\b|split c|−0|-D1|\berror/i

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const data = new DataTransfer()
      data.items.add(new File([text], name))
      return data
    },
    [name, text],
  )
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer })
}

/** Without the choices in closed menus. */
const shownText = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('select')].reduce(
      (text, select) => text.replace(select.innerText, select.selectedOptions[0]?.text),
      document.body.innerText,
    ),
  )

it('takes a linen firm from an address list to two printed routes in six steps, and asks nothing twice', async () => {
  const town = regionFeature('exampleton', {}, degreesAround(housePoint('Müllerstraße', 12), 1))
  const server = await mapServer([town], addressTownExtract())
  const viewport = { width: 1024, height: 640 }
  const app = await openApp({ firstUse: true, viewport, env: { SPLITLOAD_MAP_INDEX: server.url } })
  const { page } = app
  const { button, field, type, picker, statusBar, planRoutes } = stepsOn(page)
  const importing = page.getByRole('dialog', { name: 'Import orders' })
  const form = page.getByRole('dialog', { name: 'About your vehicles' })
  const openPlan = async () => app.call('plans.get', { id: (await app.call('plans.list', {}))[0].id })
  await expect(button('Choose files')).toBeVisible()
  await page.evaluate(() => {
    window.print = () => (window.printed = document.querySelector('.print-copy').textContent)
    window.pressed = []
    addEventListener('click', ({ target }) => window.pressed.push(target.closest('button')?.innerText.trim()), true)
  })

  const steps = {
    async 'drop the file'() {
      await drop(page, 'linen.csv', listOf('Name,Address'))
      await expect(importing).toContainText('Next, find these addresses.')
      await expect(importing.getByRole('alert')).toHaveCount(0)
      await expect(page.getByRole('cell', { name: 'Bistro' })).toBeInViewport()
    },
    async 'get the map'() {
      await button('Download a map…').click()
      await button('Download 0.1 MB').click()
      await expect(page.getByRole('dialog', { name: 'Place customers' })).toContainText('Corner Café')
    },
    async 'confirm the doubtful address'() {
      await button('Accept').click()
      await button('Import').click()
      await expect(form).toBeVisible()
    },
    async 'answer the form'() {
      await type('Where do the vehicles start?', '1 Mill Lane, Exampleton')
      await type('How many vehicles?', '2')
      await type('When can they leave?', '7')
      await expect(form.getByRole('radio', { name: /^Van/ })).toBeChecked()
      await expect(form.getByRole('radio', { name: /^Share the work/ })).toBeChecked()
      await expectAccessible(page)
    },
    async plan() {
      await form.getByRole('button', { name: 'Plan routes' }).click()
      await expect(picker).toContainText('Draft')
      await expect(button('Stop')).toBeHidden()
    },
    async print() {
      await page.keyboard.press('ControlOrMeta+p')
      await button('Print…').click()
      await expect.poll(() => page.evaluate(() => window.printed)).toContain('Vehicle 2')
    },
  }
  for (const step of Object.values(steps)) {
    await step()
    expect(await shownText(page)).not.toMatch(JARGON)
  }
  // The page's own count, so that no step can hide further ones.
  expect(await page.evaluate(() => window.pressed)).toEqual([
    'Download a map…',
    'Download 0.1 MB',
    'Accept',
    'Import',
    'Plan routes',
    'Print…',
  ])
  expect(Object.keys(steps)).toHaveLength(6)

  const printed = await page.evaluate(() => window.printed)
  for (const [, street] of CUSTOMERS) expect(printed).toContain(street)
  expect(printed).not.toMatch(JARGON)
  expect(await openPlan()).toMatchObject({
    day: { source: { kind: 'roads', profile: 'van' }, depot: { address: '1 Mill Lane, Exampleton' } },
    plan: { trips: [{}, {}], unassigned: [] },
  })
  await page.keyboard.press('Escape')
  await expect(statusBar).toContainText('Road km, for a van')
  await page.getByRole('treeitem').first().click()
  await expect(page.getByRole('tree')).toContainText('Leaves at 07:00')
  await expect(page.getByRole('tree')).toContainText(', Exampleton')
  expect(await shownText(page)).not.toMatch(JARGON)

  await button('Effort').click()
  await page.getByRole('menu').getByText('Quick', { exact: true }).click()
  await drop(page, 'linen 2031-05-06.csv', listOf('Name,Address'))
  await expect(field('Date')).toHaveValue('2031-05-06')
  await field('Date').fill('2031-05-07')
  await button('Import').click()
  await expect(importing).toBeHidden()
  await planRoutes()
  await expect(statusBar).toContainText('2 vehicles')
  const { scenarioId } = (await app.call('plans.list', {}))[0]
  expect(await app.call('scenarios.get', { id: scenarioId })).toMatchObject({
    date: '2031-05-07',
    search: { effort: 'quick' },
  })

  // The first file with amounts is the first that needs a capacity.
  await drop(page, 'bags.csv', listOf('Name,Address,Quantity', ',5'))
  await button('Import').click()
  await expect(statusBar).toContainText('No capacity yet')
  await expect(page.getByText('larger than any vehicle')).toBeHidden()
  await button('Plan routes').click()
  await expect(page.getByRole('dialog')).not.toContainText('How many')
  await field('Vehicle capacity').fill('20')
  await field('Vehicle capacity').press('Enter')
  await expect(statusBar).toContainText('2 vehicles of 20')
})

it('converts a file and a pasted depot from Amap alike, and repeats no warning about the layout', async () => {
  const app = await openApp({ firstUse: true })
  const { page } = app
  const { button, type, statusBar } = stepsOn(page)
  const shops = '客户,数量,Z9,高德经度,高德纬度\n甲店,3,17,112.98,28.19\n甲店,4,5,112.98,28.19\n乙店,5,240,113.01,28.21'
  const warnings = page.getByRole('list', { name: 'Warnings' })
  await expect(button('Choose files')).toBeVisible()
  await drop(page, 'shops.csv', shops)
  await expect(warnings.getByRole('listitem')).toHaveText([/Amap/, /Z9/])
  await button('Convert them').click()
  await expect(warnings).not.toContainText('Amap')
  await button('Import').click()
  await type('Where do the vehicles start?', '112.98,28.19')
  await type('Vehicle capacity', '20')
  await page.getByRole('dialog').getByRole('button', { name: 'Plan routes' }).click()
  await expect(statusBar).toContainText('Depot: 112.98, 28.19')
  await expect(button('Save plan')).toBeVisible()

  const [{ id }] = await app.call('scenarios.list')
  const { depot, customers } = (await app.call('scenarios.get', { id })).day
  expect(depot.position.longitude).toBeCloseTo(112.9745, 3)
  for (const axis of ['latitude', 'longitude']) expect(depot.position[axis]).toBeCloseTo(customers[0].position[axis], 6)

  await button('Orders').click()
  await button('Group by customer').click()
  const lines = page.getByRole('treegrid').getByRole('row')
  await expect(lines).toHaveText([/Customer/, /2 orders\s*甲店\s*Delivery\s*7/, /乙店/])
  await lines.nth(1).click()
  await page.keyboard.press('ArrowRight')
  await expect(lines).toHaveCount(5)
  await expectAccessible(page)
  await button('Remove 2').click()
  await expect(page.getByRole('grid').getByRole('row')).toHaveText([/Customer/, /乙店/])

  await drop(page, 'shops.csv', shops)
  await expect(button('1 warning that you accepted before')).toBeVisible()
  await expect(warnings).toBeHidden()
})
