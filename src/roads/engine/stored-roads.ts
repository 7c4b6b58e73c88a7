import { mkdirSync, readdirSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { MAP_FILES } from '../../maps/map-files'
import { codeOf } from '../../wire/failure'
import { DamagedFile, readArrayFile, writeArrayFile } from '../graph/array-file'
import type { RoadCollector } from '../graph/collector'
import { contract, type Hierarchy } from '../hierarchy/contract'
import { rankStates } from '../hierarchy/order'
import type { Vehicle } from '../profile/vehicle'
import { Costs } from './costs'
import { indexedGraphOf, prepare } from './prepare'
import { Router, type IndexedGraph, type Preparation } from './router'

/** Each takes about as much room as the roads themselves. */
const VEHICLES_KEPT = 3

/** The roads in a map's folder. What is prepared for a vehicle is kept beside them, and can always be made again. */
export class StoredRoads {
  private constructor(
    private readonly folder: string,
    readonly graph: IndexedGraph,
  ) {}

  static open(folder: string): StoredRoads {
    return new StoredRoads(folder, readArrayFile(join(folder, MAP_FILES.roads)))
  }

  /** Returns the number of segments. With none, nothing is written. */
  static write(folder: string, collected: RoadCollector): number {
    const graph = indexedGraphOf(collected)
    if (graph) writeArrayFile(join(folder, MAP_FILES.roads), graph)
    return graph?.metres.length ?? 0
  }

  writeHierarchy(onProgress: (fraction: number) => void): void {
    writeArrayFile(join(this.folder, MAP_FILES.hierarchy), contract(this.graph, rankStates(this.graph, onProgress)))
  }

  routerFor(vehicle: Vehicle, onPreparing: () => void): Router {
    const costs = new Costs(this.graph, vehicle)
    const path = join(this.folder, MAP_FILES.vehicles, `${costs.fingerprint()}.bin`)
    let prepared = withoutDisk(() => readArrayFile<Preparation>(path))
    if (prepared) withoutDisk(() => utimesSync(path, new Date(), new Date()))
    else {
      onPreparing()
      prepared = prepare(this.graph, readArrayFile<Hierarchy>(join(this.folder, MAP_FILES.hierarchy)), costs)
      this.keep(path, prepared)
    }
    return new Router(this.graph, costs, prepared)
  }

  private keep(path: string, prepared: Preparation): void {
    const folder = join(this.folder, MAP_FILES.vehicles)
    const unfinished = `${path}.${process.pid}`
    withoutDisk(() => {
      mkdirSync(folder)
    })
    withoutDisk(() => {
      const others = readdirSync(folder).map((name) => join(folder, name))
      others.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)
      for (const old of others.slice(VEHICLES_KEPT - 1)) rmSync(old)
      writeArrayFile(unfinished, prepared)
      renameSync(unfinished, path)
    })
    withoutDisk(() => rmSync(unfinished, { force: true }))
  }
}

/** Gives undefined if the disk refuses or the file is damaged, which only makes planning slower. */
function withoutDisk<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch (error) {
    if (!codeOf(error) && !(error instanceof DamagedFile)) throw error
    return undefined
  }
}
