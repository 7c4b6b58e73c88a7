import { renameSync } from 'node:fs'
import { VectorTile } from '@mapbox/vector-tile'
import { PbfReader } from 'pbf'
import { describe, expect, it } from 'vitest'
import { roadTile } from '../../src/maps/drawing/road-tile'
import { readShapes } from '../../src/wire/street-tile'
import { drawnMap, square, tileAt, way } from '../support/drawn-map'
import { osmPbf } from '../support/osm-pbf'
import { townPoint } from '../support/road-town'

const node = (tags, east, north) => ({ tags, point: townPoint(east, north) })

describe('streets', () => {
  const mill = { highway: 'residential', name: 'Mill Lane' }
  const wiggle = Array.from({ length: 50 }, (_, at) => [at * 0.004, 0.1 + (at % 2) * 0.002])
  const town = osmPbf(
    [
      way(mill, [0, 0], [0.1, 0]),
      way(mill, [0.3, 0.02], [0.2, 0.02]),
      way(mill, [0.2, 0.02], [0.1, 0]),
      way({ highway: 'motorway', ref: 'A 1;E 5', name: 'Coast Motorway' }, ...wiggle),
      way({ highway: 'primary_link', tunnel: 'yes' }, [0, 0.05], [0.1, 0.05]),
      way({ highway: 'footway' }, [0, 0], [0, 0.1]),
      way({ railway: 'rail' }, [0, 0.2], [0.1, 0.2]),
      way({ railway: 'rail', service: 'yard' }, [0, 0.21], [0.1, 0.21]),
    ],
    { tagged: [node({ place: 'town', name: '例町', population: '12,500' }, 0.1, 0.1)] },
  )

  it('are joined by name, whichever way their parts run', async () => {
    const shapes = (await drawnMap(town)).shapesAt(13, 0.1, 0.1)
    const named = (name) => shapes.find((shape) => shape.name === name)
    expect(named('Mill Lane').parts.map(({ length }) => length / 2)).toEqual([4])
    expect(named('A 1 / E 5').kind).toBe('motorway')
    expect(named('例町')).toMatchObject({ kind: 'town', population: 12500 })
    expect(shapes.find(({ kind }) => kind === 'railway').parts).toHaveLength(1)
    expect(shapes).toHaveLength(5)
  })

  it('are fewer and simpler in wider views', async () => {
    const { shapesAt } = await drawnMap(town)
    const pointsOfMotorway = (z) => shapesAt(z, 0.1, 0.1).find(({ kind }) => kind === 'motorway').parts[0].length / 2
    expect([13, 9].map(pointsOfMotorway)).toEqual([50, 2])
    expect(shapesAt(7, 0.1, 0.1).map(({ kind }) => kind)).toEqual(['town', 'motorway'])
  })

  it('reach every tile that they cross, and are broken where they leave the kept area', async () => {
    const [from, to] = [townPoint(-1, -1), townPoint(21, 1)]
    const keep = { south: from.latitude, west: from.longitude, north: to.latitude, east: to.longitude }
    const road = way({ highway: 'primary' }, [0, 0], [10, 0], [12, 5], [19, 0], [20, 0])
    const { shapesAt } = await drawnMap(osmPbf([road]), keep)
    expect([0, 3, 6, 9, 14.5, 19.5].map((east) => shapesAt(13, east, 0).length)).toEqual([1, 1, 1, 1, 0, 1])
  })

  it.each([7, 10, 14])('are served as a vector tile at zoom %i, which leaves the file free', async (z) => {
    const { path } = await drawnMap(town)
    const { x, y } = tileAt(z, 0.1, 0.1)
    const { edges } = new VectorTile(new PbfReader(roadTile(path, { z, x, y }))).layers
    const roads = Array.from({ length: edges.length }, (_, at) => edges.feature(at).toGeoJSON(x, y, z))
    const motorway = roads.find(({ properties }) => properties.road_class === 0)
    expect({ ...motorway.properties }).toEqual({ tile_level: 0, road_class: 0, use: 0, tunnel: false })
    expect(motorway.geometry.coordinates.flat(2)[1]).toBeCloseTo(townPoint(0, 0.1).latitude, 2)
    expect(roads.some(({ properties }) => properties.tunnel && properties.use === 1)).toBe(z === 14)
    renameSync(path, `${path}.old`)
  })
})

