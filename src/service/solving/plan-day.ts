import { dayProblems } from '../../domain/rules'
import { InputError } from '../../domain/input-error'
import type { PlannedDay, TravelTable } from '../../domain/model'
import type { SolveRequest, SolveResult } from '../../solver/protocol'
import { messageOf } from '../../wire/failure'
import type { Context, Task } from '../context'
import type { SolveStatus } from '../events'
import { resolveShapes, resolveTravel } from '../roads/travel'
import { runSolver, stoppedEarly } from './solver-run'

export type PlanRequest = Omit<SolveRequest, 'unreachable'>

export interface PlanWatcher {
  /** Aborting it is Stop, which keeps the best plan so far. */
  signal: AbortSignal
  onTable?(table: TravelTable): void
  onStatus(status: SolveStatus, best?: SolveResult): void
}

export interface PlanOutcome {
  planned: PlannedDay
  /** Problems that did not prevent a plan. */
  warnings: string[]
}

/** From a day to its plan: distances, the search, then the routes' shapes and ferries. */
export async function planDay(context: Context, request: PlanRequest, watcher: PlanWatcher): Promise<PlanOutcome> {
  const { day } = request
  const problems = dayProblems(day)
  if (problems.length > 0) throw new InputError(problems)

  const task = (phase: 'distances' | 'shapes', signal: AbortSignal): Task => ({
    signal,
    onProgress: (message, fraction) => watcher.onStatus({ phase, message, fraction }),
  })
  const { signal } = watcher
  const { warnings = [], ...travel } = request.table
    ? { table: request.table, warnings: [] }
    : await resolveTravel(context, day, task('distances', signal)).catch((error) => {
        throw signal.aborted ? stoppedEarly() : error
      })
  if (travel.table) watcher.onTable?.(travel.table)

  const { result, warning } = await runSolver(
    context,
    { ...request, ...travel },
    { signal, onProgress: (progress, best) => watcher.onStatus({ phase: 'search', ...progress }, best) },
  )
  if (warning) warnings.push(warning)
  if (result.search.tooShort)
    warnings.push('The time limit ended the search far too early, so this plan is probably poor. Allow more time.')
  const planned: PlannedDay = { day, ...result, ...(travel.table && { table: travel.table }) }

  try {
    // Still fetch the shapes if Stop ended the search.
    const shapes = await resolveShapes(
      context,
      day,
      result.plan,
      task('shapes', signal.aborted ? context.closing : signal),
    )
    return { planned: { ...planned, ...(shapes && { shapes }) }, warnings }
  } catch (error) {
    const cause = signal.aborted ? 'Fetching the roads was stopped.' : messageOf(error)
    return {
      planned,
      warnings: [...warnings, `The routes are drawn as straight lines. ${cause} Ferries are not marked.`],
    }
  }
}
