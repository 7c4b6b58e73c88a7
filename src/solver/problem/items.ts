import {
  countOnDuty,
  indexDay,
  isOnDuty,
  mayCarry,
  type Day,
  type Minutes,
  type Order,
  type OrderType,
} from '../../domain/model'
import { groupBy, sum } from '../../domain/collections'
import { fitOneVehicle } from '../../domain/rules/keep-together'
import { cutLot, type Cut, type Lot } from './lots'
import { packCuts, type Bin } from './packing'
import { Loading, Side, type ItemTable } from './problem'

/** `count` pieces that each hold all of `contents`: one cut piece, or under keep-together a bundle. */
export interface Item {
  site: number
  side: number
  count: number
  pin: number
  contents: Cut[]
  /** A digit for each group of vehicles: 1 if it may carry the item. */
  carriers: string
  release: Minutes
  loading: number
}

type BareItem = Omit<Item, 'carriers' | 'release' | 'loading'>

export const amountOf = ({ contents }: Item, type: OrderType, measure: 'size' | 'volume'): number =>
  sum(contents, (cut) => (cut.lot.order.type === type ? cut[measure] * cut.count : 0))

/** In the order that `ItemTable` asks for. */
export function buildItems(day: Day, lots: Lot[], onTheRoad = false): Item[] {
  const byCustomer = groupBy(lots, (lot) => lot.order.customer)
  return [...byCustomer]
    .flatMap(([customer, own]) => (day.rules.keepTogether ? bundles : pieces)(day, indexDay(day).site(customer), own))
    .map((item) => withNeeds(day, item, onTheRoad))
    .sort((a, b) => a.site - b.site || byRequest(a, b) || a.side - b.side || b.contents[0].size - a.contents[0].size)
}

const carriersOf = (day: Day, orders: Order[]): string =>
  indexDay(day)
    .groups.map((type) => (orders.every((order) => mayCarry(day, type, order)) ? '1' : '0'))
    .join('')

function withNeeds(day: Day, item: BareItem, onTheRoad: boolean): Item {
  const orders = item.contents.map((cut) => cut.lot.order)
  const deliveries = item.contents.filter(({ lot }) => lot.order.type === 'delivery')
  const carriers = carriersOf(day, orders)
  if (item.contents[0].lot.onBoard) return { ...item, carriers, release: 0, loading: Loading.OnBoard }
  const release = deliveries.reduce((latest, { lot }) => Math.max(latest, lot.release ?? lot.order.goodsReady ?? 0), 0)
  return {
    ...item,
    carriers,
    release,
    loading: onTheRoad && deliveries.length > 0 ? Loading.AtDepot : Loading.Anywhere,
  }
}

/** The items with the least choice come first, so that the others can join their stop. */
function byRequest(a: Item, b: Item): number {
  const free = (item: Item) => Number(item.side !== Side.Alone)
  const byCarriers = a.carriers < b.carriers ? -1 : a.carriers > b.carriers ? 1 : 0
  return free(a) - free(b) || a.loading - b.loading || byCarriers || b.release - a.release
}

function pieces(day: Day, site: number, lots: Lot[]): BareItem[] {
  return lots.flatMap((lot) => {
    const side = lot.pin ? Side.Alone : lot.order.type === 'delivery' ? Side.Delivery : Side.Pickup
    return cutLot(day, lot).map((cut) => ({
      site,
      side,
      count: cut.count,
      pin: lot.pin,
      contents: [{ ...cut, count: 1 }],
    }))
  })
}

