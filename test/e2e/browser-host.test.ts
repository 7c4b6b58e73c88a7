import { once } from 'node:events'
import { createServer } from 'node:http'
import { onTestFinished, test } from 'vitest'
import { expect, openApp } from '../support/browser'
import { openPlanView, planViewPlan } from '../support/plan-view'
import { fullPlannedDay, newScenario, plannedOf } from '../support/scenarios'
import { startServer } from '../support/server'

/** Another site on this machine, which notes the requests that reach it. */
async function otherSite() {
  const requests = []
  const server = createServer((request, response) => {
    requests.push(request)
    response.writeHead(request.url === '/' ? 200 : 404, { 'Content-Type': 'text/html' }).end('<title>Other</title>')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return { origin: `http://127.0.0.1:${server.address().port}`, requests }
}

test('tile requests carry a Referer, and never the token', async () => {
  const tiles = await otherSite()
  const { page, call, server } = await openApp({ env: { SPLITLOAD_TILES: `${tiles.origin}/{z}/{x}/{y}.png` } })
  const day = { ...fullPlannedDay().day, source: { kind: 'straight' } }
  const { id } = await call('scenarios.create', newScenario({ day }))
  await call('plans.create', { scenarioId: id, name: 'Plan', planned: plannedOf(day) })
  await call('scenarios.open', { id })
  await page.reload()
  await expect.poll(() => tiles.requests.length).toBeGreaterThan(0)
  const { origin, searchParams } = new URL(server.url)
  expect(tiles.requests[0].headers.referer).toBe(`${origin}/`)
  expect(JSON.stringify(tiles.requests.map((request) => request.headers))).not.toContain(searchParams.get('token'))
})

test('the address without its token says what to do, and another site’s page cannot call the service', async () => {
  const { page, server } = await openApp()
  const { origin, searchParams } = new URL(server.url)
  await page.goto(origin)
  await expect(page.getByText('Open the full address that Splitload printed')).toBeVisible()

  await page.goto((await otherSite()).origin)
  const ask = ([url, token]) =>
    fetch(url, { method: 'POST', headers: { Authorization: `Bearer ${token}` } }).then(
      () => 'answered',
      () => 'refused',
    )
  expect(await page.evaluate(ask, [`${origin}/api/call/scenarios.list`, searchParams.get('token')])).toBe('refused')
})

test('an edit made while the service is down is saved once it is back', async () => {
  const app = await openApp()
  const { page, fromMenu, plans } = await openPlanView(app, planViewPlan())
  const [{ id }] = await plans()
  await app.server.stop()
  await fromMenu('Vehicle 1', 'Lock the route')
  await expect(page.getByText('Not saved', { exact: true })).toBeVisible()

  const again = await startServer({ dataDir: app.dataDir, port: new URL(app.server.url).port })
  onTestFinished(() => again.stop())
  await page.getByLabel('New address').fill(again.url)
  await page.keyboard.press('Enter')
  await expect(page.getByText('Saved', { exact: true })).toBeVisible()
  expect((await again.call('plans.get', { id })).plan.trips[0].locked).toBe(true)
})
