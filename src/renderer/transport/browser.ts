import { InputError } from '../../domain/input-error'
import { MAX_UPLOAD_BYTES, type Upload } from '../../wire/bridge'
import { unframe } from '../../wire/codec'
import { Failure } from '../../wire/failure'
import { chooseFile, download, printAs } from './browser-files'
import type { Connection, LargeFileChoice, Notices } from './connection'

const RECONNECT_MS = 1000

const offline = () => new Failure('offline', 'Splitload is not answering. It may no longer be running.')

const refusal = (status: number, text: string) =>
  status === 401 ? new Failure('offline', text) : status === 500 ? new Failure('fault', text) : new InputError(text)

const authorization = () => `Bearer ${new URLSearchParams(location.search).get('token')}`

/** Takes the token of a server that was started again, and keeps the page with its unsaved work. */
export function reconnect(address: string): void {
  const url = URL.parse(address.trim())
  if (url?.port !== location.port || !url.searchParams.has('token'))
    throw new InputError(`That is not an address with port ${location.port} and a token.`)
  history.replaceState(null, '', url.search)
}

export function connectOverHttp(notices: Notices): Connection {
  const listening = listen(notices)
  return {
    async call(name, body) {
      // Otherwise the first events of a call could be sent before anyone listens.
      await listening
      const lost = () => Promise.reject(offline())
      const response = await fetch(`/api/page/call/${name}`, {
        method: 'POST',
        headers: { Authorization: authorization() },
        body,
      }).catch(lost)
      if (!response.ok) throw refusal(response.status, await response.text())
      return new Uint8Array(await response.arrayBuffer().catch(lost))
    },
    saveFile: async (file) => download(file),
    savePdf: async (fileName) => printAs(fileName),
    async pickLargeFile({ extensions, ...watcher }) {
      const file = await chooseFile(extensions)
      // The server refuses it too, but a browser that is still sending may not read the answer.
      if (file && file.size > MAX_UPLOAD_BYTES)
        throw new InputError(`${file.name} is larger than the limit of ${MAX_UPLOAD_BYTES / 2 ** 30} GB.`)
      return file && upload(file, watcher)
    },
  }
}

/** Keeps the event stream open. Resolves after the first attempt, whether or not that worked. */
function listen(notices: Notices): Promise<void> {
  return new Promise((attempted) => {
    let online = true
    const report = (now: boolean) => {
      if (now !== online) notices.connection((online = now))
      attempted()
    }
    async function connect(): Promise<void> {
      const headers = { Authorization: authorization() }
      const response = await fetch('/api/page/events', { headers, cache: 'no-store' }).catch(() => undefined)
      report(response?.ok ?? false)
      const messages = new WritableStream({ write: unframe(notices.event) })
      if (response?.ok) await response.body?.pipeTo(messages).catch(() => {})
      setTimeout(connect, RECONNECT_MS)
    }
    void connect()
  })
}

/** Through XMLHttpRequest, since fetch cannot tell how far an upload is. */
function upload(file: File, { onProgress, signal }: Partial<LargeFileChoice>): Promise<Upload> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest()
    request.open('POST', `/api/upload?${new URLSearchParams({ name: file.name })}`)
    request.setRequestHeader('Authorization', authorization())
    request.upload.onprogress = ({ loaded, total }) => onProgress?.(total > 0 ? loaded / total : 1)
    signal?.addEventListener('abort', () => request.abort())
    request.onabort = () => reject(new Failure('cancelled', `Sending ${file.name} was cancelled.`))
    request.onerror = () => reject(new Failure('offline', `${file.name} could not be sent to Splitload.`))
    request.onload = () =>
      request.status === 200
        ? resolve(JSON.parse(request.responseText))
        : reject(refusal(request.status, request.responseText))
    request.send(file)
  })
}
