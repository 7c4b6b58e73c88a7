import { sum } from '../../domain/collections'
import { homeDepot, indexDay, isGeo, labelsOnDuty, partsOn, RADIANS_PER_DEGREE, routeFrom } from '../../domain/model'
import type { Day, Position, Route } from '../../domain/model'
import type { PreparedDay } from './prepare'

/**
 * Gives a number and a name to each route whose `vehicle` is still 0. A route takes over the earlier vehicle that
 * it shares most orders with, and new ones are numbered clockwise from north.
 */
export function numberRoutes({ day, open, started, away, earlier }: PreparedDay, routes: Route[]): Route[] {
  const inherited = inheritNumbers(open, routes)
  const names = new Map([...open, ...started, ...away].map(({ vehicle, name }) => [vehicle, name]))
  const namesInUse = new Set([...inherited, ...away].map(({ vehicle }) => names.get(vehicle)))
  let last = [...(earlier?.routes ?? []), ...away].reduce((most, { vehicle }) => Math.max(most, vehicle), 0)
  return inherited
    .map((route) => ({ route, bearing: route.vehicle ? 0 : bearingOf(day, route) }))
    .sort((a, b) => a.bearing - b.bearing)
    .map(({ route }) => {
      const spareNames = labelsOnDuty(indexDay(day).vehicleType(route.vehicleType))
      const name = route.vehicle ? names.get(route.vehicle) : spareNames.find((spare) => !namesInUse.has(spare))
      namesInUse.add(name)
      const vehicle = route.vehicle || ++last
      return routeFrom(route.trips.map((trip) => ({ ...trip, vehicle, ...(name && { name }) })))
    })
}

function inheritNumbers(open: Route[], routes: Route[]): Route[] {
  const ordersOn = (route: Route) => partsOn(route).map((part) => part.order)
  const carriers = new Map(open.flatMap((route) => ordersOn(route).map((order) => [order, route])))
  const overlaps = routes.flatMap((route, place) => {
    const shared = new Map<Route, number>()
    for (const carrier of ordersOn(route).flatMap((order) => carriers.get(order) ?? []))
      if (carrier.vehicleType === route.vehicleType) shared.set(carrier, (shared.get(carrier) ?? 0) + 1)
    return [...shared].map(([{ vehicle }, orders]) => ({ place, vehicle, orders }))
  })
  // A vehicle that is out already should get a route before a new one is called in, even with nothing in common.
  const leftovers = routes.flatMap((route, place) =>
    open.filter((old) => old.vehicleType === route.vehicleType).map(({ vehicle }) => ({ place, vehicle })),
  )
  const numbers = routes.map((route) => route.vehicle)
  const taken = new Set(numbers)
  for (const { place, vehicle } of [...overlaps.sort((a, b) => b.orders - a.orders), ...leftovers])
    if (numbers[place] === 0 && !taken.has(vehicle)) taken.add((numbers[place] = vehicle))
  return routes.map((route, place) => ({ ...route, vehicle: numbers[place] }))
}

function bearingOf(day: Day, { stops, vehicleType }: Route): number {
  const origin = homeDepot(day, indexDay(day).vehicleType(vehicleType)).position
  if (!origin) return 0
  const narrowing = isGeo(origin) ? Math.cos(origin.latitude * RADIANS_PER_DEGREE) : 1
  const east = (position: Position) => (isGeo(position) ? position.longitude * narrowing : position.x)
  const north = (position: Position) => (isGeo(position) ? position.latitude : position.y)
  const offset = (axis: typeof east) =>
    sum(stops, ({ customer }) => axis(indexDay(day).customer(customer).position ?? origin) - axis(origin))
  return (Math.atan2(offset(east), offset(north)) + 2 * Math.PI) % (2 * Math.PI)
}
