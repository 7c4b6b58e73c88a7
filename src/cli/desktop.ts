import { spawn, type SpawnOptions, type StdioOptions } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { downloadRemedy, errorIn, startRemedy } from './electron-remedies'
import { EXIT, statusLine } from './output'

const DOWNLOAD_TIMEOUT_MS = 5 * 60_000
const PROBE_TIMEOUT_MS = 20_000

const QUIET: StdioOptions = ['ignore', 'ignore', 'pipe']

const besideThis = (path: string) => fileURLToPath(new URL(path, import.meta.url))

export const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)

/** What keeps Electron from running on this machine. The details are its own words, and what to do. */
interface Obstacle {
  obstacle: string
  details?: string[]
}

/** Runs the desktop app to its end. */
export async function runDesktopApp(): Promise<{ status: number } | Obstacle> {
  if (!hasDisplay()) return { obstacle: 'There is no display' }
  const folder = electronPackage()
  if (!folder) return { obstacle: 'Electron is not installed' }
  const said = binaryIn(folder) ? '' : await download(folder)
  const electron = binaryIn(folder)
  if (!electron)
    return { obstacle: 'Electron could not be downloaded', details: [...errorIn(said), ...downloadRemedy()] }

  // Editors that are built on Electron leave this set in their terminals.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  const { status } = await run(electron, [besideThis('../..')], { env, stdio: 'inherit' })
  if (status === EXIT.done) return { status }
  // If Electron can run an empty app, the failure is in Splitload, and falling back to the browser would hide it.
  const probe = await run(electron, [besideThis('electron-probe.js')], { env, stdio: QUIET, timeout: PROBE_TIMEOUT_MS })
  if (probe.status === EXIT.done) return { status }
  const details = [...errorIn(probe.said), ...startRemedy(probe.said, electron)]
  return { obstacle: 'Electron cannot start on this machine', details }
}

/** Loading the package itself would start the download, and throw if that fails. */
function electronPackage(): string | undefined {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'))
  } catch {
    return undefined
  }
}

export function binaryIn(folder: string): string | undefined {
  const pathFile = join(folder, 'path.txt')
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron'
  const binary = join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(folder, 'dist'), name)
  return existsSync(binary) ? binary : undefined
}

/** Resolves with the installer's complaints. */
async function download(folder: string): Promise<string> {
  const show = process.stderr.isTTY ? statusLine : () => {}
  show('Downloading Electron, once. SPLITLOAD_HOST=browser skips this...')
  // Without this, the installer ignores HTTPS_PROXY.
  const env = { ELECTRON_GET_USE_PROXY: 'true', ...process.env }
  const { said } = await run(process.execPath, [join(folder, 'install.js')], {
    env,
    stdio: QUIET,
    timeout: DOWNLOAD_TIMEOUT_MS,
  })
  show('')
  return said
}

/** Resolves with the exit status and any piped errors. On a termination signal, it kills the child and then exits. */
async function run(command: string, args: string[], options: SpawnOptions) {
  const child = spawn(command, args, options)
  let said = ''
  child.stderr?.on('data', (chunk) => (said += chunk))
  const signals = ['SIGINT', 'SIGTERM', 'SIGHUP']
  const leave = () => {
    child.once('exit', () => process.exit(EXIT.interrupted)).kill()
  }
  for (const signal of signals) process.on(signal, leave)
  const status = await new Promise<number>((resolve) => {
    child.on('error', ({ message }) => (said += message)).on('close', (code) => resolve(code ?? EXIT.fault))
  })
  for (const signal of signals) process.off(signal, leave)
  return { status, said: child.killed ? `${said}\nIt did not finish in time.` : said }
}
