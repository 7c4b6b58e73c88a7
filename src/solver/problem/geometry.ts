import { depotsOf, detourOf, EARTH_RADIUS_KM, indexDay, isGeo, RADIANS_PER_DEGREE, sitesOf } from '../../domain/model'
import type { Day, Travel } from '../../domain/model'
import { coordinatesOf } from '../../domain/sheets/route-line'
import type { Geometry } from './problem'

const NEIGHBOURS = 96
const TYPICAL_NEIGHBOURS = 4

type Measure = Travel['distance']

const sharedMatrix = (size: number) => new Float32Array(new SharedArrayBuffer(size * size * 4))

/** Where days that end at the last stop end: one site past the real ones, and no distance from any of them. */
export const openEndOf = (day: Day): number => sitesOf(day).length

export const siteCountOf = (day: Day): number => openEndOf(day) + Number(day.fleet.some((type) => type.endsAtLastStop))

export function tabulate(day: Day, measure: Measure): Float32Array {
  const [size, real] = [siteCountOf(day), openEndOf(day)]
  const matrix = sharedMatrix(size)
  for (let from = 0; from < real; from++) for (let to = 0; to < real; to++) matrix[from * size + to] = measure(from, to)
  return matrix
}

/** The great circle from the chord between unit vectors, which spares 10^8 pairs their sines and cosines. */
function fastGreatCircle(day: Day): Measure | undefined {
  const sites = sitesOf(day)
  const vectors = new Float64Array(sites.length * 3)
  for (const [site, { position }] of sites.entries()) {
    if (!position || !isGeo(position)) return undefined
    const [north, east] = [position.latitude * RADIANS_PER_DEGREE, position.longitude * RADIANS_PER_DEGREE]
    vectors.set([Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)], site * 3)
  }
  const diameter = 2 * EARTH_RADIUS_KM * detourOf(day)
  return (from, to) => {
    const x = vectors[from * 3] - vectors[to * 3]
    const y = vectors[from * 3 + 1] - vectors[to * 3 + 1]
    const z = vectors[from * 3 + 2] - vectors[to * 3 + 2]
    const square = (x * x + y * y + z * z) / 4
    const sine = Math.min(1, Math.sqrt(square))
    // Up to about 600 km, three terms of the arcsine are exact in single precision.
    return diameter * (sine < 0.05 ? sine * (1 + square * (1 / 6 + square * 0.075)) : Math.asin(sine))
  }
}

function fastPlane(day: Day): Measure {
  const points = Float64Array.from(
    sitesOf(day).flatMap(({ position }) => (position ? coordinatesOf(position) : [0, 0])),
  )
  const detour = detourOf(day)
  return (from, to) => {
    const x = points[from * 2] - points[to * 2]
    const y = points[from * 2 + 1] - points[to * 2 + 1]
    return Math.sqrt(x * x + y * y) * detour
  }
}

/** A former site may stand for a vehicle between two places, whose distances do not follow from a position. */
function straightLines(day: Day, travel: Travel): Measure {
  const fast = fastGreatCircle(day) ?? fastPlane(day)
  if (!day.formerSites) return fast
  const first = sitesOf(day).length - day.formerSites.length
  return (from, to) => (from < first && to < first ? fast(from, to) : travel.distance(from, to))
}

/** One matrix for both directions leaves twice as much room in the processor's cache. */
function isSymmetric(matrix: Float32Array, size: number): boolean {
  for (let from = 0; from < size; from++)
    for (let to = 0; to < from; to++) if (matrix[from * size + to] !== matrix[to * size + from]) return false
  return true
}

/** `served` lists the sites that have something to carry. */
export function buildGeometry(day: Day, travel: Travel, served: number[]): Geometry {
  const size = siteCountOf(day)
  const straight = day.source.kind === 'straight'
  const drivable: Measure = (from, to) => (travel.minutes(from, to) < Infinity ? travel.distance(from, to) : Infinity)
  const outbound = tabulate(day, straight ? straightLines(day, travel) : drivable)
  const noWay = straight ? Infinity : closeMissingLegs(outbound, size)
  const inbound =
    straight || isSymmetric(outbound, size) ? outbound : tabulate(day, (to, from) => outbound[from * size + to])
  const neighbourCount = Math.min(NEIGHBOURS, served.length)
  const neighbours = new Int32Array(new SharedArrayBuffer(size * neighbourCount * 4))
  const depots = depotsOf(day).map((depot) => indexDay(day).site(depot.id) * size)
  const fromDepot = Float64Array.from({ length: size }, (_, site) =>
    Math.min(...depots.map((row) => outbound[row + site])),
  )
  const geometry = { outbound, inbound, noWay, neighbours, neighbourCount, fromDepot }
  for (const site of served) listNeighbours(geometry, size, site, served)
  return { ...geometry, typicalLeg: typicalLeg(geometry, size, served) }
}

/** Gives each missing leg a finite length beyond any real route, so that detours can still be subtracted. */
function closeMissingLegs(matrix: Float32Array, size: number): number {
  const longest = matrix.reduce((most, length) => (length < Infinity && length > most ? length : most), 1)
  const noWay = Math.fround(longest * size * 8)
  for (let leg = 0; leg < matrix.length; leg++) if (matrix[leg] === Infinity) matrix[leg] = noWay
  return noWay
}

type Distances = Omit<Geometry, 'typicalLeg'>

function listNeighbours(geometry: Distances, size: number, site: number, served: number[]): void {
  const { outbound, inbound, neighbourCount: count } = geometry
  const list = geometry.neighbours.subarray(site * count, (site + 1) * count)
  const gaps = new Float64Array(count).fill(Infinity)
  // Starting just after the site spreads ties, so that customers at one point do not all share one list.
  for (let step = 0, at = served.indexOf(site); step < served.length; step++) {
    const other = served[at]
    if (++at === served.length) at = 0
    const gap = outbound[site * size + other] + inbound[site * size + other]
    if (gap >= gaps[count - 1]) continue
    let place = count - 1
    for (; place > 0 && gaps[place - 1] > gap; place--) {
      gaps[place] = gaps[place - 1]
      list[place] = list[place - 1]
    }
    gaps[place] = gap
    list[place] = other
  }
}

function typicalLeg(
  { outbound, neighbours, neighbourCount, noWay, fromDepot }: Distances,
  size: number,
  served: number[],
) {
  const mean = (lengths: number[]) => lengths.reduce((total, length) => total + length / lengths.length, 0)
  const nearby = served.flatMap((site) => {
    const nearest = neighbours.subarray(site * neighbourCount, (site + 1) * neighbourCount)
    return Array.from(nearest.subarray(1, TYPICAL_NEIGHBOURS + 1), (other) => outbound[site * size + other])
  })
  const radius = mean(served.map((site) => fromDepot[site]).filter((length) => length < noWay))
  // Customers may share one point, even with the depot, and the scale must still be positive.
  return Math.max(mean(nearby.filter((length) => length < noWay)), radius / 200) || 1
}
