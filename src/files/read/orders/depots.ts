import { groupBy } from '../../../domain/collections'
import { depotsAfterImport } from '../../../domain/editing/order-edits'
import { isGeo, type Position, type Site } from '../../../domain/model'
import type { ImportProblem } from '../../../domain/parsing/import'
import { isOnGlobe } from '../../../domain/parsing/typed-position'
import { findDepot, unknownDepot } from '../depot-names'
import { quote } from '../problems'
import { fold } from '../words/language'
import type { ReadContext } from './context'
import { placeOf, rowProblem, type OrderRow } from './order-row'
import { shownPosition } from './position-checks'
import { isSamePlace, mergeSite } from './sites'

/** Files may call one depot by two names, as a start row and an end row do. */
function isAlias(row: OrderRow, earlier: OrderRow): boolean {
  const agree = (key: 'start' | 'end') => (row[key] ?? earlier[key]) === (earlier[key] ?? row[key])
  return (
    !!row.position &&
    !!earlier.position &&
    isSamePlace(row.position, earlier.position) &&
    agree('start') &&
    agree('end')
  )
}

/** The depots of the depot rows, the main one first. `given` is the main depot's position from outside the files. */
export function gatherDepots(rows: OrderRow[], given: Position | undefined, problems: ImportProblem[]): Site[] {
  const named = new Set(rows.flatMap((row) => (row.depot && !row.isDepot ? fold(row.depot) : [])))
  const groups: OrderRow[][] = []
  for (const [key, own] of groupBy(
    rows.filter((row) => row.isDepot),
    (row) => fold(row.customer),
  )) {
    const [row] = own
    const same = named.has(key) ? undefined : groups.find(([earlier]) => isAlias(row, earlier))
    if (same) {
      const message = `${quote(row.customer)} is at the same place as ${quote(same[0].customer)} on ${placeOf(same[0], row)}, so both are one depot.`
      problems.push(rowProblem(row, 'warning', ['customer'], message))
      same.push(...own)
    } else groups.push(own)
  }
  const [main, ...others] = groups.map((own) => mergeSite(own, problems))
  if (given) return [{ ...(main ?? { id: 'Depot' }), position: given }, ...others]
  return main ? [main, ...others] : []
}

/** The files' depots, with the day's own if that makes several. */
export function depotsOfDay(own: Site[], { knownDepots = [], existing }: ReadContext): Site[] {
  const all = depotsAfterImport(knownDepots, own, existing?.orderIds.length ? 'add' : 'replace')
  return all.length > 1 ? all : own
}

/** For a position from outside the files. Among customers on a plane, `--depot 10,20` means x and y. */
export function checkGivenDepot(depot: Site, customers: Site[], problems: ImportProblem[]): Site {
  const given = depot.position
  if (!given || !isGeo(given)) return depot
  if (customers.some(({ position }) => position && !isGeo(position)))
    return { ...depot, position: { x: given.latitude, y: given.longitude } }
  if (!isOnGlobe(given) || (given.latitude === 0 && given.longitude === 0)) {
    const message = `The depot cannot be at ${shownPosition(given)}. Give its latitude, then its longitude.`
    problems.push({ severity: 'error', field: 'depot.position', message })
  }
  return depot
}

export function checkDepotNames(rows: OrderRow[], depots: Site[], problems: ImportProblem[]): void {
  const ids = new Set(depots.length > 0 ? depots.map(({ id }) => id) : ['Depot'])
  for (const row of rows.filter(({ customer, loads }) => ids.has(customer) && loads.length > 0)) {
    const message = `${quote(row.customer)} is the depot's name, so it cannot have orders.`
    problems.push(rowProblem(row, 'error', ['customer'], message))
  }
}

/** With several depots, an order's depot must be one of them. With one, it is only a carried column. */
export function tieToDepots(rows: OrderRow[], depots: Site[], problems: ImportProblem[]): void {
  for (const row of rows) {
    const text = row.depot
    row.depot = undefined
    if (!text || row.isDepot || depots.length < 2) continue
    row.depot = findDepot(depots, text)?.id
    if (!row.depot) problems.push(rowProblem(row, 'error', ['depot'], unknownDepot(depots, text)))
    const header = row.source.headers[row.source.columns.depot ?? -1]
    const extra = row.extra?.filter(([name]) => name !== header)
    row.extra = extra?.length ? extra : undefined
  }
}
