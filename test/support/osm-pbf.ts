import { deflateSync, zstdCompressSync } from 'node:zlib'
import { PbfWriter } from 'pbf'

export function message(write) {
  const pbf = new PbfWriter()
  write(pbf)
  return pbf.finish()
}

export const deltas = (values) => values.map((value, at) => value - (values[at - 1] ?? 0))

/** An LZ4 block that is one run of literal bytes. */
function lz4(content) {
  const rest = content.length - 15
  const length = rest < 0 ? [content.length << 4] : [0xf0, ...Array(Math.floor(rest / 255)).fill(255), rest % 255]
  return Buffer.concat([Buffer.from(length), content])
}

const same = (content) => content
/** The field of a blob that each compression uses, and how to pack for it. */
const COMPRESSIONS = {
  none: [1, same],
  zlib: [3, deflateSync],
  lzma: [4, same],
  lz4: [6, lz4],
  zstd: [7, zstdCompressSync],
}

export function fileBlock(type, content, compression = 'zlib') {
  const [field, pack] = COMPRESSIONS[compression]
  const blob = message((pbf) => {
    pbf.writeVarintField(2, content.length)
    pbf.writeBytesField(field, pack(content))
  })
  const header = message((pbf) => {
    pbf.writeStringField(1, type)
    pbf.writeVarintField(3, blob.length)
  })
  const length = Buffer.alloc(4)
  length.writeUInt32BE(header.length)
  return Buffer.concat([length, header, blob])
}

/**
 * An .osm.pbf file of `{ tags, points }` ways, which join where they have a point in common. `tagged` nodes are
 * `{ tags, point }`, and relations `{ tags, members }`, where a member is a role and either one of `ways` or a point.
 * The other options choose among the valid forms of a file. `blocks` gives each kind of element a block, in that order.
 */
export function osmPbf(ways, { tagged = [], relations = [], ...form } = {}) {
  const { compression, dense, positionsOnWays, blocks, features = [], nodeId = (at) => at + 1 } = form
  const numbering = (known) => (value) => known.get(value) ?? known.set(value, known.size).size - 1
  const strings = new Map([['', 0]])
  const nodes = new Map()
  const stringId = numbering(strings)
  const nodeIndex = numbering(nodes)
  const inUnits = (degrees) => Math.round(degrees * 1e7)
  const keyOf = (point) => `${inUnits(point.latitude)} ${inUnits(point.longitude)}`
  const idOf = (point) => nodeId(nodeIndex(keyOf(point)))
  const nodeTags = new Map(tagged.map(({ tags, point }) => [nodeIndex(keyOf(point)), tags]))
  const writeTags = (pbf, tags = {}) => {
    pbf.writePackedVarint(2, Object.keys(tags).map(stringId))
    pbf.writePackedVarint(3, Object.values(tags).map(stringId))
  }

  const wayMessages = ways.map(({ tags, points }, at) =>
    message((pbf) => {
      pbf.writeVarintField(1, at + 1)
      writeTags(pbf, tags)
      pbf.writePackedSVarint(8, deltas(points.map(idOf)))
      if (!positionsOnWays) return
      pbf.writePackedSVarint(9, deltas(points.map(({ latitude }) => inUnits(latitude))))
      pbf.writePackedSVarint(10, deltas(points.map(({ longitude }) => inUnits(longitude))))
    }),
  )
  const relationMessages = relations.map(({ tags, members }, at) =>
    message((pbf) => {
      const roles = members.map(([role]) => stringId(role))
      const ids = members.map(([, member]) => (member.points ? 1 + ways.indexOf(member) : idOf(member)))
      const types = members.map(([, member]) => (member.points ? 1 : 0))
      pbf.writeVarintField(1, at + 1)
      writeTags(pbf, tags)
      pbf.writePackedVarint(8, roles)
      pbf.writePackedSVarint(9, deltas(ids))
      pbf.writePackedVarint(10, types)
    }),
  )
  const stored = [...nodes]
    .map(([key, at]) => ({ id: nodeId(at), tags: nodeTags.get(at), place: key.split(' ').map(Number) }))
    .filter(({ tags }) => tags || !positionsOnWays)
  const plainNode = ({ id, tags, place }) =>
    message((pbf) => {
      pbf.writeSVarintField(1, id)
      writeTags(pbf, tags)
      pbf.writeSVarintField(8, place[0])
      pbf.writeSVarintField(9, place[1])
    })
  const denseNodes = () =>
    message((pbf) => {
      const pairs = stored.flatMap(({ tags = {} }) => [...Object.entries(tags).flat().map(stringId), 0])
      pbf.writePackedSVarint(1, deltas(stored.map(({ id }) => id)))
      pbf.writePackedSVarint(8, deltas(stored.map(({ place }) => place[0])))
      pbf.writePackedSVarint(9, deltas(stored.map(({ place }) => place[1])))
      pbf.writePackedVarint(10, pairs)
    })

  const repeated = (field, items) => message((pbf) => items.forEach((item) => pbf.writeBytesField(field, item)))
  const groups = {
    nodes: dense ? repeated(2, [denseNodes()]) : repeated(1, stored.map(plainNode)),
    ways: repeated(3, wayMessages),
    relations: repeated(4, relationMessages),
  }
  const stringBytes = [...strings.keys()].map((text) => Buffer.from(text))
  const dataBlock = (kinds) => {
    const data = message((pbf) => {
      pbf.writeBytesField(1, repeated(1, stringBytes))
      for (const kind of kinds) if (groups[kind].length > 0) pbf.writeBytesField(2, groups[kind])
    })
    return fileBlock('OSMData', data, compression)
  }
  const header = message((pbf) => ['OsmSchema-V0.6', ...features].forEach((name) => pbf.writeStringField(4, name)))
  const data = blocks?.map((kind) => dataBlock([kind])) ?? [dataBlock(Object.keys(groups))]
  return Buffer.concat([fileBlock('OSMHeader', header, compression), ...data])
}
