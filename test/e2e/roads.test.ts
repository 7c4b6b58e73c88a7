import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'vitest'
import { boxAround } from '../../src/domain/model/geo-box'
import { DEFAULT_SEARCH } from '../../src/domain/model/search'
import { legKey } from '../../src/domain/model/travel'
import { expect, expectAccessible, openApp } from '../support/browser'
import { deadServerUrl, osrmServer } from '../support/osrm-server'
import { harbourDay, harbourExtract } from '../support/road-harbour'
import { townDay, townExtract, townPlace } from '../support/road-town'
import { uploadTo } from '../support/server'

async function openDistances(names, dayOf = townDay) {
  const app = await openApp()
  const { page } = app
  const search = { ...DEFAULT_SEARCH, iterations: 100, threads: 1 }
  const day = dayOf(names, { kind: 'straight' })
  const { id } = await app.call('scenarios.create', { name: 'Monday', date: '2026-12-21', day, search })
  await app.call('scenarios.open', { id })
  await page.reload()
  await page.getByRole('button', { name: 'Straight-line km' }).click()

  const button = (name) => page.getByRole('button', { name, exact: true })
  return {
    app,
    page,
    button,
    dialog: page.getByRole('dialog', { name: 'Set-up' }),
    async chooseFile(buttonName, name, content) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(buttonName).click()])
      await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) })
    },
    async storedPlan() {
      const [entry] = await app.call('plans.list', { scenarioId: id })
      return entry && { ...(await app.call('plans.get', { id: entry.id })), summary: entry.summary }
    },
  }
}

it('plans on a map file, traces an edit, and opens the plan without the map', async () => {
  const { app, page, button, dialog, chooseFile, storedPlan } = await openDistances(['Bakery', 'Quarry', 'Island'])
  await page.getByRole('radio', { name: /^Map Real/ }).check()
  await chooseFile('Choose a map file…', 'cut.osm.pbf', townExtract().subarray(0, -40))
  await expect(dialog.getByRole('alert')).toContainText('cut.osm.pbf: The extract is damaged')
  await expect(dialog).toContainText('still planned on straight lines')
  await expectAccessible(page)

  await chooseFile('Choose a map file…', 'town.osm.pbf', townExtract())
  await expect(page.getByRole('radio', { name: 'Map of Town' })).toBeChecked()
  await page.getByLabel('Vehicle height').fill('3')
  await page.keyboard.press('Tab')
  await expectAccessible(page)
  await button('Done').click()
  await button('Plan routes').click()
  await expect.poll(storedPlan).toBeTruthy()
  const planned = await storedPlan()
  expect(planned.summary.distance).toBeCloseTo(8, 1)
  expect(planned.plan.unassigned).toMatchObject([{ order: 'Island-D1', reason: 'unreachable' }])
  expect(Object.keys(planned.shapes)).toHaveLength(3)
  await expect(page.locator('.map-frame')).toContainText('© OpenStreetMap contributors')

  // Whichever way round the route ran, it lacks one of these two legs.
  await page.getByRole('treeitem').first().click()
  await page.getByRole('treeitem', { name: 'Bakery' }).first().click()
  await page.keyboard.press('Delete')
  await expect
    .poll(async () => Object.keys((await storedPlan()).shapes))
    .toEqual(expect.arrayContaining([legKey('Depot', 'Quarry'), legKey('Quarry', 'Depot')]))

  await app.restart(() => rmSync(join(app.dataDir, 'maps'), { recursive: true }))
  await expect(page.getByRole('treeitem').first()).toContainText('8 km')
  await button('Plan routes').click()
  await expect(page.getByText('The roads of Town are not on this computer')).toBeVisible()
})

it('widens a map for a customer outside it, and allows for traffic', async () => {
  const { app, page, button, dialog, chooseFile, storedPlan } = await openDistances(['Bakery', 'Quarry'])
  await page.getByRole('radio', { name: /^Map Real/ }).check()
  await chooseFile('Choose a map file…', 'town.osm.pbf', townExtract())
  await expect(dialog).toContainText('planned on the map of Town')
  await page.getByLabel('Added to driving times').fill('50')
  await button('Done').click()
  await expect(button('Road km, for a truck, 50% more time for traffic')).toBeVisible()

  // As if the file were very large, and only the roads as far as the bakery had been kept.
  const uploadId = await uploadTo(
    app.server.url,
    'town.osm.pbf',
    townExtract([{ path: '0,0 1,0', highway: 'primary' }]),
  )
  const [{ id: updates }] = await app.call('maps.list')
  const { id } = await app.call('maps.build', { jobId: 'part', uploadId, updates })
  const manifest = join(app.dataDir, 'maps', id, 'map.json')
  const area = boxAround([townPlace('Depot'), townPlace('Bakery')], 0.2)
  writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, 'utf8')), area }))
  await button('Plan routes').click()
  await expect.poll(storedPlan).toMatchObject({ day: { rules: { traffic: 50 } }, plan: { unassigned: [{}] } })
  await page.reload()

  await button('Widen the map').click()
  await chooseFile('Choose the file…', 'town.osm.pbf', townExtract())
  await expect(page.getByText('The map of Town is wider now').first()).toBeVisible()
  await button('Done').click()
  await button('Plan routes').click()
  await expect.poll(storedPlan).toMatchObject({ plan: { unassigned: [] } })
})

