import { boxAround, boxHolds, isGeo, sitesOf, type Day, type GeoBox, type GeoPosition, type Site } from '../model'

export const MAP_ID = /^[0-9a-f]{16}$/

/** What is kept of an OpenStreetMap extract: its roads, its addresses and what is needed to draw it. */
export interface StoredMap {
  /** From the extract's content, so it is the same on every computer. */
  id: string
  /** The extract's file name. */
  name: string
  /** The place that it shows, such as "Bavaria". */
  title: string
  /** ISO 8601. */
  builtAt: string
  /** The moment that its data shows, if the extract says. */
  dataDate?: string
  /** Its size on disk. */
  bytes: number
  hasRoads: boolean
  addresses?: { houses: number; streets: number }
  /** Set when only this part of a very large extract was kept. */
  area?: GeoBox
  /** Where it can be downloaded again, by the id in the provider's index. */
  region?: string
  /** The maps that it has updated. Days that name one of those use this one. */
  replaces: string[]
}

export const answersTo = (map: Pick<StoredMap, 'id' | 'replaces'>, id: string): boolean =>
  map.id === id || map.replaces.includes(id)

/** "bayern-latest.osm.pbf" and "Bayern_261224.osm.pbf" both give "Bayern". */
export function titleOfExtract(fileName: string): string {
  const stem = fileName.replace(/(\.osm)?( \(\d+\))?\.pbf$/i, '').replace(/[-_](latest|\d{6,8})$/, '')
  return stem.replace(/[-_]+/g, ' ').replace(/(^| )\p{Ll}/gu, (start) => start.toUpperCase()) || fileName
}

/** A day from the command line or from an earlier release names its map by the extract's file. */
export const mapTitleOf = ({ name }: { name: string }): string => (/\.pbf$/i.test(name) ? titleOfExtract(name) : name)

/** Covers most firms' rounds, so that a new customer seldom means reading the extract again. */
const KM_ROUND_DEPOT = 100
/** The best way between two stops can lie well outside the box that holds them. */
const KM_ROUND_STOP = 30

/** The part of a very large extract to keep. The first position is the depot. It never shrinks from `before`. */
export function areaToKeep([depot, ...stops]: GeoPosition[], before?: GeoBox): GeoBox {
  const boxes = [
    boxAround([depot], KM_ROUND_DEPOT),
    boxAround([depot, ...stops], KM_ROUND_STOP),
    ...(before ? [before] : []),
  ]
  return boxAround(
    boxes.flatMap(({ south, west, north, east }) => [
      { latitude: south, longitude: west },
      { latitude: north, longitude: east },
    ]),
  )
}

export const covers = ({ area }: Pick<StoredMap, 'area'>, position: GeoPosition): boolean =>
  !area || boxHolds(area, position)

export const sitesOutside = (map: StoredMap, day: Day): Site[] =>
  sitesOf(day).filter(({ position }) => position && isGeo(position) && !covers(map, position))
