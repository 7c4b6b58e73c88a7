import { isGeo, sitesOf, type Day } from '../model'

export const PLAN_FORMATS = ['table', 'json', 'csv', 'xlsx', 'geojson', 'gpx', 'loading-list'] as const
export type PlanFormat = (typeof PLAN_FORMATS)[number]

/** `semicolon` also writes decimal commas, as Excel expects wherever it separates with semicolons. */
export const CSV_STYLES = ['comma', 'semicolon'] as const
export type CsvStyle = (typeof CSV_STYLES)[number]

export const SCENARIO_EXTENSION = '.splitload'
/** A little under what the loopback host takes in one call. */
export const SCENARIO_MAX_MB = 180

export interface ExportOptions {
  /** Absent: every vehicle, and the unassigned orders. */
  vehicle?: number
  csvStyle?: CsvStyle
  /** Heads the formats that have a heading. */
  title?: string
}

export interface ExportedFile {
  fileName: string
  bytes: Uint8Array
}

/** Why this day cannot be written in this format, or undefined when it can. */
export function formatFault(day: Day, format: PlanFormat): string | undefined {
  if (format !== 'geojson' && format !== 'gpx') return undefined
  const sites = sitesOf(day)
  const offGlobe = sites.filter(({ position }) => !position || !isGeo(position))
  if (offGlobe.length === 0) return undefined
  const needs = `${format === 'gpx' ? 'GPX' : 'GeoJSON'} needs latitude and longitude`
  if (offGlobe.length < sites.length) return `${needs}, and "${offGlobe[0].id}" has none.`
  return `${needs}, but this day has ${offGlobe[0].position ? 'x and y' : 'only a matrix'}.`
}

export const PAPERS = ['a4', 'letter'] as const
export const LOADING_LISTS = ['below', 'own-page', 'none'] as const
export const NAVIGATION_CODES = ['none', 'trip', 'stop'] as const
export const NAVIGATION_APPS = ['google', 'apple', 'waze', 'amap', 'baidu'] as const
export type NavigationApp = (typeof NAVIGATION_APPS)[number]

/** The columns and the navigation app also hold for the drivers' phones. */
export interface PrintOptions {
  paper: (typeof PAPERS)[number]
  /** The dispatcher's page: all routes and the unassigned orders. */
  overview: boolean
  sketch: boolean
  loadingList: (typeof LOADING_LISTS)[number]
  codes: (typeof NAVIGATION_CODES)[number]
  /** Absent: the usual one for the system's language. */
  navigationApp?: NavigationApp
  /** The header of the carried column that names the article. Absent: guessed. Empty: none. */
  articleColumn?: string
  /** The headers of the carried columns that are not printed. */
  hiddenColumns: string[]
}
