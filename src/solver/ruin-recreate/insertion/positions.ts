import type { Random } from '../../../domain/random'
import { Loading, mayRide } from '../../problem/problem'
import { LegLoads } from '../segments/load-profile'
import { FIRST_SIZE } from '../state/int-lists'
import { stopCostOf, VOLUME_TOLERANCE, type Route } from '../state/route'
import type { State } from '../state/state'
import { Trip } from '../state/trip'
import { NONE } from '../state/visits'
import { Amounts, type InsertionRequest } from './request'

const MOST_POSITIONS = 96
/** A better leg is overlooked at this rate over the trip's legs, so that rebuilds differ: SISR's blinks. */
const BLINKS = 0.4
/** On a longer trip, it pays to look first for the legs that are driven at the right time. */
const SHORT_TRIP = 7

/**
 * Where a request could be inserted. A position is a new stop on a leg, where `arriving` and `leaving` are both
 * that leg, or a stop that the site already has, where they are the legs on either side of it, or a new trip.
 */
export class Positions {
  length = 0
  readonly route = new Int32Array(MOST_POSITIONS)
  /** The trip's number on its route. A new trip goes before the one with this number. */
  readonly trip = new Int32Array(MOST_POSITIONS)
  readonly opensTrip = new Uint8Array(MOST_POSITIONS)
  readonly arriving = new Int32Array(MOST_POSITIONS)
  readonly leaving = new Int32Array(MOST_POSITIONS)
  /** The cost of stopping there, apart from overload. */
  readonly detour = new Float64Array(MOST_POSITIONS)
  /** The cheapest position for the whole request. */
  best = NONE
  bestCost = Infinity
  blinks = true

  /** The site has all the stops that it accepts. */
  private joinsOnly = false
  private detours = new Float64Array(FIRST_SIZE)
  private readonly oneSide = new Amounts()
  private readonly stopCost: number
  /** By kind. */
  private readonly emptyTrips: Trip[]

  constructor(
    private readonly state: State,
    private readonly request: InsertionRequest,
    private readonly random: Random,
  ) {
    this.stopCost = stopCostOf(state.problem)
    const noLoads = new LegLoads(1)
    this.emptyTrips = state.problem.kinds.map(({ capacity, volume }) => {
      const trip = new Trip(noLoads, state.problem.volumeWeight ? noLoads : undefined)
      trip.quantity.capacity = capacity
      if (trip.volume) trip.volume.capacity = volume + VOLUME_TOLERANCE
      return trip
    })
  }

  /** Positions that cost `limit` or more for any share of the request are of no use. */
  clear(limit: number): void {
    this.length = 0
    this.best = NONE
    this.bestCost = limit
    this.joinsOnly = this.state.visitsLeft(this.request.site) <= 0
  }

  tripAt(position: number): Trip {
    const route = this.state.routes[this.route[position]]
    return this.opensTrip[position] ? this.emptyTrips[route.kind] : route.trips[this.trip[position]]
  }

  joins(position: number): boolean {
    return this.leaving[position] > this.arriving[position]
  }

  isOnSameTrip(position: number, other: number): boolean {
    const { route, trip, opensTrip } = this
    return (
      route[position] === route[other] && trip[position] === trip[other] && opensTrip[position] === opensTrip[other]
    )
  }

  /** The cost of carrying these amounts through a position. */
  cost(position: number, amounts: Amounts): number {
    const overload = this.overload(this.tripAt(position), this.arriving[position], this.leaving[position], amounts)
    return this.detour[position] + overload * this.state.routes[this.route[position]].loadPenalty
  }

  /** Adds the few positions of each trip of a route that could be the best for the request or for a share of it. */
  scan(number: number): void {
    const route = this.state.routes[number]
    const kind = this.state.problem.kinds[route.kind]
    if (!this.request.suits(kind)) return
    for (let trip = 0; trip < route.tripCount; trip++)
      if (mayRide(kind, trip, this.request.loading)) this.scanTrip(number, route, trip)
  }

