import { loadedBy } from '../../domain/evaluation/readiness'
import {
  brokenDownIn,
  countOnDuty,
  countTaken,
  currentTrip,
  factsAbout,
  indexDay,
  isBrokenDown,
} from '../../domain/model'
import { isOnTheRoad, isSameVehicle, joinParts, nameOf, partsOn, plannedVehicles } from '../../domain/model'
import { spareLoad, standingOf, vehicleOf } from '../../domain/model'
import type { Day, Part, Plan, PlannedVehicle, Route, Stop, Travel, Unassigned } from '../../domain/model'
import { unassignedFor } from '../../domain/rules/messages'
import type { Lot } from '../problem/lots'
import type { StartedVehicle } from '../problem/started-vehicle'
import { earlierRoutes, hasLeft, routeWith, stopsWith } from './earlier-routes'
import { Unplanned } from './unplanned'
import {
  afterTrip,
  fromTheRoad,
  lockedRoute,
  stopsAhead,
  upToNow,
  withoutHopelessPickups,
  withStartingPoints,
} from './vehicles-out'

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
 * The only place where the solver reads the facts. The `stuck` vehicles cannot deliver their loads within the rules, so
 * they finish their trips in the planned sequence.
 */
export function remainingDay(day: Day, travel: Travel, earlier = NO_PLAN, stuck: number[] = []): RemainingDay {
  const index = indexDay(day)
  const { facts = {} } = earlier
  const routes = earlierRoutes(day, earlier)
  const unplanned = new Unplanned(day)
  const lots: Lot[] = []
  const lotOf = ({ order, quantity }: Part, pin = 0): Lot => ({ order: index.order(order), quantity, pin })
  const isDelivery = (part: Part) => index.order(part.order).type === 'delivery'

  // Each order is taken out by the firmest claim first: served, locked, on board, left out by hand, pinned.
  for (const part of (facts.trips ?? []).flatMap(partsOn)) unplanned.take(part)
  const stays = (route: Route) => route.locked || isBrokenDown(earlier, route.vehicle)
  const locked = routes.filter(stays).flatMap((route) => routeWith(lockedRoute(day, route), unplanned.take))
  const away = plannedVehicles({ trips: locked, facts: { brokenDown: brokenDownIn(earlier) } })
  const out = routes.filter((route) => !stays(route) && hasLeft(route))
  const claimed = new Set<Part>()
  const claim = (part: Part) => {
    const taken = unplanned.take(part)
    for (const own of [part, ...taken]) claimed.add(own)
    return taken
  }
  const rests = out.map((route) => {
    const ahead = stopsAhead(route)
    if (stuck.includes(route.vehicle)) return stopsWith(withoutHopelessPickups(day, travel, route, ahead), claim)
    // Without splitting, a pickup stays with the delivery that it shares a stop with.
    const isBound = (part: Part, stop: Stop) =>
      isDelivery(part) || (day.rules.keepTogether && stop.parts.some(isDelivery))
    return stopsWith(ahead, (part, stop) => (isBound(part, stop) ? claim(part) : [part]))
  })
  const withheld = earlier.unassigned.filter((entry) => entry.reason === 'by-hand').flatMap(unplanned.take)

  // Goods that are on board without a stop can only be delivered by that trip.
  const atDepot = routes.filter((route) => !stays(route)).flatMap(({ trips }) => trips.filter((trip) => !trip.left))
  const reserved = new Map(joinParts(atDepot.flatMap(partsOn)).map(({ order, quantity }) => [order, quantity]))
  const wantedOf = ({ trips }: Route) =>
    trips
      .filter(isOnTheRoad)
      .flatMap(spareLoad)
      .flatMap((part) => unplanned.takeUpTo(part, reserved.get(part.order)))
  const spares = out.map(wantedOf)
  for (const route of locked) {
    const cause = { code: 'on-locked-route', value: route.vehicle, name: nameOf(day, route) } as const
    withheld.push(...wantedOf(route).map((part) => unassignedFor(day, part, cause)))
  }

  const readiness = (vehicle: PlannedVehicle) => {
    const [type, present] = [index.groupOf(vehicle), factsAbout(vehicle, facts)]
    return { ready: loadedBy(day, type, present), reloadedBy: loadedBy(day, type, { ...present, loading: undefined }) }
  }
  const onward = out.map((route, place) => {
    const later = route.trips.slice(currentTrip(route) + 1)
    const own = { ...vehicleOf(route), ...readiness(route) }
    if (stuck.includes(route.vehicle)) {
      const added = spares[place].map((part) => ({ customer: index.order(part.order).customer, parts: [part] }))
      const stops = [...rests[place], ...added]
      return {
        ...own,
        settled: upToNow(route, stops),
        trips: [{ stops: [] }, ...later],
        out: afterTrip(day, travel, route, stops),
      }
    }
    const onBoard = joinParts([
      ...partsOn({ stops: rests[place] }).filter((part) => claimed.has(part)),
      ...spares[place],
    ])
    lots.push(...onBoard.map((part) => ({ ...lotOf(part, route.vehicle), onBoard: true })))
    const trips = [{ stops: rests[place] }, ...later]
    return { ...own, settled: upToNow(route), trips, out: fromTheRoad(day, route, onBoard.filter(isDelivery)) }
  })
  const waiting = routes.filter((route) => !stays(route) && !hasLeft(route))
  const { singledOut, open } = atTheDepot(day, earlier, waiting, [...away, ...out])
  const started: StartedVehicle[] = [
    ...onward.map(({ out: { from: _, ...out }, ...own }, place) => ({
      ...own,
      out: { ...out, site: index.sites.length + place },
    })),
    ...singledOut.map((own) => ({ ...vehicleOf(own), ...readiness(own), settled: [], trips: own.trips })),
  ]

  // What is being loaded stays on its vehicle, and is ready when the vehicle is.
  for (const own of started) {
    const next = own.trips.at(own.out ? 1 : 0) ?? { stops: [] }
    const planned = new Map(joinParts(partsOn(next)).map(({ order, quantity }) => [order, quantity]))
    for (const { order, quantity } of factsAbout(own, facts).loading?.parts ?? []) {
      const parts = planned.has(order)
        ? unplanned.takeUpTo({ order, quantity: Math.min(quantity, planned.get(order)!) })
        : []
      for (const lot of parts.map((part) => lotOf(part, own.vehicle)))
        lots.push({ ...lot, ...((lot.order.goodsReady ?? 0) <= own.ready && { release: 0 }) })
      if (parts.length > 0) for (const part of partsOn(next)) if (part.order === order) claimed.add(part)
    }
  }
  const pinned = new Set(earlier.pinned)
  const movable = [
    ...open,
    ...singledOut,
    ...out.map((route, place) => (stuck.includes(route.vehicle) ? route : started[place])),
  ]
  const pinnedLots = movable.flatMap(({ vehicle, trips }) =>
    trips
      .flatMap(({ stops }) => stops.filter((stop) => !stop.done).flatMap((stop) => stop.parts))
      .filter((part) => pinned.has(part.order) && !claimed.has(part))
      .flatMap(unplanned.take)
      .map((part) => lotOf(part, vehicle)),
  )
  const toLoad = [...pinnedLots, ...unplanned.parts.map((part) => lotOf(part))]
  // Any release makes a vehicle that is being loaded start again: see `VehicleKind.reloadedBy`.
  const released = (lot: Lot) => ({ ...lot, release: Math.max(lot.order.goodsReady ?? 0, facts.now ?? 0) })
  const points = onward.map(({ out }) => out.from)
  return {
    ...withStartingPoints(day, travel, points),
    locked,
    away,
    open,
    started,
    withheld,
    lots: [...lots, ...(facts.loading ? toLoad.map(released) : toLoad)],
  }
}

