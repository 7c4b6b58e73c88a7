import { parentPort, workerData } from 'node:worker_threads'
import { readAndPlace } from '../addresses/placing'
import { previewOf } from './preview'
import type { ReaderJob, ReaderResult } from './reader-thread'

const { files, context, indexPaths } = workerData as ReaderJob

void readAndPlace(files, context, indexPaths).then((reading) => {
  const { customers, orders, bookChanges } = reading
  const result: ReaderResult = {
    preview: previewOf(reading),
    packedOrders: JSON.stringify({ customers, orders, bookChanges }),
  }
  parentPort?.postMessage(result)
})
