// Makes a large extract from small ones: a grid of mirror images of one, whose roads join up, and then copies of the
// others without their roads, which bring the buildings and addresses that fill most of a real extract.
import { appendFileSync, statSync, writeFileSync } from 'node:fs'
import { MISSING, tagsOf, UNITS_PER_DEGREE } from '../../src/maps/extract/elements'
import { readExtract } from '../../src/maps/extract/read-extract'
import { mayBeRoad } from '../../src/roads/profile/ways'
import { deltas, fileBlock, message } from '../support/osm-pbf'

const MEMBER_TYPES = ['node', 'way', 'relation']
const ID_STEP = 2e10
const BLOCK_SIZE = 8000
/** The share of the nodes that is cut off each side, so that roads run up to every edge. */
const TRIM = 0.06

async function elementsIn(path) {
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
  return { nodes: [...nodes.values()].sort((a, b) => a.id - b.id), ways, relations }
}

/** Each copy has its own towns and postcodes. A third of the street names recur in all, as "High Street" does. */
export function tagInCopy(tags, key, copy) {
  const value = tags[key]
  if (key === 'addr:postcode') return value.replace(/\d\d/, (digits) => String(10 + ((Number(digits) + copy) % 90)))
  const isTown = key === 'addr:city' || (key === 'name' && tags.place)
  const isStreet = key === 'addr:street' || (key === 'name' && tags.highway)
  if (!isTown && !(isStreet && value.length % 3 > 0)) return value
  return (
    'bdfgklmnprst'[copy % 12] + 'aeiou'[Math.floor(copy / 12) % 5] + 'rnlstkdmbgvz'[Math.floor(copy / 60) % 12] + value
  )
}

/** `copy` has its `serial` number, and says where each node goes and what id it gets. */
function blockOf(elements, copy) {
  const strings = new Map([['', 0]])
  const stringId = (text) => strings.get(text) ?? strings.set(text, strings.size).get(text)
  const keysOf = (tags) => Object.keys(tags).map(stringId)
  const valuesOf = (tags) => Object.keys(tags).map((key) => stringId(tagInCopy(tags, key, copy.serial)))
  const idOf = (id) => id + copy.serial * ID_STEP
  const nodeId = copy.nodeId ?? idOf

  function writeNodes(nodes, pbf) {
    const pairs = []
    for (const { tags } of nodes) {
      for (const key in tags) pairs.push(stringId(key), stringId(tagInCopy(tags, key, copy.serial)))
      pairs.push(0)
    }
    pbf.writePackedSVarint(1, deltas(nodes.map(({ id }) => nodeId(id))))
    pbf.writePackedSVarint(8, deltas(nodes.map(copy.y)))
    pbf.writePackedSVarint(9, deltas(nodes.map(copy.x)))
    pbf.writePackedVarint(10, pairs)
  }
  function writeOther({ id, tags, refs, members }, pbf) {
    pbf.writeVarintField(1, idOf(id))
    pbf.writePackedVarint(2, keysOf(tags))
    pbf.writePackedVarint(3, valuesOf(tags))
    if (refs) return pbf.writePackedSVarint(8, deltas((copy.isMirrored ? refs.toReversed() : refs).map(nodeId)))
    const [roles, types] = [
      members.map(({ role }) => stringId(role)),
      members.map(({ type }) => MEMBER_TYPES.indexOf(type)),
    ]
    pbf.writePackedVarint(8, roles)
    pbf.writePackedSVarint(9, deltas(members.map((member) => idOf(member.id))))
    pbf.writePackedVarint(10, types)
  }
  const group = message((pbf) => {
    if ('x' in elements[0]) pbf.writeMessage(2, writeNodes, elements)
    else for (const element of elements) pbf.writeMessage(element.refs ? 3 : 4, writeOther, element)
  })
  const table = message((pbf) => strings.forEach((_, text) => pbf.writeStringField(1, text)))
  const block = message((pbf) => [table, group].forEach((part, at) => pbf.writeBytesField(at + 1, part)))
  return fileBlock('OSMData', block)
}

