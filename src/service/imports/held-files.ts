import { randomUUID } from 'node:crypto'
import { sum } from '../../domain/collections'
import { fileTooLarge, MAX_FILE_BYTES, type InputFile } from '../../domain/parsing/import'
import { InputError } from '../../domain/input-error'
import { Failure } from '../../wire/failure'
import type { ReaderResult } from './reader-thread'

export interface HeldFile extends InputFile {
  /** Its layout as found without overrides, which is the key to remember them by. */
  layout?: string
  /** The latest reading that began with this file, so that importing what was previewed needs no second one. */
  reading?: { stamp: string; stop: AbortController; result: Promise<ReaderResult> }
}

/** A window that is closed in mid-import never releases its files, so the oldest are dropped. */
const MOST_HELD_BYTES = 6 * MAX_FILE_BYTES

/** Keeps the bytes while the user tries settings, so that they are sent to the service only once. */
export class HeldFiles {
  private readonly files = new Map<string, HeldFile>()

  hold({ name, bytes }: InputFile): string {
    if (bytes.length > MAX_FILE_BYTES) throw new InputError([fileTooLarge(name)])
    // Shared, so that a reader thread needs no copy.
    const shared = new Uint8Array(new SharedArrayBuffer(bytes.length))
    shared.set(bytes)
    const id = randomUUID()
    this.files.set(id, { name, bytes: shared })
    for (const oldest of this.files.keys())
      if (sum(this.files.values(), (file) => file.bytes.length) > MOST_HELD_BYTES) this.release(oldest)
    return id
  }

  get(id: string): HeldFile {
    const file = this.files.get(id)
    if (!file) throw new InputError('The file is no longer open. Choose it again.')
    return file
  }

  release(id: string): void {
    this.files.get(id)?.reading?.stop.abort(new Failure('cancelled', 'The file was closed.'))
    this.files.delete(id)
  }
}
