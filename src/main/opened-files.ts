import { basename, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { app } from 'electron'
import { SCENARIO_EXTENSION, SCENARIO_MAX_MB } from '../domain/sheets/exports'
import { readUserFile } from '../service/read-file'
import type { NamedFile } from '../wire/bridge'

/** The scenario files that the system has asked the app to open. They wait here, since the page may not be up yet. */
export class OpenedFiles {
  private readonly paths: string[] = []
  onOpen = () => {}

  /** A Mac sends the file that started the app before Electron is ready. */
  constructor(commandLine: string[]) {
    this.add(commandLine)
    app.on('second-instance', (_event, words, folder) => this.add(words, folder))
    app.on('open-file', (event, path) => {
      event.preventDefault()
      this.add([path])
    })
  }

  async take(): Promise<NamedFile | undefined> {
    const path = this.paths.shift()
    if (!path) return undefined
    const { bytes } = await readUserFile(path, SCENARIO_MAX_MB * 2 ** 20)
    return { fileName: basename(path), bytes }
  }

  private add(words: string[], folder = '.'): void {
    const files = words.filter((word) => !word.startsWith('-') && word.toLowerCase().endsWith(SCENARIO_EXTENSION))
    // Linux desktops may pass a URL.
    this.paths.push(...files.map((file) => (file.startsWith('file://') ? fileURLToPath(file) : resolve(folder, file))))
    if (files.length > 0) this.onOpen()
  }
}
