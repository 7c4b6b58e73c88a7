import type { GeoPosition } from '../../domain/model'
import { MAX_METRES_TO_ROAD } from '../../domain/roads/roads'
import type { RoadGraph } from '../graph/graph'
import type { Costs } from './costs'
import type { Networks } from './networks'
import type { Projection, SegmentIndex } from './segment-index'

/** Where a vehicle can stand, and which way it then faces. */
export interface Stand {
  arc: number
  /** From 0 at the arc's start to 1 at its end. */
  along: number
}

/** Where a place is served. It has no stands when every road nearby is closed to the vehicle. */
export type Stop = Stand[]

interface Candidate extends Projection {
  arc: number
  network: number
  /** The distance by which it is compared. */
  score: number
}

/** Most places have a good road within the first, which saves looking at the hundreds within the last. */
const SEARCH_METRES = [40, 150, MAX_METRES_TO_ROAD]
/** A place on a network of its own is served from outside only up to this far. */
const WALK_METRES = 150
/** With this many states, a network is an island or a town, and no yard behind a low gateway. */
const LARGE_NETWORK = 400
/** A private road or a bridge must be this many times nearer than an ordinary road. */
const POOR_STOP_FACTOR = 3
const AT_JUNCTION_METRES = 1

/** Chooses the point on the roads from which each place is served. */
export class StopFinder {
  /** The networks that the depots are on. */
  private readonly homes: Set<number | undefined>

  constructor(
    private readonly graph: RoadGraph,
    private readonly index: SegmentIndex,
    private readonly costs: Costs,
    private readonly networks: Networks,
    depots: GeoPosition[],
  ) {
    this.homes = new Set(depots.map((depot) => this.homeOf(depot)))
  }

  /** Undefined when no road is near. */
  stopFor(position: GeoPosition): Stop | undefined {
    let near: Projection[] = []
    let best: Candidate | undefined
    for (const metres of SEARCH_METRES) {
      near = this.index.within(metres, position)
      const candidates = this.candidatesAmong(near)
      const atHome = candidates.find(({ network }) => this.homes.has(network))
      if (atHome && atHome.score <= Math.min(metres, WALK_METRES)) return this.stopAt(atHome)
      const isAcrossWater = (candidate: Candidate) =>
        this.sizeOf(candidate) >= LARGE_NETWORK && (atHome?.metresAway ?? Infinity) > WALK_METRES
      best = candidates.find((candidate) => candidate === atHome || isAcrossWater(candidate)) ?? candidates[0]
    }
    if (best) return this.stopAt(best)
    const isOnLand = ({ segment }: Projection) => this.graph.wayTags[this.graph.segmentTags[segment]].highway
    return near.some(isOnLand) ? [] : undefined
  }

  /** How far the place is from its stop, if that is a long walk because a much nearer road was of no use; or else 0. */
  forcedWalk(position: GeoPosition, [stand]: Stop): number {
    const metres = stand ? this.index.metresTo(stand.arc >> 1, position) : 0
    return metres > WALK_METRES && this.index.within(metres / 2, position).length > 0 ? metres : 0
  }

  /** The nearest large network, or else the largest nearby: the nearest road may be a yard that is shut in. */
  private homeOf(depot: GeoPosition): number | undefined {
    const size = (candidate: Candidate) => Math.min(this.sizeOf(candidate), LARGE_NETWORK)
    const candidates = this.candidatesAmong(this.index.within(MAX_METRES_TO_ROAD, depot))
    return candidates.sort((a, b) => size(b) - size(a))[0]?.network
  }

  /** Best first. Tunnels and motorways come after all others. */
  private candidatesAmong(projections: Projection[]): Candidate[] {
    const candidates: Candidate[] = []
    for (const projection of projections)
      for (const arc of [2 * projection.segment, 2 * projection.segment + 1]) {
        const road = this.costs.roadOn(arc)
        if (!road || road.isFerry) continue
        const { metresAway } = projection
        const score = {
          good: metresAway,
          poor: metresAway * POOR_STOP_FACTOR,
          forbidden: metresAway + MAX_METRES_TO_ROAD * POOR_STOP_FACTOR,
        }[road.stopping]
        candidates.push({ ...projection, arc, network: this.networks.ofArc[arc], score })
      }
    return candidates.sort((a, b) => a.score - b.score)
  }

  private sizeOf({ network }: Candidate): number {
    return this.networks.sizes[network]
  }

  private stopAt({ segment, along, arc, network }: Candidate): Stop {
    const { tails, exits, exitStarts, metres } = this.graph
    const isUsable = (stand: Stand) => stand.arc === arc || this.networks.ofArc[stand.arc] === network
    const junction = tails[2 * segment + Math.round(along)]
    const isAtJunction = Math.min(along, 1 - along) * metres[segment] <= AT_JUNCTION_METRES
    if (!isAtJunction || this.costs.passageAt(junction)?.penalty !== 0)
      return [
        { arc: 2 * segment, along },
        { arc: 2 * segment + 1, along: 1 - along },
      ].filter(isUsable)

    // On a corner, any street will do. Only the most public count, or the others would be free short cuts.
    const stands = [...exits.subarray(exitStarts[junction], exitStarts[junction + 1])]
      .flatMap((exit) => [
        { arc: exit, along: 0 },
        { arc: exit ^ 1, along: 1 },
      ])
      .filter((stand) => isUsable(stand) && !this.costs.roadOn(stand.arc)?.isFerry)
    const penaltyOf = (stand: Stand) => this.costs.roadOn(stand.arc)?.entryPenalty ?? Infinity
    const least = Math.min(...stands.map(penaltyOf))
    return stands.filter((stand) => penaltyOf(stand) === least)
  }
}
