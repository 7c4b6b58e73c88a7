import { groupBy } from '../../../domain/collections'
import type { Customer } from '../../../domain/model'
import type { ImportProblem } from '../../../domain/parsing/import'
import type { AddressPlacer } from './by-address'
import type { ReadContext } from './context'
import { customerOf, POSITION_FIELDS, rowProblem, type OrderRow } from './order-row'

const hasPositionColumns = ({ source }: OrderRow) =>
  POSITION_FIELDS.some((field) => source.columns[field] !== undefined)

function reportUnplaced(
  groups: OrderRow[][],
  anyPlaced: boolean,
  placer: AddressPlacer,
  problems: ImportProblem[],
): void {
  if (groups.length > 0 && !anyPlaced && !placer.hasMisses && !groups.some((rows) => rows.some(hasPositionColumns))) {
    const { file, fileIndex } = groups[0][0].source
    const message =
      'The file has no coordinates, and its customers are not in the customer book. ' +
      'Add latitude and longitude columns, give a distance matrix, or place the customers in the app.'
    problems.push({ severity: 'error', file, fileIndex, message, fix: 'place', field: 'source' })
    return
  }
  // A row whose own position is faulty has been reported for that.
  for (const row of groups.flat().filter((each) => !each.badPosition)) {
    const miss = placer.missOf(row.customer)
    const message = `${customerOf(row)} has no position. ${miss ?? 'Give its coordinates, or place it in the app.'}`
    problems.push(rowProblem(row, 'error', miss ? ['address', 'city'] : POSITION_FIELDS, message, 'place'))
  }
}

/** The customers that are still to be placed. Each is an error, unless positions are optional. */
export function findUnplaced(
  customers: ReadonlyMap<string, Customer>,
  rows: OrderRow[],
  context: ReadContext,
  placer: AddressPlacer,
  problems: ImportProblem[],
): Customer[] {
  const open = rows.filter(
    (row) => !row.isDepot && customers.has(row.customer) && !customers.get(row.customer)!.position,
  )
  const groups = [...groupBy(open, (row) => row.customer).values()]
  const ordering = groups.map((own) => own.filter((row) => row.loads.length > 0))
  if (context.positions !== 'optional') reportUnplaced(ordering, groups.length < customers.size, placer, problems)
  return groups.filter((own) => !own.every((row) => row.badPosition)).map(([row]) => customers.get(row.customer)!)
}
