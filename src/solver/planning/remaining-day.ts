import { brokenDownIn, currentTrip, indexDay, isBrokenDown, isOnTheRoad, joinParts, nameOf } from '../../domain/model'
import { partsOn, plannedVehicles, spareLoad, vehicleOf } from '../../domain/model'
import type { Day, Part, Plan, PlannedVehicle, Route, Stop, Travel, Unassigned } from '../../domain/model'
import { unassignedFor } from '../../domain/rules/messages'
import type { Lot } from '../problem/lots'
import type { StartedVehicle } from '../problem/started-vehicle'
import { atTheDepot, loadingLots, readinessOf } from './at-the-depot'
import { earlierRoutes, hasLeft, routeWith, stopsWith } from './earlier-routes'
import { Unplanned } from './unplanned'
import { afterTrip, fromTheRoad, lockedRoute, stopsAhead, upToNow } from './vehicles-out'
import { withoutHopelessPickups, withStartingPoints } from './vehicles-out'

/** What is left to plan, once the facts and the dispatcher's decisions are taken out of the day. */
export interface RemainingDay {
  /** With a site where each vehicle that has left goes on from. */
  day: Day
  travel: Travel
  /** Routes that stay as they are: locked or broken down. */
  locked: Route[]
  /** Vehicles that the search cannot use. */
  away: PlannedVehicle[]
  /** Routes that the search starts from and may change. */
  open: Route[]
  started: StartedVehicle[]
  /** Left out by hand, or out of the search's reach. */
  withheld: Unassigned[]
  lots: Lot[]
}

const NO_PLAN: Plan = { trips: [], unassigned: [] }

/**
 * Each order goes to the firmest claim on it: served, locked, on board, left out by hand, being loaded, pinned. The
 * `stuck` vehicles cannot deliver their loads within the rules, so they finish their trips in the planned sequence.
 */
export function remainingDay(day: Day, travel: Travel, earlier = NO_PLAN, stuck: number[] = []): RemainingDay {
  const { facts = {} } = earlier
  const routes = earlierRoutes(day, earlier)
  const stays = (route: Route) => route.locked || isBrokenDown(earlier, route.vehicle)
  const movable = routes.filter((route) => !stays(route))
  const unplanned = new Unplanned(day)

  for (const part of (facts.trips ?? []).flatMap(partsOn)) unplanned.take(part)
  const locked = routes.filter(stays).flatMap((route) => routeWith(lockedRoute(day, route), unplanned.take))
  const out = movable
    .filter(hasLeft)
    .map((route) => tripAhead(day, travel, route, stuck.includes(route.vehicle), unplanned))
  const withheld = earlier.unassigned.filter((entry) => entry.reason === 'by-hand').flatMap(unplanned.take)

  const wantedFrom = spareGoods(movable, unplanned)
  const onward = out.map((trip) => goOn(day, travel, trip, wantedFrom(trip.route), unplanned))
  for (const route of locked) {
    const cause = { code: 'on-locked-route', value: route.vehicle, name: nameOf(day, route) } as const
    withheld.push(...wantedFrom(route).map((part) => unassignedFor(day, part, cause)))
  }

  const away = plannedVehicles({ trips: locked, facts: { brokenDown: brokenDownIn(earlier) } })
  const waiting = atTheDepot(
    day,
    facts,
    movable.filter((route) => !hasLeft(route)),
    [...away, ...movable.filter(hasLeft)],
  )
  const started: StartedVehicle[] = [
    ...onward.map(({ route, settled, trips, out: { from: _, ...out } }, place) => ({
      ...vehicleOf(route),
      ...readinessOf(day, facts, route),
      settled,
      trips,
      out: { ...out, site: indexDay(day).sites.length + place },
    })),
    ...waiting.started,
  ]
  const loaded = [
    ...onward.flatMap(({ lots }) => lots),
    ...started.flatMap((own) => loadingLots(facts, own, unplanned)),
  ]
  const inUse = new Set([...waiting.open, ...started].map(({ vehicle }) => vehicle))
  const pinned = pinnedLots(
    movable.filter(({ vehicle }) => inUse.has(vehicle)),
    new Set(earlier.pinned),
    unplanned,
  )
  const toLoad = [...pinned, ...unplanned.parts.map((part) => unplanned.lotOf(part))]
  // Any release makes a vehicle that is being loaded start again: see `VehicleKind.reloadedBy`.
  const released = (lot: Lot) => ({ ...lot, release: Math.max(lot.order.goodsReady ?? 0, facts.now ?? 0) })
  const lots = [...loaded, ...(facts.loading ? toLoad.map(released) : toLoad)]
  const points = onward.map(({ out }) => out.from)
  return { ...withStartingPoints(day, travel, points), locked, away, open: waiting.open, started, withheld, lots }
}

/** The rest of a trip that has left, and the parts that no other trip can take over. */
function tripAhead(day: Day, travel: Travel, route: Route, isStuck: boolean, unplanned: Unplanned) {
  const isDelivery = (part: Part) => indexDay(day).order(part.order).type === 'delivery'
  // Without splitting, a pickup stays with the delivery that it shares a stop with.
  const isBound = (part: Part, stop: Stop) => isStuck || (day.rules.keepTogether ? stop.parts : [part]).some(isDelivery)
  const bound: Part[] = []
  const ahead = isStuck ? withoutHopelessPickups(day, travel, route, stopsAhead(route)) : stopsAhead(route)
  const stops = stopsWith(ahead, (part, stop) => {
    if (!isBound(part, stop)) return [part]
    const taken = unplanned.take(part)
    bound.push(...taken)
    return taken
  })
  return { route, isStuck, stops, bound }
}

/** Goods that are on board without a stop serve their order, unless it is planned from the depot with replacements. */
function spareGoods(movable: Route[], unplanned: Unplanned): (route: Route) => Part[] {
  const fromDepot = joinParts(movable.flatMap(({ trips }) => trips.filter((trip) => !trip.left)).flatMap(partsOn))
  const reserved = new Map(fromDepot.map(({ order, quantity }) => [order, quantity]))
  return ({ trips }) =>
    trips
      .filter(isOnTheRoad)
      .flatMap(spareLoad)
      .flatMap((part) => unplanned.takeUpTo(part, reserved.get(part.order)))
}

/** Where the search takes over a vehicle that has left, and the lots on board that it has to place. */
function goOn(day: Day, travel: Travel, trip: ReturnType<typeof tripAhead>, spare: Part[], unplanned: Unplanned) {
  const { route, isStuck, stops, bound } = trip
  const later = route.trips.slice(currentTrip(route) + 1)
  if (isStuck) {
    const all = [
      ...stops,
      ...spare.map((part) => ({ customer: indexDay(day).order(part.order).customer, parts: [part] })),
    ]
    const out = afterTrip(day, travel, route, all)
    return { route, settled: upToNow(route, all), trips: [{ stops: [] }, ...later], out, lots: [] }
  }
  const onBoard = joinParts([...bound, ...spare])
  const lots = onBoard.map((part): Lot => ({ ...unplanned.lotOf(part, route.vehicle), onBoard: true }))
  return { route, settled: upToNow(route), trips: [{ stops }, ...later], out: fromTheRoad(day, route, onBoard), lots }
}

const pinnedLots = (routes: Route[], pinned: Set<string>, unplanned: Unplanned): Lot[] =>
  routes.flatMap(({ vehicle, stops }) =>
    partsOn({ stops })
      .filter((part) => pinned.has(part.order) && !unplanned.isTaken(part))
      .flatMap(unplanned.take)
      .map((part) => unplanned.lotOf(part, vehicle)),
  )
