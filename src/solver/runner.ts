import type { SearchSettings } from '../domain/model'
import type { Budget } from './budget'
import type { PreparedDay } from './planning/prepare'
import type { Solution } from './problem/solution'
import type { Thread } from './threads/thread'

export interface RunnerSetup {
  prepared: PreparedDay
  search: SearchSettings
  /** The runner may start as many threads as it needs; they are ended for it. */
  startThread(): Thread
  /** In shared memory: 1 once the user has pressed Stop. */
  stopFlag: Int32Array
  debug: boolean
}

export interface RunOutcome {
  solution: Solution
  optimal?: boolean
}

/** One algorithm, made ready for one day. */
export interface Runner {
  /** The time for a run when no limit is given; Infinity when it stops by a rule of its own. */
  defaultSeconds: number
  /** Vehicles under way that cannot deliver what is on board within the rules. The day must be prepared again. */
  stuck?: number[]
  run(seed: number, budget: Budget, onBest: (solution: Solution) => void): Promise<RunOutcome>
  isBetter(solution: Solution, other: Solution): boolean
}
