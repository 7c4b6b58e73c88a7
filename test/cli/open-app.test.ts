import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { ROOT } from '../support/built'
import { startCli } from '../support/cli'
import { clientOf } from '../support/server'
import { tempDir } from '../support/temp'

/** A copy of the built app beside a made-up `electron` package, whose download and binary are the given scripts. */
function openWith({ download = undefined, binary = undefined, env = {} }) {
  const folder = tempDir()
  for (const name of ['package.json', 'bin', 'out/main'])
    cpSync(join(ROOT, name), join(folder, name), { recursive: true })
  const electron = join(folder, 'node_modules/electron')
  mkdirSync(join(electron, 'dist'), { recursive: true })
  for (const name of readdirSync(join(ROOT, 'node_modules')).filter((name) => name !== 'electron'))
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name))
  if (download || binary) writeFileSync(join(electron, 'package.json'), '{}')
  writeFileSync(join(electron, 'install.js'), download ?? '')
  if (binary)
    writeFileSync(join(electron, download ? 'to-download' : 'dist/electron'), `#!/bin/sh\n${binary}`, { mode: 0o755 })
  const options = {
    bin: join(folder, 'bin/splitload.js'),
    cwd: folder,
    env: { DISPLAY: ':none', SPLITLOAD_HOST: '', ...env },
  }
  return { ...startCli([], options), folder }
}

/** Resolves to what it said about it. */
async function expectBrowserHost({ until, child, ended }) {
  const address = (await until('stdout', /\n/)).trim()
  expect(await clientOf(address)('app.info')).toMatchObject({ host: 'browser' })
  child.kill()
  return (await ended).stderr
}

describe.runIf(process.platform === 'linux')('splitload with no command', () => {
  test('downloads Electron once and runs the app in it', async () => {
    const download = "require('fs').renameSync(__dirname + '/to-download', __dirname + '/dist/electron')"
    const { ended, folder } = openWith({
      download,
      binary: 'echo "$1$ELECTRON_RUN_AS_NODE" > opened',
      env: { ELECTRON_RUN_AS_NODE: '1' },
    })
    expect(await ended).toMatchObject({ status: 0, stdout: '', stderr: '' })
    expect(readFileSync(join(folder, 'opened'), 'utf8')).toBe(`${folder}/\n`)
  })

  test.each([
    ['There is no display', { binary: 'exit 0', env: { DISPLAY: '', WAYLAND_DISPLAY: '' } }],
    ['Electron is not installed', {}],
    ['Electron cannot start on this machine', { binary: 'exit 127' }],
    ['', { binary: 'exit 0', env: { SPLITLOAD_HOST: 'browser' } }],
  ])('serves the app in the browser, saying "%s"', async (notice, setUp) =>
    expect(await expectBrowserHost(openWith(setUp))).toBe(
      notice && `${notice}, so Splitload runs in the browser, at this address:\n`,
    ),
  )

  test('shows why the download failed, which may use a proxy, and how to set one', async () => {
    const download = 'console.error(new Error("no route, proxy " + process.env.ELECTRON_GET_USE_PROXY).stack)'
    const said = await expectBrowserHost(openWith({ download, env: { HTTPS_PROXY: '', https_proxy: '' } }))
    expect(said).toMatch(
      /^Electron could not be downloaded:\n {2}Error: no route, proxy true\nBehind a proxy, set HTTPS_PROXY/,
    )
  })

  test('shows how to allow the sandbox, and never starts without it', async () => {
    const binary =
      'echo "$@" >> arguments; echo "The SUID sandbox helper binary is not configured correctly." >&2; exit 133'
    const app = openWith({ binary })
    const said = await expectBrowserHost(app)
    expect(said).toContain('Electron cannot start on this machine:\n  The SUID sandbox helper')
    expect(said).toContain(`sudo chmod 4755 '${app.folder}/node_modules/electron/dist/chrome-sandbox'`)
    expect(readFileSync(join(app.folder, 'arguments'), 'utf8')).not.toContain('sandbox')
  })

  test('does not hide an error of ours behind the browser', async () => {
    const { ended } = openWith({ binary: 'case "$1" in *probe.js) exit 0;; esac; echo "our mistake" >&2; exit 1' })
    expect(await ended).toMatchObject({ status: 1, stdout: '', stderr: 'our mistake\n' })
  })
})
