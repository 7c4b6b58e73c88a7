import { isObstacle, isSignal } from '../profile/barriers'
import type { RoadCollector } from './collector'
import { metresBetween, narrowingAt, type Streets } from './graph'
import { findSorted, groupIndexes, NumberList } from './number-list'

/** The streets, and what is needed to find OpenStreetMap's ways and nodes among them. */
export interface CutStreets {
  streets: Streets
  /** By junction, in ascending order. */
  junctionIds: Float64Array
  /** By segment. */
  wayIds: Float64Array
}

/** A junction is a node where lines meet or end, or where an obstacle stands. */
function junctionIdsOf({ nodeIds, lineEnds, tagsOfNode, nodeTags }: RoadCollector): Float64Array {
  const ids = nodeIds.toArray()
  const sorted = ids.toSorted()
  const junctions = new NumberList(Float64Array)
  for (let at = 1; at < sorted.length; at++) if (sorted[at] === sorted[at - 1]) junctions.push(sorted[at])
  let start = 0
  for (const end of lineEnds.toArray()) {
    junctions.push(ids[start])
    junctions.push(ids[end - 1])
    start = end
  }
  const obstacles = nodeTags.sets.map(isObstacle)
  for (const [id, tags] of tagsOfNode) if (obstacles[tags] && findSorted(sorted, id) >= 0) junctions.push(id)

  const found = junctions.toArray().sort()
  let distinct = 0
  for (const id of found) if (distinct === 0 || id !== found[distinct - 1]) found[distinct++] = id
  return found.slice(0, distinct)
}

function bearing(points: Int32Array, from: number, to: number): number {
  const east = (points[to] - points[from]) * narrowingAt(points[from + 1])
  return Math.round((128 * Math.atan2(east, points[to + 1] - points[from + 1])) / Math.PI) & 255
}

/** Cuts the collected lines into segments at their junctions. */
export function cutStreets(collected: RoadCollector): CutStreets {
  const { tagsOfNode } = collected
  const [nodeIds, points] = [collected.nodeIds.toArray(), collected.points.toArray()]
  const junctionIds = junctionIdsOf(collected)
  const lineEnds = collected.lineEnds.toArray()
  const junctionAt = new Int32Array(nodeIds.length)
  let count = -lineEnds.length
  for (let node = 0; node < nodeIds.length; node++)
    if ((junctionAt[node] = findSorted(junctionIds, nodeIds[node])) >= 0) count++

  const wayIds = new Float64Array(count)
  const tails = new Int32Array(2 * count)
  const bearings = new Uint8Array(2 * count)
  const segmentTags = new Int32Array(count)
  const metres = new Float32Array(count)
  const signals = new Uint8Array(count)
  const shapeStarts = new Int32Array(count + 1)
  const shapes = new Int32Array(2 * (nodeIds.length - lineEnds.length + count))

  let segment = 0
  for (let line = 0; line < lineEnds.length; line++)
    for (let first = line && lineEnds[line - 1], node = first + 1; node < lineEnds[line]; node++) {
      metres[segment] += metresBetween(points, 2 * node - 2, 2 * node)
      if (junctionAt[node] < 0) {
        if (isSignal(collected.nodeTags.sets[tagsOfNode.get(nodeIds[node]) ?? 0])) signals[segment]++
        continue
      }
      wayIds[segment] = collected.lineWayIds.values[line]
      segmentTags[segment] = collected.lineTags.values[line]
      tails[2 * segment] = junctionAt[first]
      tails[2 * segment + 1] = junctionAt[node]
      bearings[2 * segment] = bearing(points, 2 * first, 2 * first + 2)
      bearings[2 * segment + 1] = bearing(points, 2 * node, 2 * node - 2)
      let filled = shapeStarts[segment]
      for (let at = 2 * first; at < 2 * node + 2; at++) shapes[filled++] = points[at]
      shapeStarts[++segment] = filled
      first = node
    }

  const { starts: exitStarts, items: exits } = groupIndexes(tails, junctionIds.length)
  const streets = {
    wayTags: collected.wayTags.sets,
    nodeTags: collected.nodeTags.sets,
    junctionTags: new Int32Array(junctionIds.length).map((_, junction) => tagsOfNode.get(junctionIds[junction]) ?? 0),
    exitStarts,
    exits,
    tails,
    bearings,
    segmentTags,
    metres,
    signals,
    shapeStarts,
    shapes,
  }
  return { streets, junctionIds, wayIds }
}
