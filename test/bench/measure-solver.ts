// How soon the default solver answers, and in how much memory: npm run measure -- solver [NODE]
// NODE is the Node that starts the command line. An old one starts a second process, which counts too.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { DEFAULT_SEARCH } from '../../src/domain/model/search'
import { forkWithNode } from '../../src/wire/child-process'
import { BIN, ENTRIES_DIR } from '../support/built'
import { launchChromium } from '../support/chromium'
import { descendantsOf, runningProcesses } from '../support/processes'
import { startServer } from '../support/server'
import { generateDay, ordersCsv, toDay } from './generate-day'
import { markdownTable } from './markdown'

const [node = process.execPath] = process.argv.slice(2)
const TRIES = 3
const MEMORY_PERIOD_MS = 250

/** Presses a button, and times the page until the frame in which `selector` has text that matches. */
const secondsUntil = (button, selector, pattern) =>
  button.evaluate(
    async (element, [selector, pattern]) => {
      const started = performance.now()
      element.click()
      const shown = () => [...document.querySelectorAll(selector)].some((found) => pattern.test(found.textContent))
      do await new Promise(requestAnimationFrame)
      while (!shown())
      await new Promise(requestAnimationFrame)
      return (performance.now() - started) / 1000
    },
    [selector, pattern],
  )

async function inTheWindow(browser, customers) {
  const server = await startServer()
  const day = toDay(generateDay({ customers }))
  const [firstPlans, answers, stops] = [[], [], []]
  try {
    await server.call('settings.set', { askedServiceTime: true })
    for (let attempt = 0; attempt < TRIES; attempt++) {
      const scenario = { name: 'Measure', date: '2026-01-05', day, search: { ...DEFAULT_SEARCH, timeLimit: 60 } }
      await server.call('scenarios.open', { id: (await server.call('scenarios.create', scenario)).id })
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } })
      await page.goto(server.url)
      await page.getByRole('button', { name: 'Plan', exact: true }).click()
      await page.getByText('Natural Earth').waitFor()
      await page.waitForTimeout(1000)
      firstPlans.push(await secondsUntil(page.getByRole('button', { name: 'Plan routes' }), '[role=treeitem]', /./))
      await page.waitForTimeout(2000)
      stops.push(await secondsUntil(page.getByRole('button', { name: 'Stop' }), 'button', /Plan routes/))
      await page.close()
      answers.push(await solverStop(customers))
    }
  } finally {
    await server.stop()
  }
  return [customers, ...[firstPlans, answers, stops].map((times) => `${Math.max(...times).toFixed(2)} s`)]
}

/** From Stop until the solver process has handed over its checked plan. */
async function solverStop(customers) {
  const solver = forkWithNode(fileURLToPath(new URL('solver-process.js', ENTRIES_DIR)))
  const request = { day: toDay(generateDay({ customers })), search: { ...DEFAULT_SEARCH, timeLimit: 60 } }
  const next = (wanted) => new Promise((resolve) => solver.onMessage((message) => wanted(message) && resolve(message)))
  await next(({ type }) => type === 'ready')
  solver.send({ type: 'solve', request })
  await next(({ best }) => best)
  await sleep(2000)
  const started = performance.now()
  solver.send({ type: 'stop' })
  await next(({ type }) => type === 'done')
  solver.kill()
  return (performance.now() - started) / 1000
}

async function onTheCommandLine(folder, customers, flags) {
  const file = join(folder, 'day.csv')
  writeFileSync(file, ordersCsv(generateDay({ customers })))
  const started = performance.now()
  const elapsed = () => `${((performance.now() - started) / 1000).toFixed(1)} s`
  const child = spawn(node, [BIN, 'solve', file, '--capacity', '1000', '--format', 'json', ...flags])
  let [firstPlan, json, kilobytes] = ['', '', 0]
  child.stderr.on('data', (text) => (firstPlan ||= /vehicles/.test(text) ? elapsed() : ''))
  child.stdout.on('data', (text) => (json += text))
  const sampling = setInterval(() => {
    const all = runningProcesses()
    const family = all.filter(({ pid }) => [child.pid, ...descendantsOf(child.pid, all)].includes(pid))
    kilobytes = Math.max(
      kilobytes,
      family.reduce((total, member) => total + member.kilobytes, 0),
    )
  }, MEMORY_PERIOD_MS)
  await once(child, 'close')
  clearInterval(sampling)
  const { vehicles, minimumVehicles } = JSON.parse(json).summary
  const memory = `${Math.round((kilobytes * 1024) / 1e6)} MB`
  return [customers, flags.join(' ') || 'none', firstPlan, elapsed(), memory, `${vehicles} / ${minimumVehicles}`]
}

const browser = await launchChromium()
const window = [await inTheWindow(browser, 100), await inTheWindow(browser, 2750)]
await browser.close()
console.log(
  markdownTable(
    ['Customers', `First plan on screen, worst of ${TRIES}`, 'Stop: solver answers', 'Stop: stored and shown'],
    window,
  ),
)

const folder = mkdtempSync(join(tmpdir(), 'splitload-measure-'))
const commandLine = [
  await onTheCommandLine(folder, 2750, ['--time-limit', '10']),
  await onTheCommandLine(folder, 10_000, []),
]
rmSync(folder, { recursive: true })
console.log(
  `\n${markdownTable(['Customers', 'Flags', 'First plan', 'Ended', 'Peak memory', 'Vehicles / bound'], commandLine)}`,
)
