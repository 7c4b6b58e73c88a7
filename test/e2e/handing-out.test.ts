import { fileURLToPath } from 'node:url'
import { strFromU8, unzipSync } from 'fflate'
import Papa from 'papaparse'
import { onTestFinished, test } from 'vitest'
import { DEFAULT_SEARCH } from '../../src/domain/model/search'
import { expect, expectAccessible, openApp } from '../support/browser'
import { planeDay, planOf } from '../support/days'
import { fleetDayPlan, onGlobe, plannedOf, planWithText, withCapacity, workedPlan } from '../support/planned'
import { tempFile } from '../support/temp'

const FIXTURE = fileURLToPath(new URL('../fixtures/scenario-v1.splitload', import.meta.url))

async function openWithPlan(planned, { name = 'Monday', day = planned.day, ...options } = {}) {
  const app = await openApp(options)
  const { id } = await app.call('scenarios.create', {
    name,
    date: '2026-03-02',
    day,
    search: DEFAULT_SEARCH,
  })
  await app.call('plans.create', { scenarioId: id, name: 'Draft', draft: true, planned })
  await app.call('scenarios.open', { id })
  await app.page.reload()
  await expect(app.page.getByRole('button', { name: 'Save plan' })).toBeVisible()
  return app
}

const openMenu = (page) => page.getByRole('button', { name: 'Export', exact: true }).click()
const item = (page, name) => page.getByRole('menuitem', { name })

async function choose(page, name) {
  await openMenu(page)
  await item(page, name).click()
}

