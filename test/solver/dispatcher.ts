import { expect } from 'vitest'
import { breakDown, returnToService } from '../../src/domain/editing/breakdowns'
import { removeDepot } from '../../src/domain/editing/depot-edits'
import { tryMove } from '../../src/domain/editing/group-moves'
import { markLate, markOutcome } from '../../src/domain/editing/outcomes'
import { lockRoute, pinOrders, reverseRoute } from '../../src/domain/editing/plan-edits'
import { expectedProgress, onlyFacts, withProgress } from '../../src/domain/editing/progress'
import { trySwap } from '../../src/domain/editing/swaps'
import { evaluate } from '../../src/domain/evaluation/evaluate'
import { orderOutcomes } from '../../src/domain/evaluation/order-outcomes'
import { brokenDownIn, doneCount, FAILURES, isBrokenDown, partsOn, routeOf, routesOf } from '../../src/domain/model'
import { travelOf, withFormerSites } from '../../src/domain/model'
import { plannedDaySchema } from '../../src/wire/schemas'
import { solved } from '../support/solving'
import { FleetSimulation } from './fleet-simulation'

/** A plan that does this is not handed out: the dispatcher re-plans first. */
const cannotBeDriven = ({ kind, rule }) => kind === 'load' || rule === 'unreachable'

/** Works through a day at random, with the product's own edits, and has the simulation drive each result. */
export class Dispatcher {
  /** What was done, for the message of a failure. */
  log = []

  /** `whole` has all the orders of the day, of which some come in late. */
  constructor(whole, table, minutes, random) {
    Object.assign(this, { whole, table, random, simulation: new FleetSimulation(minutes) })
    this.late = whole.orders.filter((_, place) => place > 0 && random.chance(0.25))
    this.day = this.withOrders(
      whole,
      whole.orders.filter((order) => !this.late.includes(order)),
    )
  }

  get travel() {
    return travelOf(this.day, this.table)
  }

  get evaluation() {
    return evaluate(this.day, this.travel, this.plan)
  }

  /** A customer without orders leaves the day. */
  withOrders(day, orders) {
    return {
      ...day,
      orders,
      customers: this.whole.customers.filter(({ id }) => orders.some((own) => own.customer === id)),
    }
  }

  async work(steps) {
    this.plan = (await solved(this.day, { table: this.table, search: { iterations: 100 } })).plan
    const departures = this.evaluation.routes.map(({ departure }) => departure)
    this.passTime(Math.max(0, Math.round(Math.min(600, ...departures)) + this.random.between(-15, 45)))
    const actions = ['wait', 'wait', 'wait', 'cancel', 'add', 'add', 'fail', 'fail', 'runLate', 'breakDown', 'repair']
    actions.push('move', 'move', 'move', 'swap', 'fix', 'replan', 'closeDepot')
    for (let step = 0; step < steps; step++) {
      const action = this.random.pick(actions)
      this.log.push(action)
      await this[action]()
      if (this.evaluation.violations.some(cannotBeDriven)) await this.replan()
      if (this.isCutOff) return
      this.check()
    }
  }

  check() {
    const { day, plan, table } = this
    const search = { algorithm: 'ruin-recreate', seed: 1, iterations: 0, seconds: 0 }
    expect(plannedDaySchema.parse({ day, plan, table, search, minimumVehicles: 0 }).plan).toEqual(plan)
    const outcomes = orderOutcomes({ day, plan })
    expect(new Set(outcomes.map(({ order }) => order)).size).toBe(day.orders.length)
    const { routes, violations } = this.evaluation
    const late = this.simulation.rehearse(day, routes)
    const reported = violations.filter(({ rule }) => rule === 'time-window')
    expect(reported.map(({ at }) => at.site.id).sort()).toEqual(late.map(({ site }) => site).sort())
    return late
  }

  passTime(now) {
    const { routes } = this.evaluation
    this.simulation.runUntil(this.day, routes, now)
    this.plan = withProgress(this.day, this.travel, this.plan, expectedProgress(routes, now))
    const backs = (all) => all.map(({ back }) => back.toFixed(2))
    if (this.evaluation.violations.length === 0 && !this.day.fleet.some((type) => type.break))
      expect(backs(this.evaluation.routes).sort(), 'the time alone changes nothing').toEqual(backs(routes).sort())
  }

  wait() {
    this.passTime(this.plan.facts.now + this.random.between(1, 40) + 0.37)
  }

  async replan(day = this.day) {
    const { random, table } = this
    const { plan } = this
    const start = { plan: random.chance(0.1) ? onlyFacts(plan) : plan, mode: random.pick(['fit', 'replan']) }
    this.day = withFormerSites(day, plan.facts)
    const result = await solved(this.day, { table, start, search: { iterations: 150, seed: random.below(1000) } })
    expect(result.plan.facts).toEqual(plan.facts)
    this.plan = result.plan
    // In a matrix with gaps, a cancelled stop may have been the only way on for a route that is loaded or locked.
    this.isCutOff = result.violations.some(({ rule }) => rule === 'unreachable')
    if (this.isCutOff) return expect(table.distances).toContain(Infinity)
    // Only a trip that has left, or one that is locked, may be late.
    for (const { vehicle, trip } of this.check()) {
      const { left, locked } = routeOf(this.plan, vehicle).trips[trip]
      expect(Boolean(left ?? locked)).toBe(true)
    }
  }

