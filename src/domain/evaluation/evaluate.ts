import { groupBy, sum } from '../collections'
import { routesOf, type Day, type Minutes, type Plan, type Route, type Travel } from '../model'
import { RULES } from '../rules'
import type { Violation } from '../rules/rule'
import { onSameLeg, type Activity } from './activity'
import { itineraryOf, type Itinerary } from './itinerary'

export interface PlanSummary {
  vehicles: number
  trips: number
  distance: number
  cost: number
  stops: number
  /** Customers that more than one vehicle serves. */
  splitCustomers: number
  /** Orders of which anything is left. */
  unassigned: number
  /** The trips' peak loads over their capacities, from 0 to 1. */
  fill: number
  longestDistance: number
  longestDuration: Minutes
}

export interface EvaluatedRoute extends Itinerary {
  violations: Violation[]
}

export interface Evaluation {
  /** One for each vehicle, in the plan's order. */
  routes: EvaluatedRoute[]
  summary: PlanSummary
  violations: Violation[]
  /** The vehicles that serve each customer. A call in vain does not count. */
  vehiclesAt: Map<string, number[]>
}

export const violationsOnLeg = ({ violations }: EvaluatedRoute, activity: Activity): Violation[] =>
  violations.filter(({ at }) => onSameLeg(at, activity))

/** Checks only the rules that concern one vehicle alone. */
export function evaluateRoute(day: Day, travel: Travel, route: Route): EvaluatedRoute {
  const itinerary = itineraryOf(day, travel, route)
  // Nothing can be done about the past.
  const found = RULES.flatMap((rule) => [...(rule.checkRoute?.(itinerary, day) ?? [])]).filter(({ at }) => !at.done)
  // Exports list excess weight and volume together, leg by leg.
  const loads = found
    .filter(({ at }) => at.kind === 'drive')
    .sort((a, b) => a.at.trip - b.at.trip || a.at.leg - b.at.leg)
  const ordered = found.map((violation) => (violation.at.kind === 'drive' ? loads.shift()! : violation))
  return { ...itinerary, violations: ordered.map((violation) => ({ ...violation, vehicle: route.vehicle })) }
}

/** The one source of a plan's figures and broken rules. */
export function evaluate(day: Day, travel: Travel, plan: Plan): Evaluation {
  const routes = routesOf(plan).map((route) => evaluateRoute(day, travel, route))
  const shared = RULES.flatMap((rule) => [...(rule.checkPlan?.(routes, day, plan) ?? [])])
  const sharedOf = groupBy(shared, (violation) => violation.vehicle)
  const vehiclesAt = new Map<string, number[]>()
  for (const { route, violations } of routes) {
    for (const violation of sharedOf.get(route.vehicle) ?? []) violations.push({ ...violation, shared: true })
    for (const customer of new Set(route.stops.flatMap((stop) => (stop.parts.length > 0 ? stop.customer : []))))
      vehiclesAt.set(customer, [...(vehiclesAt.get(customer) ?? []), route.vehicle])
  }

  const capacity = sum(routes, ({ type, trips }) => type.capacity * trips.length)
  const summary = {
    vehicles: routes.length,
    trips: sum(routes, ({ trips }) => trips.length),
    distance: sum(routes, (route) => route.distance),
    cost: sum(routes, (route) => route.cost),
    stops: sum(routes, ({ route }) => route.stops.length),
    splitCustomers: sum(vehiclesAt.values(), (vehicles) => (vehicles.length > 1 ? 1 : 0)),
    unassigned: new Set(plan.unassigned.map((part) => part.order)).size,
    fill: capacity > 0 ? sum(routes, ({ trips }) => sum(trips, (trip) => trip.peakLoad)) / capacity : 0,
    longestDistance: routes.reduce((longest, route) => Math.max(longest, route.distance), 0),
    longestDuration: routes.reduce((longest, route) => Math.max(longest, route.duration), 0),
  }
  return { routes, summary, violations: routes.flatMap((route) => route.violations), vehiclesAt }
}
