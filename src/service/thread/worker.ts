import { parentPort, workerData } from 'node:worker_threads'
import { replyTo } from '../../wire/reply'
import { createService } from '../service'
import type { Settings } from '../settings'
import { memoryOf, request, type FromThread, type ThreadData, type ToThread } from './messages'
import { relayedChild } from './relayed-child'
import { relayedFetch } from './relayed-fetch'

/** Long enough for the page to have opened the last scenario. */
const BACKUP_DELAY_MS = 3000

const host = parentPort!
const { kind, dataDir, entriesDir, open }: ThreadData = workerData

globalThis.fetch = (url, { headers, signal } = {}) =>
  relayedFetch(
    request(host, { type: 'fetch', url: String(url), headers: [...new Headers(headers)] }),
    signal ?? undefined,
  )

const service = createService(
  {
    kind,
    dataDir,
    entriesDir: new URL(entriesDir),
    backupDelayMs: BACKUP_DELAY_MS,
    fork: (modulePath) => relayedChild(request(host, { type: 'fork', modulePath })),
  },
  (event, released) => host.postMessage({ type: 'event', event, released } satisfies FromThread, memoryOf(event)),
)

Atomics.store(open, 0, 1)
process.on('exit', () => {
  Atomics.store(open, 0, 0)
  Atomics.notify(open, 0)
})

// Checking the database and unpacking the last plan's distances can be done while the page is still loading.
await service
  .call('settings.get', undefined)
  .then((settings) => service.call('plans.get', { id: (settings as Settings).lastPlanId }))
  .catch(() => {})

host.on('message', async (message: ToThread) => {
  if (message.type === 'close') {
    service.context.close()
    return process.exit()
  }
  const answer = await (message.type === 'call'
    ? service.answer(message.name, message.input, message.released)
    : replyTo(() => service.context.uploads.add(message.file)))
  message.port.postMessage(answer, memoryOf(answer))
})
