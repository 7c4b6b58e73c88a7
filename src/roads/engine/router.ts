import { groupBy } from '../../domain/collections'
import type { GeoPosition } from '../../domain/model'
import { NO_ROUTE } from '../../domain/roads/road-cache'
import { arcOfState, type RoadGraph } from '../graph/graph'
import { Buckets } from '../hierarchy/buckets'
import type { Shortcuts } from '../hierarchy/customize'
import { unpack, UpwardSearch, type Seed } from '../hierarchy/search'
import { metresIn, TICKS_PER_SECOND } from '../hierarchy/weight'
import type { PlaceTable, Way } from '../source'
import type { Costs, Effort } from './costs'
import type { Networks } from './networks'
import { SegmentIndex } from './segment-index'
import { StopFinder, type Stand, type Stop } from './stops'
import { wayAlong, type Stretch } from './way'

/** What is worked out once for a vehicle on a map. */
export interface Preparation {
  shortcuts: Shortcuts
  networks: Networks
}

export type IndexedGraph = RoadGraph & { segmentIndex: Uint8Array }

type StandSeed = Seed & { stand: Stand }

/** Tables and ways for one vehicle on one map. */
export class Router {
  private readonly index: SegmentIndex
  private readonly leaving: UpwardSearch
  private readonly arriving: UpwardSearch
  private readonly copiesOfArc: Map<number, number[]>
  private readonly stateOfVertex: Int32Array

  constructor(
    private readonly graph: IndexedGraph,
    private readonly costs: Costs,
    private readonly prepared: Preparation,
  ) {
    const { ranks } = prepared.shortcuts
    this.index = new SegmentIndex(graph, graph.segmentIndex)
    this.leaving = new UpwardSearch(prepared.shortcuts, 'leaving')
    this.arriving = new UpwardSearch(prepared.shortcuts, 'arriving')
    const copies = graph.copiedArcs.map((_, copy) => graph.tails.length + copy)
    this.copiesOfArc = groupBy(copies, (state) => arcOfState(graph, state))
    this.stateOfVertex = new Int32Array(ranks.length)
    for (let state = 0; state < ranks.length; state++) this.stateOfVertex[ranks[state]] = state
  }

  table(places: GeoPosition[], depots: GeoPosition[], onProgress: (fraction: number) => void): PlaceTable {
    const finder = this.finderFor(depots)
    const found = places.map((place) => finder.stopFor(place))
    const stops = found.map((stop) => stop ?? [])
    const size = stops.length
    const buckets = new Buckets(stops.map((stop) => this.arriving.run(this.arrivals(stop))))
    const standsOnArc = groupBy(
      stops.flatMap((stop, place) => stop.map(({ arc }) => ({ arc, place }))),
      ({ arc }) => arc,
    )
    const metres = new Int32Array(size * size).fill(NO_ROUTE)
    const tenths = new Int32Array(size * size).fill(NO_ROUTE)
    const weights = new Float64Array(size)
    const ticks = new Int32Array(size)

    stops.forEach((from, row) => {
      weights.fill(Infinity)
      for (const { place } of from.flatMap(({ arc }) => standsOnArc.get(arc) ?? [])) {
        const direct = this.direct(from, stops[place])
        if (direct) [weights[place], ticks[place]] = [direct.weight, direct.ticks]
      }
      buckets.improve(this.leaving.run(this.departures(from)), weights, ticks)
      weights[row] = ticks[row] = 0
      for (let column = 0; column < size; column++) {
        if (weights[column] === Infinity) continue
        metres[row * size + column] = Math.round(metresIn(weights[column]))
        tenths[row * size + column] = Math.round((10 * ticks[column]) / TICKS_PER_SECOND)
      }
      onProgress((row + 1) / size)
    })
    const walks = places.map((place, at) => finder.forcedWalk(place, stops[at]))
    return { nearRoad: found.map(Boolean), metres, tenths, walks }
  }

  /** The very ways that `table` measures. Undefined where there is none. */
  ways(legs: [GeoPosition, GeoPosition][], depots: GeoPosition[]): (Way | undefined)[] {
    const finder = this.finderFor(depots)
    return legs.map(([from, to]) => {
      const stretches = this.stretches(finder.stopFor(from) ?? [], finder.stopFor(to) ?? [])
      return stretches && wayAlong(this.graph, stretches, (arc) => this.costs.roadOn(arc)!.isFerry)
    })
  }

  private finderFor(depots: GeoPosition[]): StopFinder {
    return new StopFinder(this.graph, this.index, this.costs, this.prepared.networks, depots)
  }

  private stretches(from: Stop, to: Stop): Stretch[] | undefined {
    const [departures, arrivals] = [this.departures(from), this.arrivals(to)]
    const [out, into] = [this.leaving.run(departures), this.arriving.run(arrivals)]
    const direct = this.direct(from, to)
    let [least, top] = [direct?.weight ?? Infinity, -1]
    out.vertices.forEach((vertex, label) => {
      const weight = out.weights[label] + (into.weights[into.vertices.indexOf(vertex)] ?? Infinity)
      if (weight < least) [least, top] = [weight, vertex]
    })
    if (top < 0) return direct && [direct.stretch]

    const vertices = [...this.leaving.trail(top).reverse(), ...this.arriving.trail(top).slice(1)]
    const states = unpack(this.prepared.shortcuts, vertices).map((vertex) => this.stateOfVertex[vertex])
    const standOf = (seeds: StandSeed[], state?: number) =>
      lightest(seeds.filter((seed) => seed.state === state))!.stand
    const [first, last] = [standOf(departures, states[0]), standOf(arrivals, states.at(-1))]
    return [
      { arc: first.arc, from: first.along, to: 1 },
      ...states.slice(1).map((state) => ({ arc: arcOfState(this.graph, state), from: 0, to: 1 })),
      { arc: last.arc, from: 0, to: last.along },
    ]
  }

  private departures(stop: Stop): StandSeed[] {
    return stop.map((stand) => ({ stand, state: stand.arc, ...this.costs.drive(stand.arc, 1 - stand.along) }))
  }

  /** From the states that turn into the stop's arcs, so that a stop just behind is reached round the block. */
  private arrivals(stop: Stop): StandSeed[] {
    const { graph, costs } = this
    const seeds: StandSeed[] = []
    for (const stand of stop) {
      const junction = graph.tails[stand.arc]
      for (const exit of graph.exits.subarray(graph.exitStarts[junction], graph.exitStarts[junction + 1]))
        for (const state of [exit ^ 1, ...(this.copiesOfArc.get(exit ^ 1) ?? [])])
          for (let turn = graph.turnStarts[state]; turn < graph.turnStarts[state + 1]; turn++) {
            const passage = arcOfState(graph, graph.turnTargets[turn]) === stand.arc && costs.turn(state, turn)
            if (passage) seeds.push({ stand, state, ...costs.drive(stand.arc, stand.along, passage) })
          }
    }
    return seeds
  }

  /** The best way that stays on one arc, if there is one. */
  private direct(from: Stop, to: Stop): (Effort & { stretch: Stretch }) | undefined {
    const ways = from.flatMap(({ arc, along }) =>
      to
        .filter((end) => end.arc === arc && end.along >= along)
        .map((end) => ({ stretch: { arc, from: along, to: end.along }, ...this.costs.drive(arc, end.along - along) })),
    )
    return lightest(ways)
  }
}

const lightest = <Option extends Effort>(options: Option[]): Option | undefined =>
  options.toSorted((a, b) => a.weight - b.weight)[0]