/** One item for each stop that the customer gets. Its free orders go with its pinned ones where they fit. */
function bundles(day: Day, site: number, all: Lot[]): BareItem[] {
  const bundle = (pin: number, contents: Cut[]) => ({ site, side: Side.Alone, count: 1, pin, contents })
  const cutsOf = (some: Lot[]) => some.flatMap((lot) => cutLot(day, lot))
  const onBoard = groupBy(
    all.filter((lot) => lot.onBoard),
    (lot) => lot.pin,
  )
  const lots = all.filter((lot) => !lot.onBoard)
  const together = fitOneVehicle(
    day,
    lots.map((lot) => lot.order),
  )
  const sharedPin = together ? (lots.find((lot) => lot.pin)?.pin ?? 0) : 0
  const toLoad = [...groupBy(lots, (lot) => lot.pin || sharedPin)].flatMap(([pin, group]) => {
    const cuts = cutsOf(group)
    const stops = together ? [cuts] : compatibleGroups(day, cuts).flatMap((own) => fewestStops(day, own))
    return stops.map((contents) => bundle(pin, contents))
  })
  return [...[...onBoard].map(([pin, group]) => bundle(pin, cutsOf(group))), ...toLoad]
}

/** All the cuts, if they may share the vehicles that can hold each of them. Otherwise those with the same needs. */
function compatibleGroups(day: Day, cuts: Cut[]): Cut[][] {
  const shared = typesFor(day, cuts)
  const fits = (cut: Cut) =>
    shared.some(({ capacity, volume = Infinity }) => cut.size <= capacity && cut.volume <= volume)
  return cuts.every(fits) ? [cuts] : [...groupBy(cuts, (cut) => carriersOf(day, [cut.lot.order])).values()]
}

const typesFor = (day: Day, cuts: Cut[]) =>
  indexDay(day).groups.filter((type) => isOnDuty(type) && cuts.every((cut) => mayCarry(day, type, cut.lot.order)))

function fewestStops(day: Day, cuts: Cut[]): Cut[][] {
  const types = typesFor(day, cuts).sort((a, b) => b.capacity - a.capacity)
  const binAt = (place: number): Bin => {
    let passed = 0
    const type = types.find((own) => (passed += countOnDuty(own)) > place) ?? types[0]
    return { capacity: type.capacity, volume: type.volume ?? Infinity }
  }
  const sides = [...groupBy(cuts, (cut) => cut.lot.order.type).values()].map((side) => packCuts(side, binAt))
  const length = Math.max(...sides.map((bins) => bins.length))
  return Array.from({ length }, (_, stop) => sides.flatMap((bins) => bins[stop] ?? []))
}

/** The distinct `carriers` of the items. An item's place in this list is its `needs`. */
export const distinctNeeds = (items: Item[]): string[] => [...new Set(items.map((item) => item.carriers))]

export function tabulateItems(items: Item[], siteCount: number): ItemTable {
  const needs = new Map(distinctNeeds(items).map((carriers, place) => [carriers, place]))
  const requestEnd = new Int32Array(items.length)
  for (let item = items.length - 1; item >= 0; item--) {
    const [own, next] = [items[item], items.at(item + 1)]
    const together = own.side !== Side.Alone && next?.site === own.site && byRequest(own, next) === 0
    requestEnd[item] = together ? requestEnd[item + 1] : item + 1
  }
  const firstOfSite = new Int32Array(siteCount + 1)
  for (const { site } of items) firstOfSite[site + 1]++
  for (let site = 0; site < siteCount; site++) firstOfSite[site + 1] += firstOfSite[site]
  return {
    firstOfSite,
    site: Int32Array.from(items, (item) => item.site),
    side: Uint8Array.from(items, (item) => item.side),
    count: Float64Array.from(items, (item) => item.count),
    delivery: Float64Array.from(items, (item) => amountOf(item, 'delivery', 'size')),
    pickup: Float64Array.from(items, (item) => amountOf(item, 'pickup', 'size')),
    deliveryVolume: Float64Array.from(items, (item) => amountOf(item, 'delivery', 'volume')),
    pickupVolume: Float64Array.from(items, (item) => amountOf(item, 'pickup', 'volume')),
    pin: Int32Array.from(items, (item) => item.pin),
    needs: Int32Array.from(items, (item) => needs.get(item.carriers) ?? 0),
    release: Float64Array.from(items, (item) => item.release),
    loading: Uint8Array.from(items, (item) => item.loading),
    requestEnd,
  }
}
