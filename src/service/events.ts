import type { SearchProgress, TravelTable } from '../domain/model'
import type { SolveResult } from '../solver/protocol'
import type { StorageStatus } from '../store/open-database'

export type SolveStatus =
  { phase: 'distances' | 'shapes'; message: string; fraction?: number } | ({ phase: 'search' } & SearchProgress)

/** Each field is sent only when it is new. */
export interface SolveUpdate {
  solveId: string
  status?: SolveStatus
  table?: TravelTable
  best?: SolveResult
}

/** What the service sends to every page without being asked. */
export interface Events {
  'storage.changed': StorageStatus
  /** The user has gone back to this backup. */
  'storage.replaced': { name: string }
  'solve.update': SolveUpdate
  /** A map was added, replaced or removed. */
  'maps.changed': { id: string }
  'roads.progress': { jobId: string; message: string; fraction?: number }
}

export type EventName = keyof Events
