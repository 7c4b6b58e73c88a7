import { hash } from 'node:crypto'
import { arcOfState, type RoadGraph } from '../graph/graph'
import { TICKS_PER_SECOND, weightOf, type TurnWeights } from '../hierarchy/weight'
import { passageOf, SIGNAL_SECONDS, type Passage } from '../profile/barriers'
import { TRAITS, type Vehicle } from '../profile/vehicle'
import { roadOf, type Road } from '../profile/ways'

export interface Effort {
  weight: number
  ticks: number
}

/** Raise it with any change to how arcs and turns are weighed, so that stored weights are worked out again. */
const COSTS_VERSION = 1

/** By a road's rank, what a second on it costs. Drivers keep to main roads unless a side street is clearly quicker. */
const RELUCTANCE = [0.9, 0.95, 1, 1, 1.05, 1.1, 1.2, 1.4]
const LOWEST_MAIN_RANK = 4

const BOARDING_SECONDS = 300
const TURN_SECONDS = { straight: 0.5, withTraffic: 4, acrossTraffic: 7, hairpin: 20, givingWay: 3 }
/** In 256ths of a circle. */
const BENDS = { straight: 25, hairpin: 107 }
const TURNING_ROUND = { atDeadEnd: { seconds: 20, penalty: 0 }, elsewhere: { seconds: 60, penalty: 240 } }
const FREE: Passage = { seconds: 0, penalty: 0 }

/** What the arcs and turns of a graph cost one vehicle. */
export class Costs {
  private readonly roads: (Road | undefined)[]
  private readonly passages: (Passage | undefined)[]
  private readonly bit: number

  constructor(
    private readonly graph: RoadGraph,
    vehicle: Vehicle,
  ) {
    this.roads = graph.wayTags.flatMap((tags) => [roadOf(tags, vehicle, 'forward'), roadOf(tags, vehicle, 'backward')])
    this.passages = graph.nodeTags.map((tags) => passageOf(tags, vehicle))
    this.bit = TRAITS[vehicle.profile].bit
  }

  /** Equal for two vehicles that every road and barrier treats alike. */
  fingerprint(): string {
    const facts = [COSTS_VERSION, this.bit, this.roads, this.passages]
    return hash('sha256', JSON.stringify(facts)).slice(0, 16)
  }

  /** Undefined where the vehicle may not go. */
  roadOn(arc: number): Road | undefined {
    return this.roads[2 * this.graph.segmentTags[arc >> 1] + (arc & 1)]
  }

  passageAt(junction: number): Passage | undefined {
    return this.passages[this.graph.junctionTags[junction]]
  }

  /** For a share of an open arc, after the turn into it. */
  drive(arc: number, share: number, turn = FREE): Effort {
    const { kmh, rank, isFerry } = this.roadOn(arc)!
    const metres = share * this.graph.metres[arc >> 1]
    const seconds = (3.6 * metres) / kmh + share * this.graph.signals[arc >> 1] * SIGNAL_SECONDS
    return {
      weight: weightOf(turn.seconds + turn.penalty + seconds * (isFerry ? 1 : RELUCTANCE[rank]), metres),
      ticks: Math.round((turn.seconds + seconds) * TICKS_PER_SECOND),
    }
  }

  /** One of a state's turns. Undefined if the vehicle may not take it. */
  turn(state: number, turn: number): Passage | undefined {
    const { graph } = this
    const from = arcOfState(graph, state)
    const to = arcOfState(graph, graph.turnTargets[turn])
    const before = this.roadOn(from)
    const after = this.roadOn(to)
    if (!before || !after || graph.turnBans[turn] & this.bit) return undefined
    if (to === (from ^ 1)) return before.isFerry ? undefined : this.turningRound(to, before)
    const passage = this.passageAt(graph.tails[to])
    if (!passage) return undefined
    const boarding = after.isFerry && !before.isFerry ? BOARDING_SECONDS : 0
    return {
      seconds: passage.seconds + boarding + this.steeringSeconds(from, to, before),
      penalty: passage.penalty + Math.max(0, after.entryPenalty - before.entryPenalty),
    }
  }

  weighTurns(): TurnWeights {
    const { turnStarts, turnTargets } = this.graph
    const weights = new Float64Array(turnTargets.length).fill(Infinity)
    const ticks = new Int32Array(turnTargets.length)
    for (let state = 0; state + 1 < turnStarts.length; state++)
      for (let turn = turnStarts[state]; turn < turnStarts[state + 1]; turn++) {
        const passage = this.turn(state, turn)
        if (!passage) continue
        const effort = this.drive(arcOfState(this.graph, turnTargets[turn]), 1, passage)
        weights[turn] = effort.weight
        ticks[turn] = effort.ticks
      }
    return { weights, ticks }
  }

  /** It is a last resort, unless the road ends. A sign that bans the other turns makes no room for it. */
  private turningRound(back: number, road: Road): Passage {
    const { tails, exits, exitStarts } = this.graph
    const junction = tails[back]
    if (this.passageAt(junction)?.penalty !== 0) return TURNING_ROUND.atDeadEnd
    for (let exit = exitStarts[junction]; exit < exitStarts[junction + 1]; exit++) {
      const isOrdinary = (this.roadOn(exits[exit])?.entryPenalty ?? Infinity) <= road.entryPenalty
      if (exits[exit] !== back && isOrdinary) return TURNING_ROUND.elsewhere
    }
    return TURNING_ROUND.atDeadEnd
  }

  private steeringSeconds(from: number, to: number, road: Road): number {
    const { tails, exits, exitStarts, bearings } = this.graph
    let branches = 0
    let topRank = road.rank
    for (let exit = exitStarts[tails[to]]; exit < exitStarts[tails[to] + 1]; exit++) {
      const branch = this.roadOn(exits[exit]) ?? this.roadOn(exits[exit] ^ 1)
      if (!branch) continue
      branches++
      topRank = Math.min(topRank, branch.rank)
    }
    if (branches <= 2) return 0

    const givingWay = topRank < road.rank && topRank <= LOWEST_MAIN_RANK ? TURN_SECONDS.givingWay : 0
    // Positive to the right.
    const bend = ((bearings[to] - bearings[from ^ 1]) & 255) - 128
    if (Math.abs(bend) < BENDS.straight) return road.rank === 0 ? 0 : givingWay + TURN_SECONDS.straight
    if (Math.abs(bend) > BENDS.hairpin) return givingWay + TURN_SECONDS.hairpin
    return givingWay + (bend > 0 === road.keepsLeft ? TURN_SECONDS.acrossTraffic : TURN_SECONDS.withTraffic)
  }
}
