import { deserialize, serialize } from 'node:v8'
import type { MessagePort } from 'node:worker_threads'
import type { Child } from '../../wire/child-process'
import { memoryOf } from './messages'

// Only Electron's main thread can start a utility process, so the host starts every process and relays its messages.
// They travel as bytes, which it passes on without reading them.

type News = { message: unknown } | { exit: string }

/** The host's end. */
export function relayChild(child: Child, port: MessagePort): void {
  port.on('message', (message) => child.send(message)).once('close', () => child.kill())
  child.onMessage((message) => port.postMessage({ message } satisfies News, memoryOf(message)))
  child.onExit((exit) => {
    port.removeAllListeners('close')
    port.postMessage({ exit } satisfies News)
    port.close()
  })
}

/** The service's end. */
export function relayedChild(port: MessagePort): Child {
  const listeners: ((message: unknown) => void)[] = []
  const exited = Promise.withResolvers<string>()
  port.once('close', () => exited.resolve('killed'))
  port.on('message', (news: News) => {
    if ('exit' in news) return exited.resolve(news.exit)
    const message = news.message instanceof Uint8Array ? deserialize(news.message) : news.message
    for (const listener of listeners) listener(message)
  })
  return {
    send(message) {
      const packed = serialize(message)
      port.postMessage(packed, memoryOf(packed))
    },
    onMessage: (listener) => void listeners.push(listener),
    onExit: (listener) => void exited.promise.then(listener),
    kill: () => port.close(),
  }
}
