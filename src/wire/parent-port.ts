import { deserialize, serialize } from 'node:v8'

export interface ParentPort<Incoming, Outgoing> {
  send(message: Outgoing): void
  onMessage(listener: (message: Incoming) => void): void
}

/** Electron's `process.parentPort`, which wraps each message in an event. */
interface UtilityPort {
  postMessage(message: unknown): void
  on(event: 'message', listener: (event: { data: unknown }) => void): void
}

/** A child process's channel to its parent. One that relays for a thread sends packed messages, and gets them back so. */
export function parentPort<Incoming, Outgoing extends object>(): ParentPort<Incoming, Outgoing> {
  const port = hostPort()
  let isPacked = false
  return {
    send: (message) => port.send(isPacked ? serialize(message) : message),
    onMessage: (listener) =>
      port.onMessage((message) => {
        isPacked = message instanceof Uint8Array
        listener(message instanceof Uint8Array ? deserialize(message) : message)
      }),
  }
}

/** Whether Electron or Node started this process. */
function hostPort(): ParentPort<unknown, object> {
  const port = (process as { parentPort?: UtilityPort }).parentPort
  if (port)
    return {
      send: (message) => port.postMessage(message),
      onMessage: (listener) => port.on('message', (event) => listener(event.data)),
    }
  // Electron ends its utility processes with the app; a Node child has to notice that it is orphaned.
  process.on('disconnect', () => process.exit())
  // Ctrl-C reaches every process of the terminal's job, and only the parent decides what it means.
  process.on('SIGINT', () => {})
  return {
    send: (message) => void process.send?.(message),
    onMessage: (listener) => process.on('message', listener),
  }
}
