import { DEFAULT_DAY_START } from './clock'
import { sitesOf, type Day } from './day'
import type { Order } from './order'
import type { Customer } from './site'
import type { VehicleType } from './vehicle-type'

/** Look-ups by id. Each throws for an unknown id. */
export interface DayIndex {
  order(id: string): Order
  hasOrder(id: string): boolean
  customer(id: string): Customer
  /** The number of a customer or a depot: see `sitesOf`. */
  site(id: string): number
  vehicleType(id: string): VehicleType
  /** Those whose window opens before the default start of the day. */
  earlyCustomers: Customer[]
}

const indexes = new WeakMap<Day, DayIndex>()

function lookUp<Value>(kind: string, values: Map<string, Value>): (id: string) => Value {
  return (id) => {
    const value = values.get(id)
    if (value === undefined) throw new Error(`The day has no ${kind} "${id}"`)
    return value
  }
}

export function indexDay(day: Day): DayIndex {
  let index = indexes.get(day)
  if (!index) {
    const orders = new Map(day.orders.map((order) => [order.id, order]))
    const site = lookUp('customer', new Map(sitesOf(day).map(({ id }, number) => [id, number])))
    index = {
      order: lookUp('order', orders),
      hasOrder: (id) => orders.has(id),
      customer: (id) => day.customers[site(id) - 1],
      site,
      vehicleType: lookUp('vehicle type', new Map(day.fleet.map((type) => [type.id, type]))),
      earlyCustomers: day.customers.filter(
        ({ window }) => (window?.start ?? window?.end ?? Infinity) < DEFAULT_DAY_START,
      ),
    }
    indexes.set(day, index)
  }
  return index
}
