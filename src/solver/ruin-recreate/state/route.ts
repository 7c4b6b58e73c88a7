import { mayRide, type Problem, type VehicleKind } from '../../problem/problem'
import { LegLoads } from '../segments/load-profile'
import { TimeProfile } from '../segments/time-profile'
import { FIRST_SIZE } from './int-lists'
import { Trip } from './trip'
import { NONE, RELOAD, type Visits } from './visits'

/** Absorbs rounding in sums of proportional volumes; `evaluate` forgives more than this. */
export const VOLUME_TOLERANCE = 1e-5
/** No saving makes up for this, so the search never accepts a forbidden route. */
const FORBIDDEN_PENALTY = 1e15

/** A stop costs this share of a typical leg: enough to settle ties, too little to buy distance. */
const STOP_SHARE = 1e-4

export const stopCostOf = (problem: Problem): number => problem.typicalLeg * STOP_SHARE

export interface Penalties {
  load: number
  time: number
}

/** A vehicle's visits and reloads, as stops 1 to `length`, and the figures that `refresh` derives from them. */
export class Route {
  kind = 0
  vehicle = 0
  held = false
  loadPenalty = 0
  timePenalty = 0
  length = 0
  visits = new Int32Array(FIRST_SIZE)

  /** With a depot at both ends, and at each reload. */
  sites = new Int32Array(FIRST_SIZE)
  legs = new Float64Array(FIRST_SIZE)
  /** The first `tripCount` are in use. */
  trips: Trip[]
  tripCount = 1
  readonly times: TimeProfile | undefined
  /** The kind of vehicle that it takes from the fleet, or NONE while it needs none. */
  kindInUse = NONE
  costPerKm = 0
  distance = 0
  cost = 0
  overload = 0
  timeWarp = 0
  /** It has too many trips, or an item that its vehicle or its trip may not carry. */
  forbidden = false

  private quantities = new LegLoads(FIRST_SIZE)
  private volumes: LegLoads | undefined

  constructor(
    private readonly problem: Problem,
    private readonly visitTable: Visits,
  ) {
    this.volumes = problem.volumeWeight ? new LegLoads(FIRST_SIZE) : undefined
    this.trips = [new Trip(this.quantities, this.volumes)]
    this.times = problem.clock && new TimeProfile(problem.clock, visitTable)
  }

  get valid(): boolean {
    if (this.length === 0) return true
    return this.overload === 0 && this.timeWarp === 0 && !this.forbidden && this.distance < this.problem.noWay
  }

  get capacityInUse(): number {
    return this.kindInUse === NONE ? 0 : this.trips[0].quantity.capacity
  }

  penalty(overloadShare: number): number {
    if (this.forbidden) return FORBIDDEN_PENALTY
    return this.overload * this.loadPenalty * overloadShare + this.timeWarp * this.timePenalty
  }

  get mayAddTrip(): boolean {
    const { trips, onTheRoad } = this.problem.kinds[this.kind]
    return (this.length > 0 || onTheRoad !== undefined) && this.tripCount < trips
  }

  /** The trip with the most quantity over the capacity. */
  get fullestTrip(): Trip {
    let fullest = this.trips[0]
    for (let trip = 1; trip < this.tripCount; trip++)
      if (this.trips[trip].quantity.overload > fullest.quantity.overload) fullest = this.trips[trip]
    return fullest
  }

  /** Makes it an unused route of this kind. */
  reset(kind: number, { load, time }: Penalties): void {
    this.kind = kind
    this.vehicle = this.length = 0
    this.held = false
    this.loadPenalty = load
    this.timePenalty = time
    this.refresh()
  }

  /** Copies what an edit starts from; the figures are stale until `refresh`. */
  copy(other: Route): void {
    this.reserve(other.length)
    for (let stop = 1; stop <= other.length; stop++) this.visits[stop] = other.visits[stop]
    this.length = other.length
    this.kind = other.kind
    this.kindInUse = other.kindInUse
    this.vehicle = other.vehicle
    this.held = other.held
    this.loadPenalty = other.loadPenalty
    this.timePenalty = other.timePenalty
  }

  insert(stop: number, visit: number): void {
    this.reserve(this.length + 1)
    const { visits } = this
    for (let at = ++this.length; at > stop; at--) visits[at] = visits[at - 1]
    visits[stop] = visit
  }

  remove(stop: number): void {
    const { visits } = this
    for (let at = stop; at < this.length; at++) visits[at] = visits[at + 1]
    this.length--
  }

  stopOf(visit: number): number {
    for (let stop = 1; stop <= this.length; stop++) if (this.visits[stop] === visit) return stop
    return NONE
  }

  /** The number of the trip that makes this stop. */
  tripAt(stop: number): number {
    let trip = 0
    while (this.trips[trip].last < stop) trip++
    return trip
  }

