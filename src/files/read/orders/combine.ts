import { sum } from '../../../domain/collections'
import type { ImportProblem, OrdersReading } from '../../../domain/parsing/import'
import { AddressPlacer } from './by-address'
import type { ReadContext } from './context'
import { gatherDays } from './days'
import { checkDepotNames, checkGivenDepot, depotsOfDay, gatherDepots, tieToDepots } from './depots'
import { showDepotAsCarried } from './file-report'
import { CustomerGatherer } from './gather-customers'
import { checkCustomerLimit, checkOrderLimit } from './limits'
import { separateNamesakes } from './namesakes'
import { checkIds, makeOrders } from './order-ids'
import { joinLines } from './order-lines'
import { checkPositionKinds, checkPositions, referenceDepot } from './position-checks'
import type { FileReading } from './read-file'
import { repeatedFileWarnings } from './repeated-files'
import { commonUnits } from './units'
import { findUnplaced } from './unplaced'

export type Contents = Omit<OrdersReading, 'problems' | 'files'>

/** Takes the rows of all the files through each step, in the order that the steps depend on. */
export function combine(files: FileReading[], context: ReadContext, problems: ImportProblem[]): Contents {
  const rows = files.flatMap((file) => file.rows)
  separateNamesakes(rows, problems)
  checkCustomerLimit(rows)
  checkPositionKinds(files, context, problems)
  checkPositions(files, context.depot ?? referenceDepot(rows, context.usualDepot), problems)

  const ownDepots = gatherDepots(rows, context.depot, problems)
  const placer = new AddressPlacer(rows, ownDepots, context, problems)
  const depots = depotsOfDay(ownDepots, context)
  tieToDepots(rows, depots, problems)
  if (depots.length < 2) files.forEach(({ source }) => showDepotAsCarried(source.report))
  checkDepotNames(rows, depots, problems)

  const gatherer = new CustomerGatherer(rows, context, problems)
  checkCustomerLimit(rows, context.existing?.customers)
  placer.place(gatherer.customers)
  const unplaced = findUnplaced(gatherer.customers, rows, context, placer, problems)

  const orderRows = joinLines(rows, problems)
  const existingIds = context.existing?.orderIds ?? []
  checkOrderLimit(orderRows, existingIds.length)
  const { orders, orderDates } = makeOrders(orderRows, gatherer.given, checkIds(orderRows, existingIds, problems))
  problems.push(...repeatedFileWarnings(orderRows, context.existing?.likenesses))
  const served = new Set(orders.map((order) => order.customer))
  const customers = [...gatherer.customers.values()].filter(({ id }) => served.has(id))

  const [depot, ...otherDepots] = ownDepots
  const failedRows = new Set([...rows, ...orderRows].filter((row) => row.failed))
  return {
    ...(depot && { depot: context.depot ? checkGivenDepot(depot, customers, problems) : depot }),
    ...(otherDepots.length > 0 && { otherDepots }),
    customers,
    orders,
    orderDates,
    ...gatherDays(files, context, problems),
    ...commonUnits(files, context, problems),
    measure: files.find((file) => file.measure)?.measure,
    skippedRows: sum(files, (file) => file.skipped) + failedRows.size,
    unplaced,
    fromBook: gatherer.fromBook,
    byAddress: placer.count,
    questions: gatherer.questions,
    bookChanges: gatherer.bookChanges(customers),
  }
}
