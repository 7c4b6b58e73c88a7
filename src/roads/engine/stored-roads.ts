import { statSync } from 'node:fs'
import { mkdir, readdir, rename, rm, utimes } from 'node:fs/promises'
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

  static async open(folder: string): Promise<StoredRoads> {
    return new StoredRoads(folder, await readArrayFile(join(folder, MAP_FILES.roads)))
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

  async routerFor(vehicle: Vehicle, onPreparing: () => void): Promise<Router> {
    const costs = new Costs(this.graph, vehicle)
    const path = join(this.folder, MAP_FILES.vehicles, `${costs.fingerprint()}.bin`)
    let prepared = await readArrayFile<Preparation>(path).catch(ignoreDisk)
    if (prepared) await utimes(path, new Date(), new Date()).catch(ignoreDisk)
    else {
      onPreparing()
      prepared = prepare(this.graph, await readArrayFile<Hierarchy>(join(this.folder, MAP_FILES.hierarchy)), costs)
      await this.keep(path, prepared).catch(ignoreDisk)
    }
    return new Router(this.graph, costs, prepared)
  }

  private async keep(path: string, prepared: Preparation): Promise<void> {
    const folder = join(this.folder, MAP_FILES.vehicles)
    const unfinished = `${path}.${process.pid}`
    // Not recursive, which would bring back a map that was removed meanwhile.
    await mkdir(folder).catch(ignoreDisk)
    const others = (await readdir(folder)).map((name) => join(folder, name))
    others.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)
    for (const old of others.slice(VEHICLES_KEPT - 1)) await rm(old)
    try {
      writeArrayFile(unfinished, prepared)
      await rename(unfinished, path)
    } finally {
      await rm(unfinished, { force: true })
    }
  }
}

/** A disk that refuses a vehicle's file, or has damaged it, only makes planning slower. */
function ignoreDisk(error: unknown): undefined {
  if (!codeOf(error) && !(error instanceof DamagedFile)) throw error
}
