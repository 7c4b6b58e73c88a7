import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { decode, encode } from '../../src/wire/codec'
import { unwrap } from '../../src/wire/reply'
import { BIN } from './built'

/** Makes calls to the server at this printed address, as its page would, or on `route` as another program. */
export function clientOf(address, route = '/api/page/call') {
  const { origin, searchParams } = new URL(address)
  const headers = { Authorization: `Bearer ${searchParams.get('token')}` }
  return async (name, input = undefined) => {
    const response = await fetch(`${origin}${route}/${name}`, { method: 'POST', headers, body: encode(input) })
    if (!response.ok) throw new Error(`${response.status} ${await response.text()}`)
    return unwrap(decode(await response.bytes()))
  }
}

/** Hands a large file to the server at this address, and gives its id. */
export async function uploadTo(address, name, bytes) {
  const { origin, searchParams } = new URL(address)
  const headers = { Authorization: `Bearer ${searchParams.get('token')}` }
  const response = await fetch(`${origin}/api/upload?name=${name}`, { method: 'POST', headers, body: bytes })
  return (await response.json()).uploadId
}

/**
 * Runs the built `splitload serve`. Without `dataDir` it gets a folder of its own, which `stop` removes.
 * `command` replaces the words before "serve".
 */
export async function startServer({
  dataDir = undefined,
  env = {},
  port = 0,
  command = [process.execPath, BIN],
  ...options
} = {}) {
  const folder = dataDir ?? mkdtempSync(join(tmpdir(), 'splitload-test-'))
  const child = spawn(command[0], [...command.slice(1), 'serve', '--data-dir', folder, '--port', String(port)], {
    ...options,
    env: { ...process.env, SPLITLOAD_TILES: 'off', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  let log = ''
  child.stderr.on('data', (chunk) => (log += chunk))
  const exited = once(child, 'exit')
  const [url] = await Promise.race([once(createInterface(child.stdout), 'line'), once(child, 'close').then(() => [])])
  if (!url) throw new Error(`The server did not start:\n${log}`)
  return {
    url,
    dataDir: folder,
    pid: child.pid,
    call: clientOf(url),
    callReleased: clientOf(url, '/api/call'),
    /** All that it has written to standard error. */
    log: () => log,
    async stop(signal = 'SIGTERM') {
      child.kill(signal)
      await exited
      if (!dataDir) rmSync(folder, { recursive: true, force: true })
    },
  }
}
