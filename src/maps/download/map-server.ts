import { InputError } from '../../domain/input-error'
import { codeOf, messageOf } from '../../wire/failure'

const GEOFABRIK = 'https://download.geofabrik.de/index-v1.json'
const MOST_REDIRECTS = 5
const LONGEST_SILENCE_MS = 60_000
const REFUSED = [403, 429]

export const isWebAddress = (url: string): boolean => /^https?:$/.test(URL.parse(url)?.protocol ?? '')

/** The address of the list of regions. Undefined when downloads are off. */
export function regionListUrl(): string | undefined {
  const url = process.env.SPLITLOAD_MAP_INDEX || GEOFABRIK
  if (url === 'off') return undefined
  if (isWebAddress(url)) return url
  throw new InputError(`SPLITLOAD_MAP_INDEX must be "off", or start with http:// or https://, but is "${url}".`)
}

export interface Answer {
  /** Where the redirects ended. */
  url: string
  status: number
  headers: Headers
  body(): AsyncGenerator<Uint8Array>
  /** For an answer whose body is not wanted. */
  close(): void
}

/** Asks once, and never again by itself: the provider blocks those who repeat downloads. */
export async function ask(first: string, signal: AbortSignal, headers: Record<string, string> = {}): Promise<Answer> {
  let url = first
  const ending = new AbortController()

  /** Gives up on a server that falls silent, and words the network's faults. */
  async function heard<Result>(waiting: Promise<Result>, fault: (host: string, cause: string) => string) {
    const { host } = new URL(url)
    const silence = setTimeout(() => ending.abort(), LONGEST_SILENCE_MS)
    try {
      return await waiting
    } catch (error) {
      signal.throwIfAborted()
      if (ending.signal.aborted) throw new InputError(`The map server ${host} has stopped answering. Try again later.`)
      const cause = (error as Error).cause ?? error
      throw new InputError(fault(host, codeOf(cause) || messageOf(cause)))
    } finally {
      clearTimeout(silence)
    }
  }

  async function* chunksOf(response: Response) {
    const reader = response.body?.getReader()
    try {
      while (reader) {
        const { done, value } = await heard(reader.read(), (host) => `The connection to ${host} was lost.`)
        if (done) return
        yield value
      }
    } finally {
      ending.abort()
    }
  }

  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await heard(
      fetch(url, {
        headers: { 'user-agent': 'Splitload', ...headers },
        redirect: 'manual',
        signal: AbortSignal.any([signal, ending.signal]),
      }),
      (host, cause) => `The map server ${host} cannot be reached (${cause}). Check the internet connection.`,
    )
    const { status } = response
    const location = status >= 300 && status < 400 && response.headers.get('location')
    if (!location)
      return { url, status, headers: response.headers, body: () => chunksOf(response), close: () => ending.abort() }
    await response.body?.cancel().catch(() => {})
    const next = URL.parse(location, url)?.href
    if (!next || !isWebAddress(next)) break
    url = next
  }
  throw new InputError(`The map server ${new URL(first).host} redirects to no usable address. Try again later.`)
}

/** Closes an answer that is of no use, and says why it is not. */
export function refusal({ url, status, close }: Answer): InputError {
  close()
  const { host } = new URL(url)
  return new InputError(
    REFUSED.includes(status)
      ? `The map server ${host} refuses the download (HTTP ${status}). It limits repeated downloads, so wait a few hours, or choose a file.`
      : `The map server ${host} answered with an error (HTTP ${status}). Try again later, or choose a file.`,
  )
}

export async function textOf(answer: Answer, mostBytes: number): Promise<string> {
  if (answer.status !== 200) throw refusal(answer)
  const chunks: Uint8Array[] = []
  let bytes = 0
  for await (const chunk of answer.body()) {
    chunks.push(chunk)
    if ((bytes += chunk.length) > mostBytes) break
  }
  return Buffer.concat(chunks).toString()
}
