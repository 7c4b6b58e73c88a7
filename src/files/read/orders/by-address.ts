import { groupBy } from '../../../domain/collections'
import { isSameAddress } from '../../../domain/customers/spelling'
import { isGeo, siteLabel, type Customer, type GeoPosition, type Site } from '../../../domain/model'
import type { ImportProblem } from '../../../domain/parsing/import'
import {
  describeDoubts,
  describeMiss,
  estimateOf,
  firstGeoPosition,
  needsReview,
  positionOf,
  type AddressAnswer,
} from '../../../domain/roads/address-match'
import { quote } from '../problems'
import type { Finder, ReadContext } from './context'
import { rowProblem, type OrderRow } from './order-row'

/** Gives positions to the sites that have only an address. */
export class AddressPlacer {
  /** How many customers it has placed. */
  count = 0
  private readonly misses = new Map<string, AddressAnswer>()
  private near?: GeoPosition
  private readonly finders: ReadContext['addresses']

  constructor(
    private readonly rows: OrderRow[],
    private readonly depots: Site[],
    private readonly context: ReadContext,
    private readonly problems: ImportProblem[],
  ) {
    const sites = [...depots, ...rows, ...(context.existing?.customers ?? [])]
    const isPlane = sites.some(({ position }) => position && !isGeo(position))
    this.finders = isPlane ? undefined : context.addresses
    this.placeDepots()
    this.near = firstGeoPosition([...depots, { position: context.usualDepot }])
  }

  /** Also warns of each position that is still in doubt, even one from the customer book. */
  place(customers: Map<string, Customer>): void {
    const rowsOf = groupBy(
      this.rows.filter((row) => !row.isDepot),
      (row) => row.customer,
    )
    const byUser = new Map(this.context.placed)
    // A doubtful position from the book is tried again, since there may be a better map by now.
    const open = [...customers.values()].filter(
      (site) => (!site.position || needsReview(site)) && !byUser.has(site.id) && isWanted(rowsOf.get(site.id)),
    )
    const unplaced = open.filter(({ position }) => !position)
    for (const site of open) this.look(site, this.finders?.map)
    // With no depot yet, the other customers show which of several places is the likeliest.
    const ambiguous = this.near ? [] : open.filter(isAmbiguous)
    this.near ??= medianOf([...customers.values()].filter((site) => !isAmbiguous(site)))
    for (const site of ambiguous) this.look(site, this.finders?.map)
    // Customers with the same postcode are a better guide than the middle of a town.
    const lost = open.filter(({ position }) => !position || estimateOf(position)?.level === 'town')
    const inBook = this.context.book?.map(({ customer }) => customer) ?? []
    const known = [...inBook, ...(this.context.existing?.customers ?? []), ...customers.values()]
    const neighbours =
      lost.length > 0 ? this.finders?.among([...new Map(known.map((site) => [site.id, site])).values()]) : undefined
    for (const site of lost) this.look(site, neighbours)
    this.count = unplaced.filter(({ position }) => position).length
    for (const site of customers.values()) this.warn(site, rowsOf.get(site.id) ?? [], 'place')
  }

  /** Why the map did not place a customer, if it was asked. */
  missOf(id: string): string | undefined {
    const miss = this.misses.get(id)
    return miss && describeMiss(miss)
  }

  get hasMisses(): boolean {
    return this.misses.size > 0
  }

  private look(site: Site, find?: Finder): void {
    if (!find || !site.address) return
    const answer = find(site.address, this.near)
    if (answer.matches.length > 0) site.position = positionOf(answer.matches[0])
    else if (find === this.finders?.map) this.misses.set(site.id, answer)
  }

  private placeDepots(): void {
    for (const depot of this.depots) {
      const own = this.rows.filter((row) => row.isDepot && row.address && row.address === depot.address)
      if (depot.position || own.length === 0 || own[0].badPosition) continue
      const message = this.placeDepot(depot, own[0].address!)
      this.warn(depot, own)
      if (message) this.problems.push(rowProblem(own[0], 'warning', ['address', 'city'], message))
    }
  }

  /** Returns a warning, if there is one. A position that the user has given the same depot stands. */
  private placeDepot(depot: Site, address: string): string | undefined {
    const known = this.context.knownDepots?.filter(({ position }) => position) ?? []
    if (known.some((each) => each.address && isSameAddress(each.address, address))) return undefined
    const namesake = known.find(({ id }) => id === depot.id)
    if (!namesake || namesake.address) this.look(depot, this.finders?.map)
    if (depot.position) return undefined
    const usual = namesake ?? known.at(0)
    if (usual && !usual.address)
      return `The depot is put at the usual depot's position. Check that this is ${quote(address)}.`
    const miss = this.missOf(depot.id)
    if (miss) return `The depot has no position. ${miss}`
    return usual && `The depot has no position, because it is not at the usual depot's address.`
  }

  private warn(site: Site, rows: OrderRow[], fix?: 'place'): void {
    const estimate = estimateOf(site.position)
    const row = rows.find(({ address }) => address) ?? rows.at(0)
    if (!estimate || estimate.accepted || !row) return
    const message = `${quote(siteLabel(site))} is placed at ${quote(estimate.label)}. ${describeDoubts(estimate.doubts)}`
    this.problems.push(rowProblem(row, 'warning', ['address', 'city'], message, fix))
  }
}

/** A faulty position is an error to fix, and no reason to guess. */
const isWanted = (rows: OrderRow[] = []) =>
  rows.some((row) => row.loads.length > 0) && !rows.some((row) => row.badPosition)

const isAmbiguous = ({ position }: Site) => estimateOf(position)?.doubts.includes('several') ?? false

function medianOf(sites: Site[]): GeoPosition | undefined {
  const points = sites.flatMap(({ position }) => (position && isGeo(position) ? [position] : []))
  const median = (axis: 'latitude' | 'longitude') =>
    Float64Array.from(points, (point) => point[axis]).sort()[points.length >> 1]
  return points.length > 0 ? { latitude: median('latitude'), longitude: median('longitude') } : undefined
}
