import { basename, extname } from 'node:path'
import { InputError } from '../domain/input-error'
import { depotsOf, toQuantity, uniformFleet, type Day, type Site } from '../domain/model'
import type { Measure } from '../domain/parsing/import'
import { checkFormat } from '../files/write/plan-file'
import type { Context, Task } from '../service/context'
import { sourceFromFlags } from '../service/roads/from-flags'
import { planDay } from '../service/solving/plan-day'
import { warmUpSolver } from '../service/solving/spare-solver'
import { stoppedEarly } from '../service/solving/solver-run'
import { withContext } from './context'
import { stopSignal } from './interrupts'
import { checkMatrixOutput, outputMatrices } from './matrix-output'
import { EXIT, note, noteProblems } from './output'
import { planNotes } from './plan-notes'
import { checkOutput, outputPlan } from './plan-output'
import { ProgressNotes } from './progress'
import { readFleet, readOrders } from './read-files'
import { rulesOf, searchOf, type SolveFlags } from './solve-flags'

/** Returns the exit status. */
export async function solveFiles(files: string[], flags: SolveFlags): Promise<number> {
  const inputs = [...files, flags.fleet, flags.matrix, flags.timeMatrix, flags.roads, flags.addresses]
  await checkOutput(flags, inputs)
  await checkMatrixOutput(flags, inputs)
  return withContext(flags.dataDir, async (context) => {
    const warmUp = (threads?: number) => flags.algorithm === 'ruin-recreate' && warmUpSolver(context, threads)
    // It starts while the files are read, but not beside the building of a map, which needs the cores.
    if (!flags.roads && !flags.addresses) warmUp(flags.threads)
    const { day: unrouted, skipped, date, dateSource } = await readDay(files, flags, context)
    checkFormat(unrouted, flags.format)

    const signal = stopSignal()
    const progress = new ProgressNotes(flags.quiet ?? false)
    const task: Task = {
      signal,
      onProgress: (message, fraction) => progress.show({ phase: 'distances', message, fraction }),
    }
    const {
      source,
      table,
      problems = [],
    } = await sourceFromFlags(context, unrouted, flags, task).catch((error) => {
      throw signal.aborted ? stoppedEarly() : error
    })
    noteProblems(problems)
    // One thread leaves a core to the road engine.
    warmUp(1)
    const day = { ...unrouted, source }
    const search = searchOf(flags)
    const { planned, warnings } = await planDay(
      context,
      { day, table, search },
      {
        signal,
        onTable: (found) => progress.useTable(found),
        onStatus: (status, best) => progress.show(status, best && { ...best, day }),
      },
    ).finally(() => progress.end())

    if (flags.speed !== undefined && planned.table?.minutes)
      warnings.push('--speed was not used, since these distances come with their own driving times.')
    for (const warning of warnings) note(`warning: ${warning}`)
    if (signal.aborted) note('Stopped. This is the best plan so far.')
    const name = basename(files[0], extname(files[0]))
    await outputPlan(planned, flags, date && dateSource !== 'name' ? `${name}, ${date}` : name)
    if (planned.table) await outputMatrices(planned.table, flags)
    if (flags.dataDir !== undefined) {
      const { storeSolvedDay } = await import('../service/solving/store-solved-day')
      storeSolvedDay(context.database(), name, search, planned, date)
      note(`Saved as the scenario "${name}" in ${context.dataDir}.`)
    }

    for (const text of planNotes(planned)) note(`warning: ${text}`)
    return planned.plan.unassigned.length > 0 || skipped > 0 ? EXIT.incomplete : EXIT.done
  })
}

/** A list of stops loads nothing, so any capacity will do for it. */
async function rosterOf(
  flags: SolveFlags,
  { orders, unit }: Day,
  depots: Site[],
  measure?: Measure,
  context?: Context,
) {
  const { fleet, capacity, volume } = flags
  if (fleet) return readFleet(fleet, { depots, unit, measure, columns: flags.fleetColumn }, context)
  if (capacity === undefined && orders.some((order) => order.quantity > 0))
    throw new InputError('Say what a vehicle carries with --capacity, or give the vehicle types with --fleet.')
  return { fleet: uniformFleet(capacity ?? toQuantity(1), volume, depots) }
}

async function readDay(files: string[], flags: SolveFlags, context: Context) {
  const memory = flags.dataDir === undefined ? undefined : context
  const { day, problems, measure, ...rest } = await readOrders(files, flags, memory)
  noteProblems(problems)
  const depots = depotsOf(day).map((site) => (flags.hours ? { ...site, window: flags.hours } : site))
  const [depot, ...others] = depots
  const roster = await rosterOf(flags, day, depots, measure, memory)
  return {
    ...rest,
    day: { ...day, depot, ...(others.length > 0 && { otherDepots: others }), ...roster, rules: rulesOf(flags) },
  }
}
