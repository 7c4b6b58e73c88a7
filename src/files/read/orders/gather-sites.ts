import { groupBy } from '../../../domain/collections'
import { isGeo, type Customer, type Site } from '../../../domain/model'
import type { ImportProblem } from '../../../domain/parsing/import'
import { quote } from '../problems'
import { completeFromBook, findKnown, lookUpIn } from './book'
import type { AddressPlacer } from './by-address'
import type { ReadContext } from './context'
import { customerOf, POSITION_FIELDS, rowProblem, type OrderRow } from './order-row'
import { mergeSite } from './sites'

export interface Sites {
  customers: Map<string, Customer>
  unplaced: Customer[]
  fromBook: number
}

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

/** The customers of all the rows, each completed from the book where it has no position. */
export function gatherSites(
  rows: OrderRow[],
  depots: Site[],
  context: ReadContext,
  placer: AddressPlacer,
  problems: ImportProblem[],
): Sites {
  const depotIds = new Set(depots.length > 0 ? depots.map(({ id }) => id) : ['Depot'])
  const groups = groupBy(
    rows.filter((row) => !row.isDepot && row.customer),
    (row) => row.customer,
  )
  const existing = context.existing?.customers ?? []
  const sample = rows.find((row) => row.position)?.position ?? existing.find((site) => site.position)?.position
  const fits = ({ position }: Customer) => position !== undefined && (!sample || isGeo(position) === isGeo(sample))
  const inBook = lookUpIn([...(context.book ?? []), ...existing].filter(fits))
  const placed = new Map(context.placed)
  const sites: Sites = { customers: new Map(), unplaced: [], fromBook: 0 }
  const unplacedRows: OrderRow[][] = []
  for (const [id, own] of groups) {
    let site = mergeSite(own, problems)
    const [known, position] = [findKnown(inBook, site, own[0].sharedName), placed.get(id)]
    if (position && !site.position) site.position = position
    if (known) {
      if (!site.position) sites.fromBook++
      site = completeFromBook(site, own, known, problems)
    }
    sites.customers.set(id, site)
    const ordering = own.filter((row) => row.loads.length > 0)
    for (const row of depotIds.has(id) ? ordering : [])
      problems.push(
        rowProblem(row, 'error', ['customer'], `${quote(id)} is the depot's name, so it cannot have orders.`),
      )
    if (site.position || ordering.length === 0) continue
    if (!own.every((row) => row.badPosition)) sites.unplaced.push(site)
    unplacedRows.push(ordering)
  }
  placer.place(sites.customers, groups)
  sites.unplaced = sites.unplaced.filter(({ position }) => !position)
  const stillUnplaced = unplacedRows.filter(([row]) => !sites.customers.get(row.customer)?.position)
  const anyPlaced = [...sites.customers.values()].some((site) => site.position)
  if (context.positions !== 'optional') reportUnplaced(stillUnplaced, anyPlaced, placer, problems)
  return sites
}
