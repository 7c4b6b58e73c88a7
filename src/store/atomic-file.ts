import { randomUUID } from 'node:crypto'
import type { Stats } from 'node:fs'
import { access, constants, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { codeOf, Failure } from '../wire/failure'
import { storageCause } from './storage-errors'

const HELD = 'it is open in another program, such as Excel, or is read-only. Close it there, or choose another name'

const refusal = (path: string, cause: string) => new Failure('storage', `${path} cannot be written: ${cause}.`)

async function explained(path: string, work: (existing?: Stats) => Promise<void>): Promise<void> {
  try {
    await work(await stat(path).catch(() => undefined))
  } catch (error) {
    const cause = storageCause(error)
    throw cause ? refusal(path, cause) : error
  }
}

/** Checks for the usual write errors, without writing anything. */
export const checkWritable = (path: string): Promise<void> =>
  explained(path, async (existing) => {
    if (existing?.isDirectory()) throw refusal(path, 'it is a folder')
    await access(existing ? path : join(dirname(path), '/'), constants.W_OK)
  })

/** Afterwards the file holds all the new bytes, or is as it was. */
export const writeAtomically = (path: string, bytes: Uint8Array | string): Promise<void> =>
  explained(path, async (existing) => {
    // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
    if (existing && !existing.isFile()) await writeFile(path, bytes)
    else await replace(existing ? await realpath(path) : path, bytes, existing?.mode)
  })

async function replace(path: string, bytes: Uint8Array | string, mode?: number): Promise<void> {
  const temporary = join(dirname(path), `.splitload-${randomUUID()}.part`)
  const file = await open(temporary, 'wx', mode)
  try {
    try {
      await file.writeFile(bytes)
      await file.sync()
    } finally {
      await file.close()
    }
    await rename(temporary, path).catch((error) => {
      // The folder has just taken a new file, so it is the old file that Windows will not let go.
      throw ['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error)) ? refusal(path, HELD) : error
    })
  } catch (error) {
    await rm(temporary, { force: true })
    throw error
  }
}
