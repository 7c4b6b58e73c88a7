import { emptyDay, type Day, type Roster } from '../domain/model'
import type { FleetOptions, FleetReading } from '../domain/parsing/fleet-import'
import { isError, type ImportProblem, type OrdersReading } from '../domain/parsing/import'
import { InputError, type InputProblem } from '../domain/input-error'
import type { Context } from '../service/context'
import { indexPathsFor } from './address-index'
import { layoutOptions, type ImportFlags } from './import-flags'
import { noteProblems } from './output'

/** The flag for each way to fix a problem, by the problem's `fix` or `field`. */
const FLAGS: Record<string, string> = {
  'swap-file': '--swap-coordinates',
  'type-word': '--type-word',
  'negative-pickups': '--negative-pickups',
  'time-zone': '--time-zone',
  'night-hours': '--night-hours',
  date: '--date',
  'options.clockForm': '--clock-form',
  'options.serviceUnit': '--service-unit',
  'options.dateOrder': '--date-order',
  'options.columns': '--column',
  'fleet.columns': '--fleet-column',
  'options.encoding': '--encoding',
  'options.datum': '--datum',
  'options.sheet': '--sheet',
  'options.decimal': '--decimal',
  source: '--addresses, --matrix, or --data-dir for the customer book',
}

function withFlag(problem: ImportProblem): ImportProblem {
  const flag = problem.status ? `--leave-out ${problem.status}` : FLAGS[problem.field ?? problem.fix ?? '']
  return flag ? { ...problem, message: `${problem.message} (${flag})` } : problem
}

/** `context` is given only with --data-dir. */
export async function readOrderFiles(files: string[], flags: ImportFlags, context?: Context): Promise<OrdersReading> {
  const { readOrderPaths } = await import('../service/imports/from-paths')
  const { depot, skipBadRows, date, matrix } = flags
  const positions = matrix ? 'optional' : 'required'
  const reading = await readOrderPaths(
    files,
    layoutOptions(flags),
    { depot, skipBadRows, date, positions },
    context?.database(),
    await indexPathsFor(flags),
  )
  return { ...reading, problems: reading.problems.map(withFlag) }
}

/** The orders as a day, or an `InputError` with everything that is wrong. */
export async function readOrders(
  files: string[],
  flags: ImportFlags,
  context: Context | undefined,
): Promise<
  { day: Day; problems: InputProblem[]; skipped: number } & Pick<OrdersReading, 'date' | 'dateSource' | 'measure'>
> {
  const reading = await readOrderFiles(files, flags, context)
  const { depot, otherDepots, customers, orders, unit, volumeUnit, problems, date, dateSource, measure } = reading
  if (problems.some(isError)) throw new InputError(problems)
  const day = {
    ...emptyDay(),
    ...(depot && { depot }),
    ...(otherDepots && { otherDepots }),
    customers,
    orders,
    unit,
    volumeUnit,
  }
  return { day, problems, skipped: reading.skippedRows, date, dateSource, measure }
}

export async function readFleetFile(path: string, options: FleetOptions, context?: Context): Promise<FleetReading> {
  const { readFleetPath } = await import('../service/imports/from-paths')
  const reading = await readFleetPath(path, options, context?.database())
  return { ...reading, problems: reading.problems.map(withFlag) }
}

/** The fleet, or an `InputError` with everything that is wrong. */
export async function readFleet(path: string, options: FleetOptions, context?: Context): Promise<Roster> {
  const { roster, problems } = await readFleetFile(path, options, context)
  if (!roster) throw new InputError(problems)
  noteProblems(problems)
  return roster
}
