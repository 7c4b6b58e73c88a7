import { isError, type FileReport, type ImportProblem, type LayoutOptions } from '../../domain/parsing/import'
import { isAboutPlacing, wasAccepted } from '../../domain/parsing/import-warnings'

type Setting = keyof LayoutOptions

/** Whether a setting is worth showing unasked. `problems` are the file's own. */
export function isInDoubt(setting: Setting, report: FileReport, problems: ImportProblem[]): boolean {
  const open = problems.filter(
    (problem) => !isAboutPlacing(problem) && !wasAccepted({ ...problem, fileIndex: 0 }, [report]),
  )
  if (open.some(({ field }) => field === `options.${setting}`)) return true
  // An error that belongs to no row may mean that the file was cut into the wrong cells.
  const isMisread = open.some((problem) => isError(problem) && !problem.skippable && !problem.fix)
  const doubts: Partial<Record<Setting, boolean>> = {
    sheet: report.sheets.length > 1,
    encoding: isMisread,
    separator: isMisread || report.columns.length === 1,
    headerLine: isMisread || report.headerLine === 0,
    datum: report.datum !== undefined && report.datum !== 'wgs84',
    swap: report.options.swap,
  }
  return doubts[setting] ?? false
}
