import { DEFAULT_DAY_START } from './clock'
import { sitesOf, type Day } from './day'
import type { Order } from './order'
import type { PlannedVehicle } from './planned-trip'
import { vehiclesOf } from './roster'
import type { Customer, Site } from './site'
import { vehicleGroups, type VehicleGroup } from './vehicle-groups'

/** Look-ups by id. Each throws for an unknown id. */
export interface DayIndex {
  order(id: string): Order
  hasOrder(id: string): boolean
  customer(id: string): Customer
  /** The number of a customer or a depot: see `sitesOf`. */
  site(id: string): number
  sites: Site[]
  groups: VehicleGroup[]
  groupOf(vehicle: Pick<PlannedVehicle, 'vehicleType' | 'vehicleId'>): VehicleGroup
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
    const sites = sitesOf(day)
    const site = lookUp('customer', new Map(sites.map(({ id }, number) => [id, number])))
    const groups = vehicleGroups(day)
    const ofType = lookUp('vehicle type', new Map(day.fleet.map(({ id }, place) => [id, groups[place]])))
    const ofVehicle = new Map<string | undefined, VehicleGroup>(
      groups.flatMap((group) => vehiclesOf(group).map(({ id }) => [id, group])),
    )
    index = {
      order: lookUp('order', orders),
      hasOrder: (id) => orders.has(id),
      customer: (id) => sites[site(id)],
      sites,
      site,
      groups,
      groupOf: ({ vehicleType, vehicleId }) => ofVehicle.get(vehicleId) ?? ofType(vehicleType),
      earlyCustomers: day.customers.filter(
        ({ window }) => (window?.start ?? window?.end ?? Infinity) < DEFAULT_DAY_START,
      ),
    }
    indexes.set(day, index)
  }
  return index
}
