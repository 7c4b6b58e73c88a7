import { groupBy } from '../collections'
import {
  causeTraits,
  currentTrip,
  doneCount,
  indexDay,
  isBrokenDown,
  named,
  partsOn,
  tripOfStop,
  vehicleName,
} from '../model'
import { accepts, countOnDuty, countTaken, furtherVehicle, nameOf, plannedVehicles, requiresVehicle } from '../model'
import { joinParts, nowOf, routeOf, routesOf, spareOnBoard, tripsAhead, vehicleOf } from '../model'
import type { Cause, Day, Part, Plan, PlannedTrip, PlannedVehicle, Route, Stop, Trip, Unassigned } from '../model'
import { InputError } from '../input-error'
import { unassignedFor } from '../rules/messages'

/** What a move takes: a stop, or without `from` a customer's unassigned orders. `order` narrows it to one order. */
export interface StopRef {
  customer: string
  from?: { vehicle: number; stop: number }
  order?: string
}

/** `trip` counts from 0. */
export interface TripRef {
  vehicle: number
  trip: number
}

export interface WholeTrip {
  from: TripRef
  customer?: undefined
  order?: undefined
}

export type Movable = StopRef | WholeTrip

export const isWholeTrip = (moved: Movable): moved is WholeTrip => moved.customer === undefined

export type Destination =
  /** `before` is a place in `Route.stops` before the move. Between two trips, `trip` says which of them it joins. */
  | { to: 'route'; vehicle: number; before: number; trip?: number }
  /** `before` is a place in `Route.trips` before the move. */
  | { to: 'new-trip'; vehicle: number; before: number }
  /** `group` is a place in the day's `groups`. Without it, the type's most suitable spare vehicle goes. */
  | { to: 'new-vehicle'; vehicleType: string; group?: number }
  | { to: 'unassigned' }

export function partsOf(day: Day, plan: Plan, moved: Movable): Part[] {
  if (isWholeTrip(moved)) return partsOn(routeOf(plan, moved.from.vehicle).trips[moved.from.trip])
  const { customer, from, order } = moved
  const parts = from
    ? routeOf(plan, from.vehicle).stops[from.stop].parts
    : plan.unassigned.filter((part) => indexDay(day).order(part.order).customer === customer)
  return parts.filter((part) => order === undefined || part.order === order)
}

export const targetVehicle = (destination: Destination): number | undefined =>
  'vehicle' in destination ? destination.vehicle : undefined

export function lockedMessage(day: Day, route: PlannedVehicle): string {
  const name = nameOf(day, route)
  return `${name ? `The route of ${name}` : `Route ${route.vehicle}`} is locked. Unlock it to change it.`
}

/** Why the move is not allowed. A move that breaks a planning rule is allowed, and gets a warning. */
export function moveRefusal(day: Day, plan: Plan, moved: Movable, destination?: Destination): string | undefined {
  const touched = [moved.from?.vehicle, destination && targetVehicle(destination)]
  const locked = plan.trips.find((route) => route.locked && touched.includes(route.vehicle))
  if (locked) return lockedMessage(day, locked)
  return nowOf(plan) === undefined ? undefined : refusalUnderWay(day, plan, moved, destination)
}

/** Nothing changes what is done, and a delivery goes with its goods: on the trip that has them, or from the depot. */
function refusalUnderWay(day: Day, plan: Plan, moved: Movable, destination?: Destination): string | undefined {
  const route = moved.from && routeOf(plan, moved.from.vehicle)
  if (isWholeTrip(moved) && route!.trips[moved.from.trip].left) return 'This trip has left the depot.'
  const stop = !isWholeTrip(moved) && moved.from && route!.stops[moved.from.stop]
  if (stop && stop.done) return 'This stop is done.'
  if (!destination || destination.to === 'unassigned') return undefined

  const target = 'vehicle' in destination ? routeOf(plan, destination.vehicle) : undefined
  if (target && isBrokenDown(plan, target.vehicle)) return `${vehicleName(named(day, target))} has broken down.`
  const joins = target && destination.to === 'route' ? tripAt(target, destination) : undefined
  const isPast =
    target &&
    (destination.to === 'route'
      ? destination.before < doneCount(target) || joins! < currentTrip(target) + Number(isWholeTrip(moved))
      : 'before' in destination && destination.before <= currentTrip(target))
  if (isPast || target?.trips[joins ?? -1]?.left?.unloaded) return 'That part of the day is over.'

  const deliveries = partsOf(day, plan, moved).filter((part) => indexDay(day).order(part.order).type === 'delivery')
  const [from, to] = [stop && route!.trips.find((trip) => trip.stops.includes(stop)), target?.trips[joins ?? -1]]
  const onBoard = (trip: Trip) => `Its goods are on board ${nameOf(day, trip) ?? `vehicle ${trip.vehicle}`}.`
  for (const { order, quantity } of joinParts(deliveries)) {
    const carriers = from && from.left ? [{ trip: from, quantity }] : spareOnBoard(plan, order)
    if (carriers.some((own) => own.trip === to && own.quantity >= quantity)) continue
    // What is on a trip that has not left is at the depot, whatever else of its order is on the road.
    if (carriers.length > 0 && (!route || (from && from.left))) return onBoard(carriers[0].trip)
    if (to?.left) return 'That trip has left the depot, so it can take only pickups.'
  }
  return undefined
}

