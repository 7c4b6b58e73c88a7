import { movedOrders, sameNumbers, vehiclesByOrder } from '../../../domain/comparison/route-matching'
import { sameValue, dayChanges } from '../../../domain/editing/day-changes'
import { indexDay, namedRoutes, routesOf, shownOrderId, type Route } from '../../../domain/model'
import type { EvaluatedPlan } from '../../state/evaluated-plan'
import { formatCount } from '../../ui/format'
import { changeText, customerName, listText } from '../../wording/plans'

/** Vehicle numbers. Empty if the order is unassigned, and undefined if that plan's day does not have it. */
export interface OrderMove {
  order: string
  /** Absent where the order's id is not worth showing. */
  label?: string
  customer: string
  name: string
  from?: number[]
  to?: number[]
}

export interface ReplanReport {
  moves: OrderMove[]
  /** Vehicles that visit their remaining customers in a different sequence, or on other trips. */
  resequenced: number[]
  /** The vehicles that have names, before and after. */
  names: Record<'from' | 'to', Map<number, string | undefined>>
  /** Orders that have no vehicle, other than by choice. */
  waiting: number
  summary: string
}

function isResequenced(route: Route, earlier?: Route): boolean {
  const [now, then] = [route, earlier].map((version) => new Set(version?.stops.map((stop) => stop.customer)))
  return !sameValue(
    [...now].filter((customer) => then.has(customer)),
    [...then].filter((customer) => now.has(customer)),
  )
}

/** The orders that stay on their vehicle but join another load. A trip that only gets another number is the same. */
function changedTrip(route: Route, earlier?: Route): string[] {
  const [then, now] = [earlier?.trips ?? [], route.trips].map((trips) => ({
    trips: trips.map((trip, place) => ({ ...trip, vehicle: place })),
    unassigned: [],
  }))
  return then.trips.length + now.trips.length > 2 ? movedOrders(then, now).map(({ order }) => order) : []
}

/** Goes by vehicle number and not by likeness of routes: a load that changes trucks has moved. */
export function reportOf(before: EvaluatedPlan, after: EvaluatedPlan): ReplanReport {
  const { added, cancelled } = dayChanges(before.day, after.day)
  const [was, is] = [before.plan, after.plan].map(vehiclesByOrder)
  const about = ({ day }: EvaluatedPlan, order: string) => {
    const own = indexDay(day).order(order)
    return {
      order,
      label: shownOrderId(day, own) || undefined,
      customer: own.customer,
      name: customerName(day, own.customer),
    }
  }
  const late = added.map((order) => ({ ...about(after, order), to: is.get(order) ?? [] }))
  const gone = cancelled.map((order) => ({ ...about(before, order), from: was.get(order) ?? [] }))
  const moved = movedOrders(before.plan, after.plan, sameNumbers(after.plan)).map((move) => ({
    ...about(after, move.order),
    ...move,
  }))
  const earlier = new Map(routesOf(before.plan).map((route) => [route.vehicle, route]))
  const reloaded = (route: Route) => changedTrip(route, earlier.get(route.vehicle))
  const resequenced = routesOf(after.plan)
    .filter((route) => isResequenced(route, earlier.get(route.vehicle)) || reloaded(route).length > 0)
    .map((route) => route.vehicle)

  const placed = [...late, ...moved.filter(({ from }) => from.length === 0)].filter(({ to }) => to.length > 0)
  const dropped = moved.filter(({ to }) => to.length === 0)
  const switched = moved.filter(({ from, to }) => from.length > 0 && to.length > 0)
  const count = ({ length }: unknown[], noun: string, what: string) =>
    length ? [`${formatCount(length, noun)} ${what}`] : []
  const facts = [
    ...count(placed, 'order', 'placed'),
    ...count(gone, 'order', 'cancelled'),
    ...count(switched, 'order', 'changed vehicle'),
    ...count([...new Set(routesOf(after.plan).flatMap(reloaded))], 'order', 'changed trip'),
    ...count(dropped, 'order', 'taken off'),
    ...count(resequenced, 'route', 'resequenced'),
  ]
  const [old, now] = [before, after].map(({ evaluation }) => evaluation.summary)
  const change = {
    distance: now.distance - old.distance,
    cost: now.cost - old.cost,
    vehicles: now.vehicles - old.vehicles,
    trips: now.trips - old.trips,
  }
  const waiting = new Set(
    after.plan.unassigned.filter((entry) => entry.reason !== 'by-hand').map((entry) => entry.order),
  ).size
  const outcome = `${facts.length ? listText(facts) : 'No order changed vehicle'}; ${changeText(after.day, change)}.`
  const summary = waiting ? `${outcome} ${formatCount(waiting, 'order')} could not be placed.` : outcome
  const [from, to] = [before, after].map(
    (planned) => new Map(namedRoutes(planned).map(({ vehicle, name }) => [vehicle, name])),
  )
  return { moves: [...late, ...moved, ...gone], resequenced, names: { from, to }, waiting, summary }
}
