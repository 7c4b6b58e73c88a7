import type { Command } from 'commander'
import { checkEnvironment } from '../service/environment'
import { addDataDirFlag, dataDirOf } from './context'
import { wholeNumber } from './flag-values'
import { print } from './output'

interface ServeFlags {
  port?: number
  dataDir?: string
}

export function addServeCommand(program: Command): void {
  const command = program
    .command('serve')
    .description('serve the app to a browser on this machine, and print its address')
    .option('--port <n>', 'the port on 127.0.0.1 (default: any free one)', wholeNumber(0, 65535))
    .action(async (flags: ServeFlags) => void (await serveApp(flags)))
  addDataDirFlag(command, "where scenarios and plans are kept (default: the desktop app's folder)")
}

/** Serves until the process is told to end, and returns the address. */
export async function serveApp({ port = 0, dataDir }: ServeFlags): Promise<string> {
  checkEnvironment()
  const { serve } = await import('../server/server')
  const server = await serve({ port, dataDir: dataDirOf(dataDir) })
  let closing: Promise<void> | undefined
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => (closing ??= server.close().then(() => process.exit())))
  await print(`${server.url}\n`)
  return server.url
}
