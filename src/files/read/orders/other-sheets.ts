import { isError, type Field, type ImportProblem } from '../../../domain/parsing/import'
import { quote } from '../problems'
import type { FileReading } from './read-file'

const MOST_SHEETS_NAMED = 10
const SIGNS_OF_ORDERS: Field[] = ['quantity', 'delivery', 'pickup', 'latitude', 'coordinates', 'x', 'address']

/** A legend or a price list may have the best headers, so a sheet that gives poor orders points to the others. */
export function otherSheetsWarning({ source, rows }: FileReading, problems: ImportProblem[]): ImportProblem[] {
  const { file, fileIndex, columns, report } = source
  const others = report.sheets.filter((name) => name !== report.sheet).slice(0, MOST_SHEETS_NAMED)
  const own = others.length > 0 ? problems.filter((problem) => problem.fileIndex === fileIndex) : []
  if (others.length === 0 || own.some(({ field }) => field === 'options.sheet')) return []
  const looksWrong =
    rows.filter((row) => row.failed).length >= rows.length / 2 ||
    SIGNS_OF_ORDERS.every((field) => columns[field] === undefined) ||
    own.some((problem) => isError(problem) && problem.field === 'options.columns')
  const message = `The sheet ${quote(report.sheet ?? '')} may not be the one with the orders. The workbook also has ${others.map(quote).join(', ')}.`
  return looksWrong ? [{ severity: 'warning', file, fileIndex, message, field: 'options.sheet' }] : []
}