  /** Adds the best time of a route's day for a trip that serves only the request. */
  scanNewTrip(number: number): void {
    const { request } = this
    const { outbound, inbound, siteCount, kinds } = this.state.problem
    const route = this.state.routes[number]
    const kind = kinds[route.kind]
    if (!route.mayAddTrip || this.joinsOnly || request.loading === Loading.OnBoard || !request.suits(kind)) return
    const row = request.site * siteCount
    const lastStop = route.sites[route.length] * siteCount
    let least = this.bestCost
    let chosen = NONE
    for (let trip = route.tripCount; trip >= (kind.onTheRoad ? 1 : 0); trip--) {
      const isLast = trip === route.tripCount
      const back = isLast
        ? outbound[row + kind.finalSite] + outbound[lastStop + kind.depot] - route.legs[route.length]
        : outbound[row + kind.depot]
      let detour = (inbound[row + kind.depot] + back) * route.costPerKm + this.stopCost
      if (detour >= least) continue
      const next = isLast ? route.length + 1 : route.trips[trip].first
      if (route.times) detour += route.times.costOfTrip(next, request, route.timePenalty, least - detour)
      if (detour >= least) continue
      least = detour
      chosen = trip
    }
    if (chosen === NONE) return
    const overloadCost = this.overload(this.emptyTrips[route.kind], 0, 0, request) * route.loadPenalty
    this.store(number, chosen, 1, 0, 0, least, overloadCost)
  }

  private scanTrip(number: number, route: Route, tripNumber: number): void {
    const { request } = this
    const trip = route.trips[tripNumber]
    const unavoidable = trip.quantity.addedAtEnds(request.delivery, request.pickup) * route.loadPenalty
    if (unavoidable >= this.bestCost && !this.takesAPiece(trip)) return
    const nearest = this.nearestLeg(route, trip)
    if (nearest === NONE) return
    const overloadCost = this.add(number, tripNumber, nearest)
    if (overloadCost <= unavoidable || overloadCost === 0) return

    // The load peaks on the way, so a longer detour may be cheaper: early for deliveries, late for pickups.
    for (let leg = trip.first; leg <= trip.last; leg++)
      this.detours[leg] = this.detourOn(route, trip, leg, this.bestCost)
    const whole = this.cheapestLeg(route, trip, request, nearest)
    if (whole !== nearest) this.add(number, tripNumber, whole)
    if (!request.divisible || request.delivery === 0 || request.pickup === 0) return
    const early = this.cheapestLeg(route, trip, this.only(1, 0), nearest)
    if (early !== nearest && early !== whole) this.add(number, tripNumber, early)
    const late = this.cheapestLeg(route, trip, this.only(0, 1), nearest)
    if (late !== nearest && late !== whole) this.add(number, tripNumber, late)
  }

  private takesAPiece({ quantity }: Trip): boolean {
    const { request } = this
    return (
      request.divisible &&
      (quantity.delivered + request.smallestDelivery <= quantity.capacity ||
        quantity.collected + request.smallestPickup <= quantity.capacity)
    )
  }

  /**
   * The leg with the least detour, if that could beat the best position. The detour is left in `detours`. This loop
   * is where the search spends most.
   */
  private nearestLeg(route: Route, trip: Trip): number {
    const { outbound, inbound, siteCount } = this.state.problem
    const { sites, legs, costPerKm } = route
    let { first, last } = trip
    const stops = last - first
    const row = this.request.site * siteCount
    let nearest = NONE
    let least = this.bestCost
    if (route.times && stops > SHORT_TRIP && route.timeWarp === 0) {
      first = route.times.firstLegFor(this.request.site, first, last, least / route.timePenalty)
      last = route.times.lastLegFor(this.request.site, first, last, least / route.timePenalty)
    }
    for (let leg = first, from = sites[first]; leg <= last; leg++) {
      const to = sites[leg + 1]
      const driving = (inbound[row + from] + outbound[row + to] - legs[leg]) * costPerKm
      from = to
      if (driving >= least) continue
      const detour = this.detourOn(route, trip, leg, least)
      if (detour >= least || (stops > 0 && this.blinks && this.random.next() * (stops + 1) < BLINKS)) continue
      least = detour
      nearest = leg
    }
    if (nearest === NONE) return NONE
    if (this.detours.length <= route.length) this.detours = new Float64Array(route.length * 2)
    this.detours[nearest] = least
    return nearest
  }

