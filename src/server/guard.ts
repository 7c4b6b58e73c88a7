import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message)
  }
}

/** Keeps out other sites' pages, also those that point a name of their own at 127.0.0.1. */
export function requireOwnOrigin({ headers: { host, origin }, socket }: IncomingMessage): void {
  const ownHosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort}`).host)
  if (!host || !ownHosts.includes(host)) throw new HttpError(403, 'Splitload answers only at its own address.')
  if (origin !== undefined && origin !== `http://${host}`)
    throw new HttpError(403, 'Splitload answers only its own page.')
}

/** Keeps out other users of this machine. The token is not a cookie, since browsers send those to every port of a host. */
export function requireToken(given: string | null | undefined, token: string): void {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(token)]
  if (a.length !== b.length || !timingSafeEqual(a, b))
    throw new HttpError(401, 'Open the full address that Splitload printed when it started. It changes at each start.')
}

export const bearerToken = (request: IncomingMessage): string | undefined =>
  request.headers.authorization?.match(/^Bearer (.+)$/)?.[1]

/** The body's chunks, up to the limit, even if Content-Length is wrong. */
export async function* limitedBody(request: IncomingMessage, maxBytes: number): AsyncGenerator<Buffer> {
  const tooLarge = new HttpError(413, `That is more than the limit of ${Math.round(maxBytes / 2 ** 20)} MB.`)
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge
  let size = 0
  // The socket must outlive a refusal, so that the answer can still be sent.
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length
    if (size > maxBytes) throw tooLarge
    yield chunk
  }
}

/** Fills one buffer as the chunks come where the length is known, since joining a large body would take a while. */
export async function wholeBody(request: IncomingMessage, maxBytes: number): Promise<Uint8Array> {
  const chunks = limitedBody(request, maxBytes)
  const length = Number(request.headers['content-length'])
  if (!(length <= maxBytes)) return Buffer.concat(await Array.fromAsync(chunks))
  const body = Buffer.alloc(length)
  let filled = 0
  for await (const chunk of chunks) filled += chunk.copy(body, filled)
  return body
}
