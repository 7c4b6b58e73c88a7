import { PbfReader } from 'pbf'
import { BlockTags, StringTable } from './block-tags'
import type { Member, OsmNode, OsmRelation, Tags } from './elements'

export type ElementKind = 'nodes' | 'ways' | 'relations'

export interface NodeColumns {
  ids: number[]
  xs: number[]
  ys: number[]
}

export interface StoredWay {
  id: number
  tags: Tags
  nodeIds: number[]
  /** Empty unless the file keeps positions on its ways. */
  xs: number[]
  ys: number[]
}

const BLOCK = { strings: 1, group: 2, granularity: 17, latitudeOffset: 19, longitudeOffset: 20 }
const GROUP = { node: 1, denseNodes: 2, way: 3, relation: 4 }
const KIND_OF_FIELD: (ElementKind | undefined)[] = [undefined, 'nodes', 'nodes', 'ways', 'relations']
const MEMBER_TYPES: Member['type'][] = ['node', 'way', 'relation']
const NANODEGREES_PER_UNIT = 100

/** One block of an extract, decoded on demand. The field numbers are those of osmformat.proto. */
export class DataBlock {
  readonly kinds = new Set<ElementKind>()
  private readonly pbf: PbfReader
  private readonly groups: [start: number, end: number][] = []
  private readonly strings: StringTable
  private readonly granularity: number = NANODEGREES_PER_UNIT
  private readonly offset = { x: 0, y: 0 }

  constructor(bytes: Buffer) {
    const pbf = (this.pbf = new PbfReader(bytes))
    let strings: [number, number] = [0, 0]
    for (let field; (field = pbf.nextField());)
      if (field === BLOCK.strings) strings = this.skipMessage()
      else if (field === BLOCK.group) this.groups.push(this.skipMessage())
      else if (field === BLOCK.granularity) this.granularity = pbf.readVarint()
      else if (field === BLOCK.latitudeOffset) this.offset.y = pbf.readVarint(true)
      else if (field === BLOCK.longitudeOffset) this.offset.x = pbf.readVarint(true)
    this.strings = new StringTable(bytes, ...strings)
    // A group holds one kind of element, so its first byte tells which.
    for (const [start, end] of this.groups) {
      const kind = start < end && KIND_OF_FIELD[bytes[start] >> 3]
      if (kind) this.kinds.add(kind)
    }
  }

  nodes(): { all: NodeColumns[]; tagged: OsmNode[] } {
    const tagged: OsmNode[] = []
    const dense = this.each(GROUP.denseNodes, (end) => this.readDenseNodes(end, tagged))
    const plain = this.each(GROUP.node, (end) => this.readNode(end))
    const columns = { ids: plain.map(({ id }) => id), xs: plain.map(({ x }) => x), ys: plain.map(({ y }) => y) }
    return { all: [...dense, columns], tagged: tagged.concat(plain.filter(({ tags }) => tags.size > 0)) }
  }

  ways(): StoredWay[] {
    const { pbf } = this
    const none: number[] = []
    return this.each(GROUP.way, (end) => {
      let id = 0
      let keys = none,
        values = none,
        nodeIds = none,
        xs = none,
        ys = none
      for (let field; (field = pbf.nextField(end));)
        if (field === 1) id = pbf.readVarint(true)
        else if (field === 2) keys = pbf.readPackedVarint()
        else if (field === 3) values = pbf.readPackedVarint()
        else if (field === 8) nodeIds = this.readDeltas()
        else if (field === 9) ys = this.readCoordinates(this.offset.y)
        else if (field === 10) xs = this.readCoordinates(this.offset.x)
      return { id, tags: new BlockTags(this.strings, keys, values), nodeIds, xs, ys }
    })
  }

  relations(): OsmRelation[] {
    const { pbf, strings } = this
    return this.each(GROUP.relation, (end) => {
      let id = 0
      let [keys, values, roles, ids, types]: number[][] = [[], [], [], [], []]
      for (let field; (field = pbf.nextField(end));)
        if (field === 1) id = pbf.readVarint(true)
        else if (field === 2) keys = pbf.readPackedVarint()
        else if (field === 3) values = pbf.readPackedVarint()
        else if (field === 8) roles = strings.checked(pbf.readPackedVarint())
        else if (field === 9) ids = this.readDeltas()
        else if (field === 10) types = pbf.readPackedVarint()
      const members = ids.map((id, at) => ({ type: MEMBER_TYPES[types[at]], id, role: strings.at(roles[at]) }))
      return { id, tags: new BlockTags(strings, keys, values), members }
    })
  }

  private readNode(end: number): OsmNode {
    const { pbf } = this
    let [id, x, y] = [0, 0, 0]
    let [keys, values]: number[][] = [[], []]
    for (let field; (field = pbf.nextField(end));)
      if (field === 1) id = pbf.readSVarint()
      else if (field === 2) keys = pbf.readPackedVarint()
      else if (field === 3) values = pbf.readPackedVarint()
      else if (field === 8) y = this.inUnits(pbf.readSVarint(), this.offset.y)
      else if (field === 9) x = this.inUnits(pbf.readSVarint(), this.offset.x)
    return { id, tags: new BlockTags(this.strings, keys, values), x, y }
  }

  private readDenseNodes(end: number, tagged: OsmNode[]): NodeColumns {
    const { pbf } = this
    let [ids, xs, ys, pairs]: number[][] = [[], [], [], []]
    for (let field; (field = pbf.nextField(end));)
      if (field === 1) ids = this.readDeltas()
      else if (field === 8) ys = this.readCoordinates(this.offset.y)
      else if (field === 9) xs = this.readCoordinates(this.offset.x)
      else if (field === 10) pairs = pbf.readPackedVarint()
    if (xs.length !== ids.length || ys.length !== ids.length) throw new Error('a node has no position')

    // Each node has its keys and values in turn, and then a zero.
    for (let node = 0, at = 0; at < pairs.length && node < ids.length; node++, at++) {
      if (pairs[at] === 0) continue
      const keys = []
      const values = []
      while (pairs[at]) {
        keys.push(pairs[at++])
        values.push(pairs[at++])
      }
      tagged.push({ id: ids[node], tags: new BlockTags(this.strings, keys, values), x: xs[node], y: ys[node] })
    }
    return { ids, xs, ys }
  }

  private each<Element>(wanted: number, read: (end: number) => Element): Element[] {
    const elements = []
    for (const [start, end] of this.groups) {
      if (this.pbf.buf[start] >> 3 !== wanted) continue
      for (this.pbf.pos = start; this.pbf.pos < end;) {
        this.pbf.readVarint()
        const [elementStart, elementEnd] = this.skipMessage()
        this.pbf.pos = elementStart
        elements.push(read(elementEnd))
      }
    }
    return elements
  }

  private skipMessage(): [start: number, end: number] {
    const length = this.pbf.readVarint()
    const start = this.pbf.pos
    if ((this.pbf.pos += length) > this.pbf.length) throw new Error('a block ends too early')
    return [start, this.pbf.pos]
  }

  private readDeltas(): number[] {
    const values = this.pbf.readPackedSVarint()
    for (let at = 1; at < values.length; at++) values[at] += values[at - 1]
    return values
  }

  private readCoordinates(offset: number): number[] {
    const values = this.readDeltas()
    const inUnitsAlready = offset === 0 && this.granularity === NANODEGREES_PER_UNIT
    return inUnitsAlready ? values : values.map((value) => this.inUnits(value, offset))
  }

  private inUnits(value: number, offset: number): number {
    return Math.round((offset + this.granularity * value) / NANODEGREES_PER_UNIT)
  }
}
