import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { open, statfs } from 'node:fs/promises'
import { InputError } from '../../domain/input-error'
import { Failure } from '../../wire/failure'
import type { Download, DownloadFolder } from './download-folder'
import { latestEdition, rangeOf, type Edition } from './edition'
import { ask, refusal, type Answer } from './map-server'
import type { Region } from './region-list'

interface Task {
  signal: AbortSignal
  onProgress(message: string, fraction?: number): void
}

const PROGRESS_STEPS = 500
/** The provider has withdrawn the dated file, or put another in its place. */
const GONE = [404, 410, 416]

/** The rest of the file. Undefined if the server no longer has that edition, or cannot start in the middle. */
async function askForRest({ edition, received }: Download, signal: AbortSignal): Promise<Answer | undefined> {
  const answer = await ask(edition.url, signal, { range: `bytes=${received}-` })
  if (![200, 206, ...GONE].includes(answer.status)) throw refusal(answer)
  const { start, bytes } = rangeOf(answer)
  const etag = answer.headers.get('etag') ?? edition.etag
  const isSame = bytes === edition.bytes && (received === 0 || etag === edition.etag)
  if (!GONE.includes(answer.status) && start === received && isSame) return answer
  answer.close()
}

async function checkRoom(folder: DownloadFolder, { region, edition, received }: Download): Promise<void> {
  const { bavail, bsize } = await statfs(folder.path)
  const lacking = Math.ceil((edition.bytes - received - bavail * bsize) / 1e6)
  if (lacking > 0)
    throw new Failure('storage', `The disk has no room for the map of ${region.name}. Free at least ${lacking} MB.`)
}

/** False if the download cannot go on from where it is. */
async function finish(folder: DownloadFolder, download: Download, task: Task): Promise<boolean> {
  const { bytes, url } = download.edition
  let { received } = download
  if (received === bytes) return true
  await checkRoom(folder, download)
  const answer = await askForRest(download, task.signal)
  if (!answer) return false
  let shown = -1
  try {
    const file = await open(folder.file, 'a')
    try {
      for await (const chunk of answer.body()) {
        task.signal.throwIfAborted()
        await file.appendFile(chunk.subarray(0, bytes - received))
        received = Math.min(bytes, received + chunk.length)
        const step = Math.floor((received / bytes) * PROGRESS_STEPS)
        if (step > shown) task.onProgress('Downloading the map', (shown = step) / PROGRESS_STEPS)
        if (received === bytes) return true
      }
    } finally {
      await file.close()
    }
  } finally {
    answer.close()
  }
  throw new InputError(`The connection to ${new URL(url).host} was lost.`)
}

async function md5Of(path: string, signal: AbortSignal): Promise<string> {
  const hash = createHash('md5')
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
    signal.throwIfAborted()
    hash.update(chunk)
  }
  return hash.digest('hex')
}

/** Leaves the region's whole, checked extract in `folder.file`. It goes on from an earlier attempt where it can. */
export async function downloadExtract(folder: DownloadFolder, region: Region, task: Task): Promise<Edition> {
  const { id, name } = region
  let download = folder.find()
  if (download?.region.id !== id || !(await finish(folder, download, task))) {
    download = folder.begin({ region: { id, name }, edition: await latestEdition(region.url, task.signal) })
    if (!(await finish(folder, download, task)))
      throw new InputError(`The map of ${name} has just changed on the server. Try again in a few minutes.`)
  }
  task.onProgress('Checking the download')
  if ((await md5Of(folder.file, task.signal)) === download.edition.md5) return download.edition
  folder.discard()
  throw new InputError(
    `The download of ${name} does not match its checksum, so it was removed. The server may be in the middle of an update: try again in a few hours.`,
  )
}
