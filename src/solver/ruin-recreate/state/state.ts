import type { Problem } from '../../problem/problem'
import { IntList, IntSet } from './int-lists'
import { Route, type Penalties } from './route'
import { SiteIndex } from './site-index'
import { NONE, RELOAD, Visits } from './visits'
import { Waiting } from './waiting'

/** How many routes a search may have, in all and of each kind. */
export interface FleetLimits {
  total: number
  byKind: number[]
}

/** What finished states have left for the next. Making routes anew would take a tenth of a short round. */
const recycled = new WeakMap<Problem, { visits: Visits; routes: Route[] }>()

/**
 * The plan that a search works on. Edits are tentative until `commit`. Each route has a twin: the first edit copies
 * the route into its twin and swaps the two, so that `rollback` only has to swap them back.
 */
export class State {
  readonly routes: Route[] = []
  readonly visits: Visits
  readonly index: SiteIndex
  readonly waiting: Waiting
  /** The routes edited since the last commit. */
  readonly touched = new IntSet()
  /** These three are as of the last commit. */
  readonly invalid = new IntSet()
  readonly changed = new IntSet()
  cost = 0
  used = 0
  /** As of the last commit. */
  trips = 0

  private readonly twins: Route[] = []
  private readonly spareRoutes: Route[]
  private readonly made = new IntList()
  private readonly dropped = new IntList()
  private readonly usedOfKind: Int32Array
  private readonly lastEmpty: Int32Array
  /** By site, on a day that limits visits: how many more stops it accepts. */
  private readonly allowedVisits: Float64Array | undefined

  constructor(
    readonly problem: Problem,
    readonly limits: FleetLimits,
    /** What a new route starts with. */
    readonly penalties: Penalties,
  ) {
    const spare = recycled.get(problem)
    recycled.delete(problem)
    this.spareRoutes = spare?.routes ?? []
    this.visits = spare?.visits ?? new Visits(problem.items)
    this.visits.clear()
    this.index = new SiteIndex(problem.siteCount, this.visits)
    this.waiting = new Waiting(problem.items)
    this.usedOfKind = new Int32Array(problem.kinds.length)
    this.lastEmpty = new Int32Array(problem.kinds.length).fill(NONE)
    this.allowedVisits = problem.maxVisits?.slice()
  }

  visitsLeft(site: number): number {
    return this.allowedVisits ? this.allowedVisits[site] : Infinity
  }

  /** For a search that sees only some of a site's stops. */
  forbidMoreVisits(site: number): void {
    if (this.allowedVisits) this.allowedVisits[site] = 0
  }

  addRoute(kind: number): number {
    const [route, twin] = [0, 1].map(() => this.spareRoutes.pop() ?? new Route(this.problem, this.visits))
    route.reset(kind, this.penalties)
    // A vehicle under way has to drive back even without stops.
    this.cost += route.cost
    this.twins.push(twin)
    return this.routes.push(route) - 1
  }

  /** Hands its memory to the next state of this problem. It must not be used afterwards. */
  recycle(): void {
    recycled.set(this.problem, { visits: this.visits, routes: [...this.spareRoutes, ...this.routes, ...this.twins] })
  }

  hasSpare(kind: number): boolean {
    return this.usedOfKind[kind] < this.limits.byKind[kind]
  }

  mayOpen(kind: number, routes = 1): boolean {
    return this.used + routes <= this.limits.total && this.usedOfKind[kind] + routes <= this.limits.byKind[kind]
  }

  /** An unused route of this kind, or NONE when the fleet has no such vehicle left. */
  emptyRoute(kind: number): number {
    if (!this.mayOpen(kind)) return NONE
    if (this.lastEmpty[kind] !== NONE && this.isEmpty(this.lastEmpty[kind], kind)) return this.lastEmpty[kind]
    let route = this.routes.length - 1
    while (route >= 0 && !this.isEmpty(route, kind)) route--
    return (this.lastEmpty[kind] = route >= 0 ? route : this.addRoute(kind))
  }

  /** The route, ready to be changed. Call `refresh` afterwards. */
  edit(route: number): Route {
    if (this.touched.add(route)) {
      this.twins[route].copy(this.routes[route])
      this.swapTwins(route)
    }
    return this.routes[route]
  }

