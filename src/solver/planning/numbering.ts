import { sum } from '../../domain/collections'
import { furtherVehicle, homeDepot, indexDay, isGeo, partsOn, RADIANS_PER_DEGREE, routeFrom } from '../../domain/model'
import { spareVehicles, vehicleOf, vehiclesOf, withVehicle } from '../../domain/model'
import type { Day, PlannedVehicle, Position, Route } from '../../domain/model'
import type { PreparedDay } from './prepare'

/**
 * Settles which of its group's vehicles drives each route. A route whose `vehicle` is still 0 takes over the earlier
 * vehicle that it shares most orders with. The rest get spare ones in turn, clockwise from north.
 */
export function numberRoutes({ day, open, started, away, earlier }: PreparedDay, routes: Route[]): Route[] {
  const inherited = inheritVehicles(day, [...open, ...started], open, routes)
  const taken = [...inherited.values(), ...away, ...started]
  const { trips = [], facts: { loading = [], delays = [] } = {} } = earlier ?? {}
  let last = [...trips, ...loading, ...delays, ...away, ...started].reduce(
    (most, { vehicle }) => Math.max(most, vehicle),
    0,
  )
  function callUp(route: Route): PlannedVehicle {
    const group = indexDay(day).groupOf(route)
    const listed = spareVehicles(group, taken).at(0)
    const further = furtherVehicle(day, group, taken, listed, last)
    if (further.vehicle !== listed?.number) last = further.vehicle
    taken.push(further)
    return further
  }
  return routes
    .map((route) => ({ route, bearing: inherited.has(route) ? 0 : bearingOf(day, route) }))
    .sort((a, b) => a.bearing - b.bearing)
    .map(({ route }) => {
      const vehicle = inherited.get(route) ?? callUp(route)
      return routeFrom(route.trips.map((trip) => withVehicle(trip, vehicle)))
    })
}

function inheritVehicles(day: Day, known: PlannedVehicle[], open: Route[], routes: Route[]) {
  const { groupOf } = indexDay(day)
  const inherited = new Map<Route, PlannedVehicle>()
  const taken = new Set<number>()
  const inherit = (route: Route, old: PlannedVehicle) => {
    if (inherited.has(route) || taken.has(old.vehicle)) return
    inherited.set(route, vehicleOf({ ...old, vehicleType: route.vehicleType }))
    taken.add(old.vehicle)
  }
  const byNumber = new Map(known.map((own) => [own.vehicle, own]))
  for (const route of routes) {
    const old = byNumber.get(route.vehicle)
    // The search may have given the route another kind of vehicle. Only a number that is no vehicle's own goes along.
    const unlisted = old?.vehicleId === undefined && vehiclesOf(groupOf(route)).length === 0
    if (old && (unlisted || groupOf(old) === groupOf(route))) inherit(route, old)
  }

  const ordersOn = (route: Route) => partsOn(route).map((part) => part.order)
  const carriers = new Map(open.flatMap((route) => ordersOn(route).map((order) => [order, route])))
  const overlaps = routes.flatMap((route) => {
    const shared = new Map<Route, number>()
    for (const carrier of ordersOn(route).flatMap((order) => carriers.get(order) ?? []))
      if (groupOf(carrier) === groupOf(route)) shared.set(carrier, (shared.get(carrier) ?? 0) + 1)
    return [...shared].map(([old, orders]) => ({ route, old, orders }))
  })
  for (const { route, old } of overlaps.sort((a, b) => b.orders - a.orders)) inherit(route, old)
  // A vehicle that is out already should get a route before a new one is called in, even with nothing in common.
  for (const route of routes) for (const old of open) if (groupOf(old) === groupOf(route)) inherit(route, old)
  return inherited
}

function bearingOf(day: Day, { stops, vehicleType }: Route): number {
  const origin = homeDepot(day, indexDay(day).groupOf({ vehicleType })).position
  if (!origin) return 0
  const narrowing = isGeo(origin) ? Math.cos(origin.latitude * RADIANS_PER_DEGREE) : 1
  const east = (position: Position) => (isGeo(position) ? position.longitude * narrowing : position.x)
  const north = (position: Position) => (isGeo(position) ? position.latitude : position.y)
  const offset = (axis: typeof east) =>
    sum(stops, ({ customer }) => axis(indexDay(day).customer(customer).position ?? origin) - axis(origin))
  return (Math.atan2(offset(east), offset(north)) + 2 * Math.PI) % (2 * Math.PI)
}
