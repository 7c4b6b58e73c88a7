import { join } from 'node:path'
import { avoidsFerries, checkVehicle, fullVehicle } from '../../domain/roads/roads'
import type { ExtractSource, RoadDistanceSource } from '../../domain/roads/roads'
import { mapTitleOf } from '../../domain/roads/stored-map'
import { OsrmClient } from '../../roads/osrm/client'
import { OsrmSource } from '../../roads/osrm/source'
import type { RoadSource } from '../../roads/source'
import { StoredRoadCache } from '../../store/road-cache'
import { RoadCacheFile } from '../../store/road-cache-file'
import type { Context, Task } from '../context'
import { mapWithRoads } from '../maps/open-roads'

// Not in the main database, so the command line can use it and still leave the scenarios alone.
export const openCacheFile = (context: Context): RoadCacheFile =>
  new RoadCacheFile(join(context.dataDir, 'roads', 'cache.sqlite'))

/** It has no cache, as it measures a table about as fast as one could be read back. */
async function builtInEngine(context: Context, source: ExtractSource, task: Task): Promise<RoadSource> {
  checkVehicle(source)
  const name = context.hostKind === 'command-line' ? source.name : mapTitleOf(source)
  const { folder, builtAt, area } = await mapWithRoads(context, source.networkId, name, task)
  const setting = {
    map: { folder, name, builtAt },
    vehicle: { ...fullVehicle(source), avoidFerries: avoidsFerries(source) },
  }
  return {
    name,
    area,
    table: (places, depots, task) => context.roadEngines.ask('table', { ...setting, places, depots }, task),
    shapes: (legs, depots, task) => context.roadEngines.ask('shapes', { ...setting, legs, depots }, task),
  }
}

/** Opens a source for the duration of `work`. */
export async function withRoads<Result>(
  context: Context,
  setting: RoadDistanceSource,
  task: Task,
  work: (source: RoadSource) => Promise<Result>,
): Promise<Result> {
  if (setting.kind === 'roads') return work(await builtInEngine(context, setting, task))
  const client = new OsrmClient(setting)
  const file = openCacheFile(context)
  try {
    return await work(new OsrmSource(client, new StoredRoadCache(file, client.key)))
  } finally {
    file.close()
  }
}
