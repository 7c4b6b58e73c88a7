import type { GeoBox } from '../../domain/model'
import { DataBlock, type ElementKind, type StoredWay } from './data-block'
import { MISSING, UNITS_PER_DEGREE, type Collector, type OsmWay, type Tags } from './elements'
import { damaged, type Extract } from './faults'
import { readHeader } from './header'
import { IdSet } from './id-set'
import { NodePositions } from './node-positions'
import { PbfFile, type BlockPlace } from './pbf-file'

export interface ReadOptions {
  /** Nodes outside it are treated as if the extract lacked them. */
  keep?: GeoBox
  onProgress?: (fraction: number) => void
  signal?: AbortSignal
}

export interface ExtractSummary {
  /** The moment that the data shows, in ISO 8601, if the file says. */
  dataDate?: string
  /** Whether `keep` left anything out. */
  clipped: boolean
}

/** Blocks are unpacked on other threads, this many ahead of the one being decoded. */
const READ_AHEAD = 4
const WORLD: GeoBox = { south: -90, west: -180, north: 90, east: 180 }

/** Reads an extract once for all the collectors. */
export async function readExtract(
  extract: Extract,
  collectors: Collector[],
  options: ReadOptions = {},
): Promise<ExtractSummary> {
  const file = await PbfFile.open(extract)
  try {
    const places = await Array.fromAsync(file.blocks())
    const headers = places.filter(({ type }) => type === 'OSMHeader')
    const { sorted, dataDate } = await readHeader(file, headers[0])
    const data = places.filter(({ type }) => type === 'OSMData')
    // Files that were joined end to end have several headers, and each speaks for its own part only.
    const isJoined = headers.length > 1
    const reading = new Reading(file, data, sorted && !isJoined, options)
    await reading.feed(isJoined ? [withoutRepeats(collectors)] : collectors)
    return { dataDate, clipped: reading.clipped }
  } finally {
    await file.close()
  }
}

/** Extracts that overlap would give each road along their border twice. */
function withoutRepeats(collectors: Collector[]): Collector {
  const [relations, ways] = [new IdSet(), new IdSet()]
  return {
    relation: (relation) => relations.add(relation.id) && collectors.forEach((each) => each.relation?.(relation)),
    node: (node) => collectors.forEach((each) => each.node?.(node)),
    way: (way) => ways.add(way.id) && collectors.forEach((each) => each.way?.(way)),
  }
}

class Reading {
  clipped = false
  private readonly positions = new NodePositions()
  private readonly kindsIn = new Map<BlockPlace, Set<ElementKind>>()
  private readonly done = new Set<BlockPlace>()
  private readonly keeps: (x: number, y: number) => boolean

  constructor(
    private readonly file: PbfFile,
    private readonly places: BlockPlace[],
    private readonly sorted: boolean,
    private readonly options: ReadOptions,
  ) {
    const box = options.keep ?? WORLD
    const [south, west, north, east] = [box.south, box.west, box.north, box.east].map((at) => at * UNITS_PER_DEGREE)
    this.keeps = (x, y) => {
      if (x >= west && x <= east && y >= south && y <= north) return true
      // A way gives a position off the globe for a node that its file lacks.
      if (Math.abs(y) <= 90 * UNITS_PER_DEGREE) this.clipped = true
      return false
    }
  }

  async feed(collectors: Collector[]): Promise<void> {
    const { file, positions, keeps } = this
    for await (const block of this.blocksWith('relations'))
      for (const relation of file.decoding(() => block.relations()))
        for (const collector of collectors) collector.relation?.(relation)

    for await (const block of this.blocksWith('nodes')) {
      const { all, tagged } = file.decoding(() => block.nodes())
      for (const nodes of all) positions.add(nodes, keeps)
      for (const node of tagged) if (keeps(node.x, node.y)) for (const collector of collectors) collector.node?.(node)
    }

    let hasWays = false
    const locate = (way: StoredWay) => this.pointsOf(way)
    for await (const block of this.blocksWith('ways')) {
      hasWays = true
      for (const stored of file.decoding(() => block.ways())) {
        const way = new Way(stored, locate)
        for (const collector of collectors) collector.way?.(way)
      }
    }
    // Nothing marks the end of a file, so one that was cut off between two blocks looks whole.
    if (!hasWays) throw damaged(file.extract, 'it holds no roads or other ways')
  }

  private pointsOf({ nodeIds, xs, ys }: StoredWay): Int32Array {
    if (xs.length === 0) return this.positions.pointsOf(nodeIds)
    const points = new Int32Array(2 * nodeIds.length).fill(MISSING)
    for (let node = 0; node < nodeIds.length; node++)
      if (this.keeps(xs[node], ys[node])) points.set([xs[node], ys[node]], 2 * node)
    return points
  }

  /** A sorted file has its relations at the end and its nodes at the start, so the search can stop early. */
  private async *blocksWith(kind: ElementKind): AsyncGenerator<DataBlock> {
    const places = this.places.filter((place) => this.kindsIn.get(place)?.has(kind) ?? true)
    if (this.sorted && kind === 'relations') places.reverse()
    const unpacking: Promise<Buffer>[] = []
    try {
      for (const [at, place] of places.entries()) {
        for (const next of places.slice(at + unpacking.length, at + READ_AHEAD)) {
          const bytes = this.file.unpack(next)
          // Its failure is reported when its turn comes.
          bytes.catch(() => {})
          unpacking.push(bytes)
        }
        const bytes = await unpacking.shift()!
        this.options.signal?.throwIfAborted()
        const block = this.file.decoding(() => new DataBlock(bytes))
        this.kindsIn.set(place, block.kinds)
        if (block.kinds.has(kind)) {
          yield block
          this.options.onProgress?.(this.done.add(place).size / this.places.length)
        } else if (this.sorted && kind !== 'ways' && block.kinds.size > 0) return
      }
    } finally {
      await Promise.allSettled(unpacking)
    }
  }
}

class Way implements OsmWay {
  readonly id: number
  readonly tags: Tags
  readonly nodeIds: number[]
  private located: Int32Array | undefined = undefined

  constructor(
    private readonly stored: StoredWay,
    private readonly locate: (way: StoredWay) => Int32Array,
  ) {
    this.id = stored.id
    this.tags = stored.tags
    this.nodeIds = stored.nodeIds
  }

  points(): Int32Array {
    return (this.located ??= this.locate(this.stored))
  }
}
