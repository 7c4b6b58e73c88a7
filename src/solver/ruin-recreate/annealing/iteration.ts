import type { Random } from '../../../domain/random'
import { piecesOf, type ItemCounts } from '../../problem/solution'
import { changeVehicle } from '../operators/change-vehicle'
import { Exchange } from '../operators/exchange'
import { Inserter } from '../insertion/inserter'
import { Recreate } from '../operators/recreate'
import { isInUnits, AugmentingPath } from '../operators/augmenting-path'
import { TripExchange } from '../operators/trip-exchange'
import { TwoOpt } from '../operators/two-opt'
import { Ruin } from '../operators/ruin'
import type { State } from '../state/state'
import { editsAreValid } from '../state/strict-state'
import { NONE } from '../state/visits'

/** The shares of iterations that link two customers, and of rebuilds that begin by changing a vehicle. */
const LINK_RATE = 0.15
const VEHICLE_RATE = 0.05
/** On a day with reloads, the share of the other iterations that move whole trips. */
const TRIP_RATE = 0.25
/** The share of iterations that is an exchange alone: this much for each infeasible route, up to a limit. */
const EXCHANGE_RATE_PER_ROUTE = 0.1
const MOST_EXCHANGE_RATE = 0.5
const EVERYWHERE_RATE = 0.2
const SHORT_ROUTE = 5
const REPAIR_EXCHANGES = 2
const REPAIR_PATHS = 6
/** A change is given up when it would fail even with its penalties cut to this share, by exchanges or augmenting paths. */
const PENALTY_AFTER_EXCHANGES = 0.3
const PENALTY_AFTER_PATHS = 0.1

export interface Acceptance {
  temperature: number
  /**
   * Whether a change may give up a vehicle and break rules. That finds smaller fleets, but if no smaller fleet is
   * feasible, the search wastes its time on such plans.
   */
  allowInfeasible: boolean
}

/** One iteration of the search: propose a change, try to repair its overload, and accept it or not. */
export class Iteration {
  private readonly inserter: Inserter
  private readonly ruin: Ruin
  private readonly recreate: Recreate
  private readonly twoOpt: TwoOpt
  private readonly tripExchange: TripExchange
  private readonly exchange: Exchange
  private readonly augmentingPath: AugmentingPath | undefined
  private readonly lastingPenalty: number

  constructor(
    private readonly state: State,
    private readonly random: Random,
    private readonly acceptance: Acceptance,
  ) {
    const { items, reloads, kinds } = state.problem
    this.inserter = new Inserter(state, random)
    this.ruin = new Ruin(state, random)
    this.recreate = new Recreate(state, this.inserter, random)
    this.twoOpt = new TwoOpt(state, random)
    this.tripExchange = new TripExchange(state, random)
    this.exchange = new Exchange(state, this.inserter, random)
    this.augmentingPath =
      !reloads && !kinds.some((kind) => kind.onTheRoad) && items.count.some((_, item) => isInUnits(items, item))
        ? new AugmentingPath(state, this.inserter)
        : undefined
    this.lastingPenalty = this.augmentingPath ? PENALTY_AFTER_PATHS : PENALTY_AFTER_EXCHANGES
  }

  /** False when some have no route that they may go on. */
  addItems(counts: ItemCounts): boolean {
    const { state } = this
    for (const [item, count] of piecesOf(counts)) state.waiting.add(item, count)
    for (const site of state.waiting.sites.toArray()) {
      if (!this.inserter.placeSite(site)) return false
      state.commit()
    }
    state.waiting.clear()
    return true
  }

  /** True when the plan changed. The threshold is drawn first, so that a hopeless change can be given up early. */
  step(): boolean {
    const threshold = -this.acceptance.temperature * Math.log(1 - this.random.next())
    const accepted =
      this.propose(threshold) &&
      this.repairOverload(threshold) &&
      (this.acceptance.allowInfeasible || !this.shrinksTooFar())
    if (accepted) this.state.commit()
    else this.state.rollback()
    return accepted
  }

  private propose(threshold: number): boolean {
    const { state, ruin, twoOpt, random } = this
    const draw = random.next()
    if (draw < Math.min(MOST_EXCHANGE_RATE, state.invalid.length * EXCHANGE_RATE_PER_ROUTE)) {
      const route = state.invalid.values[random.below(state.invalid.length)]
      if (this.augmentingPath?.relieve(route)) return true
      if (this.isWorthAnExchange(route)) return this.exchange.relieve(route, threshold)
    }
    const centre = ruin.pickCentre()
    if (draw > 1 - LINK_RATE) {
      twoOpt.link(centre)
      return state.touched.length > 0
    }
    if (state.problem.reloads && random.chance(TRIP_RATE)) {
      this.tripExchange.run(centre)
      return state.touched.length > 0
    }
    if (state.problem.kinds.length > 1 && random.chance(VEHICLE_RATE)) changeVehicle(state, centre, random)
    ruin.around(centre)
    // Under time rules, the only vehicle that is free at the right time may be anywhere.
    const isLate = state.touched.length > 0 && state.committed(state.touched.values[0]).timeWarp > 0
    this.inserter.everywhere = isLate && random.chance(EVERYWHERE_RATE)
    return this.recreate.run(threshold, this.lastingPenalty)
  }

  /** A change that fails only for its overload gets a few tries at repairing it. */
  private repairOverload(threshold: number): boolean {
    const { state, augmentingPath } = this
    if (state.change(this.lastingPenalty) > threshold) return false
    for (let place = 0, paths = 0; augmentingPath && place < state.touched.length && paths < REPAIR_PATHS;)
      if (augmentingPath.relieve(state.touched.values[place])) paths++
      else place++
    for (let exchanges = 0; state.change() > threshold; exchanges++) {
      if (exchanges === REPAIR_EXCHANGES || state.change(PENALTY_AFTER_EXCHANGES) > threshold) return false
      const route = this.costliestOverload()
      if (route === NONE || !this.isWorthAnExchange(route) || !this.exchange.relieve(route, 0)) return false
    }
    return true
  }

  private shrinksTooFar(): boolean {
    const { state } = this
    let capacity = 0
    for (let place = 0; place < state.touched.length; place++) {
      const number = state.touched.values[place]
      capacity += state.routes[number].capacityInUse - state.committed(number).capacityInUse
    }
    return capacity < 0 && !editsAreValid(state)
  }

  /** An exchange takes time by the square of a route's length, so long routes get their turn less often. */
  private isWorthAnExchange(number: number): boolean {
    const { quantity, first, last } = this.state.routes[number].fullestTrip
    return quantity.overload > 0 && this.random.next() * (last - first) * (last - first) < SHORT_ROUTE * SHORT_ROUTE
  }

  private costliestOverload(): number {
    const { touched, routes } = this.state
    let costliest = NONE
    let most = 0
    for (let place = 0; place < touched.length; place++) {
      const route = routes[touched.values[place]]
      const penalty = route.fullestTrip.quantity.overload * route.loadPenalty
      if (penalty <= most) continue
      most = penalty
      costliest = touched.values[place]
    }
    return costliest
  }
}
