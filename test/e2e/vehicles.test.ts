import { it } from 'vitest'
import { expect, expectAccessible } from '../support/browser'
import { planeDay } from '../support/days'
import { openScenario } from '../support/planning'

const van = { id: 'Van', count: 3, capacity: 100_000, fixedCost: 0, costPerKm: 1 }
const day = planeDay(
  0,
  { North: { at: [1, 30], deliveries: [90] }, East: { at: [30, 0], deliveries: [90], window: { start: 720 } } },
  { fleet: [van], rules: { speed: 60 } },
)

it('keeps vehicles and drivers who they are through renaming, days off and their own hours', async () => {
  const { app, page, button, field, type, openSetup, planRoutes, stored } = await openScenario(day)
  const routes = page.getByRole('tree')
  await openSetup('Fleet')
  for (const [place, driver] of ['Kim', 'Lee', 'Max'].entries()) await type(`Driver of Van ${place + 1}`, driver)
  await button('Drivers and their hours').click()
  await type('Start of Max', '9:30')
  await expectAccessible(page)

  await button('Orders').click()
  await page.getByRole('row', { name: /East-D1/ }).dblclick()
  await page.getByRole('dialog').getByRole('button', { name: /more/i }).click()
  await field('Only by vehicle').selectOption({ label: 'Max' })
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click()
  await openSetup('Rules')
  await button('Balanced days, leaving early and more').click()
  await field('Vehicles leave').selectOption({ label: 'When the shift starts' })
  await button('Done').click()
  await planRoutes()
  await expect(routes.getByRole('treeitem', { name: /Max/ })).toContainText('09:30')

  await openSetup('Fleet')
  await type('Type of Van', 'Sprinter')
  await type('Name of Kim', 'Kim Li')
  await button('Plan').click()
  await expect(routes).toContainText('Kim Li')
  await expect(page.getByText('Out of date')).toHaveCount(0)

  await openSetup('Fleet')
  await field('Sprinter 1 is off today').click()
  await button('Plan').click()
  await expect(page.getByText('Kim Li is off today.')).toBeVisible()
  await button('Fit the changes in').click()
  await expect(routes).toContainText('Lee')

  const { vehicles } = (await stored()).day.fleet[0]
  const { defaults } = await app.call('settings.get')
  expect(defaults.fleet[0].vehicles).toEqual(vehicles.map(({ off: _, ...vehicle }) => vehicle))
  expect(await app.call('book.list')).toMatchObject([{ customer: { vehicleId: vehicles[2].id } }])
})
