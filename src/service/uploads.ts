import { randomUUID } from 'node:crypto'
import { rmSync, statSync } from 'node:fs'
import { InputError } from '../domain/input-error'
import type { Upload } from '../wire/bridge'

export interface HeldFile {
  path: string
  name: string
  /** The folder of a file that is the host's own copy. It is removed with the file. */
  temporaryFolder?: string
}

/** Large files that the user has chosen. The host adds them, and the page names them by id. */
export class Uploads {
  private readonly files = new Map<string, HeldFile>()

  add(file: HeldFile): Upload {
    const uploadId = randomUUID()
    const { size } = statSync(file.path)
    this.files.set(uploadId, file)
    return { uploadId, name: file.name, size }
  }

  get(uploadId: string): { path: string; name: string } {
    const file = this.files.get(uploadId)
    if (!file) throw new InputError('That file is no longer available. Choose it again.')
    return file
  }

  release(uploadId: string): void {
    const folder = this.files.get(uploadId)?.temporaryFolder
    if (folder) rmSync(folder, { recursive: true, force: true })
    this.files.delete(uploadId)
  }

  releaseAll(): void {
    for (const uploadId of this.files.keys()) this.release(uploadId)
  }
}
