import { net, session } from 'electron'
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

/** A session in memory, so that customers' addresses stay out of the browser cache. */
const servers = () => session.fromPartition('servers')

/** Electron's fetch fails on a redirect that it does not follow. Only its older interface tells where that leads. */
const redirectOf = (url: string) =>
  new Promise<Response>((resolve, reject) => {
    const request = net.request({ url, session: servers(), redirect: 'manual', credentials: 'omit' })
    const answer = (status: number, location: string) => {
      resolve(new Response(null, { status, headers: { location } }))
      request.abort()
    }
    request.on('redirect', (status, _method, location) => answer(status, location))
    request.on('response', () => answer(302, ''))
    request.on('error', reject)
    request.end()
  })

/** Asks routing, address and map servers through Chromium, which knows the system's proxy and certificates. */
export const systemFetch: HostFetch = async (url, init) => {
  if (isLoopback(new URL(url))) return fetch(url, init)
  try {
    return await servers().fetch(url, { ...init, credentials: 'omit' })
  } catch (error) {
    const message = messageOf(error)
    if (message === 'Redirect was cancelled') return redirectOf(url)
    const name = message.match(/ERR_\w+/)?.[0] ?? ''
    throw Object.assign(new Error(message), { code: NODE_CODES[name] ?? name })
  }
}
