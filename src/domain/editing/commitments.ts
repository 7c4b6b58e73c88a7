import { groupBy, sum } from '../collections'
import { indexDay, tripsOf, type Day, type Order, type Part, type Plan, type Stop, type Trip } from '../model'

/** An order that has changed in a way that what has already happened rules out. */
export interface Commitment {
  order: string
  done: boolean
}

/**
 * A done order must still be in the day as it was served, and no more can be delivered on a trip than was loaded.
 * An order on board may be cancelled or cut down: its goods then ride back.
 */
export function committedChanges(day: Day, plan: Plan): Commitment[] {
  const index = indexDay(day)
  const whole = day.rules.split === 'none'
  const orderAt = (stop: Stop, { order }: Part) =>
    index.hasOrder(order) && index.order(order).customer === stop.customer ? index.order(order) : undefined
  const partsOf = (trip: Trip) =>
    trip.stops.flatMap((stop) => stop.parts.map((part) => ({ ...part, done: !!stop.done, now: orderAt(stop, part) })))
  const started = tripsOf(plan).filter((trip) => trip.left)

  const served = groupBy(
    started.flatMap(partsOf).filter(({ done }) => done),
    ({ order }) => order,
  )
  const unserved = [...served].filter(([, parts]) => {
    const quantity = sum(parts, (part) => part.quantity)
    return parts.some(({ now }) => !now || (whole ? now.quantity !== quantity : now.quantity < quantity))
  })
  const unloaded = started.flatMap((trip) => {
    const deliveries = partsOf(trip).filter(({ now }) => now?.type === 'delivery')
    const loaded = new Map(trip.left!.loaded.map(({ order, quantity }) => [order, quantity]))
    const lacking = deliveries.filter(
      ({ order, now }) => !loaded.has(order) || (whole && now!.quantity > loaded.get(order)!),
    )
    const nowCollected = partsOf(trip).filter(
      ({ order, done, now }) => done && now?.type === 'pickup' && loaded.has(order),
    )
    return [...lacking, ...nowCollected]
  })
  const commitments = [
    ...unloaded.map(({ order, done }) => ({ order, done })),
    ...unserved.map(([order]) => ({ order, done: true })),
  ]
  return [...new Map(commitments.map((commitment) => [commitment.order, commitment])).values()]
}

export const commitmentText = ({ order, done }: Commitment): string =>
  done
    ? `Order ${order} is already done, but has since been changed or removed. Put it back as it was, or mark its stop as not done.`
    : `Order ${order} is on a trip that has left, and needs goods that are not on board. Put it back as it was, and add the rest as a new order.`

/** The day's orders and customers, with these orders as they were in an earlier day. */
export function ordersAsBefore(day: Day, earlier: Day, ids: string[]): Pick<Day, 'orders' | 'customers'> {
  const restored = new Map(ids.map((id): [string, Order] => [id, indexDay(earlier).order(id)]))
  const known = new Set(day.customers.map(({ id }) => id))
  const needed = new Set([...restored.values()].map((order) => order.customer).filter((id) => !known.has(id)))
  return {
    orders: [...new Map([...day.orders.map((order): [string, Order] => [order.id, order]), ...restored]).values()],
    customers: [...day.customers, ...[...needed].map(indexDay(earlier).customer)],
  }
}
