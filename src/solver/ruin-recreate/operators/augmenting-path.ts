import { ONE_UNIT } from '../../../domain/model'
import type { ItemTable } from '../../problem/problem'
import { IntSet } from '../state/int-lists'
import type { Inserter } from '../insertion/inserter'
import type { Route } from '../state/route'
import type { State } from '../state/state'
import { NONE } from '../state/visits'

const MOST_ROUTES = 32

export const isInUnits = (items: ItemTable, item: number): boolean =>
  items.count[item] > 1 && items.delivery[item] + items.pickup[item] === ONE_UNIT

/**
 * Passes overload along a chain of routes that share customers, until it reaches one with room. With orders cut into
 * units this is an augmenting path in a flow, and costs no distance. It takes each route to be one whole trip.
 */
export class AugmentingPath {
  /** In the order reached. The arrays say, by place in it, what the route before would hand over. */
  private readonly reached = new IntSet()
  private readonly before = new Int32Array(MOST_ROUTES)
  private readonly stop = new Int32Array(MOST_ROUTES)
  private readonly item = new Int32Array(MOST_ROUTES)
  /** The most units that can get this far. */
  private readonly units = new Float64Array(MOST_ROUTES)
  private deliveries = true

  constructor(
    private readonly state: State,
    private readonly inserter: Inserter,
  ) {}

  /** False when no such chain leads to room. */
  relieve(number: number): boolean {
    const { state, reached } = this
    const route = state.routes[number]
    this.deliveries = route.trips[0].quantity.delivered > route.trips[0].quantity.capacity
    if (this.room(route) >= 0) return false
    reached.clear()
    reached.add(number)
    this.units[0] = Math.ceil(-this.room(route))
    for (let place = 0; place < reached.length; place++) {
      const units = Math.min(this.units[place], Math.floor(this.room(state.routes[reached.values[place]])))
      if (units > 0) return this.pass(place, units)
      this.reachFrom(place)
    }
    return false
  }

  /** In units. */
  private room({ trips }: Route): number {
    const { quantity } = trips[0]
    return (quantity.capacity - (this.deliveries ? quantity.delivered : quantity.collected)) / ONE_UNIT
  }

  private reachFrom(place: number): void {
    const { visits, index, touched, problem } = this.state
    const route = this.state.routes[this.reached.values[place]]
    const sizes = this.deliveries ? problem.items.delivery : problem.items.pickup
    for (let stop = 1; stop <= route.length; stop++)
      for (let part = visits.firstPart[route.visits[stop]]; part !== NONE; part = visits.nextPart[part]) {
        const item = visits.partItem[part]
        if (sizes[item] === 0 || !isInUnits(problem.items, item) || problem.items.pin[item] !== 0) continue
        // The index is as of the last commit, so the routes edited since are asked directly.
        for (let visit = index.firstVisit[route.sites[stop]]; visit !== NONE; visit = visits.nextAtSite[visit])
          this.reach(visits.route[visit], place, stop, part)
        for (let edited = 0; edited < touched.length; edited++) this.reach(touched.values[edited], place, stop, part)
      }
  }

  private reach(number: number, from: number, stop: number, part: number): void {
    const { state, reached } = this
    if (reached.length === MOST_ROUTES || reached.has(number)) return
    const item = state.visits.partItem[part]
    if (!state.routes[number].callsAt(state.problem.items.site[item])) return
    if (state.problem.kinds[state.routes[number].kind].mayCarry?.[state.problem.items.needs[item]] === 0) return
    const place = reached.length
    reached.add(number)
    this.before[place] = from
    this.stop[place] = stop
    this.item[place] = item
    this.units[place] = Math.min(this.units[from], state.visits.partCount[part])
  }

  /** From the far end, so that each route still has the stops that the search saw when its turn comes. */
  private pass(last: number, units: number): true {
    const { state, reached, before } = this
    for (let place = last; place > 0; place = before[place]) {
      const giver = reached.values[before[place]]
      state.takePiecesOff(giver, this.stop[place], this.item[place], units)
      state.refresh(giver)
      this.inserter.placePieces(this.item[place], units, reached.values[place])
    }
    state.waiting.sites.clear()
    return true
  }
}