async function pdfOf(page) {
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1')
  return {
    pages: pdf.match(/\/Type \/Page\b/g).length,
    width: Math.round(Number(pdf.match(/\/MediaBox \[0 0 ([\d.]+)/)[1])),
  }
}

/** A headless browser has no print window, so this notes what one would have been given. */
async function notePrints(page) {
  await page.evaluate(() => {
    window.prints = []
    window.print = () => prints.push({ title: document.title, text: document.querySelector('.print-copy').textContent })
  })
  return () => page.evaluate(() => prints)
}

test('exports the plan, or one vehicle, in a CSV style that is remembered', async () => {
  const app = await openWithPlan(onGlobe(workedPlan()))
  const { page } = app
  await page.keyboard.press('ControlOrMeta+e')
  await expect(item(page, 'Excel workbook')).toBeVisible()
  await expectAccessible(page, '[role="menu"]')
  const workbook = await app.download(() => item(page, 'Excel workbook').click())
  expect(workbook.fileName).toBe('Monday - route sheets.xlsx')
  expect(workbook.text).toContain('xl/worksheets/sheet5.xml')

  await openMenu(page)
  await page.getByRole('menuitemradio', { name: 'Semicolon' }).click()
  const sheets = await app.download(() => item(page, 'Route sheets (CSV)').click())
  expect(sheets.text).toMatch(/^\uFEFFVehicle;[^]*Café Crème[^]*;Bakery-D2;20,5;[^]*300 of 566[^]*Unassigned;Forge-P1/)
  expect(await app.call('settings.get')).toMatchObject({ csvStyle: 'semicolon' })

  await choose(page, 'One vehicle')
  await page.getByRole('dialog').getByLabel('Vehicle').selectOption({ label: 'Vehicle 2' })
  await expectAccessible(page)
  const gpx = await app.download(() => page.getByRole('button', { name: 'GPX' }).click())
  expect(gpx.fileName).toBe('Monday - routes - vehicle 2.gpx')
  expect(gpx.text.match(/<rte>|Café/g)).toEqual(['<rte>'])
})

test('asks before a plan that breaks a rule goes out, and marks the rule', async () => {
  const app = await openWithPlan(withCapacity(workedPlan(), 400))
  const { page } = app
  const downloads = []
  page.on('download', (download) => downloads.push(download.suggestedFilename()))
  const question = page.getByRole('dialog', { name: 'This plan breaks a rule' })

  await openMenu(page)
  await expect(item(page, /GPX.*Needs latitude and longitude/)).toBeDisabled()
  await item(page, 'Loading list').click()
  await expect(question).toContainText('Van 1: Overloaded by 20.5 kg')
  await question.getByRole('button', { name: 'Cancel' }).click()
  await choose(page, 'Route sheets (CSV)')
  const { text } = await app.download(() => question.getByRole('button', { name: 'Export anyway' }).click())
  expect(text).toContain('Overloaded by 20.5 kg')
  expect(downloads).toEqual(['Monday - route sheets.csv'])

  const prints = await notePrints(page)
  await choose(page, 'Print')
  await page.getByRole('button', { name: 'Print…' }).click()
  await question.getByRole('button', { name: 'Print anyway' }).click()
  await expect.poll(prints).toMatchObject([{ text: expect.stringMatching(/1 broken rule[^]*Overloaded by 20.5 kg/) }])
})

test('prints an overview and a page for each vehicle', async () => {
  const { page } = await openWithPlan(onGlobe(workedPlan()), { colorScheme: 'dark' })
  const prints = await notePrints(page)
  await page.keyboard.press('ControlOrMeta+p')
  const preview = page.getByRole('region', { name: 'Preview' })
  await expect(preview.getByRole('heading', { level: 3 })).toHaveText(['Overview', 'Vehicle 1 · Van 1', 'Vehicle 2'])
  await expect(preview.getByRole('img', { name: 'Sketch of the route' })).toHaveCount(2)
  await expect(preview.getByRole('row', { name: 'Forge-P1' })).toContainText('Left for tomorrow')
  await expect(preview.getByRole('row', { name: 'Bakery-D1' })).toContainText(/Liège.*Drop 100.*Bakery-D1.*Side door/)
  await expect(preview.getByRole('heading', { name: 'Loading list' }).first()).toContainText(/first: 2.\(300\), 1/)
  await page.getByLabel('Navigation codes').selectOption({ label: 'For each stop' })
  await expect(preview.getByRole('img', { name: 'Navigation to stop 1' })).toHaveCount(2)
  await expectAccessible(page)
  expect(await pdfOf(page)).toEqual({ pages: 3, width: 595 })

  await page.getByLabel('Vehicles').selectOption({ label: 'Vehicle 2' })
  await page.getByLabel('Loading list').selectOption({ label: 'On a page of its own' })
  await page.getByLabel('Paper').selectOption({ label: 'US Letter' })
  await expect(preview.getByRole('listitem').first()).toContainText(/Mill.*266 of 566 kg/)
  expect(await pdfOf(page)).toEqual({ pages: 2, width: 612 })
  await page.getByRole('button', { name: 'Save as PDF' }).click()
  await expect
    .poll(prints)
    .toEqual([{ title: 'Monday - route sheets - vehicle 2', text: expect.not.stringContaining('Café') }])

  await page.keyboard.press('Escape')
  await expect(page.locator('.print-copy')).toHaveCount(0)
})

test('prints each trip with its own loading list, and the break and reload in their places', async () => {
  const { page } = await openWithPlan(fleetDayPlan())
  await page.keyboard.press('ControlOrMeta+p')
  const preview = page.getByRole('region', { name: 'Preview' })
  await expect(preview.getByRole('heading', { level: 4 })).toHaveText([
    /Trip 1 of 2/,
    /list for trip 1/,
    /Trip 2 of 2/,
    /list for trip 2/,
  ])
  await expect(preview).toContainText(
    /08:00–08:10, 14:00–16:00.*Break of 15 min on the way.*Reload at Depot.*Needs chilled.*Ready at 09:00.*ends at North.*ends at the last stop/,
  )
  await expectAccessible(page)
})

test('a long route flows onto further pages, and vehicles beyond the preview are printed too', async () => {
  const customers = Array.from({ length: 74 }, (_, place) => [
    `C${place}`,
    { at: [place % 9, place % 7], deliveries: [1] },
  ])
  const day = planeDay(100, Object.fromEntries(customers))
  const ids = day.orders.map(({ id }) => id)
  const { page } = await openWithPlan(plannedOf(day, planOf(day, ids.slice(14), ...ids.slice(0, 14).map((id) => [id]))))
  await choose(page, 'Print')
  await expect(page.getByText('All 15 vehicles are printed')).toBeAttached()
  await page.getByLabel('Overview page').uncheck()
  expect((await pdfOf(page)).pages).toBe(14 + 2)
})

test("users' text stays text on paper", async () => {
  const text = `</style><img src=x onerror="throw Error('ran')">{{ 1 + 1 }}`
  const { page } = await openWithPlan(planWithText(text), { name: text })
  await choose(page, 'Print')
  await expect(page.getByRole('heading', { name: `Vehicle 1 · ${text}` })).toBeVisible()
  expect((await pdfOf(page)).pages).toBe(2)
  await expect(page.locator('.paper img')).toHaveCount(0)
})

test('remembers what each driver was given, on paper or for a phone, through a restart', async () => {
  const app = await openWithPlan(onGlobe(workedPlan()), { permissions: ['clipboard-read'] })
  const { page } = app
  const prints = await notePrints(page)
  await choose(page, 'Print')
  await page.getByLabel('Vehicles').selectOption({ label: 'Vehicle 1 · Van 1' })
  await page.getByRole('button', { name: 'Print…' }).click()
  await expect.poll(prints).toHaveLength(1)
  const scenarioId = (await app.call('scenarios.last')).id
  await expect.poll(() => app.call('handouts.get', { scenarioId })).toBeDefined()

  await app.restart()
  await choose(page, 'Drivers’ phones')
  await expect(page.getByRole('radio', { name: 'Van 1 Handed out' })).toBeVisible()
  await expect(page.getByRole('radio', { name: 'Vehicle 2 To send' })).toBeChecked()
  await page.getByLabel('Navigation app').selectOption({ label: 'Waze' })
  await expectAccessible(page)
  // As in the desktop app, which grants no permissions.
  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error('Denied'))))
  await page.getByRole('button', { name: 'Copy as message' }).click()
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^Vehicle 2[^]*266 of 566[^]*waze/)
  await expect(page.getByRole('radio', { name: 'Vehicle 2 Handed out' })).toBeVisible()

  const zip = await app.download(() => page.getByRole('button', { name: 'Save all pages' }).click())
  const pages = unzipSync(zip.bytes)
  expect(Object.keys(pages)).toEqual(['Van 1 - vehicle 1 - 2026-03-02.html', 'Route - vehicle 2 - 2026-03-02.html'])
  await page.keyboard.press('Escape')
  await choose(page, 'Print')
  await expect(page.getByText('No sheet needs printing again')).toBeVisible()

  const scenario = await app.call('scenarios.get', { id: scenarioId })
  scenario.day.customers[1].position.latitude += 0.3
  await app.call('scenarios.save', scenario)
  await page.reload()
  await expect(page.getByRole('tree')).toBeVisible()
  await choose(page, 'Print')
  await expect(page.getByRole('dialog')).toContainText('Since this plan was made: 1 changed customer')
  await expect(page.getByText('No sheet needs printing again')).toBeHidden()

  const phone = await page
    .context()
    .browser()
    .newPage({ javaScriptEnabled: false, viewport: { width: 360, height: 640 } })
  onTestFinished(() => phone.close())
  await phone.setContent(strFromU8(Object.values(pages)[0]))
  await phone.getByRole('checkbox', { name: 'Collect 40 kg' }).check()
  await expect(phone.getByRole('link', { name: 'Call' })).toHaveAttribute('href', 'tel:+3240000000')
  await expect(phone.getByRole('link', { name: 'Navigate' }).first()).toHaveAttribute('href', /ll=50.04%2C4.03&nav/)
  expect((await phone.locator('main').boundingBox()).width).toBe(336)
})