/** Those that are being loaded or running late are planned as themselves, as far as the fleet still has room for them. */
function atTheDepot(day: Day, { facts = {} }: Plan, routes: Route[], taken: PlannedVehicle[]) {
  const singledOut: (PlannedVehicle & Pick<Route, 'trips'>)[] = []
  const known = new Set<number>()
  for (const own of [...(facts.loading ?? []), ...(facts.delays ?? [])]) {
    const others = [...taken, ...singledOut]
    const route = routes.find(({ vehicle }) => vehicle === own.vehicle)
    const isOther = others.some(
      ({ vehicle, vehicleId }) => vehicle === own.vehicle || (vehicleId && vehicleId === own.vehicleId),
    )
    const isRenumbered = routes.some((other) => other !== route && other.vehicleId && other.vehicleId === own.vehicleId)
    if (isOther || isRenumbered || (route && !isSameVehicle(route, own)) || standingOf(day, own) !== 'on-duty') continue
    known.add(own.vehicle)
    const group = indexDay(day).groupOf(own)
    if (countTaken(day, group, others) < countOnDuty(group) && others.length < (day.rules.maxVehicles ?? Infinity))
      singledOut.push(route ?? { ...vehicleOf(own), trips: [] })
  }
  return { singledOut, open: routes.filter(({ vehicle }) => !known.has(vehicle)) }
}
