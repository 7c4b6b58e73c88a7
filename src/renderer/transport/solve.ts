import { withFormerSites } from '../../domain/model'
import type { Day, PlannedDay } from '../../domain/model'
import type { CallInput, SolveOutcome, SolveStatus, SolveUpdate } from '../../service/api'
import { call, on } from './host'

export interface SolveView {
  status: SolveStatus
  /** The best plan so far. It is the same object until a better one is found. */
  best?: PlannedDay
}

export interface RunningSolve {
  outcome: Promise<SolveOutcome>
  /** The outcome then comes with the best plan so far. */
  stop(): Promise<void>
}

type Listener = (view: SolveView) => void

export function startSolve(request: Omit<CallInput<'solve.run'>, 'solveId'>, onUpdate: Listener): RunningSolve {
  const solveId = crypto.randomUUID()
  // The same day as the service plans.
  const day = withFormerSites(request.day, request.start?.plan.facts)
  return follow({ solveId }, day, onUpdate, call('solve.run', { ...request, solveId }))
}

/** Picks up a solve of this scenario that began before the page was loaded. */
export async function rejoinSolve(scenarioId: string, onUpdate: Listener): Promise<RunningSolve | undefined> {
  const found = await call('solve.find', { scenarioId })
  return found && follow(found, found.day, onUpdate, call('solve.outcome', { solveId: found.solveId }))
}

function follow(first: SolveUpdate, day: Day, onUpdate: Listener, outcome: Promise<SolveOutcome>): RunningSolve {
  const { solveId } = first
  let table: SolveUpdate['table']
  let best: PlannedDay | undefined
  let heard = false
  let stopWanted = false

  function apply(update: SolveUpdate): void {
    table = update.table ?? table
    if (update.best && (table || day.source.kind === 'straight')) best = { day, ...update.best, table }
    if (update.status) onUpdate({ status: update.status, best })
  }

  function stop(): Promise<void> {
    stopWanted = true
    return call('solve.stop', { solveId })
  }

  apply(first)
  const unsubscribe = on('solve.update', (update) => {
    if (update.solveId !== solveId) return
    // A quick Stop can overtake the much larger request that starts the solve.
    if (stopWanted && !heard) stop().catch(() => {})
    heard = true
    apply(update)
  })
  // Keep the page's own day object, because caches and drawings are keyed by it.
  const withOwnDay = (ended: SolveOutcome) => ({ ...ended, planned: { ...ended.planned, day } })
  return { outcome: outcome.then(withOwnDay).finally(unsubscribe), stop }
}
