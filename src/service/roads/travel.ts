import { depotsOf, type Day, type LegShapes, type Plan, type Site } from '../../domain/model'
import { followsRoads, legsWithoutShape, type RoadDistanceSource } from '../../domain/roads/roads'
import { roadShapes } from '../../roads/road-shapes'
import { roadTravel, type RoadTravel } from '../../roads/road-travel'
import { loadTable } from '../../store/travel-tables'
import type { Context, Task } from '../context'
import { withRoads } from './sources'

/** The day's distances from its own source. If that fails, so does this: there is no falling back. */
export async function resolveTravel(context: Context, day: Day, task: Task): Promise<Partial<RoadTravel>> {
  task.signal.throwIfAborted()
  const { source } = day
  if (source.kind === 'straight') return {}
  if (source.kind === 'matrix') return { table: loadTable(context.database(), source.tableId) }
  return withRoads(context, source, task, (roads) => roadTravel(day, roads, task))
}

export const shapesOfLegs = (
  context: Context,
  { source, legs, depots }: { source: RoadDistanceSource; legs: [Site, Site][]; depots: Site[] },
  task: Task,
): Promise<LegShapes> => withRoads(context, source, task, (roads) => roadShapes(legs, depots, roads, task))

export async function resolveShapes(
  context: Context,
  day: Day,
  plan: Plan,
  task: Task,
): Promise<LegShapes | undefined> {
  const { source } = day
  if (!followsRoads(source)) return undefined
  return shapesOfLegs(context, { source, legs: legsWithoutShape(day, plan), depots: depotsOf(day) }, task)
}
