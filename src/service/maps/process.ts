// The process that builds a map, in a folder of its own.
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { addressCollector } from '../../addresses/build/address-collector'
import { ROAD_PROFILES, type GeoBox } from '../../domain/model'
import { fullVehicle } from '../../domain/roads/roads'
import { drawingCollector } from '../../maps/drawing/drawing-collector'
import type { Collector } from '../../maps/extract/elements'
import type { Extract } from '../../maps/extract/faults'
import { readExtract } from '../../maps/extract/read-extract'
import type { Manifest } from '../../maps/manifest'
import { MAP_FILES } from '../../maps/map-files'
import { readValhallaTiles } from '../../maps/valhalla/read-tiles'
import { indexedGraphOf } from '../../roads/engine/prepare'
import { StoredRoads } from '../../roads/engine/stored-roads'
import { RoadCollector } from '../../roads/graph/collector'
import { answerQuestions, type Report } from '../../wire/questions'

/** On a map with more segments, preparing a vehicle takes long enough to do it before the user presses Plan. */
const LARGE_MAP_SEGMENTS = 200_000

/** Each stage's message, and the rough shares of the time at which it starts and ends. */
const STAGES = {
  reading: ['Reading the map', 0, 0.4],
  addresses: ['Sorting the addresses', 0.4, 0.45],
  drawing: ['Drawing the streets', 0.45, 0.55],
  joining: ['Joining the roads', 0.55, 0.62],
  ranking: ['Ranking the roads', 0.62, 0.85],
  vehicles: ['Preparing for vans and trucks', 0.85, 1],
} as const

function stage(report: Report, name: keyof typeof STAGES): (fraction: number) => void {
  const [message, start, end] = STAGES[name]
  report(message, start)
  return (fraction) => report(message, start + fraction * (end - start))
}

const filesIn = (folder: string, ...names: string[]) =>
  Object.fromEntries(names.map((name) => [name, statSync(join(folder, name)).size]))

async function collectRoads(folder: string, feed: (collectors: Collector[]) => unknown, report: Report) {
  const roads = new RoadCollector()
  const drawing = drawingCollector(join(folder, MAP_FILES.drawing))
  await feed([roads, drawing])
  drawing.finish(stage(report, 'drawing'))
  stage(report, 'joining')
  return indexedGraphOf(roads)
}

/** Undefined if what `feed` reads has no roads. */
async function buildRoads(...request: Parameters<typeof collectRoads>): Promise<Manifest['roads']> {
  const [folder, , report] = request
  const graph = await collectRoads(...request)
  if (!graph) return undefined
  const roads = StoredRoads.write(folder, graph, stage(report, 'ranking'))
  if (graph.metres.length > LARGE_MAP_SEGMENTS) {
    const onProgress = stage(report, 'vehicles')
    ROAD_PROFILES.forEach((profile, done) =>
      roads.routerFor({ ...fullVehicle({ profile }), avoidFerries: false }, () =>
        onProgress(done / ROAD_PROFILES.length),
      ),
    )
  }
  return { files: filesIn(folder, MAP_FILES.roads, MAP_FILES.hierarchy, MAP_FILES.drawing) }
}

const questions = {
  async build({ extract, folder, keep }: { extract: Extract; folder: string; keep?: GeoBox }, report: Report) {
    const built: Pick<Manifest, 'dataDate' | 'area' | 'roads' | 'addresses'> = {}
    async function feed(others: Collector[]) {
      const addresses = addressCollector(join(folder, MAP_FILES.addresses))
      const read = await readExtract(extract, [...others, addresses], { keep, onProgress: stage(report, 'reading') })
      const counts = addresses.finish({ name: extract.name, origin: '' }, stage(report, 'addresses'))
      built.dataDate = read.dataDate
      if (read.clipped) built.area = keep
      if (counts.streets > 0) built.addresses = { ...counts, files: filesIn(folder, MAP_FILES.addresses) }
    }
    built.roads = await buildRoads(folder, feed, report)
    return built
  },

  convert: ({ tiles, folder }: { tiles: string[]; folder: string }, report: Report) =>
    buildRoads(folder, (collectors) => readValhallaTiles(tiles, collectors, stage(report, 'reading')), report),
}

export type MapQuestions = typeof questions

answerQuestions(questions)
