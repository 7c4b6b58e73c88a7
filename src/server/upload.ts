import { createWriteStream } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import type { HeldFile } from '../service/uploads'
import { codeOf } from '../wire/failure'
import { HttpError } from './guard'

/** Streams a large file to a temporary folder. The name that the page gives is only a label, never part of a path. */
export async function receiveUpload(name: string, body: AsyncIterable<Buffer>): Promise<HeldFile> {
  const folder = await mkdtemp(join(tmpdir(), 'splitload-upload-'))
  // Tools tell a file's format by its ending, such as .osm.pbf.
  const path = join(folder, `upload${name.match(/(\.[a-z0-9]{1,8}){1,2}$/i)?.[0] ?? ''}`)
  try {
    await pipeline(body, createWriteStream(path))
    return { path, name, temporaryFolder: folder }
  } catch (error) {
    await rm(folder, { recursive: true, force: true })
    throw codeOf(error) === 'ENOSPC' ? new HttpError(507, `The disk has no room for ${name}.`) : error
  }
}