/** The trip that a place on a route belongs to. */
function tripAt(route: Route, { before, trip }: Destination & { to: 'route' }): number {
  return trip ?? tripOfStop(route, before) ?? route.trips.length - 1
}

/** Trips of vehicles that the move leaves alone keep their identity. */
export function moveStop(day: Day, plan: Plan, source: StopRef, destination: Destination): Plan {
  const refusal = moveRefusal(day, plan, source, destination)
  if (refusal) throw new InputError(refusal)
  if (!source.from && destination.to === 'unassigned') return plan

  const taken = new Set(partsOf(day, plan, source))
  const moved: Stop = { customer: source.customer, parts: joinParts([...taken]) }
  const trips = routesOf(plan).flatMap((route) => {
    const gives = route.vehicle === source.from?.vehicle
    const gets = route.vehicle === targetVehicle(destination)
    if (!gives && !gets) return route.trips
    const stops = route.trips.flatMap(({ stops }, trip) => stops.map((stop) => ({ trip, stop })))
    if (gives) {
      const entry = stops[source.from!.stop]
      entry.stop = { ...entry.stop, parts: entry.stop.parts.filter((part) => !taken.has(part)) }
    }
    if (gets && destination.to === 'new-trip') {
      const trip = destination.before - 0.5
      stops.splice(stops.filter((entry) => entry.trip < trip).length, 0, { trip, stop: moved })
    } else if (gets && destination.to === 'route') {
      stops.splice(destination.before, 0, { trip: tripAt(route, destination), stop: moved })
    }
    return tripsFrom(route, stops)
  })
  if (destination.to === 'new-vehicle') trips.push(newVehicle(day, plan, destination, [moved]))

  const unassigned =
    destination.to === 'unassigned'
      ? setAside(day, plan.unassigned, moved.parts, { code: 'by-hand' })
      : plan.unassigned.filter((part) => !taken.has(part))
  return withTrips({ ...plan, unassigned }, trips)
}

/** A new trip has a number between those of two old ones. */
const tripsFrom = (route: Route, stops: { trip: number; stop: Stop }[]): Trip[] =>
  [...groupBy(stops, ({ trip }) => trip)].map(([trip, own]) => ({
    ...(route.trips[trip] ?? vehicleOf(route)),
    stops: joinStops(own.map(({ stop }) => stop)),
  }))

/** Takes whole trips, as `tripsOf` gives them, and keeps what is still to do of them. The facts stay as they are. */
export const withTrips = (plan: Plan, trips: Trip[]): Plan => withPlannedTrips(plan, tripsAhead(trips))

/** Drops the pins of orders that no vehicle is to carry. */
export function withPlannedTrips({ pinned = [], ...plan }: Plan, trips: PlannedTrip[]): Plan {
  const carried = new Set(pinned.length ? trips.flatMap(partsOn).map((part) => part.order) : [])
  const kept = pinned.filter((order) => carried.has(order))
  return { ...plan, trips, ...(kept.length > 0 && { pinned: kept }) }
}

/** Adds parts to the unassigned, as one entry for each order and reason. */
export function setAside(day: Day, unassigned: Unassigned[], parts: Part[], cause: Cause): Unassigned[] {
  const orders = new Set(parts.map((part) => part.order))
  const joins = (entry: Unassigned) => entry.reason === causeTraits(cause.code).reason && orders.has(entry.order)
  const joined = joinParts([...unassigned.filter(joins), ...parts])
  return [...unassigned.filter((entry) => !joins(entry)), ...joined.map((part) => unassignedFor(day, part, cause))]
}

/** Leaves out empty stops, and makes one stop of neighbours at the same customer. */
function joinStops(stops: Stop[]): Stop[] {
  const joined: Stop[] = []
  for (const stop of stops) {
    if (stop.parts.length === 0) continue
    const last = joined.at(-1)
    if (last?.customer !== stop.customer || last.done) joined.push(stop)
    else joined[joined.length - 1] = { ...last, parts: joinParts([...last.parts, ...stop.parts]) }
  }
  return joined
}

/** The places in the day's `groups` of those of this type that have a vehicle to spare. */
export function spareGroups(day: Day, plan: Plan, vehicleType: string): number[] {
  const taken = plannedVehicles(plan)
  return indexDay(day).groups.flatMap((group, place) =>
    group.id === vehicleType && countTaken(day, group, taken) < countOnDuty(group) ? place : [],
  )
}

/** For these stops, so one that their customers require comes first. If none is spare, it is one more than the fleet has. */
export function spareOfType(day: Day, plan: Plan, vehicleType: string, stops: Stop[]): PlannedVehicle {
  const { groups, groupOf, customer } = indexDay(day)
  const spare = spareGroups(day, plan, vehicleType).map((place) => groups[place])
  const demanding = stops.map((stop) => customer(stop.customer)).filter(requiresVehicle)
  const suitable = spare.find((group) => demanding.every((own) => accepts(own, group)))
  return furtherVehicle(day, suitable ?? spare.at(0) ?? groupOf({ vehicleType }), plannedVehicles(plan))
}

export const newVehicle = (
  day: Day,
  plan: Plan,
  { vehicleType, group }: Destination & { to: 'new-vehicle' },
  stops: Stop[],
): Trip => ({
  ...(group === undefined
    ? spareOfType(day, plan, vehicleType, stops)
    : furtherVehicle(day, indexDay(day).groups[group], plannedVehicles(plan))),
  stops,
})
