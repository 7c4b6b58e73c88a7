import type { MenuCommand } from './commands'
import type { Reply } from './reply'

export interface NamedFile {
  fileName: string
  bytes: Uint8Array
}

export interface FileChoice {
  title: string
  /** Without the dot. */
  extensions: string[]
}

/** A file too large to send as bytes. The page knows it by an id, never by its path. */
export interface Upload {
  uploadId: string
  name: string
  size: number
}

/** The loopback host has to copy an upload, so it takes no more than a large country's roads. */
export const MAX_UPLOAD_BYTES = 2 * 2 ** 30

/** What the page may ask of the desktop host. */
export interface DesktopRequests {
  /** Input and reply are encoded as they are over HTTP, so that both hosts behave alike. */
  call(request: { name: string; input: Uint8Array }): Uint8Array
  saveFile(file: NamedFile): boolean
  savePdf(file: { fileName: string }): boolean
  pickLargeFile(choice: FileChoice): Upload | undefined
  /** The next file that the system has asked the app to open. */
  takeOpenedFile(nothing: undefined): NamedFile | undefined
}

export type DesktopNotice = { event: Uint8Array } | { command: MenuCommand } | { opened: true }

/** All that the preload script gives the page, as `window.splitload`. */
export interface DesktopBridge {
  request<Name extends keyof DesktopRequests>(
    name: Name,
    argument: Parameters<DesktopRequests[Name]>[0],
  ): Promise<Reply<ReturnType<DesktopRequests[Name]>>>
  listen(listener: (notice: DesktopNotice) => void): void
}

export const REQUEST_CHANNEL = 'splitload:request'
export const NOTICE_CHANNEL = 'splitload:notice'
