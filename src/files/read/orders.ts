import { sum } from '../../domain/collections'
import { depotsAfterImport } from '../../domain/editing/order-edits'
import { isError, type ImportProblem, type OrdersReading } from '../../domain/parsing/import'
import { InputError } from '../../domain/input-error'
import { isGeo, isSameUnit } from '../../domain/model'
import { isOnGlobe } from '../../domain/parsing/typed-position'
import { AddressPlacer } from './orders/by-address'
import type { ReadContext } from './orders/context'
import { gatherDays } from './orders/days'
import { gatherDepots, tieToDepots } from './orders/depots'
import { showDepotAsCarried } from './orders/file-report'
import { gatherSites } from './orders/gather-sites'
import { checkLimits } from './orders/limits'
import { separateNamesakes } from './orders/namesakes'
import { openFile, type OrdersFile } from './orders/open-file'
import { checkIds, makeOrders } from './orders/order-ids'
import { joinLines } from './orders/order-lines'
import { checkPositions, referenceDepot, gatherSwaps, shownPosition } from './orders/position-checks'
import { readFile, type FileReading } from './orders/read-file'

export type { OrdersFile, ReadContext }

type Contents = Omit<OrdersReading, 'problems' | 'files'>

const NOTHING: Contents = {
  customers: [],
  orders: [],
  unit: '',
  volumeUnit: '',
  skippedRows: 0,
  unplaced: [],
  fromBook: 0,
  byAddress: 0,
  dates: [],
  orderDates: new Map(),
}

function refusal(error: unknown, place: Pick<ImportProblem, 'file' | 'fileIndex'>): ImportProblem[] {
  if (!(error instanceof InputError)) throw error
  return error.problems.map((problem) => ({ ...place, ...problem }))
}

const placeOf = ({ source: { file, fileIndex } }: FileReading) => ({ file, fileIndex })

function commonUnit(files: FileReading[], key: 'unit' | 'volumeUnit', context: ReadContext, problems: ImportProblem[]) {
  const unit = context.existing?.[key] || files.find((file) => file[key])?.[key] || ''
  for (const file of files.filter((each) => each[key] && !isSameUnit(each[key], unit))) {
    const message = `Mixed units: this file is in ${file[key]}, but the day is in ${unit}.`
    problems.push({ severity: 'error', ...placeOf(file), message })
  }
  return unit
}

function checkPositionKinds(files: FileReading[], context: ReadContext, problems: ImportProblem[]): void {
  let first = context.existing?.customers.find((customer) => customer.position)?.position
  for (const file of files) {
    const position = file.rows.find((row) => row.position)?.position
    first ??= position
    if (position && first && isGeo(position) !== isGeo(first))
      problems.push({
        severity: 'error',
        ...placeOf(file),
        message: 'One day cannot mix latitude and longitude with x and y.',
      })
  }
}

function combine(files: FileReading[], context: ReadContext, problems: ImportProblem[]): Contents {
  const rows = files.flatMap((file) => file.rows)
  separateNamesakes(rows, context.existing?.customers ?? [], problems)
  const existingIds = context.existing?.orderIds ?? []
  const customerIds = new Set(context.existing?.customers.map(({ id }) => id))
  for (const row of rows) if (row.loads.length > 0) customerIds.add(row.customer)
  checkLimits(0, customerIds.size)
  checkPositionKinds(files, context, problems)
  const knownDepot = context.depot ?? referenceDepot(rows, context.usualDepot)
  for (const problem of checkPositions(
    files.map((file) => file.rows),
    knownDepot,
  ))
    problems.push(problem)
  const ownDepots = gatherDepots(rows, context.depot, problems)
  const placer = new AddressPlacer(rows, ownDepots, context, problems)
  const [depot, ...otherDepots] = ownDepots
  const how = existingIds.length > 0 ? 'add' : 'replace'
  const allDepots = depotsAfterImport(context.knownDepots ?? [], ownDepots, how)
  const depots = allDepots.length > 1 ? allDepots : ownDepots
  tieToDepots(rows, depots, problems)
  if (depots.length < 2) files.forEach(({ source }) => showDepotAsCarried(source.report))
  const { customers, unplaced, fromBook } = gatherSites(rows, depots, context, placer, problems)
  const orderRows = joinLines(rows, problems)
  checkLimits(existingIds.length + sum(orderRows, (row) => row.loads.length))
  const { orders, orderDates } = makeOrders(orderRows, customers, checkIds(orderRows, existingIds, problems))
  const served = new Set(orders.map((order) => order.customer))
  // `--depot 10,20` on a plane means x and y.
  const onPlane = [...customers.values()].some(({ position }) => position && !isGeo(position))
  if (depot && context.depot && isGeo(context.depot) && onPlane)
    depot.position = { x: context.depot.latitude, y: context.depot.longitude }
  const given = context.depot && depot?.position
  if (given && isGeo(given) && (!isOnGlobe(given) || (given.latitude === 0 && given.longitude === 0)))
    problems.push({
      severity: 'error',
      field: 'depot.position',
      message: `The depot cannot be at ${shownPosition(given)}. Give its latitude, then its longitude.`,
    })
  return {
    ...(depot && { depot }),
    ...(otherDepots.length > 0 && { otherDepots }),
    customers: [...customers.values()].filter(({ id }) => served.has(id)),
    orders,
    orderDates,
    ...gatherDays(files, context.date, problems),
    unit: commonUnit(files, 'unit', context, problems),
    volumeUnit: commonUnit(files, 'volumeUnit', context, problems),
    skippedRows:
      sum(files, (file) => file.skipped) +
      new Set([rows, orderRows].flatMap((own) => own.filter((row) => row.failed))).size,
    unplaced,
    fromBook,
    byAddress: placer.count,
  }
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
    if (row?.customer) problem.customer = row.name ?? row.customer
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
      const reading = await readFile(file.name, fileIndex, await openFile(file, context.layouts), context.date)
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
  problems.sort((a, b) => (a.fileIndex ?? 0) - (b.fileIndex ?? 0) || (a.line ?? 0) - (b.line ?? 0))
  return { ...contents, problems, files: readings.map((reading) => reading?.source.report ?? null) }
}
