import type { FileChoice, NamedFile, Upload } from '../../wire/bridge'
import type { MenuCommand } from '../../wire/commands'

export interface LargeFileChoice extends FileChoice {
  /** Only the browser has to copy the file. */
  onProgress?(fraction: number): void
  /** Cancels the copying. */
  signal?: AbortSignal
}

/** Notifications that the host pushes to the page. */
export interface Notices {
  event(encoded: Uint8Array): void
  command(command: MenuCommand): void
  /** The system has asked the desktop app to open a file. */
  opened(): void
  connection(online: boolean): void
}

/** All that differs between running in the desktop app and in a browser. */
export interface Connection {
  call(name: string, input: Uint8Array<ArrayBuffer>): Promise<Uint8Array>
  saveFile(file: NamedFile): Promise<boolean>
  savePdf(fileName: string): Promise<boolean>
  pickLargeFile(choice: LargeFileChoice): Promise<Upload | undefined>
  takeOpenedFile?(): Promise<NamedFile | undefined>
}
