/**
 * The only test that runs real Electron: from the source, and from a package if dist/ holds one.
 * Without the binary or a display it is skipped, unless SPLITLOAD_SMOKE=required.
 */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { globSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { onTestFinished, test } from 'vitest'
import { binaryIn, hasDisplay } from '../../src/cli/desktop'
import { listBackups } from '../../src/store/backups'
import { decode, encode } from '../../src/wire/codec'
import { unwrap } from '../../src/wire/reply'
import { expect } from '../support/browser'
import { ROOT } from '../support/built'
import { newScenario, ringDay, SHORT_SEARCH } from '../support/scenarios'
import { tempDir, tempFile } from '../support/temp'

const PACKAGED = [
  'linux*-unpacked/splitload',
  'win*-unpacked/Splitload.exe',
  'mac*/Splitload.app/Contents/MacOS/Splitload',
]

const HOSTS = {
  source: { binary: binaryIn(join(ROOT, 'node_modules/electron')), args: [ROOT] },
  package: {
    binary: globSync(PACKAGED, { cwd: join(ROOT, 'dist') }).map((path) => join(ROOT, 'dist', path))[0],
    args: [],
  },
}

const AS_ROOT = process.getuid?.() === 0 ? ['--no-sandbox'] : []
const environment = (dataDir) => ({ ...process.env, SPLITLOAD_DATA_DIR: dataDir, ELECTRON_RUN_AS_NODE: undefined })

/** Through Chromium's own debugging port, since a package's fuses turn off the one that Playwright would use. */
async function launch({ binary, args }, dataDir, files = []) {
  const app = spawn(binary, [...args, ...files, '--remote-debugging-port=0', ...AS_ROOT], {
    env: environment(dataDir),
  })
  const exited = once(app, 'exit')
  onTestFinished(async () => void (app.kill(), await exited))
  let log = ''
  app.stderr.on('data', (chunk) => (log += chunk))
  await expect.poll(() => log).toMatch(/DevTools listening on \S+\s/)
  const [context] = (await chromium.connectOverCDP(log.match(/ws:\/\/\S+/)[0])).contexts()
  const page = context.pages()[0] ?? (await context.waitForEvent('page'))
  await page.waitForURL('app://splitload/')

  async function call(name, input = undefined) {
    const ask = async ([name, bytes]) => [
      ...(await window.splitload.request('call', { name, input: new Uint8Array(bytes) })).result,
    ]
    return unwrap(decode(new Uint8Array(await page.evaluate(ask, [name, [...encode(input)]]))))
  }
  return { page, call, exited }
}

for (const [name, host] of Object.entries(HOSTS))
  test.skipIf(!(host.binary && hasDisplay()) && process.env.SPLITLOAD_SMOKE !== 'required')(
    `real Electron, from the ${name}, plans a day, backs it up and opens scenario files`,
    async () => {
      expect(host.binary, 'the Electron binary').toBeDefined()
      const dataDir = tempDir()
      const { page, call, exited } = await launch(host, dataDir)
      await expect(page.getByRole('button', { name: 'Try a sample day' })).toBeVisible()
      expect(await page.evaluate(() => [typeof require, typeof process])).toEqual(['undefined', 'undefined'])

      const { id, day } = await call('scenarios.create', newScenario({ name: 'Smoke test', day: ringDay(4) }))
      await call('scenarios.open', { id })
      for (const search of [
        { ...SHORT_SEARCH, threads: 2 },
        { ...newScenario().search, algorithm: 'exact' },
      ]) {
        const outcome = await call('solve.run', { solveId: search.algorithm, scenarioId: id, day, search })
        expect(outcome).toMatchObject({ warnings: [], saved: { draft: true } })
      }
      const scenario = await call('scenarios.get', { id })
      const file = tempFile('Monday.splitload', (await call('exports.scenario', { scenario })).bytes)
      await page.close()
      expect(await exited).toEqual([0, null])

      expect(listBackups(dataDir)).toHaveLength(1)

      const again = await launch(host, dataDir, [file])
      await expect(again.page.getByText('Imported Smoke test (imported)')).toBeVisible()
      spawn(host.binary, [...host.args, file, ...AS_ROOT], { env: environment(dataDir) })
      await expect(again.page.getByText('Imported Smoke test (imported 2)')).toBeVisible()
    },
  )
