import { it } from 'vitest'
import { expect, expectAccessible } from '../support/browser'
import { planeDay } from '../support/days'
import { openScenario } from '../support/planning'
import { SHORT_SEARCH } from '../support/scenarios'
import { crewed } from '../support/roster'

/** Four full loads for two vans, at one unit of distance a minute. */
function shortDay() {
  const sites = { Bakery: [10, 0], Mill: [0, 20], Forge: [-30, 0], Dairy: [0, -40] }
  const customers = Object.fromEntries(Object.entries(sites).map(([id, at]) => [id, { at, deliveries: [100] }]))
  const day = planeDay(100, customers, { unit: 'kg', rules: { speed: 60 } })
  return crewed({ ...day, fleet: [{ ...day.fleet[0], count: 2 }] }, ['Red van', 'Blue van'])
}

it('offers second trips to a short fleet, moves a trip by drag and by keyboard, and prints the day', async () => {
  // Tall enough that the drag stays clear of the list's edge, where it would scroll.
  const viewport = { width: 1280, height: 900 }
  const { page, button } = await openScenario(shortDay(), { search: SHORT_SEARCH, viewport })
  const summary = page.getByRole('region', { name: 'Summary' })
  const rows = (text) => page.getByRole('treeitem').filter({ hasText: text })
  const customers = async () => (await rows(/-D1/).allInnerTexts()).map((text) => text.match(/(\w+)-D1/)[1])

  await button('Plan routes').click()
  await expect(page.getByText('The fleet is 200 kg short.')).toBeVisible()
  await expect(summary).not.toContainText('trips')
  await button('Allow second trips').click()
  await page.getByLabel('Time to reload').fill('15')
  await page.getByRole('dialog').getByRole('button', { name: 'Re-plan' }).click()
  await expect(page.getByText('Vehicles may now make two trips.')).toBeVisible()
  await expect(page.getByText('2 orders placed')).toBeVisible()
  await expect(summary).toContainText('4 trips')

  await rows('Blue van').click()
  await rows('Red van').click()
  await expect(rows('Reloads')).toHaveCount(2)
  await expectAccessible(page)
  const [first, second, third, fourth] = await customers()

  await rows('Trip 2').first().hover()
  await page.mouse.down()
  await rows('Reloads').first().hover()
  await rows('Trip 1').last().hover()
  const card = page.getByRole('status', { name: 'Move', exact: true })
  await expect(card).toContainText('Trip 2 of Red van')
  await expect(card).toContainText('Makes 3 trips; this vehicle may make 2')
  await page.mouse.up()
  await expect(rows('Blue van')).toContainText('3 trips')
  await expect(summary).toContainText('1 broken rule')

  await page.keyboard.press('Alt+ArrowDown')
  await expect.poll(customers).toEqual([first, third, second, fourth])
  await page.keyboard.press('Alt+ArrowUp')
  await rows('Trip 3').click()
  await page.keyboard.press('m')
  await expect(page.getByRole('dialog')).toContainText('Fixes the broken rules')
  await button('Move').click()
  await expect.poll(customers).toEqual([first, fourth, second, third])

  await page.evaluate(() => {
    window.print = () => (window.printed = document.querySelector('.print-copy').textContent)
  })
  await page.keyboard.press('ControlOrMeta+p')
  await button('Print…').click()
  const sheets = ['Red van', 'Trip 1', first, 'Trip 2', fourth, 'Blue van', 'Trip 1', second, 'Trip 2', third]
  await expect.poll(() => page.evaluate(() => window.printed)).toMatch(new RegExp(sheets.join('[^]*')))
})
