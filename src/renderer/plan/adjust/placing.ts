import { sum } from '../../../domain/collections'
import { routeOf, routesOf, type Plan } from '../../../domain/model'
import { bestMoveTo, byMerit, previewMove, type MovePreview } from '../../../domain/editing/move-preview'
import { isWholeTrip, moveRefusal, type Destination, type Movable } from '../../../domain/editing/plan-moves'
import { showsTrips, type Assessed, type Selection } from '../assessed'
import { amongTrips, capitalised, customerName } from '../wording'

const tripOfStop = (plan: Plan, vehicle: number, stop: number): number | undefined =>
  routeOf(plan, vehicle).trips.flatMap(({ stops }, trip) => stops.map(() => trip))[stop]

/** One place earlier or later on its own route, if there is one. Past the depot is one place. */
export function nudgeOf(plan: Plan, cargo: Movable, way: -1 | 1): Destination | undefined {
  if (!cargo.from) return undefined
  const { vehicle } = cargo.from
  const past = (place: number) => place + (way < 0 ? -1 : 2)
  if (isWholeTrip(cargo)) {
    const { trip } = cargo.from
    return routeOf(plan, vehicle).trips[trip + way] && { to: 'new-trip', vehicle, before: past(trip) }
  }
  const { stop } = cargo.from
  const trip = tripOfStop(plan, vehicle, stop + way)
  if (trip === undefined) return undefined
  const before = trip === tripOfStop(plan, vehicle, stop) ? past(stop) : past(stop) - way
  return { to: 'route', vehicle, before, trip }
}

/** A trip of its own, straight after the one that it is on. */
export function ownTripOf(plan: Plan, cargo: Movable): Destination | undefined {
  if (isWholeTrip(cargo) || !cargo.from) return undefined
  const { vehicle, stop } = cargo.from
  return { to: 'new-trip', vehicle, before: (tripOfStop(plan, vehicle, stop) ?? 0) + 1 }
}

/** Every place on a route for a stop or a whole trip, in the order of the day. */
export function placesOn(shown: Assessed, cargo: Movable, vehicle: number): { label: string; place: Destination }[] {
  const { trips } = routeOf(shown.plan, vehicle)
  const withTrips = showsTrips(shown)
  const newTrip = (before: number) => {
    const when = amongTrips(before)
    const label = isWholeTrip(cargo) ? capitalised(when) : `Its own trip, ${when}`
    return withTrips ? [{ label, place: { to: 'new-trip', vehicle, before } as const }] : []
  }
  let passed = 0
  const onTrips = trips.flatMap(({ stops }, trip) => {
    const first = passed
    const after = stops.map(({ customer }) => `After ${++passed}. ${customerName(shown.day, customer)}`)
    const within = [withTrips ? `First on trip ${trip + 1}` : 'First', ...after].map((label, leg) => ({
      label,
      place: { to: 'route', vehicle, before: first + leg, trip } as const,
    }))
    return [...(isWholeTrip(cargo) ? [] : within), ...newTrip(trip + 1)]
  })
  return [...newTrip(0), ...onTrips].filter(({ place }) => !moveRefusal(shown.day, shown.plan, cargo, place))
}

/** The selection follows what was moved. After a move to Unassigned, it stays on the route. */
export function selectionAfter(before: Plan, cargo: Movable, { plan, destination }: MovePreview): Selection {
  if (isWholeTrip(cargo)) {
    const { stops } = routeOf(before, cargo.from.vehicle).trips[cargo.from.trip]
    const { vehicle } = plan.routes.find((trip) => trip.stops === stops) ?? cargo.from
    const trip = plan.routes.filter((own) => own.vehicle === vehicle).findIndex((own) => own.stops === stops)
    return trip < 0 ? { vehicle } : { vehicle, trip }
  }
  const { customer, order, from } = cargo
  if (destination.to === 'new-vehicle') return { vehicle: routesOf(plan).at(-1)?.vehicle, customer, order }
  if (destination.to !== 'unassigned') {
    const { vehicle } = destination
    const { trips, stops } = routeOf(before, vehicle)
    const place =
      destination.to === 'route'
        ? destination.before
        : sum(trips.slice(0, destination.before), (trip) => trip.stops.length)
    const lost = stops.length + 1 - routeOf(plan, vehicle).stops.length
    return { vehicle, customer, order, stop: from?.vehicle === vehicle && from.stop < place ? place - lost : place }
  }
  const route = routesOf(plan).find(({ vehicle }) => vehicle === from?.vehicle)
  if (!route || !from) return { customer }
  const stop = Math.min(from.stop, route.stops.length - 1)
  return { vehicle: route.vehicle, customer: route.stops[stop].customer, stop }
}

/** A further vehicle of each type that the fleet has. */
export const newVehicles = ({ day }: Assessed): (Destination & { to: 'new-vehicle' })[] =>
  day.fleet.filter((type) => type.count !== 0).map((type) => ({ to: 'new-vehicle', vehicleType: type.id }))

/** The best place on each route that may take it, best first; then new vehicles and Unassigned; then what breaks a rule. */
export function choicesFor(shown: Assessed, cargo: Movable): MovePreview[] {
  const { day, travel, plan } = shown
  const elsewhere: Destination[] = [...newVehicles(shown), ...(cargo.from ? [{ to: 'unassigned' } as const] : [])]
  const onRoutes = routesOf(plan).flatMap(({ vehicle }) => bestMoveTo(day, travel, plan, cargo, vehicle) ?? [])
  const others = elsewhere
    .filter((destination) => !moveRefusal(day, plan, cargo, destination))
    .map((destination) => previewMove(day, travel, plan, cargo, destination))
  const keepsRules = (preview: MovePreview) => preview.breaks.length === 0
  const choices = [...onRoutes.sort(byMerit), ...others]
  return [...choices.filter(keepsRules), ...choices.filter((preview) => !keepsRules(preview))]
}
