import type { Random } from '../../../domain/random'
import { isCheaper, type Solution } from '../../problem/solution'
import { Inserter } from '../insertion/inserter'
import { Ruin } from '../operators/ruin'
import { spend, type Allowance, type WorkerContext } from '../parallel/worker-context'
import { assertConsistent } from '../state/consistency'
import { BestRecord } from '../state/records'
import { SortedList } from '../state/sorted-list'
import type { State } from '../state/state'
import { editsAreValid, strictState } from '../state/strict-state'
import { NONE } from '../state/visits'
import { PartialPlan } from './partial-plan'
import { PlanStability } from './plan-stability'
import { MOVED_LEVEL, ServiceLoss } from './service-loss'
import { servingOrder, type ServingOrder } from './serving-order'

const RETRIED_ITEMS = 4
const NEAR_SITES = 12
const NEAR_RETRIES = 4
/** How often each order is inserted alone. That is slower than inserting by customer, but serves more small ones. */
const BY_ITEM_RATE = 0.3

export interface ServedJob {
  solution: Solution
  /** When changes are being fitted in: the plan whose orders should stay on their vehicles. */
  earlier?: Solution['routes']
  temperature: number
  allowance: Allowance
}

/**
 * Ruin and recreate that breaks no rule and may leave orders out. It ranks plans by what is served, highest
 * priority first; then by how few orders left their vehicle, if that counts; and only then by cost.
 */
export function searchServed(worker: WorkerContext, job: ServedJob): { best: Solution; iterations: number } {
  const state = strictState(worker.problem, job.solution.routes)
  const search = new ServedSearch(state, worker.random, job)
  const iterations = spend(worker, job.allowance, () => {
    search.step()
    if (worker.debug) assertConsistent(state)
  })
  return { best: search.result(), iterations }
}

class ServedSearch {
  private readonly plan: PartialPlan
  private readonly inserter: Inserter
  private readonly ruin: Ruin
  private readonly loss: ServiceLoss
  private readonly stability: PlanStability | undefined
  private readonly order: ServingOrder
  private readonly queue: SortedList
  private readonly best: BestRecord
  private bestLeftOut: Solution['leftOut']
  private bestCost: number

  constructor(
    private readonly state: State,
    private readonly random: Random,
    private readonly job: ServedJob,
  ) {
    const { problem } = state
    this.plan = new PartialPlan(state, job.solution.leftOut)
    this.inserter = new Inserter(state, random)
    this.inserter.thorough = false
    this.ruin = new Ruin(state, random)
    this.loss = new ServiceLoss(problem.lossTable, job.solution.leftOut)
    this.stability = job.earlier && new PlanStability(state, job.earlier)
    this.order = servingOrder(problem)
    this.queue = new SortedList(problem.items.count.length)
    this.best = new BestRecord(state)
    this.best.keep()
    this.bestLeftOut = job.solution.leftOut
    this.bestCost = state.cost
  }

  result(): Solution {
    return this.best.toSolution(this.bestLeftOut)
  }

  step(): void {
    const { state, plan, loss, stability, random } = this
    const used = state.used
    this.takeOff()
    this.reinsert()
    const changed = plan.listChanges()
    for (let place = 0; place < changed.length; place++) {
      const item = changed.values[place]
      loss.leaveOut(item, plan.change(item))
      // An order that loses its place has moved too, so a new order of the same priority does not displace it.
      if (stability && stability.vehicleOf(item) !== NONE) loss.add(MOVED_LEVEL, Math.sign(plan.change(item)))
    }
    if (stability) loss.add(MOVED_LEVEL, stability.change())

    const verdict = loss.verdict || (state.problem.fewestVehiclesFirst ? state.used - used : 0)
    const threshold = -this.job.temperature * Math.log(1 - random.next())
    if (!editsAreValid(state) || verdict > 0 || (verdict === 0 && state.change() > threshold)) {
      loss.rollback()
      return plan.rollback()
    }
    loss.commit()
    plan.commit()
    if (verdict === 0 && !isCheaper(state.cost, this.bestCost)) return
    this.best.keep()
    this.bestCost = state.cost
    this.bestLeftOut = plan.toItemCounts()
  }

  private takeOff(): void {
    const { state, stability, random } = this
    const { leftItems } = this.plan
    const { items, neighbours, neighbourCount } = state.problem
    const wanted = leftItems.length > 0 ? leftItems.values[random.below(leftItems.length)] : NONE
    if (stability && random.chance(wanted === NONE ? 0.6 : 0.3)) stability.takeOffMoved(random)
    else if (state.index.served.length > 0) {
      const centre = wanted !== NONE && random.chance(0.5) ? items.site[wanted] : this.ruin.pickCentre()
      this.ruin.around(centre)
      for (let rank = 0, tried = 0; rank < Math.min(NEAR_SITES, neighbourCount) && tried < NEAR_RETRIES; rank++) {
        const site = neighbours[centre * neighbourCount + rank]
        const item = random.between(items.firstOfSite[site], items.firstOfSite[site + 1] - 1)
        if (leftItems.has(item)) tried++
        this.retry(item)
      }
    }
    if (wanted === NONE) return
    this.retry(wanted)
    for (let pick = 1; pick < RETRIED_ITEMS; pick++) this.retry(leftItems.values[random.below(leftItems.length)])
  }

  private retry(item: number): void {
    const { items, lossTable } = this.state.problem
    if (lossTable.groupCount > 0) this.plan.retrySite(items.site[item])
    else this.plan.retry(item)
  }

  /** Mostly in the order of serving; sometimes large first or at random within a priority, which packs better. */
  private reinsert(): void {
    const { state, queue, random, inserter } = this
    const { firstOfSite, requestEnd } = state.problem.items
    const { rank, size } = this.order
    const { sites, count } = state.waiting
    const style = random.below(4)
    const byItem =
      this.stability !== undefined || (state.problem.lossTable.groupCount === 0 && random.chance(BY_ITEM_RATE))
    queue.length = 0
    for (let place = 0; place < sites.length; place++) {
      const site = sites.values[place]
      const noise = random.next() / 2
      for (let item = firstOfSite[site]; item < firstOfSite[site + 1]; item++) {
        if (count[item] === 0) continue
        queue.add(
          item,
          style === 3 ? noise : rank[item] + (style === 0 ? size[item] : style === 1 ? -size[item] : noise),
        )
        if (!byItem) item = requestEnd[item] - 1
      }
    }
    for (let place = 0; place < queue.length; place++) {
      const item = queue.values[place]
      const { stability } = this
      const home = stability && random.chance(0.9) ? inserter.routeOfVehicle(stability.vehicleOf(item)) : NONE
      if (home !== NONE && inserter.placeItems(item, item + 1, home)) continue
      inserter.placeItems(item, byItem ? item + 1 : requestEnd[item])
    }
  }
}