  callsAt(site: number): boolean {
    for (let stop = 1; stop <= this.length; stop++) if (this.sites[stop] === site) return true
    return false
  }

  /** Every change to a route ends here, so this is where the rules that have no penalty are checked. */
  refresh(): void {
    const { problem, visitTable } = this
    const kind = problem.kinds[this.kind]
    const { onTheRoad } = kind
    if (problem.reloads) this.divideIntoTrips(onTheRoad !== undefined)
    const { visits, sites, legs, length } = this
    const { outbound, siteCount } = problem
    let distance = 0
    sites[0] = onTheRoad ? onTheRoad.site : kind.depot
    for (let stop = 1; stop <= length; stop++) {
      sites[stop] = visits[stop] === RELOAD ? kind.depot : visitTable.site[visits[stop]]
      distance += legs[stop - 1] = outbound[sites[stop - 1] * siteCount + sites[stop]]
    }
    sites[length + 1] = kind.finalSite
    const drives = length > 0 || onTheRoad !== undefined
    distance += legs[length] = drives ? outbound[sites[length] * siteCount + kind.finalSite] : 0
    this.trips[this.tripCount - 1].last = length
    this.kindInUse = length > 0 || this.held ? this.kind : NONE
    this.costPerKm = kind.costPerKm
    this.distance = distance
    this.cost = drives ? kind.fixedCost + distance * kind.costPerKm + length * stopCostOf(problem) : 0
    this.forbidden = this.tripCount > kind.trips || (kind.mayCarry !== undefined && !this.mayCarryAll(kind.mayCarry))
    if (onTheRoad && !this.isLoadedInTime(kind)) this.forbidden = true
    this.overload = 0
    for (let number = 0; number < this.tripCount; number++) {
      const { first, last, quantity, volume } = this.trips[number]
      const onBoard = number === 0 ? onTheRoad : undefined
      const room = onBoard ? kind.capacity - onBoard.quantity : kind.capacity
      quantity.rebuild(room, visits, first, last, visitTable.delivery, visitTable.pickup)
      this.overload += quantity.overload
      if (!volume) continue
      const { deliveryVolume, pickupVolume } = visitTable
      const space = onBoard ? kind.volume - onBoard.volume : kind.volume
      volume.rebuild(space + VOLUME_TOLERANCE, visits, first, last, deliveryVolume, pickupVolume)
      this.overload += volume.overload * problem.volumeWeight
    }
    if (this.times) {
      this.times.rebuild(kind, visits, sites, length)
      this.timeWarp = this.times.timeWarp
      this.cost += this.times.duration * kind.costPerMinute
    }
  }

  /** Also drops each reload that has no stop on one side of it, unless it ends a trip under way. */
  private divideIntoTrips(onTheRoad: boolean): void {
    const { visits, trips } = this
    while (this.length > 0 && visits[this.length] === RELOAD) this.length--
    let kept = 0
    let count = 1
    for (let stop = 1; stop <= this.length; stop++) {
      if (visits[stop] === RELOAD) {
        if (kept === trips[count - 1].first && !(onTheRoad && count === 1)) continue
        if (count === trips.length) trips.push(new Trip(this.quantities, this.volumes))
        trips[count - 1].last = kept
        trips[count++].first = kept + 1
      }
      visits[++kept] = visits[stop]
    }
    this.length = kept
    this.tripCount = count
  }

  private mayCarryAll(mayCarry: Uint8Array): boolean {
    const { firstPart, nextPart, partItem } = this.visitTable
    const { needs } = this.problem.items
    for (let stop = 1; stop <= this.length; stop++)
      for (let part = firstPart[this.visits[stop]]; part !== NONE; part = nextPart[part])
        if (mayCarry[needs[partItem[part]]] === 0) return false
    return true
  }

  private isLoadedInTime(kind: VehicleKind): boolean {
    const { firstPart, nextPart, partItem } = this.visitTable
    const { loading } = this.problem.items
    for (let stop = 1, trip = 0; stop <= this.length; stop++) {
      if (this.visits[stop] === RELOAD) trip++
      for (let part = firstPart[this.visits[stop]]; part !== NONE; part = nextPart[part])
        if (!mayRide(kind, trip, loading[partItem[part]])) return false
    }
    return true
  }

  private reserve(length: number): void {
    if (length + 2 <= this.visits.length) return
    const size = length * 2 + 14
    const visits = new Int32Array(size)
    visits.set(this.visits)
    this.visits = visits
    this.sites = new Int32Array(size)
    this.legs = new Float64Array(size)
    this.quantities = new LegLoads(size)
    this.volumes &&= new LegLoads(size)
    this.trips = [new Trip(this.quantities, this.volumes)]
    this.tripCount = 1
  }
}
