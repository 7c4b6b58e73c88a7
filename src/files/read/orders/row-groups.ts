import { groupBy } from '../../../domain/collections'
import type { Identity } from '../../../domain/customers/book'
import { spellingOf } from '../../../domain/customers/spelling'
import type { Customer } from '../../../domain/model'
import type { ImportProblem } from '../../../domain/parsing/import'
import type { OrderRow, Source } from './order-row'
import { mergeSite } from './sites'

/** The rows that have one customer id, before it is known who that is. */
export interface RowGroup {
  rows: OrderRow[]
  /** What the rows say of the customer. */
  given: Customer
  identity: Identity
  /** Its id only counts rows or orders, so it will be someone else's tomorrow. */
  isCounted: boolean
}

/** A shorter run may well be real customer numbers. */
const SHORTEST_COUNT = 3

function countsRows({ columns }: Source, rows: OrderRow[]): boolean {
  if (columns.customer === columns.order) return true
  const first = Number(rows[0].customer)
  return rows.length >= SHORTEST_COUNT && first <= 2 && rows.every((row, at) => row.customer === `${first + at}`)
}

/** The customers that have orders. Conflicts between a customer's rows are reported for the others too. */
export function groupRows(allRows: OrderRow[], problems: ImportProblem[]): RowGroup[] {
  const rows = allRows.filter((row) => !row.isDepot && row.customer)
  const counting = new Map([...groupBy(rows, (row) => row.source)].map(([file, own]) => [file, countsRows(file, own)]))
  return [...groupBy(rows, (row) => row.customer).values()].flatMap((own) => {
    const given = mergeSite(own, problems)
    if (!own.some((row) => row.loads.length > 0)) return []
    const { id: label, name, address, position } = given
    const isCounted = counting.get(own[0].source)! && !!(name ?? address)
    const spelling = isCounted ? { name } : spellingOf({ ...given, id: own[0].sharedName ?? label })
    return { rows: own, given, identity: { ...spelling, label, address, position }, isCounted }
  })
}