  /** A leg into the site stands for joining that stop. Infinity where the detour is `bound` or more. */
  private detourOn(route: Route, trip: Trip, leg: number, bound: number): number {
    const { outbound, inbound, siteCount, kinds } = this.state.problem
    const { sites, legs, length, costPerKm, times } = route
    const { site } = this.request
    let detour = 0
    if (sites[leg + 1] !== site) {
      // A vehicle under way may stand at the site, with nothing there left to join.
      if ((sites[leg] === site && leg > 0) || this.joinsOnly) return Infinity
      const driving = inbound[site * siteCount + sites[leg]] + outbound[site * siteCount + sites[leg + 1]] - legs[leg]
      detour = driving * costPerKm + this.stopCost + (length === 0 ? kinds[route.kind].fixedCost : 0)
    }
    if (times && detour < bound)
      detour += times.costOfStop(trip.first, leg, this.request, route.timePenalty, bound - detour)
    return detour < bound ? detour : Infinity
  }

  private cheapestLeg(route: Route, trip: Trip, amounts: Amounts, otherwise: number): number {
    let cheapest = otherwise
    let least = Infinity
    for (let leg = trip.first; leg <= trip.last; leg++) {
      if (this.detours[leg] >= least) continue
      const cost = this.detours[leg] + this.overload(trip, leg, this.legAfter(route, leg), amounts) * route.loadPenalty
      if (cost >= least) continue
      least = cost
      cheapest = leg
    }
    return cheapest
  }

  /** Returns what overload costs there for the whole request. */
  private add(number: number, trip: number, leg: number): number {
    const route = this.state.routes[number]
    const leaving = this.legAfter(route, leg)
    const overloadCost = this.overload(route.trips[trip], leg, leaving, this.request) * route.loadPenalty
    this.store(number, trip, 0, leg, leaving, this.detours[leg], overloadCost)
    return overloadCost
  }

  private store(
    route: number,
    trip: number,
    opens: 0 | 1,
    arriving: number,
    leaving: number,
    detour: number,
    overloadCost: number,
  ): void {
    const cost = detour + overloadCost
    if (this.length === MOST_POSITIONS && cost >= this.bestCost) return
    const position = this.length < MOST_POSITIONS ? this.length++ : Math.max(this.best, 0)
    this.route[position] = route
    this.trip[position] = trip
    this.opensTrip[position] = opens
    this.arriving[position] = arriving
    this.leaving[position] = leaving
    this.detour[position] = detour
    if (cost < this.bestCost) {
      this.bestCost = cost
      this.best = position
    }
  }

  private legAfter(route: Route, leg: number): number {
    return route.sites[leg + 1] === this.request.site ? leg + 1 : leg
  }

  private overload({ quantity, volume }: Trip, arriving: number, leaving: number, amounts: Amounts): number {
    const overload = quantity.added(arriving, leaving, amounts.delivery, amounts.pickup)
    if (!volume) return overload
    const overflow = volume.added(arriving, leaving, amounts.deliveryVolume, amounts.pickupVolume)
    return overload + overflow * this.state.problem.volumeWeight
  }

  private only(deliveries: 0 | 1, pickups: 0 | 1): Amounts {
    const { oneSide, request } = this
    oneSide.delivery = request.delivery * deliveries
    oneSide.deliveryVolume = request.deliveryVolume * deliveries
    oneSide.pickup = request.pickup * pickups
    oneSide.pickupVolume = request.pickupVolume * pickups
    return oneSide
  }
}