test("finds a caller, and exports arrival windows with the user's message, asking first about a what-if", async () => {
  const planned = workedPlan()
  const app = await openWithPlan(planned, { day: withCapacity(planned, 400).day })
  const { page } = app
  await page.getByRole('searchbox').fill('04 0000000')
  await expect(page.getByRole('tree')).toContainText('Café Crème')
  await expect(page.getByRole('tree')).not.toContainText('Mill')

  await choose(page, 'arrival windows')
  await page.getByLabel('Message', { exact: true }).fill('{name}')
  await expect(page.getByRole('button', { name: 'Export all' })).toBeDisabled()
  await page.getByLabel('Message', { exact: true }).fill('{customer}: {window}')
  await page.getByLabel('Width of a window').fill('30')
  await page.getByLabel('Search the customers').fill('+3240000000')
  await expect(page.getByRole('listitem').filter({ hasText: '08:00' })).toHaveText([/Café Crème: 08:00–08:05/])
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Export all' }).click()
  const question = page.getByRole('dialog', { name: 'This plan does not fit your fleet' })
  await expect(question).toContainText('Van 1: Overloaded by 20.5 kg')
  const { fileName, text } = await app.download(() => question.getByRole('button', { name: 'Export anyway' }).click())
  expect(fileName).toBe('Monday - arrival windows.csv')
  const { data } = Papa.parse(text, { header: true, skipEmptyLines: true })
  expect(data.map((row) => row.Message)).toEqual(['Café Crème: 08:00–08:05', 'Mill: 09:00–09:30', ''])
  expect((await app.call('settings.get')).arrivals).toEqual({ width: 30, template: '{customer}: {window}' })
})

test('a scenario file imports with its plans and exports again, and a damaged one changes nothing', async () => {
  const app = await openApp()
  const { page } = app
  const importFile = async (path) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), item(page, 'Import scenario').click()])
    await chooser.setFiles(path)
  }
  await openMenu(page)
  await expect(page.getByRole('menu')).toContainText('Plan routes first')
  await expect(item(page, 'Export scenario')).toBeDisabled()
  await importFile(tempFile('half.splitload', '{"format":"splitload-scenario","version":1,'))
  await expect(page.getByText('half.splitload: This scenario file is damaged').first()).toBeVisible()
  expect(await app.call('scenarios.list')).toEqual([])

  await openMenu(page)
  await importFile(FIXTURE)
  await expect(page).toHaveTitle(/Lundi à Liège/)
  const { fileName, text } = await app.download(() => choose(page, 'Export scenario'))
  expect(fileName).toBe('Lundi à Liège.splitload')
  expect(JSON.parse(text).plans.map(({ name }) => name)).toEqual(['On a plane', 'By matrix', 'By server', 'Draft'])
})
