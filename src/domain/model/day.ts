import type { Minutes } from './clock'
import type { DistanceSource } from './distance-source'
import type { Order } from './order'
import { isGeo } from './position'
import { toUnits, type Quantity } from './quantity'
import type { Roster } from './roster'
import { DEFAULT_RULES, type Rules } from './rules'
import type { Customer, Site } from './site'

export const MAX_ORDERS = 100_000
export const MAX_CUSTOMERS = 10_000

/** Everything that a plan is made from. Treat it as immutable: look-ups are cached by identity. */
export interface Day extends Roster {
  /** The main depot. */
  depot: Site
  otherDepots?: Site[]
  /** Only in a plan's own day: places that have been taken out since a vehicle went there. */
  formerSites?: Site[]
  customers: Customer[]
  orders: Order[]
  rules: Rules
  source: DistanceSource
  /** Such as "kg" or "pallets"; empty when nobody has said. */
  unit: string
  volumeUnit: string
}

export const emptyDay = (): Day => ({
  depot: { id: 'Depot' },
  customers: [],
  orders: [],
  fleet: [],
  rules: { ...DEFAULT_RULES },
  source: { kind: 'straight' },
  unit: '',
  volumeUnit: '',
})

export const depotsOf = (day: Pick<Day, 'depot' | 'otherDepots'>): Site[] => [day.depot, ...(day.otherDepots ?? [])]

/** A site's number is its place in this list: the main depot, the customers, any other depots, then former sites. */
export const sitesOf = (day: Pick<Day, 'depot' | 'otherDepots' | 'customers' | 'formerSites'>): Site[] => [
  day.depot,
  ...day.customers,
  ...(day.otherDepots ?? []),
  ...(day.formerSites ?? []),
]

/** No order has an amount, so there are no loads to plan or to show. */
export const isListOfStops = ({ orders }: Pick<Day, 'orders'>): boolean =>
  orders.length > 0 && orders.every((order) => !order.quantity && !order.volume)

export const DEPOT = 0

/** For a stop that drops and collects `handled` in all. */
export const serviceMinutesAt = ({ rules }: Day, customer: Customer, handled: Quantity = 0): Minutes =>
  (customer.serviceMinutes ?? rules.serviceMinutes) + toUnits(handled) * (rules.minutesPerUnit ?? 0)

/** Judged by the customers, since a remembered depot may have the other kind of coordinates. */
export function isPlane(day: Day): boolean {
  const position = day.customers.find((customer) => customer.position)?.position ?? day.depot.position
  return position !== undefined && !isGeo(position)
}
