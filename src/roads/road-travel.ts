import { depotsOf, siteLabel, sitesOf, type Day, type Site, type TravelTable } from '../domain/model'
import { InputError } from '../domain/input-error'
import { MAX_ROAD_CUSTOMERS } from '../domain/roads/roads'
import { placeKey } from '../domain/roads/road-cache'
import { geoPositionOf } from './positions'
import { Reach } from './reach'
import type { RoadSource, Task } from './source'

export interface RoadTravel {
  table: TravelTable
  /** As [customer id, why]. */
  unreachable: [string, string][]
  warnings: string[]
}

const METRES_PER_KM = 1000
const TENTHS_PER_MINUTE = 600

/** Road distances and driving times between all the sites of a day. */
export async function roadTravel(day: Day, source: RoadSource, task: Task): Promise<RoadTravel> {
  if (day.customers.length > MAX_ROAD_CUSTOMERS)
    throw new InputError(
      `Road distances are limited to ${MAX_ROAD_CUSTOMERS} customers, and this day has ${day.customers.length}. ` +
        'Plan it region by region, or use straight lines.',
    )
  const sites = sitesOf(day)
  const places = new Map(sites.map(geoPositionOf).map((position) => [placeKey(position), position]))
  const numbers = new Map([...places.keys()].map((key, number) => [key, number]))
  const measured = await source.table([...places.values()], depotsOf(day).map(geoPositionOf), task)

  const placeOfSite = new Map<Site, number>()
  for (const site of sites) {
    const place = numbers.get(placeKey(geoPositionOf(site)))!
    if (measured.nearRoad[place]) placeOfSite.set(site, place)
  }
  const reach = new Reach(day, placeOfSite, (from, to) => measured.metres[from * places.size + to] >= 0, source)
  reach.checkDepots()

  const placeOf = Int32Array.from(sites, (site) => placeOfSite.get(site) ?? -1)
  const table = {
    sites: sites.map((site) => site.id),
    distances: bySite(placeOf, measured.metres, METRES_PER_KM),
    minutes: bySite(placeOf, measured.tenths, TENTHS_PER_MINUTE),
  }
  const walks = sites.map((site, at) => ({ site, metres: measured.walks?.[placeOf[at]] ?? 0 }))
  return { table, unreachable: reach.unreachable(), warnings: walkWarnings(walks) }
}

function walkWarnings(walks: { site: Site; metres: number }[]): string[] {
  const long = walks.filter(({ metres }) => metres > 0).sort((a, b) => b.metres - a.metres)
  if (long.length === 0) return []
  const [name, metres] = [siteLabel(long[0].site), 10 * Math.round(long[0].metres / 10)]
  return [
    long.length === 1
      ? `The vehicle cannot use the road at ${name}, so it stops ${metres} m away.`
      : `The vehicle cannot use the roads at ${long.length} places, so it stops some way off. The furthest is ${name}, at ${metres} m.`,
  ]
}

/** A site off the map has a negative place. */
function bySite(placeOf: Int32Array, byPlace: Int32Array, perUnit: number): Float64Array {
  const [sites, places] = [placeOf.length, Math.sqrt(byPlace.length)]
  const values = new Float64Array(sites * sites)
  for (let row = 0; row < sites; row++)
    for (let column = 0; column < sites; column++) {
      const value = placeOf[row] < 0 || placeOf[column] < 0 ? -1 : byPlace[placeOf[row] * places + placeOf[column]]
      if (row !== column) values[row * sites + column] = value < 0 ? Infinity : value / perUnit
    }
  return values
}
