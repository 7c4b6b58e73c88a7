import { sitesOf, straightDistance, type Day, type TravelTable } from '../model'
import { USUAL_DETOUR } from './roads'

/** Lets a plan be shown when its own distances are lost. A site without a position is no distance from any. */
export function estimatedTable(day: Day): TravelTable {
  const sites = sitesOf(day)
  const distances = new Float64Array(sites.length ** 2)
  sites.forEach(({ position: from }, row) =>
    sites.forEach(({ position: to }, column) => {
      if (from && to) distances[row * sites.length + column] = USUAL_DETOUR * straightDistance(from, to)
    }),
  )
  return { sites: sites.map(({ id }) => id), distances, isEstimate: true }
}
