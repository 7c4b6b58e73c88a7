import Papa from 'papaparse'
import { formatClock, type TimeWindow } from '../../src/domain/model/clock'
import { emptyDay, type Day } from '../../src/domain/model/day'
import type { OrderType } from '../../src/domain/model/order'
import { uniformFleet } from '../../src/domain/model/fleet'
import { EARTH_RADIUS_KM, RADIANS_PER_DEGREE, type GeoPosition } from '../../src/domain/model/position'
import { toQuantity } from '../../src/domain/model/quantity'
import { Random } from '../../src/domain/random'

const CAPACITY = 1000
const DEPOT = { latitude: 48.4, longitude: 10 }
const REGION_RADIUS_KM = 90
const TOWN_RADIUS_KM = 6
const CUSTOMERS_PER_TOWN = 25

/** The quantity of one order, and the most deliveries and pickups that a customer has. */
const ORDER_SIZES = {
  parcels: { least: 5, most: 60, delivery: 3, pickup: 3 },
  pallets: { least: 40, most: 260, delivery: 5, pickup: 4 },
  bulk: { least: 100, most: 450, delivery: 8, pickup: 7 },
}

export interface DayRecipe {
  customers: number
  seed?: number
  size?: keyof typeof ORDER_SIZES
  /** Gives every customer four hours, all of them within reach of the depot. */
  windows?: boolean
}

/** Quantities are in units, as in a file. */
export interface GeneratedDay {
  capacity: number
  depot: GeoPosition
  customers: (GeoPosition & { id: string; window?: Required<TimeWindow> })[]
  orders: { id: string; customer: string; type: OrderType; quantity: number }[]
}

function pointNear(random: Random, centre: GeoPosition, radiusKm: number): GeoPosition {
  const degrees = (radiusKm * Math.sqrt(random.next())) / EARTH_RADIUS_KM / RADIANS_PER_DEGREE
  const bearing = 2 * Math.PI * random.next()
  const narrowing = Math.cos(centre.latitude * RADIANS_PER_DEGREE)
  return {
    latitude: Number((centre.latitude + degrees * Math.cos(bearing)).toFixed(6)),
    longitude: Number((centre.longitude + (degrees * Math.sin(bearing)) / narrowing).toFixed(6)),
  }
}

function fourHours(random: Random): Required<TimeWindow> {
  const start = 60 * random.between(8, 14)
  return { start, end: start + 4 * 60 }
}

/** A regional day with two customers in three in towns. The same recipe always gives the same day. */
export function generateDay({ customers: count, seed = 1, size = 'parcels', windows }: DayRecipe): GeneratedDay {
  const random = new Random(seed)
  const sizes = ORDER_SIZES[size]
  const towns = Array.from({ length: Math.ceil(count / CUSTOMERS_PER_TOWN) + 2 }, () =>
    pointNear(random, DEPOT, REGION_RADIUS_KM),
  )
  const customers = Array.from({ length: count }, (_, place) => ({
    id: `C${place + 1}`,
    ...(random.chance(2 / 3)
      ? pointNear(random, random.pick(towns), TOWN_RADIUS_KM)
      : pointNear(random, DEPOT, REGION_RADIUS_KM)),
    ...(windows && { window: fourHours(random) }),
  }))
  const ordersOf = (customer: string, type: OrderType, fewest: number) =>
    Array.from({ length: random.between(fewest, sizes[type]) }, (_, place) => ({
      id: `${customer}-${type[0].toUpperCase()}${place + 1}`,
      customer,
      type,
      quantity: random.between(sizes.least, sizes.most),
    }))
  const orders = customers.flatMap(({ id }) => [...ordersOf(id, 'delivery', 1), ...ordersOf(id, 'pickup', 0)])
  return { capacity: CAPACITY, depot: DEPOT, customers, orders }
}

/** The orders file in its clean form. */
export function ordersCsv({ depot, customers, orders }: GeneratedDay): string {
  const customerCells = new Map(
    customers.map(({ id, window, ...position }) => [
      id,
      { ...position, ...(window && { window_start: formatClock(window.start), window_end: formatClock(window.end) }) },
    ]),
  )
  const rows = [
    { customer: 'Depot', type: 'depot', ...depot },
    ...orders.map(({ id, ...order }) => ({ order: id, ...order, ...customerCells.get(order.customer) })),
  ]
  const columns = ['order', 'customer', 'type', 'quantity', 'latitude', 'longitude']
  if (customers.some((customer) => customer.window)) columns.push('window_start', 'window_end')
  return `${Papa.unparse(rows, { columns, newline: '\n' })}\n`
}

export const toDay = ({ capacity, depot, customers, orders }: GeneratedDay): Day => ({
  ...emptyDay(),
  depot: { id: 'Depot', position: depot },
  customers: customers.map(({ latitude, longitude, ...rest }) => ({ ...rest, position: { latitude, longitude } })),
  orders: orders.map((order) => ({ ...order, quantity: toQuantity(order.quantity) })),
  fleet: uniformFleet(toQuantity(capacity)),
})
