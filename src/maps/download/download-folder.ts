import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as z from 'zod'
import { removeFolder } from '../map-store'

const KEPT_FOR_MS = 7 * 24 * 3600 * 1000

const noteSchema = z.object({
  region: z.object({ id: z.string(), name: z.string() }),
  edition: z.object({
    url: z.string(),
    bytes: z.number(),
    md5: z.string(),
    date: z.string().optional(),
    etag: z.string().optional(),
  }),
})

export type DownloadNote = z.infer<typeof noteSchema>
export type Download = DownloadNote & { received: number }

/** Holds the one download that is under way or can be resumed. */
export class DownloadFolder {
  readonly file: string
  private readonly note: string

  constructor(readonly path: string) {
    this.file = join(path, 'extract.part')
    this.note = join(path, 'download.json')
  }

  /** Removes a download that cannot be resumed, or that has not been touched for a week. */
  find(): Download | undefined {
    const note = this.readNote()
    const file = note && statSync(this.file, { throwIfNoEntry: false })
    if (note && file && file.size <= note.edition.bytes && Date.now() - file.mtimeMs < KEPT_FOR_MS)
      return { ...note, received: file.size }
    this.discard()
  }

  begin(note: DownloadNote): Download {
    this.discard()
    mkdirSync(this.path, { recursive: true })
    writeFileSync(this.file, '')
    writeFileSync(this.note, JSON.stringify(note), { flush: true })
    return { ...note, received: 0 }
  }

  discard(): void {
    removeFolder(this.path)
  }

  private readNote(): DownloadNote | undefined {
    try {
      return noteSchema.parse(JSON.parse(readFileSync(this.note, 'utf8')))
    } catch {
      return undefined
    }
  }
}
