import { statSync } from 'node:fs'
import { join } from 'node:path'
import { InputError } from '../../domain/input-error'
import { ROAD_PROFILES } from '../../domain/model'
import type { Manifest } from '../../maps/manifest'
import { MAP_FILES } from '../../maps/map-files'
import { removeFolder } from '../../maps/map-store'
import { storageCause } from '../../store/storage-errors'
import { Failure } from '../../wire/failure'
import { Questioner } from '../../wire/questions'
import type { Context, Task } from '../context'
import type { MapInput, MapQuestions } from './process'

export type Built = Pick<Manifest, 'dataDate' | 'area' | 'roads' | 'addresses'>
type Builder = Questioner<MapQuestions>

/** With more segments, memory is scarcer than time, and preparing a vehicle is too slow to leave until Plan. */
const LARGE_MAP_SEGMENTS = 200_000

const stopped = (how: string) =>
  new InputError(
    `Building the map stopped (${how}), most likely for lack of memory. Use a smaller extract, or a routing server.`,
  )

/** Builds in a new folder, and then lets `keep` take from it. Nothing else stays, whatever happens. */
export async function buildInFolder<Result>(
  context: Context,
  input: MapInput,
  task: Task,
  keep: (built: Built, folder: string) => Result,
): Promise<Result> {
  const builders: Builder[] = []
  const start = () => builders[builders.push(new Questioner(context.startProcess('maps-process'), stopped)) - 1]
  let folder: string | undefined
  // When Splitload quits, the code that awaits the builders never runs.
  const clear = () => folder && removeFolder(folder)
  process.once('exit', clear)
  try {
    folder = context.maps.createWorkFolder()
    const built = await runSteps(start, input, folder, task).finally(() =>
      Promise.all(builders.map((each) => each.end())),
    )
    return keep(built, folder)
  } catch (error) {
    const cause = storageCause(error)
    throw cause ? new Failure('storage', `The map cannot be stored: ${cause}.`, { cause: error }) : error
  } finally {
    process.off('exit', clear)
    clear()
  }
}

/** Ending a process is the only sure way to get its memory back, so each large step has its own. */
async function runSteps(start: () => Builder, input: MapInput, folder: string, task: Task): Promise<Built> {
  const [reader, ranker] = [start(), start()]
  const { segments, clipped, dataDate } = await reader.ask('read', { input, folder }, task)
  const isLarge = segments > LARGE_MAP_SEGMENTS

  const finishing = reader.ask('finish', undefined, task).finally(() => reader.end())
  if (isLarge) await finishing
  const onceFinished: Task = { ...task, onProgress: (...progress) => reader.isAlive || task.onProgress(...progress) }
  const [counts] = await Promise.all([finishing, segments > 0 && ranker.ask('rank', folder, onceFinished)])
  await ranker.end()
  for (const profile of isLarge ? ROAD_PROFILES : []) {
    const preparer = start()
    await preparer.ask('prepare', { folder, profile }, task)
    await preparer.end()
  }

  const sizesOf = (...files: string[]) =>
    Object.fromEntries(files.map((file) => [file, statSync(join(folder, file)).size]))
  return {
    dataDate,
    area: clipped && 'keep' in input ? input.keep : undefined,
    roads: segments > 0 ? { files: sizesOf(MAP_FILES.roads, MAP_FILES.hierarchy, MAP_FILES.drawing) } : undefined,
    addresses: counts?.streets ? { ...counts, files: sizesOf(MAP_FILES.addresses) } : undefined,
  }
}
