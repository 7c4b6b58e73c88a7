import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { InputError } from '../domain/input-error'
import type { Host } from '../service/context'
import { builtPageDir, readPageFile } from '../service/page-files'
import { ServiceThread } from '../service/thread/service-thread'
import { MAX_UPLOAD_BYTES } from '../wire/bridge'
import { forkWithNode } from '../wire/child-process'
import { frame } from '../wire/codec'
import { codeOf } from '../wire/failure'
import { bearerToken, HttpError, limitedBody, requireOwnOrigin, requireToken, wholeBody } from './guard'
import { receiveUpload } from './upload'

export interface ServerOptions extends Pick<Host, 'dataDir' | 'entriesDir'> {
  /** 0 takes any free port. */
  port: number
  pageDir?: string
  /** In bytes. */
  limits?: { call: number; upload: number }
}

export interface LoopbackServer {
  /** With the token. */
  url: string
  close(): Promise<void>
}

/** A call may carry a plan with the distances and times between 3,000 places. */
const LIMITS = { call: 200 * 2 ** 20, upload: MAX_UPLOAD_BYTES }

/** The page's routes change with the model. The others keep their released shapes. */
const CALL_ROUTE = /^POST \/api\/(page\/)?call\/(.*)/

const BINARY = {
  'Content-Type': 'application/octet-stream',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
}

/** Serves the same page and service as the desktop app, to this machine only. */
export async function serve(options: ServerOptions): Promise<LoopbackServer> {
  const { port, dataDir, entriesDir, pageDir = builtPageDir(), limits = LIMITS } = options
  const token = randomBytes(24).toString('base64url')
  const listeners = new Map<ServerResponse, { isPage: boolean }>()
  const onEvent = (event: Uint8Array, released = event) => {
    for (const [listener, { isPage }] of listeners)
      for (const part of frame(isPage ? event : released)) listener.write(part)
  }
  const service = new ServiceThread({ kind: 'browser', dataDir, entriesDir, fork: forkWithNode, fetch, onEvent })

  async function answerApi(request: IncomingMessage, response: ServerResponse, url: URL): Promise<void> {
    const route = `${request.method} ${url.pathname}`
    const [, forPage, callName] = CALL_ROUTE.exec(route) ?? []
    if (route === 'GET /api/events' || route === 'GET /api/page/events') {
      listeners.set(response, { isPage: url.pathname === '/api/page/events' })
      response.on('close', () => listeners.delete(response))
      response.writeHead(200, BINARY).flushHeaders()
    } else if (callName !== undefined) {
      const input = await wholeBody(request, limits.call)
      // Browsers give up on a request that stays without headers for minutes, as a long solve would.
      response.writeHead(200, BINARY).flushHeaders()
      response.end(await service.answer(callName, input, !forPage))
    } else if (route === 'POST /api/upload') {
      const name = url.searchParams.get('name') ?? 'file'
      const upload = await service.hold(await receiveUpload(name, limitedBody(request, limits.upload)))
      response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(upload))
    } else throw new HttpError(404, 'There is nothing at this address.')
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    requireOwnOrigin(request)
    const url = request.url?.startsWith('/') && URL.parse(`http://127.0.0.1${request.url}`)
    if (!url) throw new HttpError(400, 'The address is not valid.')
    if (url.pathname.startsWith('/api/')) {
      requireToken(bearerToken(request), token)
      return answerApi(request, response, url)
    }
    // Scripts and styles are the same for everyone, and a browser cannot add a token to its requests for them.
    if (url.pathname === '/') requireToken(url.searchParams.get('token'), token)
    const file = request.method === 'GET' && (await readPageFile(pageDir, url.pathname))
    if (file) response.writeHead(200, file.headers).end(file.bytes)
    else if (url.pathname === '/favicon.ico') response.writeHead(204).end()
    else throw new HttpError(404, 'There is nothing at this address.')
  }

  const server = createServer((request, response) =>
    answer(request, response).catch((error) => refuse(response, error)),
  )
  await once(server.listen(port, '127.0.0.1'), 'listening').catch(async (error) => {
    await service.close()
    const cause = { EADDRINUSE: 'is in use', EACCES: 'is not open to this user' }[codeOf(error)]
    throw cause ? new InputError(`Port ${port} ${cause}. Choose another with --port.`) : error
  })

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      await service.close()
      server.close()
      server.closeAllConnections()
      await once(server, 'close')
    },
  }
}

function refuse(response: ServerResponse, error: unknown): void {
  if (response.destroyed) return
  if (!(error instanceof HttpError)) console.error(error)
  if (response.headersSent) return void response.destroy()
  const { status, message } =
    error instanceof HttpError ? error : new HttpError(500, 'Splitload ran into an internal error.')
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8', Connection: 'close' }).end(message)
}
