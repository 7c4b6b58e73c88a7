import { spawn } from 'node:child_process'
import { InputError } from '../domain/input-error'
import { checkEnvironment } from '../service/environment'
import { hasDisplay, runDesktopApp } from './desktop'
import { note } from './output'
import { serveApp } from './serve'

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
}

/** Opens the desktop app, or the same app in the browser where Electron cannot run. */
export async function openApp(): Promise<void> {
  const host = process.env.SPLITLOAD_HOST
  if (host && host !== 'browser') throw new InputError(`SPLITLOAD_HOST must be "browser" or unset, but is "${host}".`)
  checkEnvironment()
  if (!host) {
    const run = await runDesktopApp()
    if ('status' in run) return void (process.exitCode = run.status)
    const lead = run.details?.length
      ? [`${run.obstacle}:`, ...run.details, 'For now,'].join('\n')
      : `${run.obstacle}, so`
    note(`${lead} Splitload runs in the browser, at this address:`)
  }
  const url = await serveApp({})
  if (hasDisplay() && process.env.BROWSER !== 'none') {
    const [command, ...args] = OPENERS[process.platform] ?? ['xdg-open']
    // If no browser opens, the user still has the printed address.
    spawn(command, [...args, url], { stdio: 'ignore', detached: true })
      .on('error', () => {})
      .unref()
  }
}
