import { it } from 'vitest'
import { expect, expectAccessible } from '../support/browser'
import { planeDay } from '../support/days'
import { openScenario } from '../support/planning'

const day = planeDay(1000, { A: { at: [3, 0], deliveries: [566] }, B: { at: [3, 4], deliveries: [300] } })

it('edits the fleet and the rules in the user’s locale, with errors at their field', async () => {
  const { app, page, button, field, type, openSetup, stored } = await openScenario(day, { locale: 'de-DE' })
  await openSetup('Fleet')
  await type('Count of default', '0')
  await expect(page.getByRole('alert')).toContainText('The fleet has no vehicle.')
  await button('Add a vehicle type').click()
  await type('Type of Type 2', 'Night van')
  await type('Capacity of Night van', '1.200,5')
  await type('Name of Night van', 'Van 1')
  await type('Shift start of Night van', '10pm')
  await type('Shift end of Night van', '0600')
  await expect(field('Shift end of Night van')).toHaveAccessibleDescription(/night shift.*30:00/)
  await type('Count of Night van', 'two')
  await expectAccessible(page)
  await type('Count of Night van', '2')
  await type('Name of Night van 2', 'Van 2')
  await type('Shift end of Night van', '30:00')
  await expect(page.getByRole('alert')).toHaveCount(0)
  const van = {
    count: 2,
    capacity: 1_200_500,
    shift: { start: 1320, end: 1800 },
    vehicles: [
      { name: 'Van 1', number: 1 },
      { name: 'Van 2', number: 2 },
    ],
  }
  await expect.poll(stored).toMatchObject({ day: { fleet: [{ count: 0 }, van] } })

  const upload = (text) =>
    page
      .locator('.fleet-view [type=file]')
      .setInputFiles({ name: 'fleet.csv', mimeType: '', buffer: Buffer.from(text) })
  await upload('type,count,capacity\nTruck,2,lots\n')
  await expect(page.getByRole('alert')).toContainText('line 2')
  await upload('type,count,Yük\nTruck,2,5000\n')
  await expect(page.getByRole('alert')).toContainText('no "capacity"')
  await page.getByLabel('Read Yük as').selectOption({ label: 'Capacity' })
  await expect(field('Capacity of Truck')).toHaveValue('5000')
  await expectAccessible(page)
  await page.getByRole('region', { name: 'How the fleet file was read' }).getByRole('button', { name: 'Done' }).click()
  await page.keyboard.press('F8')
  await expect(field('Capacity of Night van')).toHaveValue('1200,5')

  await openSetup('Rules')
  await page.getByRole('radio', { name: 'Lowest cost' }).check()
  await type('Longest route duration', 'long')
  await button('Done').click()
  await expect(field('Longest route duration')).toBeFocused()
  await type('Longest route duration', '7,5 h')
  await field('Keep each customer’s orders together').check()
  await expectAccessible(page)
  await openSetup('Depot')
  await type('Vehicles may leave from', '6.30')
  await page
    .getByRole('tabpanel')
    .locator('.leaflet-container')
    .click({ position: { x: 150, y: 150 } })
  await expect(field('Position')).not.toHaveValue('0, 0')
  await openSetup('Settings')
  await type('Geocoder address', 'http://127.0.0.1:9/')
  await expectAccessible(page)
  await expect
    .poll(() => app.call('settings.get'))
    .toMatchObject({
      geocoderUrl: 'http://127.0.0.1:9/',
      defaults: {
        depot: { window: { start: 390 } },
        fleet: [{ count: 0 }, van],
        rules: { objective: 'cost', maxDuration: 450, keepTogether: true },
      },
    })
})

it('unfolds depots, trips and breaks when asked, and the fleet follows a depot’s name', async () => {
  const { page, button, field, type, openSetup, stored } = await openScenario(day)
  await openSetup('Fleet')
  await expect(field('Most trips of default')).toBeHidden()
  await button('Trips, breaks and skills').click()
  await expect(field('Most trips of default')).toBeFocused()
  await field('Most trips of default').selectOption('Any')
  await type('Break minutes of default', '45')
  await type('Shift end of default', '13:00')
  await expect(field('Latest break of default')).toHaveAccessibleDescription(/outside the shift/)
  await type('Latest break of default', '12:30')
  await openSetup('Depot')
  await button('Add another depot').click()
  await type('Position', '5, 5')
  await expectAccessible(page)
  await openSetup('Fleet')
  await field('End of the day of default').selectOption('Depot 2')
  await expectAccessible(page)
  await openSetup('Depot')
  await page.getByRole('radio', { name: 'Depot 2' }).check()
  await type('Name', 'North')
  const vehicle = { trips: 'any', depot: 'Depot', endDepot: 'North', break: { minutes: 45, start: 720, end: 750 } }
  const expected = { day: { otherDepots: [{ id: 'North', position: { x: 5, y: 5 } }], fleet: [vehicle] } }
  await expect.poll(stored).toMatchObject(expected)
  await button('Remove North').click()
  await expect.poll(async () => (await stored()).day.otherDepots).toBeUndefined()
  await page.keyboard.press('F8')
  await expect.poll(stored).toMatchObject(expected)
})

it('offers to divide an order that is larger than a vehicle', async () => {
  const { app, page, button, planRoutes } = await openScenario({
    ...day,
    fleet: [{ ...day.fleet[0], capacity: 500_000 }],
  })
  await expect(page.getByText('Order A-D1 (566) is larger than any vehicle.')).toBeVisible()
  await button('Divide orders…').click()
  const choices = page.getByRole('dialog').getByRole('radio')
  await expect(choices.first()).toBeChecked()
  await expect(choices.first()).toHaveAccessibleName(/566 × 1/)
  await expect(choices.nth(1)).toHaveAccessibleName(/5 × 100 \+ 50 \+ 3 × 5 \+ 1/)
  await expectAccessible(page)
  await button('Apply').click()
  await planRoutes()
  expect((await app.call('plans.list', {}))[0].summary).toMatchObject({ vehicles: 2, unassigned: 0 })
})