describe('areas', () => {
  it('keep their holes, across tiles and from ways in any order', async () => {
    const [a, b, c, d] = square(0, 0, 12)
    const members = [way({}, a, b, c), way({}, ...square(5, 5, 2)), way({}, a, d, c)]
    const lake = {
      tags: { type: 'multipolygon', natural: 'water' },
      members: members.map((member, at) => [at === 1 ? 'inner' : 'outer', member]),
    }
    const ways = [
      ...members,
      way({ landuse: 'forest' }, ...square(5.5, 5.5, 1)),
      way({ leisure: 'park' }, ...square(13, 0, 0.02)),
    ]
    const { groundAt } = await drawnMap(osmPbf(ways, { relations: [lake] }))
    for (const z of [13, 9])
      expect([1, 3, 5.2, 6, 11, 12.5].map((km) => groundAt(km, km, z))).toEqual([
        'water',
        'water',
        undefined,
        'wood',
        'water',
        undefined,
      ])
    expect([13, 9].map((z) => groundAt(13.01, 0.01, z))).toEqual(['park', undefined])
  })

  it('are left out, with their islands, if their outline is incomplete', async () => {
    const [shore, absent, island] = [way({}, [0, 0], [2, 0], [2, 2]), way({}), way({}, ...square(1.2, 0.2, 0.4))]
    const lake = {
      tags: { type: 'multipolygon', natural: 'water' },
      members: [
        ['outer', shore],
        ['outer', absent],
        ['inner', island],
      ],
    }
    expect((await drawnMap(osmPbf([shore, island], { relations: [lake] }))).shapesAt(13, 1.4, 0.4)).toEqual([])
  })
})

describe('the sea', () => {
  const coast = (...path) => way({ natural: 'coastline' }, ...path)
  const tagged = [node({ amenity: 'bench' }, 10, 10), node({ man_made: 'beacon' }, -10, -10)]

  it('lies to the right of the coast, around bays and islands', async () => {
    // Southwards, so the sea is to the west. The last end stops just short of the extract's edge.
    const ways = [
      coast([0, 0], [0, -9.9]),
      coast([0, 12], [0, 2], [4, 2], [4, 1], [0, 1], [0, 0]),
      coast(...square(-7, -5, 4)),
    ]
    const { groundAt } = await drawnMap(osmPbf(ways, { tagged }))
    for (const z of [13, 9]) {
      for (const north of [9, 5, 0.5, -3, -9.8])
        expect([-2.5, -0.2, 0.2, 2.5].map((east) => groundAt(east, north, z))).toEqual(['sea', 'sea', 'land', 'land'])
      expect([groundAt(3.5, 1.5, z), groundAt(-5, -3, z), groundAt(-8, -3, z)]).toEqual(['sea', 'land', 'sea'])
    }
    expect(groundAt(-0.2, 11)).toBeUndefined()
  })

  it('surrounds a small island', async () => {
    const { groundAt } = await drawnMap(osmPbf([coast(...square(0, 0, 0.1))], { tagged }))
    expect([groundAt(0.05, 0.05), groundAt(0.2, 0.2), groundAt(2, 2)]).toEqual(['land', 'sea', 'sea'])
  })

  it('is not guessed where the coast breaks off', async () => {
    const { groundAt } = await drawnMap(osmPbf([coast([0, 12], [0, 0])], { tagged }))
    expect([groundAt(-0.01, 8), groundAt(-0.01, 0.01), groundAt(-0.01, -8)]).toEqual(['sea', undefined, undefined])
  })
})

it('refuses a damaged tile', () => {
  expect(() => readShapes(Uint8Array.of(0, 0, 0, 0, 0, 1, 255, 255, 127))).toThrow('damaged')
})
