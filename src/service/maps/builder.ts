import { InputError } from '../../domain/input-error'
import { removeFolder } from '../../maps/map-store'
import { storageCause } from '../../store/storage-errors'
import { Failure } from '../../wire/failure'
import { Questioner } from '../../wire/questions'
import type { Context } from '../context'
import type { MapQuestions } from './process'

const stopped = (how: string) =>
  new InputError(
    `Building the map stopped (${how}), most likely for lack of memory. Use a smaller extract, or a routing server.`,
  )

/** Has a process build in a new folder, and then lets `keep` take from it. Nothing else stays, whatever happens. */
export async function withBuilder<Built, Result>(
  context: Context,
  build: (builder: Questioner<MapQuestions>, folder: string) => Promise<Built>,
  keep: (built: Built, folder: string) => Result,
): Promise<Result> {
  let folder: string | undefined
  // When Splitload quits, the code that awaits the builder never runs.
  const clear = () => folder && removeFolder(folder)
  process.once('exit', clear)
  try {
    folder = context.maps.createWorkFolder()
    const builder = new Questioner<MapQuestions>(context.startProcess('maps-process'), stopped)
    return keep(await build(builder, folder).finally(() => builder.end()), folder)
  } catch (error) {
    const cause = storageCause(error)
    throw cause ? new Failure('storage', `The map cannot be stored: ${cause}.`, { cause: error }) : error
  } finally {
    process.off('exit', clear)
    clear()
  }
}
