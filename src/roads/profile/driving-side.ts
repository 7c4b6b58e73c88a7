import { feature } from 'topojson-client'
import world from 'world-atlas/countries-50m.json?raw'

/** By their names in Natural Earth. */
const KEEP_LEFT = new Set(
  `Anguilla, Antigua and Barb., Australia, Bahamas, Bangladesh, Barbados, Bermuda, Bhutan, Botswana, British Virgin Is.,
  Brunei, Cayman Is., Cook Is., Cyprus, Dominica, eSwatini, Falkland Is., Fiji, Grenada, Guernsey, Guyana, Hong Kong,
  India, Indonesia, Ireland, Isle of Man, Jamaica, Japan, Jersey, Kenya, Kiribati, Lesotho, Macao, Malawi, Malaysia,
  Maldives, Malta, Mauritius, Montserrat, Mozambique, N. Cyprus, Namibia, Nauru, Nepal, New Zealand, Niue,
  Norfolk Island, Pakistan, Papua New Guinea, Saint Helena, Saint Lucia, Samoa, Seychelles, Singapore, Solomon Is.,
  South Africa, Sri Lanka, St. Kitts and Nevis, St. Vin. and Gren., Suriname, Tanzania, Thailand, Timor-Leste, Tonga,
  Trinidad and Tobago, Turks and Caicos Is., U.S. Virgin Is., Uganda, United Kingdom, Zambia, Zimbabwe`.split(/,\s+/),
)

/** Squares of about 5 km share an answer. The borders are no more exact than that. */
const SQUARES_PER_DEGREE = 20
/** How far off its drawn coast a place still belongs to a country. */
const COAST_DEGREES = 0.3

type Ring = number[][]

function outlinesKeepingLeft(): { left: Ring[]; right: Ring[] } {
  const topology = JSON.parse(world)
  const { features } = feature(topology, topology.objects.countries) as unknown as GeoJSON.FeatureCollection<
    GeoJSON.Polygon | GeoJSON.MultiPolygon
  >
  const outlines = (keepLeft: boolean) =>
    features
      .filter(({ properties }) => KEEP_LEFT.has(properties?.name) === keepLeft)
      .flatMap(({ geometry }) => (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates))
      .map(([outer]) => outer)
  return { left: outlines(true), right: outlines(false) }
}

function encloses(ring: Ring, x: number, y: number): boolean {
  let inside = false
  for (let at = 1; at < ring.length; at++) {
    const [from, to] = [ring[at - 1], ring[at]]
    if (from[1] > y !== to[1] > y && x < from[0] + ((to[0] - from[0]) * (y - from[1])) / (to[1] - from[1]))
      inside = !inside
  }
  return inside
}

function degreesTo(rings: Ring[], x: number, y: number): number {
  let least = Infinity
  for (const ring of rings) for (const point of ring) least = Math.min(least, (point[0] - x) ** 2 + (point[1] - y) ** 2)
  return Math.sqrt(least)
}

/** Which side traffic keeps to. An extract does not say, so it follows from the country. */
export class DrivingSides {
  private readonly outlines = outlinesKeepingLeft()
  private readonly known = new Map<number, boolean>()

  keepsLeft(longitude: number, latitude: number): boolean {
    const column = Math.round(longitude * SQUARES_PER_DEGREE)
    const row = Math.round(latitude * SQUARES_PER_DEGREE)
    const square = row * 360 * SQUARES_PER_DEGREE + column
    let left = this.known.get(square)
    if (left === undefined)
      this.known.set(square, (left = this.lookUp(column / SQUARES_PER_DEGREE, row / SQUARES_PER_DEGREE)))
    return left
  }

  private lookUp(x: number, y: number): boolean {
    const { left, right } = this.outlines
    if (left.some((ring) => encloses(ring, x, y))) return true
    const away = degreesTo(left, x, y)
    return away < COAST_DEGREES && away < degreesTo(right, x, y) && !right.some((ring) => encloses(ring, x, y))
  }
}
