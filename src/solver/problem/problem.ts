import type { DriverBreak, Minutes, Quantity } from '../../domain/model'

/** Stands for an open end of the clock, where Infinity would turn differences into NaN. */
export const NEVER: Minutes = 1e7

/** How an item may be grouped with the others of its customer. `Alone` is a bundle or a pinned order. */
export const Side = { Alone: 0, Delivery: 1, Pickup: 2 } as const

/** Which trips an item may ride on, where some have left the depot. On other days every item is `Anywhere`. */
export const Loading = { OnBoard: 0, AtDepot: 1, Anywhere: 2 } as const

/**
 * What there is to carry, by item number. An item is `count` equal pieces, and amounts are per piece: a whole order
 * has one piece, and an order cut into units has many. Items are sorted by site, request, side, and largest first.
 */
export interface ItemTable {
  /** A site's items run from `firstOfSite[site]` up to `firstOfSite[site + 1]`. */
  firstOfSite: Int32Array
  site: Int32Array
  side: Uint8Array
  count: Float64Array
  delivery: Float64Array
  pickup: Float64Array
  deliveryVolume: Float64Array
  pickupVolume: Float64Array
  /** The number of the vehicle that it must ride on, or 0. */
  pin: Int32Array
  /** Items with the same number may ride on the same kinds of vehicle: see `VehicleKind.mayCarry`. */
  needs: Int32Array
  /** When it is ready to load. */
  release: Float64Array
  loading: Uint8Array
  /** Items of one site with the same needs, release and loading are inserted together. This is the item after those. */
  requestEnd: Int32Array
}

/** A start away from the depot. The route's first trip is the rest of one that has left, and may have no stops. */
export interface OnTheRoad {
  site: number
  /** Whether that trip may make more stops. */
  open: boolean
  /** What is on board besides its items. */
  quantity: Quantity
  volume: Quantity
}

export interface VehicleKind {
  /** Infinity where there is no limit, as for `volume`. */
  count: number
  capacity: Quantity
  volume: Quantity
  start: Minutes
  /** It leaves at `start` or when its goods are ready, so any wait that follows is part of its day. */
  leavesAtOnce: boolean
  end: Minutes
  /** What the search minimises, so these are 0, 1 and 0 unless the objective is cost. */
  fixedCost: number
  costPerKm: number
  costPerMinute: number
  /** What it really costs, whatever the objective. Without a clock, the wages for driving are in `perKm`. */
  price: { fixed: number; perKm: number; perMinute: number }
  /** Sites. A day that ends at the last stop ends at a site that is no distance from any other. */
  depot: number
  finalSite: number
  trips: number
  reload: Minutes
  /** No trip leaves the depot before `ready`, and none with an item that has a release before `reloadedBy`. */
  ready: Minutes
  reloadedBy: Minutes
  depotCloses: Minutes
  break: DriverBreak | undefined
  /** By `ItemTable.needs`, 1 or 0. Absent when it may carry everything. */
  mayCarry: Uint8Array | undefined
  /** It then sets off at `start` exactly. */
  onTheRoad: OnTheRoad | undefined
}

/** Whether an item with this `Loading` may ride on a route's trip with this number. */
export const mayRide = ({ onTheRoad }: VehicleKind, trip: number, loading: number): boolean =>
  onTheRoad && trip === 0 ? onTheRoad.open && loading !== Loading.AtDepot : loading !== Loading.OnBoard

export interface Clock {
  /** A leg takes `scale` times its entry, so that a day with one speed can reuse its distances. */
  drive: Float32Array
  /** The same in rows of "to". */
  driveTo: Float32Array
  scale: number
  hasReleases: boolean
  opens: Float64Array
  /** The end of the last window. */
  closes: Float64Array
  /** The gap between a site's two windows; 0 at a site with one. Absent when no site has two. */
  splitHours: { pauses: Float64Array; reopens: Float64Array } | undefined
  service: Float64Array
  /** Minutes for each thousandth of a unit that is dropped or collected. */
  handling: number
  maxDuration: Minutes
}

export interface Geometry {
  /** Rows of "from", in memory that all threads share. */
  outbound: Float32Array
  /** Rows of "to"; the same array when distances are symmetric. */
  inbound: Float32Array
  /** The length given to a leg that cannot be driven. No valid route is this long. */
  noWay: number
  /** For each site, `neighbourCount` sites that have items, nearest first and starting with itself. */
  neighbours: Int32Array
  neighbourCount: number
  /** By site, the distance from the nearest depot. */
  fromDepot: Float64Array
  /** A usual distance between neighbours, which sets the scale of temperatures. */
  typicalLeg: number
}

/**
 * What is lost by leaving out one piece of an item: for each of its entries, `weight` orders at `level`. A higher level
 * matters more. An item's entries run from `first[item]` up to `first[item + 1]`.
 */
export interface LossTable {
  first: Int32Array
  level: Int32Array
  weight: Float64Array
  levelCount: number
  /** A customer's orders of one priority. A group that is not served in full is a loss at the next level up. */
  group: Int32Array
  /** 0 when only orders count. */
  groupCount: number
}

/** How plans that serve the same orders are ranked, before their cost. */
export interface Ranking {
  fewestVehiclesFirst: boolean
  shortestDayFirst: boolean
}

/** A day as the search sees it: numbers only, so that it can be posted to a thread. */
export interface Problem extends Geometry, Ranking {
  siteCount: number
  items: ItemTable
  lossTable: LossTable
  kinds: VehicleKind[]
  maxVehicles: number
  /** Whether any kind may make several trips. */
  reloads: boolean
  /** By site, the most stops. Absent when there is no limit. */
  maxVisits: Float64Array | undefined
  /** How much quantity one thousandth of volume counts as in an overload; 0 when volume is no limit. */
  volumeWeight: number
  /** Absent when time cannot make a route invalid. */
  clock: Clock | undefined
}
