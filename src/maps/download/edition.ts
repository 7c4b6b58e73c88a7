import { InputError } from '../../domain/input-error'
import { ask, refusal, textOf, type Answer } from './map-server'

/** One day's extract of a region. */
export interface Edition {
  /** The dated file that "latest" led to, which stays the same while "latest" moves on. */
  url: string
  bytes: number
  md5: string
  /** ISO 8601. */
  date?: string
  /** Tells whether the file at `url` is still the same. */
  etag?: string
}

const LONGEST_CHECKSUM_FILE = 4096

/** Where an answer's bytes start in the file, and the size of the whole file. Both are NaN if it does not say. */
export function rangeOf({ status, headers }: Answer): { start: number; bytes: number } {
  if (status === 200) return { start: 0, bytes: Number(headers.get('content-length') ?? NaN) }
  const range = /^bytes (\d+)-\d+\/(\d+)$/.exec(headers.get('content-range') ?? '')
  return { start: Number(range?.[1]), bytes: Number(range?.[2]) }
}

/** The dated file's own checksum comes first, since that of "latest" can be a day ahead or behind. A mirror may have none. */
async function checksumOf(addresses: string[], signal: AbortSignal): Promise<string | undefined> {
  for (const address of new Set(addresses)) {
    const url = new URL(address)
    url.pathname += '.md5'
    const answer = await ask(url.href, signal)
    if (answer.status !== 200 && address !== addresses.at(-1)) answer.close()
    else if (answer.status === 404) answer.close()
    else {
      const md5 = /^\s*([0-9a-f]{32})\b/i.exec(await textOf(answer, LONGEST_CHECKSUM_FILE))?.[1]
      if (md5) return md5.toLowerCase()
    }
  }
}

/** Asks for one byte of the extract, as the list of regions gives no sizes. */
export async function latestEdition(latestUrl: string, signal: AbortSignal): Promise<Edition> {
  const answer = await ask(latestUrl, signal, { range: 'bytes=0-0' })
  if (answer.status !== 200 && answer.status !== 206) throw refusal(answer)
  answer.close()
  const { url, headers } = answer
  const { host } = new URL(url)
  const { bytes } = rangeOf(answer)
  if (!(bytes > 0)) throw new InputError(`The map server ${host} does not say how large the map is. Try again later.`)
  const md5 = await checksumOf([url, latestUrl], signal)
  if (!md5) throw new InputError(`The map server ${host} has no checksum for this map. Try again later.`)
  const modified = Date.parse(headers.get('last-modified') ?? '')
  const date = Number.isNaN(modified) ? undefined : new Date(modified).toISOString()
  return { url, bytes, md5, date, etag: headers.get('etag') ?? undefined }
}
