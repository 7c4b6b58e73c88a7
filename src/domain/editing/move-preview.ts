import { groupBy } from '../collections'
import { loadedLegs } from '../evaluation/activity'
import { evaluate } from '../evaluation/evaluate'
import { itineraryOf } from '../evaluation/itinerary'
import {
  indexDay,
  mostTrips,
  routeOf,
  routesOf,
  tripsOf,
  withFacts,
  type Day,
  type Plan,
  type PlannedVehicle,
  type Route,
  type Travel,
} from '../model'
import { linksStopsAt } from '../rules'
import type { Violation } from '../rules/rule'
import { sameValue } from './day-changes'
import { isWholeTrip, moveStop, moveRefusal, spareGroups, targetVehicle } from './plan-moves'
import type { StopRef, Destination, Movable } from './plan-moves'
import { moveTrip } from './trip-moves'

/** Enough to find a place that keeps the windows, without trying every place on a very long route. */
export const PLACES_TRIED = 30

/** What a move would do. The figures are differences. */
export interface MovePreview {
  destination: Destination
  plan: Plan
  changesNothing: boolean
  distance: number
  cost: number
  vehicles: number
  trips: number
  /** The rules that it violations, or breaks differently: the worst leg for each vehicle and rule. */
  violations: Violation[]
  /** The routes that it touches broke a rule, and no longer would. */
  fixes: boolean
}

/** One violation for each rule that a route violations: on the fullest leg for a load, else the first. */
export function worstViolations(violations: Violation[]): Violation[] {
  const weight = ({ kind, value }: Violation) => (kind === 'load' ? value : 0)
  return [...groupBy(violations, (violation) => violation.rule).values()].map((group) =>
    group.reduce((worst, violation) => (weight(violation) > weight(worst) ? violation : worst)),
  )
}

/** The same before and after a move, for a rule that is broken in the same way. */
const keyOf = ({ vehicle, rule, at, value, limit, name }: Violation) =>
  JSON.stringify([vehicle, rule, at.kind === 'serve' && at.site.id, rule !== 'fleet' && Math.round(value), limit, name])

export function previewMove(
  day: Day,
  travel: Travel,
  plan: Plan,
  source: Movable,
  destination: Destination,
): MovePreview {
  if (destination.to === 'new-vehicle' && destination.group === undefined) {
    // Spare vehicles of one type differ if their drivers' hours do.
    const choices = spareGroups(day, plan, destination.vehicleType).map((group) => ({ ...destination, group }))
    if (choices.length > 1) return choices.map((own) => previewMove(day, travel, plan, source, own)).sort(byMerit)[0]
  }
  const moved = isWholeTrip(source)
    ? moveTrip(day, plan, source.from, destination)
    : moveStop(day, plan, source, destination)
  return previewChange(day, travel, [plan, moved], [source], destination)
}

/** Judges only the routes that gave or got `source`. */
export function previewChange(
  day: Day,
  travel: Travel,
  [plan, moved]: Plan[],
  source: Movable[],
  destination: Destination,
): MovePreview {
  const givers = new Set(source.map(({ from }) => from?.vehicle))
  // A further stop is judged against the customer's other stops.
  const counted = new Set(
    source
      .flatMap(({ customer }) => customer ?? [])
      .filter((customer) => linksStopsAt(indexDay(day).customer(customer), day)),
  )
  const gives = ({ vehicle, stops }: Route) => givers.has(vehicle) || stops.some((stop) => counted.has(stop.customer))
  // A further vehicle is judged against the whole fleet.
  const matters = (route: Route) =>
    destination.to === 'new-vehicle' || route.vehicle === targetVehicle(destination) || gives(route)
  const [before, after] = [plan, moved].map((whole) => {
    const vehicles = new Set(routesOf(whole).flatMap((route) => (matters(route) ? route.vehicle : [])))
    const isJudged = ({ vehicle }: PlannedVehicle) => vehicles.has(vehicle)
    const part = { ...whole, trips: whole.trips.filter(isJudged), unassigned: [] }
    return evaluate(day, travel, withFacts(part, { trips: whole.facts?.trips?.filter(isJudged) }))
  })
  const known = new Set(before.violations.map(keyOf))
  return {
    destination,
    plan: moved,
    changesNothing: plan.unassigned.length === moved.unassigned.length && sameValue(plan, moved),
    distance: after.summary.distance - before.summary.distance,
    cost: after.summary.cost - before.summary.cost,
    vehicles: after.summary.vehicles - before.summary.vehicles,
    violations: after.routes.flatMap(({ violations }) =>
      worstViolations(violations.filter((found) => !known.has(keyOf(found)))),
    ),
    trips: tripsOf(moved).length - tripsOf(plan).length,
    fixes: before.violations.length > 0 && after.violations.length === 0,
  }
}

/** Trips in another order add up to the same distance, but for rounding. */
const beyondRounding = (difference: number) => (Math.abs(difference) < 1e-6 ? 0 : difference)

/** Fewer broken rules first, then the shorter, then the cheaper. */
export const byMerit = (a: MovePreview, b: MovePreview): number =>
  a.violations.length - b.violations.length ||
  beyondRounding(a.distance - b.distance) ||
  beyondRounding(a.cost - b.cost)

const newTrips = ({ vehicle, trips }: Route): Destination[] =>
  Array.from({ length: trips.length + 1 }, (_, place) => ({ to: 'new-trip', vehicle, before: trips.length - place }))

/**
 * The move to the best place on a vehicle's route, which is a trip of its own if that is allowed and better.
 * Undefined when it may go nowhere on that route.
 */
export function bestMoveTo(
  day: Day,
  travel: Travel,
  plan: Plan,
  source: Movable,
  vehicle: number,
  placesTried = PLACES_TRIED,
): MovePreview | undefined {
  const allowed = (place: Destination) => !moveRefusal(day, plan, source, place)
  const bestOf = (places: Destination[]) =>
    places
      .map((place) => previewMove(day, travel, plan, source, place))
      .sort(byMerit)
      .at(0)
  if (isWholeTrip(source)) return bestOf(newTrips(routeOf(plan, vehicle)).filter(allowed))
  const onTrips = nearestPlaces(day, travel, plan, source, vehicle).filter(allowed).slice(0, placesTried)
  const route = routeOf(plan, vehicle)
  const alone = route.trips.length < mostTrips(day, indexDay(day).groupOf(route)) ? newTrips(route) : []
  return bestOf([...onTrips, ...alone.filter(allowed)])
}

/** Every place on a vehicle's trips, the smallest detour first. */
export function nearestPlaces(day: Day, travel: Travel, plan: Plan, { customer }: StopRef, vehicle: number) {
  const { site } = indexDay(day)
  const here = site(customer)
  return loadedLegs(itineraryOf(day, travel, routeOf(plan, vehicle)))
    .map((leg, place) => {
      const [last, next] = leg.kind === 'drive' ? [site(leg.from.id), site(leg.site.id)] : [site(leg.site.id)]
      const onward = next === undefined ? 0 : travel.distance(here, next) - travel.distance(last, next)
      return { trip: leg.trip, before: place - leg.trip, detour: travel.distance(last, here) + onward }
    })
    .sort((a, b) => a.detour - b.detour)
    .map(({ before, trip }) => ({ to: 'route', vehicle, before, trip }) as const)
}
