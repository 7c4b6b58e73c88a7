import { bannedPaths } from './banned-paths'
import type { RoadCollector } from './collector'
import type { RoadGraph } from './graph'
import { cutStreets } from './streets'
import { turnsOf } from './turns'

export function buildGraph(collected: RoadCollector): RoadGraph {
  const cut = cutStreets(collected)
  const { streets } = cut
  const isDrivable = (arc: number) => collected.drivable[streets.segmentTags[arc >> 1]][arc & 1]
  return { ...streets, ...turnsOf(streets, bannedPaths(collected.restrictions, cut, isDrivable), isDrivable) }
}
