import Papa from 'papaparse'
import { it } from 'vitest'
import { expect, expectAccessible } from '../support/browser'
import { planeDay, planOf } from '../support/days'
import { BRIEF_SEARCH, openScenario } from '../support/planning'

/** Two vehicles carry this only by sharing B, which is a long way round for both. */
const day = planeDay(9, {
  A: { at: [10, 0], deliveries: [6] },
  B: { at: [0, 10], deliveries: [3, 3] },
  C: { at: [-10, 0], deliveries: [6] },
})

it('sets a plan against its what-ifs and a plan of another day, and exports the comparison', async () => {
  const { app, page, button, type, choose, picker, planRoutes, savePlan, stored } = await openScenario(day)
  const row = (name) => page.getByRole('row').filter({ has: page.getByRole('rowheader', { name, exact: true }) })
  const figures = (name) => row(name).getByRole('cell')

  await button('Compare').click()
  await expect(page.getByText('No plans to compare yet')).toBeVisible()
  await planRoutes()
  await savePlan('Fewest')
  await page.keyboard.press('ControlOrMeta+3')
  await button('No splitting').click()
  await expect(figures('Vehicles')).toHaveCount(2)
  await button('One more vehicle').click()
  await expect(figures('Vehicles')).toHaveCount(3)
  await button('Another capacity…').click()
  await type('Vehicle capacity', '18')
  await button('Plan it').click()

  await expect(figures('Vehicles')).toHaveText([/^\s*2\s*$/, /3\s*\+1/, /3\s*\+1/, /1\s*−1/])
  await expect(figures('Distance')).toHaveText([/68.3/, /60\s*−8.3/, /60\s*−8.3/, /48.3\s*−20/])
  await expect(figures('Distance').last().getByRole('img', { name: 'best' })).toBeVisible()
  await expect(page.getByText('C adds Vehicle 3. Each vehicle carries 18 in D, and 9 in A.')).toBeVisible()
  await expect(picker).toContainText('Fewest')
  expect((await stored()).day).toEqual(day)

  const changed = page.getByRole('listbox', { name: 'Changed vehicle' })
  await changed.press('ArrowDown')
  await expect(changed.getByRole('option').first()).toHaveAttribute('aria-selected', 'true')
  await expectAccessible(page)

  const scales = page.locator('.scale-bar')
  const before = await scales.first().textContent()
  await button('Zoom in').first().click()
  await expect(scales.last()).not.toHaveText(before)

  const { text } = await app.download(() => button('Export comparison').click())
  expect(Papa.parse(text).data).toEqual(
    expect.arrayContaining([
      ['Plan', 'Fewest', 'No splitting', 'One more vehicle', 'Capacity 18'],
      ['Vehicles', '2', '3', '3', '1', '1', '1', '-1', 'D'],
      ['Orders that changed vehicle', '0', '2', '2', '2'],
    ]),
  )

  const other = { ...day, orders: day.orders.slice(0, 1) }
  const { id } = await app.call('scenarios.create', {
    name: 'Sunday',
    date: '2026-03-01',
    day: other,
    search: BRIEF_SEARCH,
  })
  const search = { algorithm: 'ruin-recreate', seed: 1, iterations: 1, seconds: 0 }
  const planned = { day: other, plan: planOf(other, ['A-D1']), minimumVehicles: 1, search }
  await app.call('plans.create', { scenarioId: id, name: 'Quiet', planned })
  await choose(page.getByRole('button', { name: 'Capacity 18 Monday' }), 'Take it out of the comparison')
  await button('Choose plans').click()
  await page.getByRole('checkbox', { name: 'Quiet in Sunday 1 vehicle · 20 units ·' }).check()
  await page.getByRole('dialog').getByRole('button', { name: 'Compare' }).click()
  await expect(page.getByText('D covers other orders than A: 3 missing.')).toBeVisible()

  await choose(page.getByRole('button', { name: 'Quiet Sunday' }), 'Open this plan')
  await expect(picker).toContainText('Quiet')

  await choose(picker, 'Save a copy…')
  await type('Name', 'quiet')
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click()
  await expect(page.getByText('This scenario already has a plan called “quiet”.')).toBeVisible()
})
