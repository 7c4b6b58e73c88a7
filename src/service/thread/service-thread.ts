import { Worker } from 'node:worker_threads'
import type { Upload } from '../../wire/bridge'
import type { Child } from '../../wire/child-process'
import { encode } from '../../wire/codec'
import { unwrap, type Reply } from '../../wire/reply'
import type { Host } from '../context'
import type { OnEvent } from '../service'
import type { HeldFile } from '../uploads'
import { memoryOf, request, type FromThread, type ThreadData, type ThreadRequest, type ToThread } from './messages'
import { relayChild } from './relayed-child'
import { relayFetch, type HostFetch } from './relayed-fetch'

/** For a long export to finish, and then the closing backup. */
const CLOSE_TIMEOUT_MS = 60_000

const LOST: Reply<never> = {
  failure: { kind: 'fault', message: 'Splitload had to break off, perhaps for lack of memory. Try again.' },
}
const CLOSING: Reply<never> = { failure: { kind: 'cancelled', message: 'Splitload is closing.' } }

interface ThreadHost extends Host {
  fetch: HostFetch
  onEvent: OnEvent
}

/**
 * The service on a thread of its own, so that a large file or a backup never holds up the window or the server.
 * If the thread dies, the next call starts another.
 */
export class ServiceThread {
  private running?: { worker: Worker; open: ThreadData['open']; exited: Promise<unknown> }
  private readonly children = new Set<Child>()
  private isClosed = false

  constructor(private readonly host: ThreadHost) {
    this.running = this.start()
  }

  /** An encoded input gives an encoded `Reply`. The input's memory is given away. */
  async answer(name: string, input: Uint8Array, released = false): Promise<Uint8Array> {
    const answer = await this.ask<Uint8Array>({ type: 'call', name, input, released }, memoryOf(input))
    return answer instanceof Uint8Array ? answer : encode(answer)
  }

  /** Lets calls name a large file by an id. */
  async hold(file: HeldFile): Promise<Upload> {
    return unwrap(await this.ask<Reply<Upload>>({ type: 'hold', file }))
  }

  /**
   * Blocks until everything is stored, since Windows ends the process as soon as its shutdown event returns.
   * The promise only tells when the thread has gone.
   */
  async close(): Promise<void> {
    this.isClosed = true
    if (!this.running) return
    const { worker, open, exited } = this.running
    worker.postMessage({ type: 'close' } satisfies ToThread)
    Atomics.wait(open, 0, 1, CLOSE_TIMEOUT_MS)
    for (const child of this.children) child.kill()
    await exited
  }

  private async ask<Answer>(message: ThreadRequest, moved?: ArrayBuffer[]): Promise<Answer | Reply<never>> {
    if (this.isClosed) return CLOSING
    const port = request((this.running ??= this.start()).worker, message, moved)
    return new Promise<Answer | Reply<never>>((resolve) =>
      port.once('message', resolve).once('close', () => resolve(this.isClosed ? CLOSING : LOST)),
    ).finally(() => port.close())
  }

  private start() {
    const { kind, dataDir, entriesDir = new URL('.', import.meta.url) } = this.host
    const open = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT))
    const workerData: ThreadData = { kind, dataDir, entriesDir: entriesDir.href, open }
    const worker = new Worker(new URL('service-worker.js', entriesDir), { workerData })
    worker.on('message', (message: FromThread) => this.serve(message)).on('error', console.error)
    const exited = new Promise((resolve) => worker.once('exit', () => resolve((this.running = undefined))))
    return { worker, open, exited }
  }

  private serve(message: FromThread): void {
    if (this.isClosed) return
    if (message.type === 'event') return this.host.onEvent(message.event, message.released)
    if (message.type === 'fetch') return void relayFetch(this.host.fetch, message.url, message.headers, message.port)
    const child = this.host.fork(message.modulePath)
    this.children.add(child)
    child.onExit(() => this.children.delete(child))
    relayChild(child, message.port)
  }
}
