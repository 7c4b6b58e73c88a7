import { fileURLToPath } from 'node:url'
import type { Day } from '../domain/model'
import type { MapStore } from '../maps/map-store'
import type { RoadQuestions } from '../roads/process'
import type { Database } from '../store/database'
import { Storage } from '../store/storage'
import type { Child } from '../wire/child-process'
import { Failure } from '../wire/failure'
import type { EventName, Events } from './events'
import { openMapStore } from './maps/released-files'
import { ProcessPool } from './process-pool'
import { Uploads } from './uploads'

/** What differs between the desktop app, the loopback server and the command line. */
export interface Host {
  kind: 'desktop' | 'browser' | 'command-line'
  dataDir: string
  fork(modulePath: string): Child
  /** Where the built files are, if not beside this module. */
  entriesDir?: URL
  /** How long the daily backup waits after the first use of the database. */
  backupDelayMs?: number
  /** Of a larger extract, only the area round the day is kept. */
  largestWholeExtractBytes?: number
}

type ProcessEntry = 'solver-process' | 'roads-process' | 'maps-process'

/** What every use case has access to. */
export interface Context {
  hostKind: Host['kind']
  dataDir: string
  storage: Storage
  database(): Database
  uploads: Uploads
  /** An event that holds a plan needs its `day`, to be given to other programs in the released shape. */
  emit<Name extends EventName>(name: Name, payload: Events[Name], day?: Day): void
  maps: MapStore
  roadEngines: ProcessPool<RoadQuestions>
  largestWholeExtractBytes: number
  entryPath(entry: ProcessEntry | 'reader-worker'): string
  startProcess<Outgoing, Incoming>(entry: ProcessEntry): Child<Outgoing, Incoming>
  /** Aborted when the host quits. */
  closing: AbortSignal
  /** Ends every process that was started, and closes the database. */
  close(): void
}

export type { Task } from '../roads/source'

const LARGEST_WHOLE_EXTRACT_BYTES = 1e9

const engineStopped = (how: string) =>
  new Failure(
    'fault',
    `The road engine stopped unexpectedly (${how}). It may have run out of memory: try again, or use a smaller map or a routing server.`,
  )

export function createContext(host: Host, emit: Context['emit'] = () => {}): Context {
  const uploads = new Uploads()
  const children = new Set<Child>()
  const closing = new AbortController()
  const entryPath = (entry: string) => fileURLToPath(new URL(`${entry}.js`, host.entriesDir ?? import.meta.url))
  const storage = new Storage(host.dataDir, {
    background: host.backupDelayMs ? { delayMs: host.backupDelayMs, workerPath: entryPath('check-worker') } : undefined,
    onChange: (status) => emit('storage.changed', status),
  })
  function startProcess<Outgoing, Incoming>(entry: ProcessEntry) {
    closing.signal.throwIfAborted()
    const child = host.fork(entryPath(entry))
    children.add(child)
    child.onExit(() => children.delete(child))
    return child as Child<Outgoing, Incoming>
  }
  let maps: MapStore | undefined
  return {
    hostKind: host.kind,
    dataDir: host.dataDir,
    storage,
    database: () => storage.database(),
    uploads,
    get maps() {
      return (maps ??= openMapStore(host.dataDir, (id) => emit('maps.changed', { id })))
    },
    roadEngines: new ProcessPool(() => startProcess('roads-process'), engineStopped),
    largestWholeExtractBytes: host.largestWholeExtractBytes ?? LARGEST_WHOLE_EXTRACT_BYTES,
    emit,
    entryPath,
    startProcess,
    closing: closing.signal,
    close() {
      closing.abort(new Failure('cancelled', 'Splitload is closing.'))
      for (const child of children) child.kill()
      uploads.releaseAll()
      storage.close()
    },
  }
}
