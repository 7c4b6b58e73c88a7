// The road engine's process. A large map fills a gigabyte, and a large table blocks it for seconds.
import { InputError } from '../domain/input-error'
import type { GeoPosition } from '../domain/model'
import { answerQuestions, type Report } from '../wire/questions'
import type { Router } from './engine/router'
import { StoredRoads } from './engine/stored-roads'
import { DamagedFile } from './graph/array-file'
import type { Vehicle } from './profile/vehicle'
import { MEASURING, shapeOf, type Leg } from './source'

export interface Setting {
  /** `builtAt` tells a rebuilt map from the one that was in its folder before. */
  map: { folder: string; name: string; builtAt: string }
  vehicle: Vehicle
}

type Request = Setting & { depots: GeoPosition[] }

let loaded: { key: string; router: Router } | undefined

async function routerFor({ map, vehicle }: Setting, report: Report): Promise<Router> {
  const key = JSON.stringify([map, vehicle])
  if (loaded?.key === key) return loaded.router
  loaded = undefined
  report('Opening the map')
  try {
    const roads = await StoredRoads.open(map.folder)
    const router = await roads.routerFor(vehicle, () => report('Preparing the map for the vehicle'))
    return (loaded = { key, router }).router
  } catch (error) {
    if (!(error instanceof DamagedFile)) throw error
    const message = `The stored roads of ${map.name} are damaged. Remove the map under Distances, and add it again.`
    throw new InputError([{ severity: 'error', field: 'source', message }])
  }
}

const questions = {
  async table(request: Request & { places: GeoPosition[] }, report: Report) {
    const router = await routerFor(request, report)
    return router.table(request.places, request.depots, (done) => report(MEASURING, done))
  },

  async shapes(request: Request & { legs: Leg[] }, report: Report) {
    const router = await routerFor(request, report)
    return router.ways(request.legs, request.depots).map((way) => way && shapeOf(way))
  },
}

export type RoadQuestions = typeof questions

answerQuestions(questions)