  /** The route as it was at the last commit. */
  committed(route: number): Route {
    return this.touched.has(route) ? this.twins[route] : this.routes[route]
  }

  refresh(route: number): void {
    this.countUse(this.routes[route], -1)
    this.routes[route].refresh()
    this.countUse(this.routes[route], 1)
  }

  makeVisit(site: number): number {
    const visit = this.visits.create(site)
    this.made.push(visit)
    if (this.allowedVisits) this.allowedVisits[site]--
    return visit
  }

  /** For a visit that has left its route for good. */
  dropVisit(visit: number): void {
    if (visit === RELOAD) return
    this.dropped.push(visit)
    if (this.allowedVisits) this.allowedVisits[this.visits.site[visit]]++
  }

  /** Removes a stop and leaves its pieces waiting. */
  takeOff(route: number, stop: number): void {
    const { visits } = this
    const edited = this.edit(route)
    const visit = edited.visits[stop]
    for (let part = visits.firstPart[visit]; part !== NONE; part = visits.nextPart[part])
      this.waiting.add(visits.partItem[part], visits.partCount[part])
    edited.remove(stop)
    this.dropVisit(visit)
  }

  /** Takes some pieces of one item off a stop and leaves them waiting. */
  takePiecesOff(route: number, stop: number, item: number, count: number): void {
    const edited = this.edit(route)
    const visit = edited.visits[stop]
    const rest = this.makeVisit(this.visits.site[visit])
    this.visits.addAll(rest, visit, item, count)
    this.waiting.add(item, count)
    this.dropVisit(visit)
    edited.visits[stop] = rest
    if (this.visits.firstPart[rest] !== NONE) return
    edited.remove(stop)
    this.dropVisit(rest)
  }

  /** What the edits since the last commit add to the cost, with this share of the penalty for overload. */
  change(overloadShare = 1): number {
    let change = 0
    for (let place = 0; place < this.touched.length; place++) {
      const now = this.routes[this.touched.values[place]]
      const before = this.twins[this.touched.values[place]]
      change += now.cost - before.cost + now.penalty(overloadShare) - before.penalty(1)
    }
    return change
  }

  commit(): void {
    for (let place = 0; place < this.touched.length; place++) {
      const route = this.touched.values[place]
      const now = this.routes[route]
      for (let stop = 1; stop <= now.length; stop++) this.index.place(now.visits[stop], route)
      this.cost += now.cost - this.twins[route].cost
      this.trips += (now.length && now.tripCount) - (this.twins[route].length && this.twins[route].tripCount)
      this.changed.add(route)
      if (now.valid) this.invalid.delete(route)
      else this.invalid.add(route)
    }
    for (let place = 0; place < this.dropped.length; place++) {
      this.index.forget(this.dropped.values[place])
      this.visits.free(this.dropped.values[place])
    }
    this.closeEdits()
  }

  rollback(): void {
    for (let place = 0; place < this.touched.length; place++) {
      const route = this.touched.values[place]
      this.countUse(this.routes[route], -1)
      this.swapTwins(route)
      this.countUse(this.routes[route], 1)
    }
    if (this.allowedVisits) this.restoreAllowedVisits(this.allowedVisits)
    for (let place = 0; place < this.made.length; place++) this.visits.free(this.made.values[place])
    this.waiting.clear()
    this.closeEdits()
  }

  private restoreAllowedVisits(allowed: Float64Array): void {
    const { made, dropped, visits } = this
    for (let place = 0; place < made.length; place++) allowed[visits.site[made.values[place]]]++
    for (let place = 0; place < dropped.length; place++) allowed[visits.site[dropped.values[place]]]--
  }

  private closeEdits(): void {
    this.touched.clear()
    this.made.clear()
    this.dropped.clear()
  }

  private isEmpty(route: number, kind: number): boolean {
    return this.routes[route].kindInUse === NONE && this.routes[route].kind === kind
  }

  private swapTwins(route: number): void {
    const twin = this.twins[route]
    this.twins[route] = this.routes[route]
    this.routes[route] = twin
  }

  private countUse(route: Route, step: number): void {
    if (route.kindInUse === NONE) return
    this.usedOfKind[route.kindInUse] += step
    this.used += step
  }
}