it('gives new days the next map once theirs is removed, for the same vehicle', async () => {
  const { app, page, button, dialog, chooseFile } = await openDistances(['Bakery'])
  await page.getByRole('radio', { name: /^Map Real/ }).check()
  await chooseFile('Choose a map file…', 'town.osm.pbf', townExtract())
  await page.getByRole('radio', { name: /^Van/ }).check()
  await button('Remove the map of Town').click()
  await button('Remove').click()
  await expect(dialog).toContainText('The map of Town is not on this computer')
  await page.getByRole('tab', { name: 'Settings' }).click()
  await chooseFile('Choose a map file…', 'harbour.osm.pbf', harbourExtract())
  await expect
    .poll(() => app.call('settings.get'))
    .toMatchObject({ defaults: { source: { name: 'Harbour', profile: 'van' } } })
})

it('takes a van to the island and marks the ferry, or keeps it on land', async () => {
  const { page, button, chooseFile, storedPlan } = await openDistances(['Lane', 'Island'], harbourDay)
  await page.getByRole('radio', { name: /^Map Real/ }).check()
  await chooseFile('Choose a map file…', 'harbour.osm.pbf', harbourExtract())
  await page.getByRole('radio', { name: /^Van/ }).check()
  await button('Done').click()
  await button('Plan routes').click()
  await expect.poll(storedPlan).toMatchObject({ plan: { unassigned: [] } })
  await expect(page.getByRole('list', { name: 'Legend', exact: true })).toContainText('Ferry')
  await page.getByRole('treeitem').first().click()
  await expect(page.getByRole('treeitem', { name: 'Ferry crossing' })).toHaveCount(2)
  await page.keyboard.press('ControlOrMeta+p')
  await expect(page.getByRole('dialog').getByText('By ferry')).toHaveCount(2)
  await page.keyboard.press('Escape')

  await page.getByRole('button', { name: /^Road km/ }).click()
  await page.getByLabel('Avoid ferries').check()
  await button('Done').click()
  await button('Plan routes').click()
  await expect.poll(storedPlan).toMatchObject({ plan: { unassigned: [{ order: 'Island-D1' }] } })
})

it('checks a routing server, exports its matrices and plans on them', async () => {
  const { app, page, button, dialog, chooseFile, storedPlan } = await openDistances(['Mill'])
  const connectTo = async (url) => {
    await page.getByLabel('Address of an OSRM server').fill(url)
    await page.keyboard.press('Enter')
  }
  await page.getByRole('radio', { name: 'Routing server' }).check()
  await connectTo(await deadServerUrl())
  await expect(dialog.getByRole('alert')).toContainText('nothing is listening there')
  await connectTo((await osrmServer({ intercept: () => true })).url)
  await button('Cancel').click()
  await expect(dialog.getByRole('progressbar')).toBeHidden()
  await expect(dialog).toContainText('still planned on straight lines')
  await connectTo((await osrmServer()).url)
  await expect(dialog).toContainText('its map covers the depot')
  await expectAccessible(page)

  const km = await app.download(() => button('Export distances').click())
  const minutes = await app.download(() => button('Export driving times').click())
  await page.getByRole('radio', { name: 'Matrix file' }).check()
  await chooseFile('Choose distances…', 'other.csv', 'from,Yard,Shop\nYard,0,1\nShop,x,0\n')
  await expect(dialog.getByRole('alert')).toContainText('other.csv, line 3')
  await chooseFile('Choose distances…', 'other.csv', 'from,Yard,Shop\nYard,0,1\nShop,2,0\n')
  await expect(dialog).toContainText('The matrix has no row for Mill')
  await expectAccessible(page)
  await chooseFile('Choose distances…', km.fileName, km.text.replaceAll('Depot', 'Yard'))
  await expect(dialog).toContainText(`${km.fileName}, 2 places`)
  await button('Choose its row').click()
  await page.getByRole('menuitem', { name: 'Yard' }).click()
  await chooseFile('Choose times…', minutes.fileName, minutes.text.replaceAll('Depot', 'Yard'))
  await expect(dialog).toContainText('Imported')
  await button('Done').click()
  await button('Plan routes').click()
  await expect.poll(storedPlan).toMatchObject({ summary: { distance: 7, longestDuration: expect.closeTo(7 / 0.6, 2) } })
})
