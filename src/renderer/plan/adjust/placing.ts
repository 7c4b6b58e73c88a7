import { sum } from '../../../domain/collections'
import { isGroup, tryMove, type Aim, type MoveSource } from '../../../domain/editing/group-moves'
import { byMerit, type MovePreview } from '../../../domain/editing/move-preview'
import {
  isWholeTrip,
  moveRefusal,
  targetVehicle,
  type Destination,
  type Movable,
} from '../../../domain/editing/plan-moves'
import { indexDay, isOnDuty, routeOf, routesOf, tripOfStop, tripsOf, type Plan } from '../../../domain/model'
import { showsTrips, type EvaluatedPlan } from '../../state/evaluated-plan'
import { type Selection } from '../../state/selection'
import { amongTrips, capitalised, customerName } from '../../wording/plans'

/** A large group is tried on the nearest routes only: about this many stops and routes multiplied. */
const GROUP_TRIES = 240
const FEWEST_ROUTES_TRIED = 8

/** One place earlier or later on its own route, if there is one. Past the depot is one place. */
export function nudgeOf(plan: Plan, source: Movable, way: -1 | 1): Destination | undefined {
  if (!source.from) return undefined
  const { vehicle } = source.from
  const past = (place: number) => place + (way < 0 ? -1 : 2)
  if (isWholeTrip(source)) {
    const { trip } = source.from
    return routeOf(plan, vehicle).trips[trip + way] && { to: 'new-trip', vehicle, before: past(trip) }
  }
  const { stop } = source.from
  const trip = tripOfStop(routeOf(plan, vehicle), stop + way)
  if (trip === undefined) return undefined
  const before = trip === tripOfStop(routeOf(plan, vehicle), stop) ? past(stop) : past(stop) - way
  return { to: 'route', vehicle, before, trip }
}

/** A trip of its own, straight after the one that it is on. */
export function ownTripOf(plan: Plan, source: Movable): Destination | undefined {
  if (isWholeTrip(source) || !source.from) return undefined
  const { vehicle, stop } = source.from
  return { to: 'new-trip', vehicle, before: (tripOfStop(routeOf(plan, vehicle), stop) ?? 0) + 1 }
}

/** Every place on a route for a stop or a whole trip, in the order of the day. */
export function placesOn(
  shown: EvaluatedPlan,
  source: Movable,
  vehicle: number,
): { label: string; place: Destination }[] {
  const { trips } = routeOf(shown.plan, vehicle)
  const withTrips = showsTrips(shown)
  const newTrip = (before: number) => {
    const when = amongTrips(before)
    const label = isWholeTrip(source) ? capitalised(when) : `Its own trip, ${when}`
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
    return [...(isWholeTrip(source) ? [] : within), ...newTrip(trip + 1)]
  })
  return [...newTrip(0), ...onTrips].filter(({ place }) => !moveRefusal(shown.day, shown.plan, source, place))
}

/** The selection follows what was moved. After a move to Unassigned, it stays on the route. */
export function selectionAfter(before: Plan, source: MoveSource, { plan, destination }: MovePreview): Selection {
  if (isGroup(source))
    return { vehicle: destination.to === 'new-vehicle' ? plan.trips.at(-1)?.vehicle : targetVehicle(destination) }
  if (isWholeTrip(source)) {
    const { stops } = routeOf(before, source.from.vehicle).trips[source.from.trip]
    const { vehicle } = plan.trips.find((trip) => trip.stops === stops) ?? source.from
    const trip = tripsOf(plan)
      .filter((own) => own.vehicle === vehicle)
      .findIndex((own) => own.stops === stops)
    return trip < 0 ? { vehicle } : { vehicle, trip }
  }
  const { customer, order, from } = source
  if (destination.to === 'new-vehicle') return { vehicle: plan.trips.at(-1)?.vehicle, customer, order }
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
export const newVehicles = ({ day }: EvaluatedPlan): (Destination & { to: 'new-vehicle' })[] =>
  day.fleet.filter(isOnDuty).map((type) => ({ to: 'new-vehicle', vehicleType: type.id }))

/** The vehicles that "Move to" tries. */
export function vehiclesFor({ day, travel, plan }: EvaluatedPlan, picked: MoveSource): number[] {
  const routes = routesOf(plan)
  const most = isGroup(picked) ? Math.max(FEWEST_ROUTES_TRIED, Math.floor(GROUP_TRIES / picked.length)) : Infinity
  if (!isGroup(picked) || routes.length <= most) return routes.map(({ vehicle }) => vehicle)
  const { site } = indexDay(day)
  const gapTo = (stops: { customer: string }[], { customer }: { customer: string }) =>
    Math.min(...stops.map((stop) => travel.distance(site(stop.customer), site(customer))))
  return routes
    .map(({ vehicle, stops }) => ({ vehicle, gap: sum(picked, (source) => gapTo(stops, source)) }))
    .sort((a, b) => a.gap - b.gap)
    .slice(0, most)
    .map(({ vehicle }) => vehicle)
}

/** The best place on each route that may take it, best first; then new vehicles and Unassigned; then what breaks a rule. */
export function choicesFor(shown: EvaluatedPlan, picked: MoveSource): MovePreview[] {
  const { day, travel, plan } = shown
  const tried = (aims: Aim[]) => aims.flatMap((aim) => tryMove(day, travel, plan, picked, aim).preview ?? [])
  const isServed = [picked].flat().some(({ from }) => from)
  const onRoutes = tried(vehiclesFor(shown, picked).map((vehicle) => ({ to: 'vehicle', vehicle })))
  const others = tried([...newVehicles(shown), ...(isServed ? [{ to: 'unassigned' } as const] : [])])
  const keepsRules = (preview: MovePreview) => preview.violations.length === 0
  const choices = [...onRoutes.sort(byMerit), ...others]
  return [...choices.filter(keepsRules), ...choices.filter((preview) => !keepsRules(preview))]
}
