import * as z from 'zod'
import { withFormerSites, type Day } from '../../domain/model'
import { InputError } from '../../domain/input-error'
import type { SolveRequest } from '../../solver/protocol'
import { createPlan, type PlanEntry } from '../../store/plans'
import { storageCause } from '../../store/storage-errors'
import { schemaOf } from '../../wire/exact-schema'
import { messageOf } from '../../wire/failure'
import { daySchema, idSchema, nameSchema, planSchema, searchSchema } from '../../wire/schemas'
import { call } from '../call'
import type { Context } from '../context'
import type { SolveUpdate } from '../events'
import { planDay, type PlanOutcome } from './plan-day'
import { warmUpSolver } from './spare-solver'

const DRAFT_NAME = 'Draft'

export interface SolveOutcome extends PlanOutcome {
  /** Absent when the plan could not be stored. */
  saved?: PlanEntry
}

const bySolve = z.object({ solveId: idSchema })
const requestSchema = bySolve.extend({
  scenarioId: idSchema,
  day: daySchema,
  search: searchSchema,
  start: schemaOf<SolveRequest['start']>()(z.object({ plan: planSchema, mode: z.enum(['fit', 'replan']) }).optional()),
  /** Stores the result under this name and leaves the draft alone. */
  saveAs: nameSchema.optional(),
})
type Request = z.output<typeof requestSchema>

/** A solve belongs to the service and not to a page, so it outlives a reload. */
interface Solve {
  request: Request
  latest: SolveUpdate
  stop: AbortController
  outcome: Promise<SolveOutcome>
}

function store(context: Context, { scenarioId, saveAs }: Request, outcome: PlanOutcome): SolveOutcome {
  try {
    const { planned } = outcome
    const saved = createPlan(context.database(), { scenarioId, name: saveAs ?? DRAFT_NAME, draft: !saveAs, planned })
    return { ...outcome, saved }
  } catch (error) {
    const cause = storageCause(error)
    const why = cause ? `: ${cause}.` : `. ${messageOf(error)}`
    return { ...outcome, warnings: [...outcome.warnings, `The plan could not be saved${why} You can still export it.`] }
  }
}

function begin(context: Context, request: Request): Solve {
  const { solveId, day, search, start } = request
  const stop = new AbortController()
  const latest: SolveUpdate = { solveId }
  const update = (news: Omit<SolveUpdate, 'solveId'>) => {
    Object.assign(latest, news)
    context.emit('solve.update', { solveId, ...news }, day)
  }
  // Quitting keeps the best plan so far. The database closes right after this listener, so it cannot wait for the solver.
  const keepOnQuit = () => {
    const { best, table } = latest
    if (!best) return
    const planned = { day, ...best, search: { ...best.search, interrupted: true }, table }
    store(context, request, { planned, warnings: [] })
  }
  context.closing.addEventListener('abort', keepOnQuit)
  const outcome = planDay(
    context,
    { day, search, start },
    {
      signal: AbortSignal.any([stop.signal, context.closing]),
      onTable: (table) => update({ table }),
      onStatus: (status, best) => update({ status, ...(best && { best }) }),
    },
  )
    .then((planned) => store(context, request, planned))
    .finally(() => context.closing.removeEventListener('abort', keepOnQuit))
  return { request, latest, stop, outcome }
}

export function solveCalls(context: Context) {
  const running = new Map<string, Solve>()
  /** Kept for a page that asks just after the solve ends. */
  let lastEnded: Solve | undefined

  function run(request: Request): Promise<SolveOutcome> {
    if (running.has(request.solveId)) throw new InputError('That solve is already running.')
    const solve = begin(context, { ...request, day: withFormerSites(request.day, request.start?.plan.facts) })
    running.set(request.solveId, solve)
    return solve.outcome.finally(() => {
      running.delete(request.solveId)
      lastEnded = solve
    })
  }

  function find(scenarioId: string): (SolveUpdate & { day: Day }) | undefined {
    const solve = [...running.values()].findLast(({ request }) => request.scenarioId === scenarioId && !request.saveAs)
    return solve && { ...solve.latest, day: solve.request.day }
  }

  function outcomeOf(solveId: string): Promise<SolveOutcome> {
    const solve = running.get(solveId) ?? lastEnded
    if (solve?.request.solveId !== solveId) throw new InputError('That solve has ended.')
    return solve.outcome
  }

  return {
    'solve.warmUp': call(z.object({}), () => warmUpSolver(context)),
    'solve.run': call(requestSchema, run),
    'solve.stop': call(bySolve, ({ solveId }) => running.get(solveId)?.stop.abort()),
    'solve.find': call(z.object({ scenarioId: idSchema }), ({ scenarioId }) => find(scenarioId)),
    'solve.outcome': call(bySolve, ({ solveId }) => outcomeOf(solveId)),
  }
}
