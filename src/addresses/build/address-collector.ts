import type { GeoPosition } from '../../domain/model'
import { MISSING, UNITS_PER_DEGREE } from '../../maps/extract/elements'
import type { Collector, Member, OsmNode, OsmRelation, OsmWay, Tags } from '../../maps/extract/elements'
import { runsOf } from '../../maps/extract/runs'
import { rangeBetween } from '../text/number-ranges'
import { featuresOf, hasNameOrAddress, regionNamesOf, whereaboutsOf, type Address, type Feature } from './features'
import { IndexWriter, type IndexCounts } from './index-writer'
import { Notes } from './notes'

/** Enough corners to find the middle of a building. */
const MOST_CORNERS = 8

/** A building, square or place that is drawn with several ways. It gains points as they arrive. */
interface Outlined {
  features: Feature[]
  points: GeoPosition[]
}

const positionOf = (x: number, y: number): GeoPosition => ({
  latitude: y / UNITS_PER_DEGREE,
  longitude: x / UNITS_PER_DEGREE,
})

/** Every `step`th of the first `count` nodes, but for those that the extract lacks. */
function positionsOf(points: Int32Array, count = points.length / 2, step = 1): GeoPosition[] {
  const positions = []
  for (let at = 0; at < 2 * count; at += 2 * step)
    if (points[at] !== MISSING) positions.push(positionOf(points[at], points[at + 1]))
  return positions
}

function cornersOf(way: OsmWay, most: number): GeoPosition[] {
  const { nodeIds } = way
  const start = Number(nodeIds.length > 1 && nodeIds[0] === nodeIds.at(-1))
  const count = nodeIds.length - start
  return positionsOf(way.points().subarray(2 * start), count, Math.ceil(count / most))
}

/** Writes the address index of an extract to a new file. Call `finish` after the last element, and `close` in any case. */
export class AddressCollector implements Collector {
  private readonly writer: IndexWriter
  private readonly notes = new Notes()
  private readonly outlined = new Map<number, Outlined>()
  private readonly outlinedByWay = new Map<number, Outlined[]>()
  private readonly regions: string[][] = []

  constructor(path: string) {
    this.writer = new IndexWriter(path)
  }

  relation({ id, tags, members }: OsmRelation): void {
    if (!hasNameOrAddress(tags) || this.outlined.has(id)) return
    const [type, name] = [tags.get('type'), tags.get('name')]
    // In France above all, a house's street is given by a relation and not by the house.
    if (name && (type === 'associatedStreet' || type === 'street'))
      for (const member of members) if (member.role !== 'street') this.notes.noteStreet(member, name)
    const region = regionNamesOf(tags)
    if (region.length > 0) this.regions.push(region)

    const whole: Outlined = { features: featuresOf('relation', tags), points: [] }
    if (whole.features.length === 0) return
    this.outlined.set(id, whole)
    for (const member of members)
      if (member.type === 'way' && member.role !== 'inner')
        this.outlinedByWay.set(member.id, [...(this.outlinedByWay.get(member.id) ?? []), whole])
  }

  node({ id, tags, x, y }: OsmNode): void {
    for (const feature of this.read('node', id, tags)) {
      if (feature.kind === 'house') this.notes.noteAddress(id, feature)
      this.writer.add(feature, [positionOf(x, y)])
    }
  }

  way(way: OsmWay): void {
    const { id, tags } = way
    for (const whole of this.outlinedByWay.get(id) ?? []) whole.points.push(...cornersOf(way, 2))
    for (const feature of this.read('way', id, tags))
      if (feature.kind !== 'street') this.writer.add(feature, cornersOf(way, MOST_CORNERS))
      else for (const run of runsOf(way.points())) this.writer.add(feature, positionsOf(run))
    const method = tags.get('addr:interpolation')
    if (method) this.addRanges(way, method)
  }

  /** Completes and closes the file. */
  finish(onProgress: (fraction: number) => void = () => {}): IndexCounts {
    // These come last, so that a town is spelt as its houses spell it.
    for (const names of this.regions) this.writer.addTown(names)
    for (const [id, { features, points }] of this.outlined)
      for (const feature of features) this.writer.add(this.withStreet(feature, 'relation', id), points)
    const counts = this.writer.finish(onProgress)
    this.close()
    return counts
  }

  close(): void {
    this.notes.close()
    this.writer.close()
  }

  /** Returns the element's features, and adds any region that it names. */
  private read(type: Member['type'], id: number, tags: Tags): Feature[] {
    if (!hasNameOrAddress(tags)) return []
    const region = regionNamesOf(tags)
    if (region.length > 0) this.writer.addTown(region)
    return featuresOf(type, tags).map((feature) => this.withStreet(feature, type, id))
  }

  private withStreet(feature: Feature, type: Member['type'], id: number): Feature {
    if (feature.kind === 'house') feature.street ??= this.notes.streetOf(type, id)
    return feature
  }

  /** The way runs through houses that the map has, and stands for those between each and the next. */
  private addRanges(way: OsmWay, method: string): void {
    const shared = whereaboutsOf(way.tags)
    shared.street ??= this.notes.streetOf('way', way.id)
    const stretch = (first: number, last: number) => positionsOf(way.points().subarray(2 * first, 2 * last + 2))
    let previous: { at: number; house: Address } | undefined
    for (const [at, node] of way.nodeIds.entries()) {
      const own = this.notes.addressOf(node)
      if (!own) continue
      const { street = shared.street, postcode = shared.postcode, town = shared.town } = own
      const house = { number: own.number, street, postcode, town }
      if (!own.street) this.writer.add({ kind: 'house', ...house }, stretch(at, at))
      if (previous && previous.house.street === street) {
        const range = rangeBetween(previous.house.number, house.number, method)
        const line = stretch(previous.at, at)
        // Where the two ends differ in postcode or town, nothing says where it changes.
        const agreed = {
          street,
          postcode: postcode === previous.house.postcode ? postcode : undefined,
          town: town === previous.house.town ? town : undefined,
        }
        if (range) this.writer.addRange(range, agreed, range.falls ? line.reverse() : line)
      }
      previous = { at, house }
    }
  }
}

export const addressCollector = (path: string): AddressCollector => new AddressCollector(path)
