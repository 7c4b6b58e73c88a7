import type { Feature, Geometry, Position } from 'geojson'
import { feature, mesh } from 'topojson-client'
import type { GeometryCollection, Topology } from 'topojson-specification'
import { boxOfLine, project, type Box } from '../scene/projection'

export interface Outline extends Box {
  line: Float64Array
}

export interface Country extends Box {
  name: string
  x: number
  y: number
}

/** Projected, and ready to paint. */
export interface Atlas {
  land: Outline[]
  borders: Outline[]
  countries: Country[]
}

export type WorldTopology = Topology<{ countries: GeometryCollection<{ name: string }> }>

/** An outline that crosses the 180th meridian runs on past it, rather than back across the world. */
function outlineOf(ring: Position[]): Outline {
  const line = new Float64Array(ring.length * 2)
  let longitude = ring[0][0]
  for (let place = 0; place < ring.length; place++) {
    longitude = ring[place][0] + 360 * Math.round((longitude - ring[place][0]) / 360)
    const { x, y } = project({ latitude: ring[place][1], longitude })
    line[place * 2] = x
    line[place * 2 + 1] = y
  }
  return { line, ...boxOfLine(line) }
}

function ringsOf(geometry: Geometry | null): Position[][] {
  if (geometry?.type === 'Polygon') return geometry.coordinates
  return geometry?.type === 'MultiPolygon' ? geometry.coordinates.flat() : []
}

/** A country's name stands at the centroid of its largest piece. */
function countryOf(name: string, outlines: Outline[]): Country {
  const pieces = outlines.map(({ line, ...box }) => {
    let [area, x, y] = [0, 0, 0]
    for (let at = 2; at < line.length; at += 2) {
      const cross = line[at - 2] * line[at + 1] - line[at] * line[at - 1]
      area += cross
      x += (line[at - 2] + line[at]) * cross
      y += (line[at - 1] + line[at + 1]) * cross
    }
    return { size: Math.abs(area), country: { name, x: x / (3 * area), y: y / (3 * area), ...box } }
  })
  return pieces.reduce((largest, piece) => (piece.size > largest.size ? piece : largest)).country
}

export function atlasOf(world: WorldTopology): Atlas {
  const { countries } = world.objects
  const borders = mesh(world, countries, (one, other) => one !== other).coordinates.map(outlineOf)
  const atlas: Atlas = { land: [], borders, countries: [] }
  // One country at a time, so that its points can be freed before the next is unpacked.
  for (const country of countries.geometries) {
    const { geometry, properties } = feature(world, country) as Feature<Geometry | null, { name: string }>
    const outlines = ringsOf(geometry).map(outlineOf)
    atlas.land.push(...outlines)
    if (outlines.length > 0) atlas.countries.push(countryOf(properties.name, outlines))
  }
  return atlas
}
