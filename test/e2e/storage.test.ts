import { it } from 'vitest'
import { connect } from '../../src/store/database'
import { databasePath } from '../../src/store/open-database'
import { expect, expectAccessible, openApp } from '../support/browser'
import { osrmServer } from '../support/osrm-server'
import { townDay } from '../support/road-town'
import { newScenario, SHORT_SEARCH } from '../support/scenarios'

async function plannedMonday() {
  const app = await openApp()
  const day = townDay(['Bakery', 'Mill'], { kind: 'osrm', url: (await osrmServer()).url })
  const { id: scenarioId } = await app.call('scenarios.create', newScenario({ day }))
  await app.call('scenarios.open', { id: scenarioId })
  await app.call('solve.run', { solveId: 'first', scenarioId, day, search: SHORT_SEARCH })
  const button = (name) => app.page.getByRole('button', { name, exact: true })
  const restartAfter = (sql) => app.restart(() => connect(databasePath(app.dataDir)).exec(sql).close())
  return { app, page: app.page, scenarioId, button, restartAfter }
}

it('opens a plan whose distances are damaged, and restores a damaged scenario from a backup', async () => {
  const { page, button, restartAfter } = await plannedMonday()
  await restartAfter('UPDATE travel_pools SET cells = substr(cells, 3)')
  await expect(page.getByText('This plan’s distances are damaged')).toBeVisible()
  await expect(page.getByText('It affects only 1 table of distances (Monday)')).toBeVisible()
  await expectAccessible(page)
  await button('Measure again').click()
  await expect(page.getByText('damaged')).toHaveCount(0)

  await restartAfter('UPDATE scenarios SET day = substr(day, 3)')
  await expect(page.getByText('It affects only 1 scenario (Monday)')).toBeVisible()
  await button('Restore from a backup').click()
  await expect(button('Scenario: Monday')).toBeVisible()
  await expect(page.getByText('Some saved data is damaged')).toBeHidden()
})

it('brings back a scenario that was deleted before quitting, and goes back to a backup', async () => {
  const { app, page, scenarioId, button } = await plannedMonday()
  await app.call('scenarios.delete', { id: scenarioId })
  await app.restart()
  await button('Scenario: Splitload').click()
  await page.getByRole('menuitem', { name: 'Recently deleted…' }).click()
  await expect(button('Restore Monday')).toBeVisible()
  await expectAccessible(page)
  await button('Restore Monday').click()
  await expect(button('Scenario: Monday')).toBeVisible()

  await page.keyboard.press('Control+,')
  const backups = page.getByRole('list', { name: 'Backups' })
  await button('Back up now').click()
  await expect(button('Back up now')).toBeEnabled()
  const { bytes } = await app.download(() => backups.getByRole('button', { name: 'Save a copy…' }).first().click())
  expect(connect(bytes).prepare('SELECT name FROM scenarios').pluck().all()).toEqual(['Monday'])
  await app.call('scenarios.create', newScenario({ name: 'Tuesday' }))
  await backups.getByRole('button', { name: 'Restore…' }).first().click()
  await Promise.all([page.waitForEvent('load'), button('Restore').click()])
  await expect(button('Scenario: Monday')).toBeVisible()
  expect(await app.call('scenarios.list')).toMatchObject([{ name: 'Monday' }])
})
