import { session } from 'electron'
import type { HostFetch } from '../service/thread/relayed-fetch'
import { messageOf } from '../wire/failure'
import { isLoopback } from '../wire/loopback'

/** Chromium's names for the faults that the service knows by Node's. */
const NODE_CODES: Record<string, string> = {
  ERR_CONNECTION_REFUSED: 'ECONNREFUSED',
  ERR_CONNECTION_RESET: 'ECONNRESET',
  ERR_CONNECTION_CLOSED: 'ECONNRESET',
  ERR_EMPTY_RESPONSE: 'ECONNRESET',
  ERR_NAME_NOT_RESOLVED: 'ENOTFOUND',
}

/** Asks routing and address servers through Chromium, which knows the system's proxy and certificates. */
export const systemFetch: HostFetch = async (url, init) => {
  if (isLoopback(new URL(url))) return fetch(url, init)
  try {
    // A session in memory, so that customers' addresses stay out of the browser cache.
    return await session.fromPartition('servers').fetch(url, { ...init, credentials: 'omit' })
  } catch (error) {
    const message = messageOf(error)
    // Node hands over a redirect that it does not follow, and Electron fails.
    if (message === 'Redirect was cancelled') return new Response(null, { status: 302, headers: { location: '' } })
    const name = message.match(/ERR_\w+/)?.[0] ?? ''
    throw Object.assign(new Error(message), { code: NODE_CODES[name] ?? name })
  }
}
