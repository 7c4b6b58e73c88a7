import { readdirSync, writeFileSync } from 'node:fs'
import Database from 'better-sqlite3'
import { it } from 'vitest'
import { databasePath } from '../../src/store/open-database'
import { expect, expectAccessible } from '../support/browser'
import { planeDay } from '../support/days'
import { openScenario, stepsOn } from '../support/planning'

const day = planeDay(10, { A: { at: [3, 0], deliveries: [4] }, B: { at: [3, 4], deliveries: [5] } })

it('renames, duplicates, finds and deletes scenarios and plans, and undoes a delete', async () => {
  const { app, page, button, field, type, choose, switcher, picker, planRoutes, savePlan, stored } =
    await openScenario(day)
  await planRoutes()
  await savePlan('Early')

  await choose(switcher, 'Rename or change the date…')
  await type('Name', 'Market day')
  await field('Date').fill('2026-03-07')
  await button('Save').click()
  await expect.poll(stored).toMatchObject({ name: 'Market day', date: '2026-03-07' })

  await choose(switcher, 'Duplicate…')
  await button('Duplicate').click()
  await expect(switcher).toContainText('Market day (2)')
  await expect(picker).toContainText('Early')

  await choose(picker, 'Delete')
  await expect(picker).toBeHidden()
  await page.keyboard.press('F8')
  await expect(picker).toContainText('Early')

  await choose(switcher, 'Delete')
  await expect(switcher).not.toContainText('(2)')
  await page.getByRole('region', { name: 'Notifications' }).getByRole('button', { name: 'Undo' }).click()
  await expect(switcher).toContainText('(2)')

  await page.keyboard.press('ControlOrMeta+k')
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([
    /^March 2026.*2 scenarios/,
    /Market day/,
    /Market day/,
  ])
  await expectAccessible(page)
  await page.keyboard.type('no such day')
  await expect(page.getByText('No scenario matches')).toBeVisible()
  await field('Search scenarios').fill('market 7 mar')
  await page.getByRole('listitem').filter({ hasNotText: '(2)' }).getByText('Market day').click()
  await expect(switcher).not.toContainText('(2)')
  expect(await app.call('scenarios.list')).toMatchObject([{ plans: 1 }, { plans: 1 }])
})

it('keeps both windows’ work when they change one scenario, and offers the backup after damage', async () => {
  const first = await openScenario(day)
  const { app, page, button, switcher } = first
  const second = stepsOn(await app.newPage())
  await second.openSetup('Rules')
  await second.type('Average speed', '30')
  await expect.poll(first.stored).toMatchObject({ day: { rules: { speed: 30 } } })

  await first.openSetup('Rules')
  await first.type('Average speed', '70')
  await expect(page.getByRole('dialog')).toContainText('Not saved.')
  await button('Done').click()
  await button('Keep mine as a copy').click()
  await expect(switcher).toContainText('Monday (my copy)')
  expect((await first.stored()).day.rules.speed).toBe(30)

  await app.restart(() => writeFileSync(databasePath(app.dataDir), 'not a database '.repeat(500)))
  await expect(page.getByRole('heading', { name: 'Your saved scenarios are damaged' })).toBeVisible()
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Restore the backup' }).click()
  await expect(switcher).toContainText('Monday (my copy)')
  expect((await app.call('scenarios.last')).day.rules.speed).toBe(70)
  expect(readdirSync(app.dataDir).join()).toContain('damaged-')
})

it('still plans and exports when nothing can be stored, and leaves a newer database alone', async () => {
  const { app, page, button, choose, planRoutes, statusBar } = await openScenario(day)
  const database = new Database(databasePath(app.dataDir))
  database.pragma('user_version = 999')
  database.close()

  await planRoutes()
  await expect(statusBar).toContainText('Not saved')
  await expect(page.getByRole('alert')).toContainText('newer')
  const { text } = await app.download(() => choose(button('Export'), 'Route sheets (CSV)'))
  expect(text).toContain('B-D1')

  page.on('dialog', (question) => question.accept())
  await app.restart()
  await expect(page.getByRole('heading', { name: 'Your scenarios need a newer Splitload' })).toBeVisible()
})
