import { isError, type ImportProblem, type OrdersReading } from '../../domain/parsing/import'
import { InputError } from '../../domain/input-error'
import { combine, type Contents } from './orders/combine'
import type { ReadContext } from './orders/context'
import { openFile, type OrdersFile } from './orders/open-file'
import { customerNameOf } from './orders/order-row'
import { otherSheetsWarning } from './orders/other-sheets'
import { gatherSwaps } from './orders/position-checks'
import { readFile, type FileReading } from './orders/read-file'

export type { OrdersFile, ReadContext }

const NOTHING: Contents = {
  customers: [],
  orders: [],
  unit: '',
  volumeUnit: '',
  skippedRows: 0,
  unplaced: [],
  fromBook: 0,
  byAddress: 0,
  questions: [],
  bookChanges: [],
  dates: [],
  orderDates: new Map(),
}

function refusal(error: unknown, place: Pick<ImportProblem, 'file' | 'fileIndex'>): ImportProblem[] {
  if (!(error instanceof InputError)) throw error
  return error.problems.map((problem) => ({ ...place, ...problem }))
}

/** Gives each problem of a row the name of that row's customer. */
function nameCustomers(files: (FileReading | null)[], problems: ImportProblem[]): void {
  if (problems.length === 0) return
  const rows = files.map((file) => new Map(file?.rows.map((row) => [row.line, row])))
  for (const problem of problems) {
    const row =
      (problem.cells && !problem.field) || problem.skippable
        ? rows[problem.fileIndex ?? 0].get(problem.line ?? 0)
        : undefined
    if (row?.customer) problem.customer = customerNameOf(row)
  }
}

const asSkipped = (problem: ImportProblem): ImportProblem =>
  problem.skippable ? { ...problem, severity: 'warning', message: `${problem.message} The row is skipped.` } : problem

/** Reads the files of one day. Bad input never throws: all of it is in `problems`, by file and line. */
export async function readOrders(files: OrdersFile[], context: ReadContext = {}): Promise<OrdersReading> {
  const readings: (FileReading | null)[] = []
  let problems: ImportProblem[] = []
  for (const [fileIndex, file] of files.entries()) {
    try {
      const reading = await readFile(file.name, fileIndex, await openFile(file, context.layouts), context)
      problems = problems.concat(gatherSwaps(reading.source, reading.rows, reading.problems))
      readings.push(reading)
    } catch (error) {
      problems.push(...refusal(error, { file: file.name, fileIndex }))
      readings.push(null)
    }
  }
  const last = { file: files.at(-1)?.name, fileIndex: files.length - 1 }
  let contents = NOTHING
  try {
    contents = combine(
      readings.filter((reading) => reading !== null),
      context,
      problems,
    )
  } catch (error) {
    problems = refusal(error, last)
  }
  nameCustomers(readings, problems)
  if (context.skipBadRows) problems = problems.map(asSkipped)
  if (contents.orders.length === 0 && !problems.some(isError))
    problems.push({ severity: 'error', ...last, message: 'There are no orders to read.' })
  for (const reading of readings) if (reading) problems.push(...otherSheetsWarning(reading, problems))
  problems.sort((a, b) => (a.fileIndex ?? 0) - (b.fileIndex ?? 0) || (a.line ?? 0) - (b.line ?? 0))
  return { ...contents, problems, files: readings.map((reading) => reading?.source.report ?? null) }
}