function appendCopy(path, { nodes, ways, relations }, copy) {
  for (const all of [nodes, ways, relations])
    for (let at = 0; at < all.length; at += BLOCK_SIZE)
      appendFileSync(path, blockOf(all.slice(at, at + BLOCK_SIZE), copy))
}

/** Keeps the nodes inside a box. A way that leaves it ends on the edge, and that node notes which edge it is. */
function trimmed({ nodes, ways, relations }) {
  const box = Object.fromEntries(
    ['x', 'y'].map((axis) => {
      const sorted = Int32Array.from(nodes, (node) => node[axis]).sort()
      return [axis, [TRIM, 1 - TRIM].map((share) => sorted[Math.floor(share * sorted.length)])]
    }),
  )
  const edgeOf = (node, axis) => (node[axis] < box[axis][0] ? 0 : node[axis] > box[axis][1] ? 1 : undefined)
  const inside = new Set(
    nodes.filter((node) => (edgeOf(node, 'x') ?? edgeOf(node, 'y')) === undefined).map(({ id }) => id),
  )
  const ends = new Set(
    ways.flatMap(({ refs }) => refs.filter((_, at) => inside.has(refs[at - 1]) || inside.has(refs[at + 1]))),
  )
  const kept = nodes
    .filter(({ id }) => inside.has(id) || ends.has(id))
    .map((node) => {
      const edges = { x: edgeOf(node, 'x'), y: edgeOf(node, 'y') }
      return { ...node, edges, x: box.x[edges.x] ?? node.x, y: box.y[edges.y] ?? node.y }
    })
  return { box, nodes: kept, ways: ways.filter(({ refs }) => refs.some((id) => inside.has(id))), relations }
}

/** A node on an edge has one id in both of the images that meet there. */
function mirrorImages({ box, nodes }, side) {
  const edgesOf = new Map(nodes.map(({ id, edges }) => [id, edges]))
  const place = (axis, step) => (node) => {
    const [low, high] = box[axis]
    return low + step * (high - low) + (step % 2 ? high - node[axis] : node[axis] - low)
  }
  const owner = (step, edge) => (edge !== undefined && step % 2 === edge ? Math.max(0, step - 1) : step)
  return Array.from({ length: side * side }, (_, serial) => {
    const [column, row] = [serial % side, Math.floor(serial / side)]
    const nodeId = (id) => id + (owner(column, edgesOf.get(id)?.x) + side * owner(row, edgesOf.get(id)?.y)) * ID_STEP
    return { serial, nodeId, x: place('x', column), y: place('y', row), isMirrored: (column + row) % 2 === 1 }
  })
}

/** Gives a way to pick positions on the roads, and the serial numbers of the first of the others' copies. */
export async function writeLargeExtract(path, { megabytes, side, roads, others }) {
  const header = message((pbf) => pbf.writeStringField(4, 'OsmSchema-V0.6'))
  writeFileSync(path, fileBlock('OSMHeader', header))
  const town = trimmed(await elementsIn(roads))
  const images = mirrorImages(town, side)
  for (const image of images) {
    const nodes = town.nodes.filter(({ id }) => image.nodeId(id) === id + image.serial * ID_STEP)
    appendCopy(path, { ...town, nodes }, image)
  }

  const fillers = await Promise.all(others.map(elementsIn))
  for (const filler of fillers) filler.ways = filler.ways.filter(({ tags }) => !mayBeRoad(tagsOf(tags)))
  const serials = []
  for (let serial = images.length; statSync(path).size < megabytes * 1e6; serial++) {
    const [east, south] = [Math.floor(serial / 30), serial % 30].map((steps) => (steps * UNITS_PER_DEGREE) / 2)
    const filler = (serial - images.length) % fillers.length
    appendCopy(path, fillers[filler], { serial, x: ({ x }) => x + east, y: ({ y }) => y - south })
    if (filler === 0) serials.push(serial)
  }

  function positionOnRoads(random) {
    const [image, node] = [random.pick(images), random.pick(town.nodes)]
    return { latitude: image.y(node) / UNITS_PER_DEGREE, longitude: image.x(node) / UNITS_PER_DEGREE }
  }
  return { positionOnRoads, serials }
}
