import { groupBy, sum } from '../../domain/collections'
import { withTrips } from '../../domain/editing/plan-moves'
import {
  anyVehicleOf,
  indexDay,
  routeFrom,
  vehicleOf,
  type Part,
  type Plan,
  type Route,
  type Stop,
} from '../../domain/model'
import type { StartedVehicle } from '../problem/started-vehicle'
import type { Item } from '../problem/items'
import { piecesOf, tripsOf, type ItemCounts, type RouteRecord, type Solution } from '../problem/solution'
import type { PreparedDay } from './prepare'
import { explainLeftOut } from './left-out'
import { numberRoutes } from './numbering'

const byOrderId = new Intl.Collator('en', { numeric: true })

/** Pieces of one order merge into one part. */
function partsOf(items: Item[], cargo: ItemCounts): Part[] {
  const shares = [...piecesOf(cargo)].flatMap(([item, count]) =>
    items[item].contents.map((cut) => ({ order: cut.lot.order.id, quantity: cut.size * cut.count * count })),
  )
  return [...groupBy(shares, (share) => share.order)]
    .map(([order, own]) => ({ order, quantity: sum(own, (share) => share.quantity) }))
    .sort((a, b) => byOrderId.compare(a.order, b.order))
}

function stopsOf({ day, items }: PreparedDay, cargo: ItemCounts): Stop[] {
  const stops: { site: number; cargo: ItemCounts }[] = []
  for (const [item, count] of piecesOf(cargo)) {
    const { site } = items[item]
    if (stops.at(-1)?.site !== site) stops.push({ site, cargo: [] })
    stops[stops.length - 1].cargo.push(item, count)
  }
  return stops.map((stop) => ({ customer: day.customers[stop.site - 1].id, parts: partsOf(items, stop.cargo) }))
}

export const toRoute = (prepared: PreparedDay, { kind, cargo }: RouteRecord, vehicle: number): Route =>
  routeFrom(
    tripsOf(cargo).map((trip) => ({
      ...anyVehicleOf(indexDay(prepared.day).groups[kind], vehicle),
      stops: stopsOf(prepared, trip),
    })),
  )

/** The whole route of a vehicle that has started, given the stops that the search found for each of its trips. */
function continued(vehicle: StartedVehicle, found: Stop[][]): Route[] {
  const { settled } = vehicle
  const current = settled.slice(-1).map((trip) => ({ ...trip, stops: [...trip.stops, ...found[0]] }))
  const later = found
    .slice(current.length)
    .flatMap((stops) => (stops.length > 0 ? { ...vehicleOf(vehicle), stops } : []))
  const trips = [...settled.slice(0, -1), ...current, ...later]
  return trips.length > 0 ? [routeFrom(trips)] : []
}

/** The search's routes, together with all that was settled before it. */
export function toPlan(prepared: PreparedDay, solution: Solution): Plan {
  const { items, earlier, mode, locked, started, setAside } = prepared
  const { groups } = indexDay(prepared.day)
  const recordOf = (place: number) => solution.routes.find(({ kind }) => kind === groups.length + place)
  const stopsAhead = (place: number) => tripsOf(recordOf(place)?.cargo ?? []).map((trip) => stopsOf(prepared, trip))
  const found = [
    ...started.flatMap((vehicle, place) => continued(vehicle, stopsAhead(place))),
    ...solution.routes
      .filter((record) => record.cargo.length > 0 && record.kind < groups.length)
      .map((record) => toRoute(prepared, record, record.held || mode === 'fit' ? record.vehicle : 0)),
  ]
  const trips = [...locked, ...numberRoutes(prepared, found)]
    .sort((a, b) => a.vehicle - b.vehicle)
    .flatMap((route) => route.trips)
  const unassigned = [...setAside, ...explainLeftOut(prepared, found, partsOf(items, solution.leftOut))]
  return withTrips({ ...earlier, trips: [], unassigned }, trips)
}
