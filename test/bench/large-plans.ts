import { sitesOf, straightDistance } from '../../src/domain/model'
import { Random } from '../../src/domain/random'
import { planOf } from '../support/days'

/** A plan that takes the customers as they come, since these measurements do not depend on its quality. */
export function planInTurn(day, stopsPerRoute) {
  const stops = [...Map.groupBy(day.orders, (order) => order.customer).values()]
  const routes = Array.from({ length: Math.ceil(stops.length / stopsPerRoute) }, (_, route) =>
    stops.slice(route * stopsPerRoute, (route + 1) * stopsPerRoute).flatMap((orders) => orders.map(({ id }) => id)),
  )
  const search = { algorithm: 'ruin-recreate', seed: 1, iterations: 1, seconds: 1 }
  return { day, plan: planOf(day, ...routes), minimumVehicles: 1, search }
}

/** In whole metres and tenths of a second, as roads give them. The noise makes it harder to compress than real roads. */
export function roadTable(sites, seed = 1) {
  const random = new Random(seed)
  const size = sites.length
  const [distances, minutes] = [new Float64Array(size ** 2), new Float64Array(size ** 2)]
  for (const [from, a] of sites.entries())
    for (const [to, b] of sites.entries()) {
      const metres = Math.round(straightDistance(a.position, b.position) * (1200 + 300 * random.next()))
      distances[from * size + to] = metres / 1000
      minutes[from * size + to] = Math.round(metres * (0.5 + 0.3 * random.next())) / 600
    }
  return { sites: sites.map(({ id }) => id), distances, minutes }
}

export const onRoads = (day) => ({ ...day, source: { kind: 'roads', name: 'region.osm.pbf', networkId: 'region' } })

export const withRoadTable = (planned) => ({
  ...planned,
  day: onRoads(planned.day),
  table: roadTable(sitesOf(planned.day)),
})
