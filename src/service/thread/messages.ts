import { isMarkedAsUntransferable, MessageChannel, type MessagePort, type Transferable } from 'node:worker_threads'
import type { Host } from '../context'
import type { HeldFile } from '../uploads'

export interface ThreadData extends Pick<Host, 'kind' | 'dataDir'> {
  entriesDir: string
  /** 1 while the thread may still store something. */
  open: Int32Array<SharedArrayBuffer>
}

/** Each request brings a port of its own for its answer, which closes by itself if either side ends. */
export type WithPort<Request> = Request & { port: MessagePort }

export type ThreadRequest =
  { type: 'call'; name: string; input: Uint8Array; released: boolean } | { type: 'hold'; file: HeldFile }
export type ToThread = WithPort<ThreadRequest> | { type: 'close' }

export type HostRequest =
  { type: 'fork'; modulePath: string } | { type: 'fetch'; url: string; headers: [string, string][] }
export type FromThread = WithPort<HostRequest> | { type: 'event'; event: Uint8Array; released?: Uint8Array }

type Receiver = Pick<MessagePort, 'postMessage'>

/** Sends a request, and returns the port on which it is answered. */
export function request(receiver: Receiver, message: ThreadRequest | HostRequest, moved: Transferable[] = []) {
  const { port1, port2 } = new MessageChannel()
  receiver.postMessage({ ...message, port: port2 }, [port2, ...moved])
  return port1
}

/** The memory of these bytes, to move it to another thread and not copy it. Memory that they share has to stay. */
export function memoryOf(bytes: unknown): ArrayBuffer[] {
  if (!(bytes instanceof Uint8Array && bytes.buffer instanceof ArrayBuffer)) return []
  return bytes.length === bytes.buffer.byteLength && !isMarkedAsUntransferable(bytes.buffer) ? [bytes.buffer] : []
}
