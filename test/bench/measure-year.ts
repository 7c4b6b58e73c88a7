// npm run measure -- year [BOOK]
// A year of 250 days on roads. Each has 300 customers out of a book of 800, or of BOOK, and two plans with their shapes.
import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DEFAULT_SEARCH, legKey, sitesOf } from '../../src/domain/model'
import { Random } from '../../src/domain/random'
import { legsWithoutShape } from '../../src/domain/roads/roads'
import { backUp } from '../../src/store/backups'
import { databasePath, openDatabase } from '../../src/store/open-database'
import { createPlan } from '../../src/store/plans'
import { createScenario } from '../../src/store/scenarios'
import { saveSettings } from '../../src/store/settings'
import { launchChromium } from '../support/chromium'
import { startServer } from '../support/server'
import { generateDay, toDay } from './generate-day'
import { onRoads, planInTurn, roadTable, withRoadTable } from './large-plans'
import { markdownTable } from './markdown'

const [DAYS, CUSTOMERS, BOOK] = [250, 300, Number(process.argv[2] ?? 800)]
const POINTS_PER_LEG = 150
const TARGETS = { megabytes: 250, onScreenMs: 1000 }

const dataDir = mkdtempSync(join(tmpdir(), 'splitload-measure-'))
const random = new Random(1)
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1]

async function timed(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** Each point strays by up to 30 m from a straight line. */
function shapesOf({ day, plan }) {
  const shape = (from, to) =>
    Array.from({ length: POINTS_PER_LEG }, (_, point) =>
      ['latitude', 'longitude'].map((axis) => {
        const degrees = from[axis] + ((to[axis] - from[axis]) * point) / (POINTS_PER_LEG - 1)
        return (Math.round(degrees * 1e5) + random.between(-30, 30)) / 1e5
      }),
    ).flat()
  return Object.fromEntries(
    legsWithoutShape(day, plan).map(([a, b]) => [legKey(a.id, b.id), shape(a.position, b.position)]),
  )
}

function storeDays(db, count) {
  const book = toDay(generateDay({ customers: BOOK, windows: true }))
  const everyone = sitesOf(book)
  const whole = roadTable(everyone)
  for (let number = 0; number < count; number++) {
    const customers = random.shuffle([...book.customers]).slice(0, CUSTOMERS)
    const orders = toDay(generateDay({ customers: CUSTOMERS, seed: number })).orders.map((order, place) => ({
      ...order,
      id: `A-${number}-${place}`,
      customer: customers[Number(order.customer.slice(1)) - 1].id,
    }))
    const day = onRoads({ ...book, customers, orders })
    const places = sitesOf(day).map((site) => everyone.indexOf(site))
    const part = (values) =>
      Float64Array.from(places.flatMap((from) => places.map((to) => values[from * everyone.length + to])))
    const table = {
      sites: sitesOf(day).map(({ id }) => id),
      distances: part(whole.distances),
      minutes: part(whole.minutes),
    }
    const date = new Date(Date.UTC(2026, 0, 5 + Math.floor(number / 5) * 7 + (number % 5))).toISOString().slice(0, 10)
    const { id } = createScenario(db, { name: date, date, day, search: DEFAULT_SEARCH })
    const [, opened] = [false, true].map((draft) => {
      const planned = planInTurn(day, draft ? 12 : 13)
      return createPlan(db, {
        scenarioId: id,
        name: 'Plan',
        draft,
        planned: { ...planned, table, shapes: shapesOf(planned) },
      })
    })
    saveSettings(db, { lastScenarioId: id, lastPlanId: opened.id })
  }
}

/** From starting the server's process, and from asking for the page, until the routes are listed. */
async function timeStart(browser) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } })
  // A new tab is busy for a moment, which is not the app's doing.
  await page.waitForTimeout(1000)
  const start = performance.now()
  const server = await startServer({ dataDir })
  const ofPage = await timed(async () => {
    await page.goto(server.url, { waitUntil: 'commit' })
    await page.waitForFunction(() => document.querySelector('[role=treeitem]'))
  })
  const ofProcess = performance.now() - start
  await page.close()
  await server.stop()
  return { ofProcess, ofPage }
}

async function timeStarts(browser) {
  const starts = []
  while (starts.length < 5) starts.push(await timeStart(browser))
  const [ofProcess, ofPage] = ['ofProcess', 'ofPage'].map((part) => median(starts.map((start) => start[part])))
  return { ofProcess, ofPage }
}

async function timeEdits(planned) {
  const server = await startServer()
  const { id: scenarioId } = await server.call('scenarios.create', {
    name: 'Edits',
    date: '2026-03-02',
    day: planned.day,
    search: DEFAULT_SEARCH,
  })
  const { id } = await server.call('plans.create', { scenarioId, name: 'Plan', planned })
  const times = []
  for (let revision = 1; revision <= 31; revision++)
    times.push(await timed(() => server.call('plans.update', { id, revision, plan: planned.plan })))
  await server.stop()
  return median(times)
}

const browser = await launchChromium()
try {
  const { db } = openDatabase(dataDir)
  storeDays(db, 1)
  const withOneDay = await timeStarts(browser)
  storeDays(db, DAYS - 1)
  const megabytes = statSync(databasePath(dataDir)).size / 1e6
  const backupMs = await timed(() => backUp(db, dataDir, 'daily'))
  db.close()
  const { ofProcess: onScreenMs, ofPage } = await timeStarts(browser)
  const large = planInTurn(toDay(generateDay({ customers: 1000 })), 20)
  const rows = [
    ['Database (MB)', megabytes],
    ['Backup (ms)', backupMs],
    ['Last scenario on screen, from the start of the process (ms)', onScreenMs],
    ['Of that, from the request for the page (ms)', ofPage],
    ['From the start of the process with only one day stored (ms)', withOneDay.ofProcess],
    ['Saving an edit at 1,000 customers, on straight lines (ms)', await timeEdits(large)],
    ['The same with a matrix (ms)', await timeEdits(withRoadTable(large))],
  ]
  console.log(
    markdownTable(
      ['Figure', 'Measured'],
      rows.map(([what, value]) => [what, Math.round(value)]),
    ),
  )
  if (megabytes > TARGETS.megabytes || onScreenMs > TARGETS.onScreenMs) process.exitCode = 1
} finally {
  await browser.close()
  rmSync(dataDir, { recursive: true })
}
