import {
  currentTrip,
  indexDay,
  isBrokenDown,
  partsOn,
  routeFrom,
  routesOf,
  standingOf,
  withVehicle,
} from '../../domain/model'
import type { Day, Part, Plan, Route, Travel, Unassigned } from '../../domain/model'
import { InputError } from '../../domain/input-error'
import { committedChanges, commitmentText } from '../../domain/editing/commitments'
import { standIns } from '../../domain/editing/vehicle-edits'
import type { Lot } from '../problem/lots'
import type { StartedVehicle } from '../problem/started-vehicle'
import { refuseMissingVehicle } from './missing-vehicle'
import { hasFinished, startedVehicle } from './under-way'

/** What an earlier plan settles for the day as it is now, and what it leaves to the solver. */
export interface CarryOver {
  /** Routes that stay as they are: locked, broken down or finished. */
  locked: Route[]
  /** Routes that the solver starts from and may change. */
  open: Route[]
  started: StartedVehicle[]
  byHand: Unassigned[]
  lots: Lot[]
}

const NO_PLAN: Plan = { trips: [], unassigned: [] }

export function carryOver(day: Day, travel: Travel, earlier = NO_PLAN, frozen: number[] = []): CarryOver {
  const [changed] = committedChanges(day, earlier)
  if (changed) throw new InputError(commitmentText(changed))
  const index = indexDay(day)
  const left = new Map(day.orders.map((order) => [order.id, order.quantity]))

  /** Takes a part out of what is left to plan. Where orders stay whole, it follows its order's new quantity. */
  function settle<Share extends Part>(part: Share): Share[] {
    const remaining = left.get(part.order)
    if (remaining === undefined) return []
    const quantity = day.rules.split === 'none' ? remaining : Math.min(part.quantity, remaining)
    if (quantity === remaining) left.delete(part.order)
    else left.set(part.order, remaining - quantity)
    return [{ ...part, quantity }]
  }

  const withParts = (route: Route, keep: (part: Part, customer: string) => Part[]): Route[] => {
    const trips = route.trips
      .map((trip) => ({
        ...trip,
        stops: trip.stops
          .map((stop) => ({ ...stop, parts: stop.parts.flatMap((part) => keep(part, stop.customer)) }))
          .filter((stop) => stop.parts.length > 0),
      }))
      .filter((trip) => trip.stops.length > 0)
    return trips.length > 0 ? [routeFrom(trips, earlier.now)] : []
  }
  const stillOrdered = (part: Part, customer: string) =>
    index.hasOrder(part.order) && index.order(part.order).customer === customer ? [part] : []

  const hasLeft = (route: Route) => currentTrip(route) >= 0
  const routes = routesOf(earlier)
    .filter((route) => hasLeft(route) || !isBrokenDown(earlier, route.vehicle))
    .flatMap((route) => withParts(route, stillOrdered))
  const pinned = new Set(earlier.pinned)
  // One that broke down may well be switched off too.
  const inFleet = (route: Route) =>
    ['on-duty', ...(isBrokenDown(earlier, route.vehicle) ? ['off'] : [])].includes(standingOf(day, route))
  const orphans = routes.filter((route) => !inFleet(route))
  for (const route of orphans) refuseMissingVehicle(day, route, pinned)
  const handedOver = [...standIns(day, earlier, orphans)].map(([number, vehicle]) => {
    const { trips } = orphans.find((route) => route.vehicle === number)!
    return routeFrom(
      trips.map((trip) => withVehicle(trip, vehicle)),
      earlier.now,
    )
  })

  const stays = (route: Route) => route.locked || isBrokenDown(earlier, route.vehicle) || hasFinished(day, route)
  const locked = routes.filter(stays).flatMap((route) => withParts(route, settle))
  const open = [...routes.filter((route) => !stays(route) && !hasLeft(route) && inFleet(route)), ...handedOver]
  const started = routes
    .filter((route) => !stays(route) && hasLeft(route))
    .map((route) => startedVehicle(day, travel, route, settle, frozen.includes(route.vehicle)))
  const byHand = earlier.unassigned.filter((entry) => entry.reason === 'by-hand').flatMap(settle)
  const onBoard = new Set(started.flatMap((vehicle) => vehicle.onBoard))
  const loadedLots = started.flatMap(({ vehicle, onBoard }) =>
    onBoard.map(({ order, quantity }) => ({ order: index.order(order), quantity, pin: vehicle, onBoard: true })),
  )
  const pinnedLots = [...open, ...started].flatMap(({ vehicle, trips }) =>
    trips
      .flatMap(partsOn)
      .filter((part) => pinned.has(part.order) && !onBoard.has(part))
      .flatMap(settle)
      .map((part) => ({ order: index.order(part.order), quantity: part.quantity, pin: vehicle })),
  )
  const freeLots = [...left].map(([id, quantity]) => ({ order: index.order(id), quantity, pin: 0 }))
  return { locked, open, started, byHand, lots: [...loadedLots, ...pinnedLots, ...freeLots] }
}
