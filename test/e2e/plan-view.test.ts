import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { describe, it, onTestFinished } from 'vitest'
import { routeColour } from '../../src/renderer/map/scene/route-colours'
import { expect, expectAccessible, openApp } from '../support/browser'
import { planViewPlan, openPlanView } from '../support/plan-view'
import { onGlobe, withDay, workedPlan } from '../support/planned'

/** How many pixels of the routes' canvas have a vehicle's full colour. */
const pixelsOf = (page, vehicle) =>
  page.locator('.leaflet-overlay-pane canvas').evaluate((canvas, colour) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height)
    const wanted = new Uint32Array(
      new Uint8Array([...colour.match(/\w\w/g).map((hex) => parseInt(hex, 16)), 255]).buffer,
    )[0]
    return new Uint32Array(data.buffer).filter((pixel) => pixel === wanted).length
  }, routeColour(vehicle))

describe('the Plan view', () => {
  it('chooses in list, map and charts together, and shows names as text', async () => {
    const name = '<img src=x onerror=alert(1)>'
    const { page, row, summary } = await openPlanView(await openApp(), planViewPlan({ Mill: { name } }))
    await expect(summary).toContainText('2 vehicles, fewest possible')
    await expect(summary).toContainText('210 plane units')
    await expect(summary).toContainText('5 stops · 85% full · 1 split customer')
    await expect.poll(() => pixelsOf(page, 2)).toBeGreaterThan(200)

    await row('Vehicle 1').click()
    await expect.poll(() => pixelsOf(page, 2)).toBeLessThan(100)
    const load = page.getByRole('slider', { name: 'Load' })
    await load.press('ArrowRight')
    await load.press('ArrowRight')
    await expect(load).toHaveAttribute('aria-valuetext', 'To 2. Florist: 50 of 100 kg (45 to drop, 5 collected)')
    await load.press('Enter')
    await expect(row('Florist')).toHaveAttribute('aria-selected', 'true')

    await page.getByRole('button', { name: 'Show everything' }).click()
    await page.getByRole('application').click()
    const card = page.getByRole('region', { name })
    await expect(card.getByRole('listitem')).toHaveText([
      /Mill-D1.*25 kg.*Vehicle 1 stop 3/,
      /Mill-D2.*35 kg.*Vehicle 2 stop 1/,
    ])
    await expect(page.locator('img[src=x]')).toHaveCount(0)
    await card.getByRole('button', { name: 'Vehicle 2' }).click()
    await expect(row('Vehicle 2')).toHaveAttribute('aria-selected', 'true')
    await expect(load).toHaveAttribute('aria-valuetext', /85 of 100 kg/)
    await expectAccessible(page)

    // Vehicle 2 serves the upper half of the map, so choosing it zooms in.
    const scale = () => page.locator('.foot > :first-child').evaluate((bar) => bar.outerHTML)
    const whole = await scale()
    await row('Vehicle 2').click()
    await expect.poll(scale).not.toBe(whole)
    await page.keyboard.press('Escape')
    await expect.poll(scale).toBe(whole)

    await page.getByRole('searchbox').fill('dairy-d')
    await expect(page.getByRole('treeitem')).toHaveText([/Vehicle 2/, /Dairy/])
  })

  it('shows times, parts, volume and what is unassigned, in the dark', async () => {
    const { page, row } = await openPlanView(await openApp({ colorScheme: 'dark' }), workedPlan())
    await expect(page.getByRole('radio', { name: 'Timeline' })).toBeChecked()
    await page.getByRole('radio', { name: 'Load' }).check()
    await expect(page.getByRole('slider', { name: 'Volume' })).toBeVisible()
    await expect(row('Forge')).toContainText('+70')
    await expect(row('Left for tomorrow')).toBeVisible()

    await page.getByRole('radio', { name: 'Timeline' }).check()
    const timeline = page.getByRole('listbox', { name: 'Timeline' })
    await timeline.getByRole('option', { name: 'Van 1' }).click()
    await timeline.getByRole('option', { name: 'Mill' }).click()
    await expect(row('Mill')).toHaveAttribute('aria-selected', 'true')
    await expect(row('Mill')).toContainText('08:20–09:00 · waits 40 min')
    await expect(row('Mill')).toContainText('300 of 566')
    await expectAccessible(page)
  })

  it('shows a day with only a matrix as lists and charts', async () => {
    const planned = planViewPlan()
    const sites = ['Depot', ...planned.day.customers.map(({ id }) => id)]
    const matrixOnly = {
      ...withDay(planned, {
        depot: { id: 'Depot' },
        customers: sites.slice(1).map((id) => ({ id })),
        source: { kind: 'matrix', name: 'km.csv', tableId: 'km' },
      }),
      table: { sites, distances: new Float64Array(25).fill(10) },
    }
    const { page, summary } = await openPlanView(await openApp(), matrixOnly, planned.day)
    await expect(summary).toContainText('70 matrix km')
    await expect(page.getByRole('slider', { name: 'Load' })).toBeVisible()
    await expect(page.getByRole('listbox', { name: 'Timeline' })).toBeVisible()
    await expect(page.getByRole('application')).toHaveCount(0)
  })

  it('credits its tiles, and falls back to land and borders while their server fails', async () => {
    const referers = new Set()
    let failing = false
    const tiles = createServer((request, response) => {
      referers.add(request.headers.referer)
      if (failing) response.writeHead(503).end()
      else response.writeHead(200, { 'Content-Type': 'image/svg+xml' }).end(readFileSync('resources/icon.svg'))
    }).listen(0, '127.0.0.1')
    await once(tiles, 'listening')
    onTestFinished(() => void tiles.close())
    const app = await openApp({ env: { SPLITLOAD_TILES: `http://127.0.0.1:${tiles.address().port}/{z}/{x}/{y}.png` } })
    const { page } = await openPlanView(app, onGlobe(planViewPlan()))
    const notice = page.getByText('The map tile server cannot be reached')

    await expect(page.locator('.leaflet-tile-loaded').first()).toBeVisible()
    await expect(page.getByRole('link', { name: 'OpenStreetMap' })).toBeVisible()
    await expect(notice).toBeHidden()
    expect([...referers]).toEqual([`${new URL(app.server.url).origin}/`])

    failing = true
    await page.reload()
    await expect(notice).toBeVisible()
    await expect(page.getByText('Natural Earth')).toBeVisible()
    await expect.poll(() => pixelsOf(page, 1)).toBeGreaterThan(100)

    failing = false
    await page.evaluate(() => dispatchEvent(new Event('online')))
    await expect(notice).toBeHidden()
  })
})
