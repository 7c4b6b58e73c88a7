import type { FileReport, ImportProblem } from './import'

type Reports = (FileReport | null)[]

/** What a warning could cost if it is right, the most first. */
const STAKES = ['whole-day', 'loads', 'places', 'times', 'details'] as const
type Stake = (typeof STAKES)[number]

/** By a problem's `fix` or `field`, or else by what its column is read as or holds. */
const SIGNS: Record<Stake, string[]> = {
  'whole-day': [
    'leave-out',
    'datum',
    'swap-file',
    'existing',
    'files',
    'options.sheet',
    'options.dateOrder',
    'date',
    'dates',
  ],
  loads: [
    'options.decimal',
    'amounts',
    'type',
    'unit',
    'order',
    'quantity',
    'delivery',
    'pickup',
    'volume',
    'delivery_volume',
    'pickup_volume',
  ],
  places: [
    'swap-row',
    'addresses',
    'customer',
    'latitude',
    'longitude',
    'coordinates',
    'x',
    'y',
    'address',
    'postcode',
    'city',
  ],
  // Whatever is not listed shapes the plan less, as hours and priorities do.
  times: [],
  details: ['options.encoding', 'name', 'first_name', 'last_name', 'phone', 'notes'],
}

const reportOf = (reports: Reports, { fileIndex = 0 }: ImportProblem) => reports[fileIndex] ?? undefined
const columnOf = (report: FileReport | undefined, { column }: ImportProblem) =>
  report?.columns.find(({ header }) => header === column)

function stakeOf(problem: ImportProblem, reports: Reports): Stake {
  const column = columnOf(reportOf(reports, problem), problem)
  // A warning about a whole row or file means that orders may be missing or wrong.
  const otherwise = column && !problem.skippable ? 'times' : 'whole-day'
  const signs = problem.skippable ? [] : [problem.fix, problem.field, column?.field, column?.unused]
  return signs.flatMap((sign) => STAKES.filter((stake) => sign && SIGNS[stake].includes(sign)))[0] ?? otherwise
}

/** The costliest first. Equals stay in the order of the file. */
export function rankWarnings(warnings: ImportProblem[], reports: Reports): ImportProblem[] {
  const byStake = new Map(STAKES.map((stake) => [stake, [] as ImportProblem[]]))
  for (const warning of warnings) byStake.get(stakeOf(warning, reports))!.push(warning)
  return [...byStake.values()].flat()
}

/**
 * Names a warning that any file with this layout would get, together with the reading that it questions, so that
 * another reading is warned of afresh. Undefined for a warning about this file's own rows.
 */
function layoutWarningKey(problem: ImportProblem, report: FileReport): string | undefined {
  const column = columnOf(report, problem)
  if (problem.severity !== 'warning' || problem.skippable) return undefined
  if (problem.field === 'options.encoding' && !problem.line) return JSON.stringify([problem.field, report.encoding])
  if (!column) return undefined
  const readings: Record<string, string | undefined> = {
    'options.decimal': report.decimal,
    'options.clockForm': report.clockForm,
    'options.serviceUnit': report.serviceUnit,
    'options.datum': report.datum ?? 'wgs84',
  }
  const reading = readings[problem.field ?? '']
  if (!reading && (problem.line !== report.headerLine || problem.fix)) return undefined
  return JSON.stringify([column.header, column.field ?? column.unused, problem.field, reading])
}

export function wasAccepted(problem: ImportProblem, reports: Reports): boolean {
  const report = reportOf(reports, problem)
  const accepted = report?.options.acceptedWarnings
  return report !== undefined && accepted !== undefined && accepted.includes(layoutWarningKey(problem, report) ?? '')
}

/** Importing a file accepts the warnings about its layout. `problems` are the file's own. */
export function acceptedAfter(report: FileReport, problems: ImportProblem[]): string[] {
  const keys = problems.flatMap((problem) => layoutWarningKey(problem, report) ?? [])
  return [...new Set([...(report.options.acceptedWarnings ?? []), ...keys])]
}

/** A customer that is still to be placed or checked is the import's next step, and no fault of the file. */
export const isAboutPlacing = ({ fix }: ImportProblem): boolean => fix === 'place'
