import { MISSING, UNITS_PER_DEGREE } from '../../maps/extract/elements'
import type { Collector, OsmNode, OsmRelation, OsmWay } from '../../maps/extract/elements'
import { mattersToPassage } from '../profile/barriers'
import { DrivingSides } from '../profile/driving-side'
import { bansOf, type Ban } from '../profile/restrictions'
import { isDrivable, mattersToRoad, mayBeRoad, WAY_METRES } from '../profile/ways'
import { metresBetween } from './graph'
import { NumberList } from './number-list'
import { TagSets } from './tag-sets'

/** A turn restriction, by OpenStreetMap's ids. It has a node or ways between `from` and `to`. */
export interface Restriction {
  from: number[]
  viaNode?: number
  viaWays: number[]
  to: number[]
  bans: Ban[]
}

/** Gathers what an extract says about driving. A line is a way, or a part of one whose nodes are all known. */
export class RoadCollector implements Collector {
  readonly restrictions: Restriction[] = []
  readonly wayTags = new TagSets(mattersToRoad)
  readonly nodeTags = new TagSets(mattersToPassage)
  readonly tagsOfNode = new Map<number, number>()
  /** By set of way tags, whether anything may drive forwards and backwards. */
  readonly drivable: [boolean, boolean][] = [[false, false]]
  readonly lineWayIds = new NumberList(Float64Array)
  readonly lineTags = new NumberList(Int32Array)
  /** Where each line ends in `nodeIds`. */
  readonly lineEnds = new NumberList(Int32Array)
  readonly nodeIds = new NumberList(Float64Array)
  readonly points = new NumberList(Int32Array)
  private readonly sides = new DrivingSides()

  relation({ tags, members }: OsmRelation): void {
    const bans = tags.get('type')?.startsWith('restriction') ? bansOf(tags) : []
    if (bans.length === 0) return
    const ids = (role: string, type = 'way') =>
      members.filter((member) => member.role === role && member.type === type).map(({ id }) => id)
    this.restrictions.push({
      from: ids('from'),
      viaNode: ids('via', 'node')[0],
      viaWays: ids('via'),
      to: ids('to'),
      bans,
    })
  }

  node({ id, tags }: OsmNode): void {
    const number = this.nodeTags.numberOf(tags)
    if (number > 0) this.tagsOfNode.set(id, number)
  }

  way(way: OsmWay): void {
    if (!mayBeRoad(way.tags)) return
    const tagSet = this.tagSetOf(way)
    if (!this.drivable[tagSet].includes(true)) return
    const points = way.points()
    for (let start = 0, end = 0; start < way.nodeIds.length; start = ++end) {
      while (end < way.nodeIds.length && points[2 * end] !== MISSING) end++
      if (end - start > 1) this.addLine(way, tagSet, start, end)
    }
  }

  private addLine(way: OsmWay, tagSet: number, start: number, end: number): void {
    const points = way.points()
    const hasDuration = this.wayTags.sets[tagSet].duration !== undefined
    let metres = 0
    for (let node = start; node < end; node++) {
      if (node > start && way.nodeIds[node] === way.nodeIds[node - 1]) continue
      if (node > start && hasDuration) metres += metresBetween(points, 2 * node - 2, 2 * node)
      this.nodeIds.push(way.nodeIds[node])
      this.points.push(points[2 * node])
      this.points.push(points[2 * node + 1])
    }
    const implied: [string, string][] = []
    if (metres > 0 && end - start === way.nodeIds.length) implied.push([WAY_METRES, metres.toFixed()])
    if (this.sides.keepsLeft(points[2 * start] / UNITS_PER_DEGREE, points[2 * start + 1] / UNITS_PER_DEGREE))
      implied.push(['driving_side', 'left'])
    this.lineWayIds.push(way.id)
    this.lineTags.push(implied.length > 0 ? this.tagSetOf(way, implied) : tagSet)
    this.lineEnds.push(this.nodeIds.length)
  }

  private tagSetOf(way: OsmWay, implied?: [string, string][]): number {
    const tagSet = this.wayTags.numberOf(way.tags, implied)
    const tags = this.wayTags.sets[tagSet]
    this.drivable[tagSet] ??= [isDrivable(tags, 'forward'), isDrivable(tags, 'backward')]
    return tagSet
  }
}
