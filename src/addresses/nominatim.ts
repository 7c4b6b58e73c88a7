import { setTimeout as pause } from 'node:timers/promises'
import * as z from 'zod'
import { version } from '../../package.json'
import { InputError } from '../domain/input-error'
import type { GeoPosition } from '../domain/model'
import { codeOf } from '../wire/failure'
import type { SearchResult } from './judge-results'
import { isLoopback } from '../wire/loopback'

export interface NominatimLimits {
  /** Between one request and the next. */
  gapMs: number
  timeoutMs: number
}

const LIMITS: NominatimLimits = { gapMs: 1000, timeoutMs: 15_000 }
const LARGEST_ANSWER = 2 ** 20
/** The lowest of Nominatim's ranks for a house or a point of interest, and for a street. */
const [HOUSE_RANK, STREET_RANK] = [28, 26]
/** How far each way from the depot results are favoured. Others are still found. */
const FAVOURED_DEGREES = 0.5

const degrees = (most: number) =>
  z.union([z.number(), z.string().min(1).transform(Number)]).pipe(z.number().min(-most).max(most))

const answerSchema = z.array(
  z.object({
    lat: degrees(90),
    lon: degrees(180),
    display_name: z.string(),
    place_rank: z.coerce.number().optional(),
    type: z.string().optional(),
    address: z.object({ house_number: z.string().optional() }).optional(),
  }),
)

/** The user may give the server's root or its search page, with a key in the query or without. */
function searchUrl(server: string, query: string, near?: GeoPosition): URL {
  const url = new URL(server)
  if (!/\/search(?:\.php)?\/?$/.test(url.pathname)) url.pathname = `${url.pathname.replace(/\/$/, '')}/search`
  if (!url.searchParams.has('format')) url.searchParams.set('format', 'jsonv2')
  for (const [name, value] of Object.entries({ q: query, limit: '5', addressdetails: '1' }))
    url.searchParams.set(name, value)
  if (near && !url.searchParams.has('viewbox')) {
    const corner = (way: number) =>
      [near.longitude, near.latitude].map((middle) => (middle + way * FAVOURED_DEGREES).toFixed(1))
    url.searchParams.set('viewbox', [...corner(-1), ...corner(1)].join())
  }
  return url
}

async function textOf(response: Response): Promise<string> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of response.body ?? []) {
    if ((size += chunk.length) > LARGEST_ANSWER) return ''
    chunks.push(chunk)
  }
  return Buffer.concat(chunks).toString()
}

function matchesIn(text: string): SearchResult[] | undefined {
  try {
    return answerSchema.parse(JSON.parse(text)).map((place): SearchResult => ({
      label: place.display_name,
      position: { latitude: place.lat, longitude: place.lon },
      exact: (place.place_rank ?? 0) >= HOUSE_RANK || place.address?.house_number !== undefined,
      level: place.type === 'postcode' ? 'postcode' : (place.place_rank ?? 0) >= STREET_RANK ? 'street' : 'town',
    }))
  } catch {
    return undefined
  }
}

function causeOf(status: number): string {
  if (status === 429) return 'asks for fewer requests. Wait a minute and continue: what was found is kept'
  if (status === 503 || status === 504) return 'was too busy to answer. Try this address again later'
  if (status < 400) return 'points to another address. Put that one in the settings'
  return `answered with the error ${status}. Check its address in the settings`
}

/** A client of Nominatim's search. It sends one request at a time, and only to the server it is given. */
export class NominatimClient {
  private queue: Promise<unknown> = Promise.resolve()
  private lastAt = -Infinity

  constructor(
    private readonly closing: AbortSignal,
    private readonly limits = LIMITS,
  ) {}

  search(server: string, query: string, near?: GeoPosition): Promise<SearchResult[]> {
    const result = this.queue.then(() => this.request(searchUrl(server, query, near)))
    this.queue = result.catch(() => {})
    return result
  }

  private async request(url: URL): Promise<SearchResult[]> {
    const refusal = (cause: string) => new InputError(`The address look-up at ${url.host} ${cause}.`)
    // A server on this computer is the user's own, and needs no rate limit.
    const isOwn = isLoopback(url) && this.limits === LIMITS
    if (!isOwn) await pause(Math.max(0, this.lastAt + this.limits.gapMs - performance.now()))
    const timeout = AbortSignal.timeout(this.limits.timeoutMs)
    try {
      const response = await fetch(url, {
        headers: { 'User-Agent': `Splitload/${version}`, Accept: 'application/json' },
        // Customers' addresses go to the server that the user named, and no further.
        redirect: 'manual',
        signal: AbortSignal.any([timeout, this.closing]),
      })
      const text = await textOf(response)
      if (!response.ok) throw refusal(causeOf(response.status))
      const matches = matchesIn(text)
      if (!matches) throw refusal('did not answer as a Nominatim server does. Check its address in the settings')
      return matches
    } catch (error) {
      this.closing.throwIfAborted()
      if (error instanceof InputError) throw error
      const code = codeOf((error as Error).cause)
      throw refusal(timeout.aborted ? 'did not answer in time' : `cannot be reached${code ? ` (${code})` : ''}`)
    } finally {
      this.lastAt = performance.now()
    }
  }
}
