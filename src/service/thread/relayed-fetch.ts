import { on } from 'node:events'
import type { MessagePort } from 'node:worker_threads'
import { codeOf, messageOf } from '../../wire/failure'

// Only Electron's main thread can use the system's proxy, so the host makes the service's requests.
// All of them are GET requests that follow no redirect.

export type HostFetch = (url: string, init: RequestInit) => Promise<Response>

type Head = { status: number; headers: [string, string][] }
type Fault = { code: string; message: string }

const WITHOUT_BODY = [204, 205, 304]

/** The host's end. It sends the head, then the body's chunks, or at any point a fault. */
export async function relayFetch(fetch: HostFetch, url: string, headers: Head['headers'], port: MessagePort) {
  const abandoned = new AbortController()
  // A port reports that it has closed only while something listens for messages.
  port.on('message', () => {}).once('close', () => abandoned.abort())
  try {
    const response = await fetch(url, { headers, redirect: 'manual', signal: abandoned.signal })
    port.postMessage({ status: response.status, headers: [...response.headers] } satisfies Head)
    for await (const chunk of response.body ?? []) port.postMessage(chunk)
  } catch (error) {
    const cause = (error as Error).cause ?? error
    port.postMessage({ code: codeOf(cause), message: messageOf(cause) } satisfies Fault)
  }
  port.close()
}

/** The service's end. It fails as Node's own `fetch` does. */
export async function relayedFetch(port: MessagePort, signal?: AbortSignal): Promise<Response> {
  async function* parts() {
    try {
      for await (const [part] of on(port, 'message', { signal, close: ['close'] })) {
        if ('code' in part) throw new TypeError('fetch failed', { cause: Object.assign(new Error(), part) })
        yield part
      }
    } finally {
      port.close()
    }
  }
  const received = parts()
  const head: Head = (await received.next()).value
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const { done, value } = await received.next()
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel: () => port.close(),
  })
  return new Response(WITHOUT_BODY.includes(head.status) ? null : body, head)
}