  async cancel() {
    const served = new Set((this.plan.facts.trips ?? []).flatMap(partsOn).map(({ order }) => order))
    const open = this.day.orders.filter(({ id }) => !served.has(id))
    if (open.length === 0) return
    const { customer } = this.random.pick(open)
    const gone = open.filter((order) => order.customer === customer && this.random.chance(0.9))
    if (gone.length === this.day.orders.length) return
    // Some are ordered again later, perhaps while their goods are still on board.
    this.late.push(...gone.filter(() => this.random.chance(0.5)))
    await this.replan(
      this.withOrders(
        this.day,
        this.day.orders.filter((order) => !gone.includes(order)),
      ),
    )
  }

  async add() {
    const added = this.late.splice(this.random.below(this.late.length + 1), 2)
    if (added.length > 0) await this.replan(this.withOrders(this.day, [...this.day.orders, ...added]))
  }

  async closeDepot() {
    if (!this.day.otherDepots) return
    const day = { ...this.day, ...removeDepot(this.day, 1).change }
    const opens = day.depot.window?.start ?? 0
    const hours = [...day.fleet.map(({ shift }) => shift), ...(day.drivers ?? []).map((driver) => driver.hours)]
    if (hours.every((own) => (own?.end ?? Infinity) >= opens)) await this.replan(day)
  }

  working() {
    return routesOf(this.plan).filter(({ vehicle }) => !isBrokenDown(this.plan, vehicle))
  }

  pick(items) {
    return items.length > 0 ? this.random.pick(items) : undefined
  }

  /** A driver reports on the last call. One who has no room for the pickups beside the refused goods leaves them too. */
  fail() {
    const route = this.pick(
      this.working().filter(({ vehicle }) => {
        const { isOut, calls, trips: left } = this.simulation.vehicle(vehicle)
        return isOut && calls.at(-1)?.trip === left - 1 && calls.at(-1).parts.length > 0
      }),
    )
    if (!route) return
    const { vehicle, stops } = route
    const from = { vehicle, stop: doneCount(route) - 1 }
    const { customer, parts } = stops[from.stop]
    const { order } = this.random.pick(parts)
    const alone = this.random.chance(0.5) && this.simulation.hasRoomWithout(vehicle, [order])
    const orders = alone ? [order] : parts.map((part) => part.order)
    if (!this.simulation.hasRoomWithout(vehicle, orders) || this.simulation.vehicle(vehicle).isReplaced) return
    this.simulation.failLastCall(vehicle, orders)
    for (const order of orders)
      this.plan = markOutcome(this.day, this.plan, { customer, from, order }, this.random.pick(FAILURES))
  }

  runLate() {
    const route = this.pick(this.working().filter(({ delay, trips }) => !delay && !trips.at(-1).left?.unloaded))
    if (!route) return
    const minutes = this.random.pick([10, 30, 90])
    this.plan = markLate(this.day, this.travel, this.plan, route.vehicle, minutes)
    this.simulation.holdUp(route.vehicle, minutes, routeOf(this.plan, route.vehicle).delay.until)
  }

  breakDown() {
    const route = this.pick(this.working())
    if (!route) return
    this.plan = breakDown(this.day, this.plan, route)
    this.simulation.breakDown(route.vehicle)
  }

  repair() {
    const broken = this.pick(brokenDownIn(this.plan))
    if (!broken) return
    this.plan = returnToService(this.day, this.plan, broken.vehicle)
    this.simulation.repair(broken.vehicle)
  }

  /** A stop or an order that is still to do, or a customer with unassigned orders. */
  movable() {
    const planned = routesOf(this.plan).flatMap(({ vehicle, stops }) =>
      stops.flatMap(({ customer, parts, done }, stop) =>
        done ? [] : { customer, from: { vehicle, stop }, order: this.random.chance(0.3) ? parts[0].order : undefined },
      ),
    )
    const left = this.plan.unassigned.map(({ order }) => ({
      customer: this.day.orders.find(({ id }) => id === order).customer,
      order,
    }))
    return this.pick(this.random.chance(0.35) && left.length > 0 ? left : planned)
  }

  accept({ preview }) {
    if (
      preview &&
      !evaluate(this.day, this.travel, preview.plan).violations.some(
        (own) => cannotBeDriven(own) || own.rule === 'fleet',
      )
    )
      this.plan = preview.plan
  }

  move() {
    const [source, target] = [this.movable(), this.pick(routesOf(this.plan))]
    if (!source || !target) return
    const { vehicle, stops, trips } = target
    const aim = this.random.pick([
      { to: 'unassigned' },
      { to: 'vehicle', vehicle },
      { to: 'vehicle', vehicle },
      { to: 'route', vehicle, before: this.random.between(0, stops.length) },
      { to: 'new-trip', vehicle, before: this.random.between(0, trips.length) },
      { to: 'new-vehicle', vehicleType: target.vehicleType },
    ])
    this.accept(tryMove(this.day, this.travel, this.plan, source, aim))
  }

  swap() {
    const [a, b] = [this.movable(), this.movable()]
    if (a && b) this.accept(trySwap(this.day, this.travel, this.plan, a, b))
  }

  /** Locks, pins or reverses. */
  fix() {
    const { day, plan, random } = this
    const route = this.pick(this.working())
    if (!route) return
    if (route.locked || random.chance(0.3)) this.plan = lockRoute(plan, route.vehicle, !route.locked)
    else if (random.chance(0.5)) this.accept({ preview: { plan: reverseRoute(day, plan, route.vehicle) } })
    else
      this.plan = pinOrders(
        plan,
        partsOn(route)
          .slice(-2)
          .map(({ order }) => order),
        true,
      )
  }
}
