import { basename } from 'node:path'
import { sitesOf, type Day, type DistanceSource, type RoadVehicle, type TravelTable } from '../../domain/model'
import type { InputProblem } from '../../domain/input-error'
import { checkVehicle } from '../../domain/roads/roads'
import { OsrmServer } from '../../roads/osrm/server'
import { geoPositionOf } from '../../roads/positions'
import type { Context, Task } from '../context'
import { buildMap } from '../maps/build-map'
import { readUserFile } from '../read-file'
import { readMatrix } from './matrix-file'

export interface SourceFlags {
  matrix?: string
  timeMatrix?: string
  osrm?: string
  roads?: string
  truckHeight?: number
  truckWeight?: number
  truckLength?: number
  profile?: RoadVehicle['profile']
  avoidFerries?: boolean
  detour?: number
  exportMatrix?: string
  exportTimeMatrix?: string
}

/** For a matrix it also returns the table, which is not stored: its `tableId` is set if the day is. */
export async function sourceFromFlags(
  context: Context,
  day: Day,
  flags: SourceFlags,
  task: Task,
): Promise<{ source: DistanceSource; table?: TravelTable; problems?: InputProblem[] }> {
  task.signal.throwIfAborted()
  if (flags.matrix) {
    const times = flags.timeMatrix ? await readUserFile(flags.timeMatrix) : undefined
    const { table, warnings } = await readMatrix(await readUserFile(flags.matrix), times)
    return { source: { kind: 'matrix', name: basename(flags.matrix), tableId: '' }, table, problems: warnings }
  }
  const ferries = flags.avoidFerries && { avoidFerries: true }
  if (flags.osrm) return { source: { kind: 'osrm', url: new OsrmServer(flags.osrm).url, ...ferries } }
  if (!flags.roads) return { source: { kind: 'straight', ...(flags.detour && { detour: flags.detour }) } }

  // A build can take minutes, so check the vehicle and the positions first.
  const { profile, truckHeight: height, truckWeight: weight, truckLength: length } = flags
  const vehicle = { profile, height, weight, length }
  checkVehicle(vehicle)
  const around = [day.depot, ...sitesOf(day)].map(geoPositionOf)
  const name = basename(flags.roads)
  context.roadEngines.startEarly()
  const { id, area } = await buildMap(context, { extract: { path: flags.roads, name }, needs: 'roads', around }, task)
  const message = 'This extract is very large, so only the area round the depot and the customers is used.'
  return {
    source: { kind: 'roads', name, networkId: id, ...vehicle, ...ferries },
    problems: area && [{ severity: 'warning', file: name, message }],
  }
}
