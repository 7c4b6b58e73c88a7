// Makes a large extract from copies of small ones, laid side by side. Each copy has its own towns and postcodes.
import { appendFileSync, statSync, writeFileSync } from 'node:fs'
import { MISSING, UNITS_PER_DEGREE } from '../../src/maps/extract/elements'
import { readExtract } from '../../src/maps/extract/read-extract'
import { deltas, fileBlock, message } from '../support/osm-pbf'

const MEMBER_TYPES = ['node', 'way', 'relation']
const ID_STEP = 2e10
const BLOCK_SIZE = 8000

/** The extract's nodes, ways and relations as plain objects, a block at a time. */
async function blocksIn(path) {
  const [nodes, ways, relations] = [new Map(), [], []]
  const plain = ({ id, tags }) => ({
    id,
    tags: Object.fromEntries(Array.from({ length: tags.size }, (_, at) => [tags.keyAt(at), tags.valueAt(at)])),
  })
  const collector = {
    relation: (relation) => relations.push({ ...plain(relation), members: relation.members }),
    node: (node) => nodes.set(node.id, { ...plain(node), x: node.x, y: node.y }),
    way(way) {
      ways.push({ ...plain(way), refs: way.nodeIds })
      way.nodeIds.forEach((id, at) => {
        const [x, y] = way.points().subarray(2 * at)
        if (x !== MISSING && !nodes.has(id)) nodes.set(id, { id, x, y })
      })
    },
  }
  await readExtract({ path, name: path }, [collector])
  return [[...nodes.values()].sort((a, b) => a.id - b.id), ways, relations].flatMap((all) =>
    Array.from({ length: Math.ceil(all.length / BLOCK_SIZE) }, (_, at) =>
      all.slice(at * BLOCK_SIZE, (at + 1) * BLOCK_SIZE),
    ),
  )
}

/** A third of the street names recur in every copy, as "High Street" does. */
export function tagsInCopy(tags, copy) {
  const prefix = [...'bdfgklmnprst'][copy % 12] + [...'aeiou'][Math.floor(copy / 12) % 5] + 'rn'
  const renamed = (key, value) => {
    if (key === 'addr:postcode') return value.replace(/\d\d/, (digits) => String(10 + ((Number(digits) + copy) % 90)))
    const isTown = key === 'addr:city' || (key === 'name' && tags.place)
    const isStreet = key === 'addr:street' || (key === 'name' && tags.highway)
    return isTown || (isStreet && value.length % 3 > 0) ? prefix + value : value
  }
  return Object.fromEntries(Object.entries(tags).map(([key, value]) => [key, renamed(key, value)]))
}

function blockOf(elements, copy, serial) {
  const strings = new Map([['', 0]])
  const stringId = (text) => strings.get(text) ?? strings.set(text, strings.size).get(text)
  const idOf = (id) => id + serial * ID_STEP
  const pairsOf = ({ tags = {} }) => Object.entries(tagsInCopy(tags, copy)).map((pair) => pair.map(stringId))
  const nodes = elements.filter((element) => 'x' in element)
  const inUnits = (axis, shift) => deltas(nodes.map((node) => node[axis] + Math.round(shift * UNITS_PER_DEGREE)))
  const dense = message((pbf) => {
    pbf.writePackedSVarint(1, deltas(nodes.map(({ id }) => idOf(id))))
    pbf.writePackedSVarint(8, inUnits('y', -0.5 * (copy % 6)))
    pbf.writePackedSVarint(9, inUnits('x', 0.7 * Math.floor(copy / 6)))
    pbf.writePackedVarint(
      10,
      nodes.flatMap((node) => [...pairsOf(node).flat(), 0]),
    )
  })
  const other = (element) =>
    message((pbf) => {
      const { id, refs, members = [] } = element
      const pairs = pairsOf(element)
      pbf.writeVarintField(1, idOf(id))
      for (const side of [0, 1])
        pbf.writePackedVarint(
          2 + side,
          pairs.map((pair) => pair[side]),
        )
      if (refs) return pbf.writePackedSVarint(8, deltas(refs.map(idOf)))
      pbf.writePackedVarint(
        8,
        members.map(({ role }) => stringId(role)),
      )
      pbf.writePackedSVarint(9, deltas(members.map((member) => idOf(member.id))))
      pbf.writePackedVarint(
        10,
        members.map(({ type }) => MEMBER_TYPES.indexOf(type)),
      )
    })
  const group = message((pbf) => {
    if (nodes.length > 0) pbf.writeBytesField(2, dense)
    for (const element of elements) if (!('x' in element)) pbf.writeBytesField(element.refs ? 3 : 4, other(element))
  })
  const table = message((pbf) => strings.forEach((_, text) => pbf.writeBytesField(1, Buffer.from(text))))
  return fileBlock(
    'OSMData',
    message((pbf) => [table, group].forEach((part, at) => pbf.writeBytesField(at + 1, part))),
  )
}

/** Returns the number of whole copies. */
export async function writeTiledExtract(path, extracts, megabytes) {
  writeFileSync(
    path,
    fileBlock(
      'OSMHeader',
      message((pbf) => pbf.writeStringField(4, 'OsmSchema-V0.6')),
    ),
  )
  const originals = await Promise.all(extracts.map(blocksIn))
  let copy = 0
  for (; statSync(path).size < megabytes * 1e6; copy++)
    for (const [at, blocks] of originals.entries())
      for (const elements of blocks) appendFileSync(path, blockOf(elements, copy, copy * extracts.length + at))
  return copy
}
