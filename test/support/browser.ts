import { readFile } from 'node:fs/promises'
import AxeBuilder from '@axe-core/playwright'
import { expect as playwrightExpect } from '@playwright/test'
import { afterAll, onTestFinished } from 'vitest'
import { launchChromium } from './chromium'
import { startServer } from './server'
import { tempDir } from './temp'

/** Only a guard against hangs, and generous, since a test may share two cores with a solver. */
const PATIENCE_MS = 30_000

const LOCAL = /^(data:|blob:|about:|https?:\/\/(127\.0\.0\.1|localhost)[:/])/
const PAGE_FAULT = /Content Security Policy|^\w*Error: /

export const expect = playwrightExpect.configure({ timeout: PATIENCE_MS })

let browser
afterAll(async () => (await browser)?.close())

/**
 * The built app in a real browser, on a data folder of its own. The test fails if the page throws,
 * breaks its content security policy or asks for anything beyond loopback.
 */
export async function openApp({
  env = {},
  dataDir = tempDir(),
  warmSolver = false,
  firstUse = false,
  ...browserOptions
} = {}) {
  let server = await startServer({ dataDir, env })
  onTestFinished(() => server.stop())
  if (!firstUse) await server.call('settings.set', { askedServiceTime: true }).catch(() => {})
  browser ??= launchChromium()
  const context = await (
    await browser
  ).newContext({ viewport: { width: 1280, height: 720 }, locale: 'en-GB', ...browserOptions })
  context.setDefaultTimeout(PATIENCE_MS)
  // A warm-up takes both cores for seconds, which would add minutes to the whole run.
  if (!warmSolver)
    await context.addInitScript(() => {
      const send = window.fetch
      window.fetch = (url, ...rest) =>
        String(url).endsWith('solve.warmUp') ? new Promise(() => {}) : send(url, ...rest)
    })

  const faults = []
  context.on('weberror', (event) => faults.push(event.error().stack))
  context.on('console', (line) => line.type() === 'error' && PAGE_FAULT.test(line.text()) && faults.push(line.text()))
  context.on('request', (request) => LOCAL.test(request.url()) || faults.push(`A request to ${request.url()}`))
  onTestFinished(async ({ task }) => {
    await context.close()
    if (task.result?.state === 'fail' && server.log()) console.error(`The server said:\n${server.log()}`)
    if (faults.length > 0) throw new Error(`The page had faults:\n${faults.join('\n')}`)
  })

  async function newPage() {
    const opened = await context.newPage()
    await opened.goto(server.url)
    return opened
  }

  const page = await newPage()
  return {
    page,
    dataDir,
    newPage,
    get server() {
      return server
    },
    call: (name, input = undefined) => server.call(name, input),
    /** Quits, runs `meanwhile`, and starts again on the same data folder. */
    async restart(meanwhile = () => {}) {
      await page.goto('about:blank')
      await server.stop()
      await meanwhile()
      server = await startServer({ dataDir, env })
      await page.goto(server.url)
    },
    async download(trigger) {
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()])
      const bytes = await readFile(await download.path())
      return { fileName: download.suggestedFilename(), bytes, text: bytes.toString() }
    },
  }
}

/** `within` is a selector. A popup menu needs it, since it rightly stands outside the page's landmarks. */
export async function expectAccessible(page, within = undefined) {
  // Colours are judged as they end up, not halfway through a fade.
  await page.evaluate(() => {
    const ending = document.getAnimations().filter((fade) => fade.effect.getComputedTiming().endTime !== Infinity)
    for (const fade of ending) fade.finish()
  })
  // The other mode opens a second page for each check, which only frames from other sites need.
  const axe = new AxeBuilder({ page }).setLegacyMode()
  const { violations } = await (within ? axe.include(within) : axe).analyze()
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
  )
  expect(found).toEqual([])
}
