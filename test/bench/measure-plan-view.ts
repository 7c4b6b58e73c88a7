/**
 * How fast the Plan view is in a real browser: `npm run measure -- plan-view [CUSTOMERS]`.
 * It pans the map during a solve, and then edits the plan from the keyboard.
 */
import { DEFAULT_SEARCH } from '../../src/domain/model/search'
import { launchChromium } from '../support/chromium'
import { startServer } from '../support/server'
import { generateDay, toDay } from './generate-day'

const CUSTOMERS = Number(process.argv[2] ?? 1000)
const PAN_SECONDS = 6
const EDIT_ROUNDS = 8
/** A quick person's pace. Edits back to back run on warm caches and look faster than they are. */
const BETWEEN_EDITS_MS = 250
const EDIT_TARGET_MS = 100

function report(what, times) {
  const sorted = times.toSorted((a, b) => a - b)
  const at = (share) => sorted[Math.floor(share * (sorted.length - 1))].toFixed(0)
  console.log(
    `${what}: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, worst ${at(1)} ms (${times.length} samples)`,
  )
}

/** The time between frames while the map is dragged to and fro, with a release after each stroke. */
async function framesWhilePanning(page) {
  const { x, y, width, height } = await page.getByRole('application').boundingBox()
  const frames = await page.evaluateHandle(() => {
    const times = []
    const note = (time) => times.push(time) && requestAnimationFrame(note)
    requestAnimationFrame(note)
    return times
  })
  const ends = [0.3, 0.7].map((share) => [x + width * share, y + height / 2])
  for (const until = Date.now() + PAN_SECONDS * 1000; Date.now() < until; ends.reverse()) {
    await page.mouse.move(...ends[0])
    await page.mouse.down()
    await page.mouse.move(...ends[1], { steps: 40 })
    await page.mouse.up()
  }
  const times = await frames.jsonValue()
  return times.slice(1).map((time, frame) => time - times[frame])
}

/** From the key press to the start of the frame after the one that draws the edit. */
async function timeToShow(page, keys) {
  const timing = await page.evaluateHandle(() => {
    const status = () => document.querySelector('.side > [role=status]').textContent
    const before = status()
    const { promise, resolve } = Promise.withResolvers()
    const pressed = ({ key, timeStamp }) => {
      if (['Alt', 'Control', 'Meta', 'Shift'].includes(key)) return
      removeEventListener('keydown', pressed, true)
      requestAnimationFrame(() => {
        const shown = status() !== before
        requestAnimationFrame(() => resolve({ shown, time: performance.now() - timeStamp }))
      })
    }
    addEventListener('keydown', pressed, true)
    return { promise }
  })
  await page.waitForTimeout(BETWEEN_EDITS_MS)
  await page.keyboard.press(keys)
  const { shown, time } = await timing.evaluate(({ promise }) => promise)
  if (!shown) throw new Error(`${keys} changed nothing in the next frame`)
  return time
}

const server = await startServer()
const browser = await launchChromium()
await server.call('settings.set', { askedServiceTime: true })
try {
  const day = toDay(generateDay({ customers: CUSTOMERS }))
  const search = { ...DEFAULT_SEARCH, timeLimit: 120 }
  const { id } = await server.call('scenarios.create', { name: 'Measure', date: '2026-01-05', day, search })
  await server.call('scenarios.open', { id })
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } })
  await page.goto(server.url)
  await page.getByRole('button', { name: 'Plan', exact: true }).click()
  await page.getByText('Natural Earth').waitFor()
  console.log(`${CUSTOMERS} customers, ${day.orders.length} orders, 1280 x 720, Chromium ${browser.version()}`)

  await page.getByRole('button', { name: 'Plan routes' }).click()
  await page.getByRole('tree').waitFor()
  report('Frames while panning during a solve', await framesWhilePanning(page))
  await page.getByRole('button', { name: 'Stop' }).click()
  await page.getByText('Drag a stop to move it').waitFor()
  report('Frames while panning after it', await framesWhilePanning(page))

  await page.getByRole('treeitem').first().click()
  await page.getByRole('treeitem').nth(2).click()
  const edits = []
  for (let round = 0; round < EDIT_ROUNDS; round++)
    for (const keys of ['Alt+ArrowDown', 'ControlOrMeta+z', 'Delete', 'ControlOrMeta+z'])
      edits.push(await timeToShow(page, keys))
  report(`An edit shows (target ${EDIT_TARGET_MS} ms)`, edits)
} finally {
  await browser.close()
  await server.stop()
}
