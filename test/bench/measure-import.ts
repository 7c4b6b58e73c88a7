// npm run measure -- import
// How long large files take to read and to refuse, and how the window and the service answer meanwhile.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Random } from '../../src/domain/random'
import { BIN } from '../support/built'
import { launchChromium } from '../support/chromium'
import { startServer } from '../support/server'
import { bloatedWorkbook, workbookOf } from '../support/workbooks'

const IMPORT_TARGET_MS = 3000
const REFUSAL_TARGET_MS = 2000

const folder = mkdtempSync(join(tmpdir(), 'splitload-measure-'))

function report(what, ms, target = Infinity, remark = '') {
  console.log(
    `${what.padEnd(52)}${ms.toFixed(0).padStart(6)} ms  ${ms > target ? `OVER ${target} ms ` : ''}${remark}`.trimEnd(),
  )
  if (ms > target) process.exitCode = 1
}

function rowsOf(count, customers = Math.min(count / 5, 10_000)) {
  const random = new Random(1)
  const place = (degrees) => Number((degrees + random.next()).toFixed(6))
  const sites = Array.from({ length: customers }, (_, number) => [`Bäckerei ${number}`, place(48), place(11)])
  const rowOf = (number) => {
    const [customer, ...position] = sites[number % customers]
    return [
      `A-${number}`,
      customer,
      random.pick(['Lieferung', 'Abholung']),
      random.between(1, 20_000) / 10,
      ...position,
    ]
  }
  return [
    ['Auftrag', 'Kunde', 'Art', 'Gewicht (kg)', 'Breitengrad', 'Längengrad'],
    ...Array.from({ length: count }, (_, number) => rowOf(number)),
  ]
}

/** As a German Excel saves it: Windows-1252, semicolons and decimal commas. */
const csvOf = (rows) => Buffer.from(rows.map((row) => row.join(';').replaceAll('.', ',')).join('\r\n'), 'latin1')

function write(name, bytes) {
  writeFileSync(join(folder, name), bytes)
  return join(folder, name)
}

function timeCheck(path, status) {
  const start = performance.now()
  const run = spawnSync(process.execPath, [BIN, 'check', path], { encoding: 'utf8' })
  if (run.status !== status) throw new Error(`check ${path} ended with ${run.status}:\n${run.stderr.slice(0, 500)}`)
  return performance.now() - start
}

function measureGrowth() {
  console.log('splitload check, from start to exit')
  for (const count of [25_000, 50_000, 100_000]) {
    const ms = timeCheck(write(`${count}.csv`, csvOf(rowsOf(count))), 0)
    report(
      `  ${count} rows of CSV`,
      ms,
      count === 50_000 ? IMPORT_TARGET_MS : Infinity,
      `${((ms * 1000) / count).toFixed(0)} µs a row`,
    )
  }
  report(
    '  50000 rows of a workbook',
    timeCheck(write('50000.xlsx', workbookOf({ Orders: rowsOf(50_000) })), 0),
    IMPORT_TARGET_MS,
  )
}

function measureRefusals() {
  const random = new Random(2)
  const tooMany = rowsOf(100_001)
  const files = {
    '51 MB': Buffer.alloc(51 * 2 ** 20, 'a,b\n'),
    '100,001 orders': csvOf(tooMany),
    '100,001 orders in a workbook': workbookOf({ Orders: tooMany }),
    '49 MB of short rows': Buffer.concat([Buffer.from('customer,quantity\n'), Buffer.alloc(49 * 2 ** 20, 'A,1\n')]),
    '10,001 customers': csvOf(rowsOf(50_000, 10_001)),
    'a workbook that unpacks to 3 GB': bloatedWorkbook(3000),
    'the same, claiming 1 KB': bloatedWorkbook(3000, 1024),
    '49 MB of random bytes': Buffer.alloc(
      49 * 2 ** 20,
      Uint8Array.from({ length: 9999 }, () => random.below(256)),
    ),
    '49 MB of prose': Buffer.alloc(49 * 2 ** 20, `${'Dear all, the orders follow tomorrow. '.repeat(20)}\n`),
  }
  console.log('Refusals')
  for (const [what, bytes] of Object.entries(files))
    report(`  ${what}`, timeCheck(write('refused', bytes), 2), REFUSAL_TARGET_MS)
}

/** Asks the service for something trivial over and over, and gives the longest wait. */
async function longestServicePause(server, work) {
  let [busy, longest] = [true, 0]
  const done = work().finally(() => (busy = false))
  while (busy) {
    const start = performance.now()
    await server.call('imports.samples')
    longest = Math.max(longest, performance.now() - start)
    await new Promise((resolve) => setTimeout(resolve, 20))
  }
  await done
  return longest
}

async function measureWindow(page, server) {
  await page.goto(server.url)
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Choose files' }).click(),
  ])
  await page.evaluate(() => {
    globalThis.tasks = []
    new PerformanceObserver((list) => globalThis.tasks.push(...list.getEntries().map((task) => task.duration))).observe(
      { type: 'longtask' },
    )
  })
  const shows = (text) =>
    page.waitForFunction((wanted) => document.body.textContent.includes(wanted), text, { polling: 20 })
  async function step(what, work, target) {
    const start = performance.now()
    let ms
    const service = await longestServicePause(server, () => work().then(() => (ms = performance.now() - start)))
    const longest = await page.evaluate(() => Math.max(0, ...globalThis.tasks.splice(0)))
    report(
      `  ${what}`,
      ms,
      target,
      `longest pause: window ${longest ? `${longest} ms` : 'under 50 ms'}, service ${service.toFixed(0)} ms`,
    )
  }
  console.log('50,000 rows in the window')
  await step(
    'from choosing the file to its preview',
    () => chooser.setFiles(join(folder, '50000.csv')).then(() => shows('50,000 orders for')),
    IMPORT_TARGET_MS,
  )
  await step(
    'from Import to the stored day on screen',
    () => page.keyboard.press('Enter').then(() => shows('Customer book')),
    IMPORT_TARGET_MS,
  )
  // A first import is followed by the short form.
  await page.keyboard.press('Escape')
  await page.getByRole('dialog').waitFor({ state: 'hidden' })
  await step('a search', () =>
    page
      .locator('input[type=search]')
      .fill('bäckerei 999')
      .then(() => shows(' of 50,000 orders')),
  )
}

const [server, browser] = [await startServer(), await launchChromium()]
try {
  measureGrowth()
  measureRefusals()
  await measureWindow(await browser.newPage({ viewport: { width: 1280, height: 720 }, locale: 'en-GB' }), server)
} finally {
  await browser.close()
  await server.stop()
  rmSync(folder, { recursive: true })
}
