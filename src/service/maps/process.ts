// The steps of building a map, in a folder of its own. `builder.ts` spreads them over several of these processes.
import { join } from 'node:path'
import { addressCollector, type AddressCollector } from '../../addresses/build/address-collector'
import type { GeoBox } from '../../domain/model'
import { fullVehicle } from '../../domain/roads/roads'
import { drawingCollector, type DrawingCollector } from '../../maps/drawing/drawing-collector'
import type { Extract } from '../../maps/extract/faults'
import { readExtract, type ExtractSummary } from '../../maps/extract/read-extract'
import { MAP_FILES } from '../../maps/map-files'
import { readValhallaTiles } from '../../maps/valhalla/read-tiles'
import { StoredRoads } from '../../roads/engine/stored-roads'
import { RoadCollector } from '../../roads/graph/collector'
import type { Profile } from '../../roads/profile/vehicle'
import { answerQuestions, type Report } from '../../wire/questions'

export type MapInput = { extract: Extract; keep?: GeoBox } | { tiles: string[] }

/** Each stage's message, and the rough shares of the time at which it starts and ends. */
const STAGES = {
  reading: ['Reading the map', 0, 0.45],
  joining: ['Joining the roads', 0.45, 0.5],
  addresses: ['Sorting the addresses', 0.5, 0.55],
  drawing: ['Drawing the streets', 0.55, 0.6],
  ranking: ['Ranking the roads', 0.6, 0.82],
  van: ['Preparing the map for vans', 0.82, 0.91],
  truck: ['Preparing the map for trucks', 0.91, 1],
} as const

function stage(report: Report, name: keyof typeof STAGES): (fraction: number) => void {
  const [message, start, end] = STAGES[name]
  report(message, start)
  return (fraction) => report(message, start + fraction * (end - start))
}

let drawing: DrawingCollector | undefined
let addresses: AddressCollector | undefined

const questions = {
  /** Stores the graph, unless it has no segments. The addresses and the drawing wait for `finish`. */
  async read({ input, folder }: { input: MapInput; folder: string }, report: Report) {
    const roads = new RoadCollector()
    const onProgress = stage(report, 'reading')
    let summary: ExtractSummary = { clipped: false }
    drawing = drawingCollector(join(folder, MAP_FILES.drawing))
    if ('tiles' in input) readValhallaTiles(input.tiles, [roads, drawing], onProgress)
    else {
      const { extract, keep } = input
      addresses = addressCollector(join(folder, MAP_FILES.addresses))
      summary = await readExtract(extract, [roads, drawing, addresses], { keep, onProgress })
    }
    stage(report, 'joining')
    return { ...summary, segments: StoredRoads.write(folder, roads) }
  },

  finish(_: undefined, report: Report) {
    const counts = addresses?.finish(stage(report, 'addresses'))
    drawing?.finish(stage(report, 'drawing'))
    return counts
  },

  async rank(folder: string, report: Report) {
    const roads = await StoredRoads.open(folder)
    roads.writeHierarchy(stage(report, 'ranking'))
  },

  async prepare({ folder, profile }: { folder: string; profile: Profile }, report: Report) {
    const roads = await StoredRoads.open(folder)
    await roads.routerFor({ ...fullVehicle({ profile }), avoidFerries: false }, () => stage(report, profile))
  },
}

export type MapQuestions = typeof questions

answerQuestions(questions)
