import type { NamedFile } from '../../wire/bridge'

/** Long enough for the browser to have begun reading the download. */
const KEEP_DOWNLOAD_MS = 60_000

export function download({ fileName, bytes }: NamedFile): true {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download: fileName }).click()
  setTimeout(() => URL.revokeObjectURL(href), KEEP_DOWNLOAD_MS)
  return true
}

/** A browser makes PDFs from its print dialog, and names them after the page's title. */
export function printAs(fileName: string): true {
  const { title } = document
  document.title = fileName.replace(/\.pdf$/i, '')
  window.print()
  document.title = title
  return true
}

export function pickFiles(extensions: string[], multiple = false): Promise<File[]> {
  return new Promise((resolve) => {
    const accept = extensions.map((extension) => `.${extension}`).join()
    const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple })
    input.addEventListener('change', () => resolve([...(input.files ?? [])]))
    input.addEventListener('cancel', () => resolve([]))
    input.click()
  })
}

export const chooseFile = async (extensions: string[]) => (await pickFiles(extensions)).at(0)
