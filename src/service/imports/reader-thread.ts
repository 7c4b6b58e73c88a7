import { Worker } from 'node:worker_threads'
import type { ImportPreview } from '../../domain/parsing/import'
import type { OrdersFile, ReadContext } from '../../files/read/orders'
import type { Context } from '../context'

export interface ReaderJob {
  files: OrdersFile[]
  context: ReadContext
  indexPaths?: string[]
}

export interface ReaderResult {
  preview: ImportPreview
  /** The customers, orders and changes to the book as JSON, which costs the service nothing until they are imported. */
  packedOrders: string
}

/** Reads in a thread of its own, so that other calls are still answered and it can be cancelled. */
export function readInThread(context: Context, job: ReaderJob, signal: AbortSignal): Promise<ReaderResult> {
  signal.throwIfAborted()
  const worker = new Worker(context.entryPath('reader-worker'), {
    workerData: job,
    // A large file makes many small objects that all survive, and a large young generation avoids copying them.
    resourceLimits: { maxYoungGenerationSizeMb: 192 },
  })
  return new Promise<ReaderResult>((resolve, reject) => {
    const stop = () => reject(signal.reason)
    signal.addEventListener('abort', stop)
    worker.once('message', resolve).once('error', reject)
    worker.once('exit', () => {
      signal.removeEventListener('abort', stop)
      reject(new Error('The file reader ended without a result'))
    })
  }).finally(() => void worker.terminate())
}
