import { fileURLToPath } from 'node:url'
import type { Day } from '../domain/model'
import type { Database } from '../store/database'
import { Storage } from '../store/storage'
import type { Child } from '../wire/child-process'
import { Failure } from '../wire/failure'
import type { EventName, Events } from './events'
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
}

type ProcessEntry = 'solver-process' | 'roads-process' | 'addresses-process'

/** What every use case has access to. */
export interface Context {
  hostKind: Host['kind']
  dataDir: string
  storage: Storage
  database(): Database
  uploads: Uploads
  /** An event that holds a plan needs its `day`, to be given to other programs in the released shape. */
  emit<Name extends EventName>(name: Name, payload: Events[Name], day?: Day): void
  entryPath(entry: ProcessEntry | 'reader-worker'): string
  startProcess<Outgoing, Incoming>(entry: ProcessEntry): Child<Outgoing, Incoming>
  /** Aborted when the host quits. */
  closing: AbortSignal
  /** Ends every process that was started, and closes the database. */
  close(): void
}

export type { Task } from '../roads/source'

export function createContext(host: Host, emit: Context['emit'] = () => {}): Context {
  const storage = new Storage(host.dataDir, host.backupDelayMs)
  const uploads = new Uploads()
  const children = new Set<Child>()
  const closing = new AbortController()
  const entryPath = (entry: string) => fileURLToPath(new URL(`${entry}.js`, host.entriesDir ?? import.meta.url))
  return {
    hostKind: host.kind,
    dataDir: host.dataDir,
    storage,
    database: () => storage.database(),
    uploads,
    emit,
    entryPath,
    startProcess<Outgoing, Incoming>(entry: ProcessEntry) {
      closing.signal.throwIfAborted()
      const child = host.fork(entryPath(entry))
      children.add(child)
      child.onExit(() => children.delete(child))
      return child as Child<Outgoing, Incoming>
    },
    closing: closing.signal,
    close() {
      closing.abort(new Failure('cancelled', 'Splitload is closing.'))
      for (const child of children) child.kill()
      uploads.releaseAll()
      storage.close()
    },
  }
}
