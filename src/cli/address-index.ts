import { basename } from 'node:path'
import { withContext } from './context'
import { EXIT } from './output'
import { ProgressNotes } from './progress'

/** The index for --addresses, which is built on first use and kept in the data folder. */
export async function indexPathsFor(flags: {
  addresses?: string
  dataDir?: string
  quiet?: boolean
}): Promise<string[] | undefined> {
  const path = flags.addresses
  if (path === undefined) return undefined
  const { buildMap } = await import('../service/maps/build-map')
  const { indexPathOf } = await import('../service/addresses/indexes')
  const progress = new ProgressNotes(flags.quiet ?? false)
  const stop = new AbortController()
  const interrupt = () => stop.abort()
  process.on('SIGINT', interrupt)
  try {
    const map = await withContext(flags.dataDir, (context) =>
      buildMap(
        context,
        { extract: { path, name: basename(path) }, needs: 'addresses' },
        {
          signal: stop.signal,
          onProgress: (message, fraction) => progress.show({ phase: 'distances', message, fraction }),
        },
      ),
    )
    return [indexPathOf(map)]
  } finally {
    progress.end()
    process.off('SIGINT', interrupt)
    if (stop.signal.aborted) process.exit(EXIT.interrupted)
  }
}
