import { Option, type Command } from 'commander'
import {
  ALGORITHMS,
  DEFAULT_RULES,
  DEFAULT_SEARCH,
  DEPARTURES,
  EFFORTS,
  MOST_TRAFFIC,
  OBJECTIVES,
  SPLIT_RULES,
  WHEN_SHORT,
} from '../domain/model'
import type { Objective, Quantity, Rules, SearchSettings, SplitRule, TimeWindow } from '../domain/model'
import { CSV_STYLES, PLAN_FORMATS } from '../domain/sheets/exports'
import { InputError } from '../domain/input-error'
import type { SourceFlags } from '../service/roads/from-flags'
import { addDataDirFlag } from './context'
import { filled, hours, notNegative, positive, quantity, tripLimit, upTo, wholeNumber } from './flag-values'
import { addImportFlags, type ImportFlags } from './import-flags'
import type { OutputFlags } from './plan-output'
import { addSourceFlags, checkSourceFlags } from './source-flags'

const MOST_THREADS = 256

type RuleFlags = Pick<Rules, 'trips' | 'reloadMinutes' | 'minutesPerUnit' | 'maxVisits' | 'whenShort' | 'depart'>

export interface SolveFlags
  extends RuleFlags, SearchSettings, SourceFlags, OutputFlags, Pick<ImportFlags, 'fleetColumn'> {
  capacity?: Quantity
  volume?: Quantity
  fleet?: string
  addresses?: string
  vehicles?: number
  objective: Objective
  split: SplitRule
  keepTogether?: boolean
  speed?: number
  traffic?: number
  serviceMinutes: number
  maxDuration?: number
  hours?: TimeWindow
  dataDir?: string
  quiet?: boolean
}

const choice = (flag: string, description: string, choices: readonly string[], otherwise?: string) =>
  new Option(flag, description).choices(choices).default(otherwise)

export function addSolveFlags(command: Command): Command {
  command
    .optionsGroup('Vehicles:')
    .option('--capacity <q>', 'what each vehicle carries, in the unit of the quantities', quantity)
    .option('--volume <v>', "each vehicle's volume, as a second limit", quantity)
    .addOption(
      new Option('--fleet <file>', 'vehicle types, in place of the two above')
        .argParser(filled)
        .conflicts(['capacity', 'volume']),
    )
    .option('--vehicles <k>', 'use at most this many', wholeNumber(1))
    .option('--trips <n|any>', 'the most trips a vehicle, where the fleet file does not say (default: 1)', tripLimit)
    .option('--reload-minutes <m>', 'between two trips, where the fleet file does not say (default: 0)', notNegative)
    .option('--hours <from-to>', "the depots' hours, such as 06:00-18:00, in place of the depot rows'", hours)

    .optionsGroup('Rules:')
    .addOption(choice('--objective <goal>', 'what to keep lowest', OBJECTIVES, DEFAULT_RULES.objective))
    .addOption(choice('--split <rule>', 'cut each order before solving', SPLIT_RULES, DEFAULT_RULES.split))
    .option('--keep-together', 'one stop per customer')
    .option('--speed <kmh>', `where the distances come without times (default: ${DEFAULT_RULES.speed})`, positive)
    .option('--traffic <percent>', 'added to every driving time (default: 0)', upTo(MOST_TRAFFIC))
    .option('--service-minutes <m>', 'per stop, where the file gives none', notNegative, DEFAULT_RULES.serviceMinutes)
    .option('--minutes-per-unit <m>', 'added to a stop for each unit dropped or collected', notNegative)
    .option('--max-duration <m>', 'the longest day of a vehicle, in minutes', positive)
    .addOption(
      choice('--depart <when>', 'late (default) avoids waiting; early leaves when the shift starts', DEPARTURES),
    )
    .option('--max-visits <n>', 'the most stops at one customer, where the file does not say', wholeNumber(1))
    .addOption(
      choice('--when-short <aim>', 'serve the most orders (default), or the most customers in full', WHEN_SHORT),
    )

    .optionsGroup('Search:')
    .addOption(choice('--algorithm <name>', 'how to search', ALGORITHMS, DEFAULT_SEARCH.algorithm))
    .addOption(
      choice('--effort <level>', 'scales the time picked by size', EFFORTS, DEFAULT_SEARCH.effort).conflicts([
        'timeLimit',
        'iterations',
      ]),
    )
    .option('--time-limit <s>', 'seconds per run', positive)
    .option('--iterations <n>', 'per run; the same seed and threads then give the same routes', wholeNumber(1))
    .option('--seed <n>', 'of the random choices', wholeNumber(0), DEFAULT_SEARCH.seed)
    .option('--threads <n>', '(default: the cores)', wholeNumber(1, MOST_THREADS))
    .option('--runs <n>', 'repeat with the next seeds and keep the best', wholeNumber(1), DEFAULT_SEARCH.runs)
    .option('--candidates <n>', 'tabu: candidates per iteration (default: 150 + 2n)', wholeNumber(1))
    .option('--patience <n>', 'tabu: iterations without a better plan (default: 4500 + 10n)', wholeNumber(1))

  addSourceFlags(command.optionsGroup('Distances (default: straight lines):'))
  addImportFlags(command.optionsGroup('Reading:'))

  command
    .optionsGroup('Output:')
    .addOption(choice('--format <format>', 'csv is the route sheet', PLAN_FORMATS, 'table'))
    .option('--out <file>', 'write here instead of standard output', filled)
    .addOption(choice('--csv-style <style>', 'semicolon also writes decimal commas', CSV_STYLES))
    .option('--sheet-for <vehicle>', 'only the vehicle with this number', wholeNumber(1))
    .option('--quiet', 'show no progress')
  return addDataDirFlag(command, 'use the customer book in this data folder, and save the day and its plan there')
}

/** Refuses what can be seen from the flags alone, before any file is read. */
export function checkSolveFlags(flags: SolveFlags): void {
  for (const name of ['candidates', 'patience'] as const)
    if (flags[name] !== undefined && flags.algorithm !== 'tabu')
      throw new InputError(`--${name} applies only with --algorithm tabu.`)
  if (flags.effort !== DEFAULT_SEARCH.effort && flags.algorithm !== 'ruin-recreate')
    throw new InputError('--effort applies only with --algorithm ruin-recreate. Use --time-limit instead.')
  checkSourceFlags(flags)
}

export const rulesOf = (flags: SolveFlags): Rules => ({
  objective: flags.objective,
  maxVehicles: flags.vehicles,
  split: flags.split,
  keepTogether: flags.keepTogether ?? false,
  speed: flags.speed ?? DEFAULT_RULES.speed,
  traffic: flags.traffic || undefined,
  serviceMinutes: flags.serviceMinutes,
  maxDuration: flags.maxDuration,
  minutesPerUnit: flags.minutesPerUnit,
  trips: flags.trips,
  reloadMinutes: flags.reloadMinutes,
  maxVisits: flags.maxVisits,
  whenShort: flags.whenShort,
  depart: flags.depart,
})

export function searchOf(flags: SolveFlags): SearchSettings {
  const { algorithm, effort, timeLimit, iterations, seed, threads, runs, candidates, patience } = flags
  return { algorithm, effort, timeLimit, iterations, seed, threads, runs, candidates, patience }
}
