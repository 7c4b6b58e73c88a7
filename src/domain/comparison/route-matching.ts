import { bestMatching } from './hungarian'
import { sum } from '../collections'
import {
  namedRoutes,
  nameKey,
  tripsOf,
  type Named,
  type Part,
  type Plan,
  type PlannedDay,
  type Quantity,
} from '../model'

/** From a vehicle of one plan to the vehicle of an earlier plan that does the same job. */
export type RouteMatches = Map<number, number>

export interface MovedOrder {
  order: string
  /** Vehicle numbers, each in its own plan. Empty when the order is unassigned. */
  from: number[]
  to: number[]
}

/** Settles a tie in favour of keeping a vehicle's number, and is too small to outweigh an order. */
const SAME_NUMBER_BONUS = 1e-9

/** How much of each order each vehicle carries. An unassigned order has no carriers. */
function carriersOf(plan: Plan): Map<string, Map<number, Quantity>> {
  const carriers = new Map(plan.unassigned.map((part) => [part.order, new Map<number, Quantity>()]))
  const add = (vehicle: number, { order, quantity }: Part) => {
    const shares = carriers.get(order) ?? new Map<number, Quantity>()
    carriers.set(order, shares.set(vehicle, (shares.get(vehicle) ?? 0) + quantity))
  }
  for (const { vehicle, stops } of tripsOf(plan))
    for (const stop of stops) stop.parts.forEach((part) => add(vehicle, part))
  return carriers
}

const vehiclesOf = (shares: Map<number, Quantity>) => [...shares.keys()].sort((a, b) => a - b)

export const vehiclesByOrder = (plan: Plan): Map<string, number[]> =>
  new Map([...carriersOf(plan)].map(([order, shares]) => [order, vehiclesOf(shares)]))

type DayAndPlan = Pick<PlannedDay, 'day' | 'plan'>

/** A vehicle with a name or a driver is only ever itself. Routes that have neither are paired by their orders. */
export function matchVehicles(before: DayAndPlan, after: DayAndPlan): RouteMatches {
  const [earlier, later] = [before, after].map(
    (planned) => new Map(namedRoutes(planned).flatMap((route) => (route.name ? [[route.vehicle, route]] : []))),
  )
  const matches: RouteMatches = new Map()
  const taken = new Set<number>()
  for (const keyOf of [({ vehicleId }: Named) => vehicleId, ({ name }: Named) => nameKey(name)]) {
    const free = new Map([...earlier.values()].map((own) => [keyOf(own), own.vehicle]))
    for (const own of later.values()) {
      const match = keyOf(own) === undefined ? undefined : free.get(keyOf(own))
      if (match === undefined || taken.has(match) || matches.has(own.vehicle)) continue
      matches.set(own.vehicle, match)
      taken.add(match)
    }
  }
  const mayPair = (vehicle: number, other: number) =>
    !matches.has(vehicle) && !taken.has(other) && !(later.has(vehicle) && earlier.has(other))
  return new Map([...matches, ...matchRoutes(before.plan, after.plan, mayPair)])
}

/** Pairs the routes so that as many orders as possible stay on their vehicle. A cut order counts by its shares. */
export function matchRoutes(
  before: Plan,
  after: Plan,
  mayPair?: (vehicle: number, other: number) => boolean,
): RouteMatches {
  const earlier = carriersOf(before)
  const gains = new Map(tripsOf(after).map(({ vehicle }) => [vehicle, new Map<number, number>()]))
  for (const [order, shares] of carriersOf(after)) {
    const earlierShares = earlier.get(order) ?? new Map<number, Quantity>()
    const total = sum(shares.values(), (quantity) => quantity)
    for (const [vehicle, quantity] of shares) {
      const row = gains.get(vehicle)!
      for (const [other, otherQuantity] of earlierShares) {
        if (mayPair && !mayPair(vehicle, other)) continue
        const kept = shares.size + earlierShares.size === 2 ? 1 : Math.min(quantity, otherQuantity) / (total || 1)
        row.set(other, (row.get(other) ?? (other === vehicle ? SAME_NUMBER_BONUS : 0)) + kept)
      }
    }
  }
  const vehicles = [...gains.keys()]
  const pairs = [...bestMatching([...gains.values()])]
  return new Map(pairs.map(([place, match]) => [vehicles[place], match]))
}

export const sameNumbers = (plan: Plan): RouteMatches => new Map(tripsOf(plan).map(({ vehicle }) => [vehicle, vehicle]))

/** The orders of both plans that changed vehicle, wholly or in part. */
export function movedOrders(before: Plan, after: Plan, matches = matchRoutes(before, after)): MovedOrder[] {
  const later = carriersOf(after)
  return [...carriersOf(before)].flatMap(([order, from]) => {
    const to = later.get(order)
    if (!to) return []
    const keepsShare = ([vehicle, quantity]: [number, Quantity]) => {
      const earlier = from.get(matches.get(vehicle) ?? NaN)
      return earlier !== undefined && (to.size === 1 || earlier === quantity)
    }
    const stayed = from.size === to.size && [...to].every(keepsShare)
    return stayed ? [] : [{ order, from: vehiclesOf(from), to: vehiclesOf(to) }]
  })
}
