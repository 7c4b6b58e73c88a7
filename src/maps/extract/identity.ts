import { createHash } from 'node:crypto'
import { createReadStream, statSync } from 'node:fs'
import { resolve } from 'node:path'
import type { Extract } from './faults'

/** Changes whenever the file does, so that an unchanged one need not be read again. */
export function originOf({ path }: Extract): string {
  const { size, mtimeMs, ctimeMs } = statSync(path)
  return JSON.stringify([resolve(path), size, mtimeMs, ctimeMs])
}

export async function mapIdOf({ path }: Extract, signal: AbortSignal): Promise<string> {
  const hash = createHash('sha256')
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
    signal.throwIfAborted()
    hash.update(chunk)
  }
  return hash.digest('hex').slice(0, 16)
}
