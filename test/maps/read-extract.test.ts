import { gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { InputError } from '../../src/domain/input-error'
import { MISSING } from '../../src/maps/extract/elements'
import { unpackLz4 } from '../../src/maps/extract/lz4'
import { readExtract } from '../../src/maps/extract/read-extract'
import { osmPbf } from '../support/osm-pbf'
import { tempFile } from '../support/temp'

const at = (latitude, longitude) => ({ latitude, longitude })
const long = { tags: { name: '长街' }, points: Array.from({ length: 50 }, (_, step) => at(-33 - step / 100, -70.5)) }
const short = { tags: { highway: 'service' }, points: [long.points[20], at(-33.2, -70.4)] }
const restriction = {
  tags: { type: 'restriction' },
  members: [
    ['from', long],
    ['via', long.points[20]],
  ],
}
const extract = (form = {}) =>
  osmPbf([long, short], {
    tagged: [{ tags: { barrier: 'gate' }, point: short.points[1] }],
    relations: [restriction],
    ...form,
  })

async function read(bytes, options = {}) {
  const seen = []
  const collector = {
    relation: ({ tags, members }) => seen.push([tags.get('type'), members.map(({ role, type }) => `${role} ${type}`)]),
    node: ({ tags, x, y }) => seen.push([tags.get('barrier'), [x, y]]),
    way: (way) => seen.push([way.tags.valueAt(0), [...way.points()]]),
  }
  const summary = await readExtract({ path: tempFile('map.osm.pbf', bytes), name: 'map.osm.pbf' }, [collector], options)
  return { seen, ...summary }
}

const inUnits = (points) => points.flatMap((point) => [point.longitude, point.latitude].map((v) => Math.round(v * 1e7)))
const IN_ORDER = ['nodes', 'ways', 'relations']

describe('reading an extract', () => {
  it.each([
    ['with plain nodes', {}],
    ['with dense nodes', { dense: true }],
    ['that is not compressed', { compression: 'none' }],
    ['compressed with LZ4', { compression: 'lz4' }],
    ['compressed with Zstandard', { compression: 'zstd' }],
    ['with positions on its ways', { positionsOnWays: true, features: ['LocationsOnWays'] }],
    ['that says it is sorted', { blocks: IN_ORDER, features: ['Sort.Type_then_ID'] }],
    ['with its ways before its nodes', { blocks: ['ways', 'relations', 'nodes'] }],
    ['with falling, negative ids', { nodeId: (index) => -1 - index, dense: true }],
    ['with ids beyond 32 bits', { nodeId: (index) => 13e9 + ((index * 37) % 101), dense: true }],
  ])('gives the relations, nodes and ways of one %s', async (_, form) => {
    expect(await read(extract(form))).toEqual({
      clipped: false,
      seen: [
        ['restriction', ['from way', 'via node']],
        ['gate', inUnits([short.points[1]])],
        ['长街', inUnits(long.points)],
        ['service', inUnits(short.points)],
      ],
    })
  })

  it('reads files that were joined, although their ids interleave and they share a way', async () => {
    const form = { blocks: IN_ORDER, features: ['Sort.Type_then_ID'] }
    const first = osmPbf([long], { ...form, nodeId: (index) => 1 + 2 * index })
    const second = osmPbf([long, short], { ...form, nodeId: (index) => (index < 50 ? 1 + 2 * index : 10) })
    const { seen } = await read(Buffer.concat([first, second]))
    expect(seen.map(([, points]) => points)).toEqual([inUnits(long.points), inUnits(short.points)])
  })

  it.each([false, true])('leaves out what lies beyond the area to keep', async (positionsOnWays) => {
    const keep = { south: -34, north: -32, west: -71, east: -70.45 }
    const { seen, clipped } = await read(extract({ positionsOnWays }), { keep })
    expect(clipped).toBe(true)
    expect(seen.map(([name]) => name)).toEqual(['restriction', '长街', 'service'])
    expect(seen[2][1]).toEqual([...inUnits([short.points[0]]), MISSING, MISSING])
  })

  it('repeats what an LZ4 match points back to', () => {
    const packed = Buffer.from([0x2f, 97, 98, 2, 0, 1, 0x10, 99])
    expect(unpackLz4(packed, 23).toString()).toBe(`${'ab'.repeat(11)}c`)
    expect(() => unpackLz4(packed, 22)).toThrow()
  })

  it.each([
    ['XML', '<?xml version="1.0"?>\n<osm version="0.6"></osm>', 'in OpenStreetMap XML form'],
    ['a gzip file', gzipSync('roads'), 'in gzip form'],
    ['an empty file', '', 'not an OpenStreetMap extract'],
    ['LZMA', extract({ compression: 'lzma' }), 'compressed with LZMA'],
    ['a history file', extract({ features: ['HistoricalInformation'] }), 'history file'],
    ['an unknown feature', extract({ features: ['Holograms'] }), 'needs the feature "Holograms"'],
    ['a file cut off in a block', extract().subarray(0, -9), 'damaged or incomplete (it ends too early)'],
    ['a file cut off after its nodes', extract({ blocks: ['nodes'] }), 'damaged or incomplete'],
  ])('refuses %s by name', async (_, bytes, message) => {
    await expect(read(bytes)).rejects.toThrow(message)
  })

  it.each(['zlib', 'none'])('never crashes on a changed byte (compression: %s)', async (compression) => {
    const whole = extract({ compression, dense: true })
    const outcomes = []
    for (let place = 0; place < whole.length; place += 3)
      outcomes.push(await read(Buffer.from(whole.with(place, whole[place] ^ 0x95))).catch((error) => error))
    const errors = outcomes.filter((outcome) => outcome instanceof Error)
    expect(errors.length).toBeGreaterThan(0)
    expect(errors.filter((error) => !(error instanceof InputError))).toEqual([])
  })
})
