import type { Day, DistanceSource } from '../../domain/model'
import { mapTitleOf } from '../../domain/roads/stored-map'
import type { Choice } from '../ui/forms/choice'
import { formatNumber } from '../ui/format'

export const SOURCE_CHOICES: Choice<DistanceSource['kind']>[] = [
  { value: 'straight', label: 'Straight lines', hint: 'Rough, or as estimated road km.' },
  { value: 'roads', label: 'Map', hint: 'Real roads, on this computer.' },
  { value: 'osrm', label: 'Routing server', hint: 'Real roads, for a team.' },
  { value: 'matrix', label: 'Matrix file', hint: 'Your own table of distances.' },
]

function sourceName(source: DistanceSource): string {
  if (source.kind === 'straight') return (source.detour ?? 1) > 1 ? 'estimated road km' : 'straight lines'
  if (source.kind === 'osrm') return `the roads of ${source.url.split('?')[0]}`
  return source.kind === 'roads' ? `the map of ${mapTitleOf(source)}` : `the distances of ${source.name}`
}

/** `switching` is set while another source is chosen but not yet complete. */
export const describeSource = (source: DistanceSource, switching = false): string =>
  switching ? `This day is still planned on ${sourceName(source)}.` : `This day is planned on ${sourceName(source)}.`

const NAMES_SHOWN = 5

export interface MatrixCoverage {
  hasDepot: boolean
  /** The customers and further depots that have no row, as a phrase; empty when all have one. */
  missing: string
  /** Rows that belong to no customer, one of which may be the depot under another name. */
  spare: string[]
}

export function matrixCoverage({ depot, otherDepots = [], customers }: Day, sites: string[]): MatrixCoverage {
  const places = [...otherDepots, ...customers]
  const rows = new Set(sites)
  const ids = new Set(places.map(({ id }) => id))
  const missing = [...ids].filter((id) => !rows.has(id))
  const more = missing.length > NAMES_SHOWN ? ` and ${formatNumber(missing.length - NAMES_SHOWN)} more` : ''
  return {
    hasDepot: rows.has(depot.id),
    missing: missing.slice(0, NAMES_SHOWN).join(', ') + more,
    spare: sites.filter((site) => !ids.has(site)),
  }
}
