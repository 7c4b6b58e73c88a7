import { isSameAddress } from '../customers/spelling'
import { depotsOf, generatedOrderId, MAX_CUSTOMERS, MAX_ORDERS, secondWindowFault, windowFault } from '../model'
import type { Customer, Day, Order, OrderType, Position, Site } from '../model'
import { depotsRead, type DayOrders } from '../parsing/import'

export type Orders = Pick<Day, 'customers' | 'orders'>

/** A customer is in the day only while it has an order. A later entry for one takes the earlier one's place. */
function withCustomers(orders: Order[], customers: Customer[]): Orders {
  const served = new Set(orders.map((order) => order.customer))
  const latest = new Map(customers.map((customer) => [customer.id, customer]))
  return { orders, customers: [...latest.values()].filter(({ id }) => served.has(id)) }
}

export const removeOrders = (day: Orders, ids: ReadonlySet<string>): Orders =>
  withCustomers(
    day.orders.filter(({ id }) => !ids.has(id)),
    day.customers,
  )

/** Adds the order, or puts it in the place of the one with the id `replaces`. */
export function putOrder(day: Orders, order: Order, customer: Customer, replaces?: string): Orders {
  const orders =
    replaces === undefined ? [...day.orders, order] : day.orders.map((old) => (old.id === replaces ? order : old))
  return withCustomers(orders, [...day.customers, customer])
}

export const placeCustomers = (day: Orders, positions: ReadonlyMap<string, Position>): Customer[] =>
  day.customers.map((customer) =>
    positions.has(customer.id) ? { ...customer, position: positions.get(customer.id) } : customer,
  )

export function freeOrderId({ orders }: Orders, customer: string, type: OrderType): string {
  const taken = new Set(orders.map(({ id }) => id))
  let ordinal = 1
  while (taken.has(generatedOrderId(customer, type, ordinal))) ordinal++
  return generatedOrderId(customer, type, ordinal)
}

/** A known depot as a file has it. It keeps its position only while the file gives it no other address. */
export function updatedDepot(known: Site | undefined, read: Site): Site {
  const hasMoved = known?.address && read.address && !isSameAddress(known.address, read.address)
  const { position: _, ...unplaced } = known ?? read
  return { ...(hasMoved ? unplaced : known), ...read }
}

/** A file's depots replace the day's, unless it has just one of them, or is added to a day that has several. */
export function depotsAfterImport(known: Site[], read: Site[], how: 'add' | 'replace'): Site[] {
  if (read.length === 0) return known
  const placeOf = (site: Site) => known.findIndex(({ id }) => id === site.id)
  const updated = read.map((site) => updatedDepot(known[placeOf(site)], site))
  if (read.length === 1 && known.length > 0 && (placeOf(read[0]) >= 0 || !read[0].position)) {
    const place = Math.max(0, placeOf(read[0]))
    return known.with(place, updatedDepot(known[place], read[0]))
  }
  if (how === 'replace' || known.length < 2) return updated
  return [...new Map([...known, ...updated].map((site) => [site.id, site])).values()]
}

/** The change that an import makes to a day. A customer that was read takes the place of the day's. */
export function importInto(day: Day, read: DayOrders, how: 'add' | 'replace'): Partial<Day> {
  const kept = how === 'add' ? day : { orders: [], customers: [] }
  const [depot, ...others] = depotsAfterImport(depotsOf(day), depotsRead(read), how)
  return {
    ...withCustomers([...kept.orders, ...read.orders], [...kept.customers, ...read.customers]),
    ...(read.depot && { depot }),
    ...(read.depot &&
      (others.length > 0 || day.otherDepots) && { otherDepots: others.length > 0 ? others : undefined }),
    ...(read.unit && { unit: read.unit }),
    ...(read.volumeUnit && { volumeUnit: read.volumeUnit }),
  }
}

export type OrderFaults = Partial<Record<'id' | 'customer' | 'window', string>>

/** Why `putOrder` must not be called with these. */
export function orderFaults(day: Day, order: Order, customer: Customer, replaces?: string): OrderFaults {
  const faults: OrderFaults = {}
  if (order.id !== replaces && day.orders.some(({ id }) => id === order.id)) faults.id = 'Another order has this id.'
  if (replaces === undefined && day.orders.length >= MAX_ORDERS)
    faults.id = `A day can have at most ${MAX_ORDERS} orders.`
  if (customer.id === '') faults.customer = 'Enter the customer.'
  else if (depotsOf(day).some(({ id }) => id === customer.id)) faults.customer = "This is the depot's name."
  else if (putOrder(day, order, customer, replaces).customers.length > MAX_CUSTOMERS)
    faults.customer = `A day can have at most ${MAX_CUSTOMERS} customers.`
  const fault = customer.window && windowFault(customer.window)
  if (fault) faults.window = `The window ${fault}.`
  const secondFault = customer.secondWindow && secondWindowFault(customer.window, customer.secondWindow)
  if (secondFault) faults.window ??= `The second window ${secondFault}.`
  return faults
}
