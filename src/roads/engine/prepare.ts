import { buildGraph } from '../graph/build-graph'
import type { RoadCollector } from '../graph/collector'
import type { RoadGraph } from '../graph/graph'
import type { Hierarchy } from '../hierarchy/contract'
import { customize } from '../hierarchy/customize'
import type { Costs } from './costs'
import { networksOf } from './networks'
import type { IndexedGraph, Preparation } from './router'
import { indexSegments } from './segment-index'

/** Undefined when nothing was collected that can be driven on. */
export function indexedGraphOf(collected: RoadCollector): IndexedGraph | undefined {
  const graph = buildGraph(collected)
  return graph.metres.length > 0 ? { ...graph, segmentIndex: indexSegments(graph) } : undefined
}

export function prepare(graph: RoadGraph, hierarchy: Hierarchy, costs: Costs): Preparation {
  const turns = costs.weighTurns()
  return { networks: networksOf(graph, turns.weights), shortcuts: customize(graph, hierarchy, turns) }
}
