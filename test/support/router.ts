import { fullVehicle } from '../../src/domain/roads/roads'
import { readExtract } from '../../src/maps/extract/read-extract'
import { Costs } from '../../src/roads/engine/costs'
import { indexedGraphOf, prepare } from '../../src/roads/engine/prepare'
import { Router } from '../../src/roads/engine/router'
import { RoadCollector } from '../../src/roads/graph/collector'
import { contract } from '../../src/roads/hierarchy/contract'
import { rankStates } from '../../src/roads/hierarchy/order'
import { tempFile } from './temp'

export const vehicleOf = ({ avoidFerries = false, ...size } = {}) => ({ ...fullVehicle(size), avoidFerries })

/** The engine on an extract, without its process and its files. */
export async function engineOn(bytes) {
  const collector = new RoadCollector()
  await readExtract({ path: tempFile('map.osm.pbf', bytes), name: 'map.osm.pbf' }, [collector])
  const graph = indexedGraphOf(collector)
  const hierarchy = contract(
    graph,
    rankStates(graph, () => {}),
  )
  function forVehicle(vehicle) {
    const costs = new Costs(graph, vehicleOf(vehicle))
    const prepared = prepare(graph, hierarchy, costs)
    return { costs, prepared, router: new Router(graph, costs, prepared) }
  }
  return { graph, forVehicle }
}
