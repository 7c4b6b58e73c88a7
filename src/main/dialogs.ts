import { basename, dirname, extname, join } from 'node:path'
import { app, dialog, type BrowserWindow } from 'electron'
import type { ServiceThread } from '../service/thread/service-thread'
import { writeAtomically } from '../store/atomic-file'
import type { Handlers } from './gate'

/** Paths come only from the user's choice in a native dialog, and never reach the page. */
export function fileDialogs(window: BrowserWindow, service: ServiceThread): Omit<Handlers, 'call' | 'takeOpenedFile'> {
  // The dialogs do not remember their last folder by themselves.
  let lastFolder: string | undefined

  async function save(fileName: string, content: () => Promise<Uint8Array>): Promise<boolean> {
    const name = basename(fileName)
    const extension = extname(name).slice(1)
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      defaultPath: join(lastFolder ?? documentsFolder(), name),
      filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
    })
    if (canceled) return false
    lastFolder = dirname(filePath)
    await writeAtomically(filePath, await content())
    return true
  }

  return {
    saveFile: ({ fileName, bytes }) => save(fileName, async () => bytes),
    savePdf: ({ fileName }) => save(fileName, () => printToPdf(window)),
    async pickLargeFile({ title, extensions }) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        title,
        filters: [{ name: extensions.join(', ').toUpperCase(), extensions }],
        properties: ['openFile'],
      })
      return canceled ? undefined : service.hold({ path: filePaths[0], name: basename(filePaths[0]) })
    },
  }
}

/** The window's colour lies under the page, and would be printed as the paper's. */
async function printToPdf(window: BrowserWindow): Promise<Uint8Array> {
  const colour = window.getBackgroundColor()
  window.setBackgroundColor('#ffffff')
  try {
    return await window.webContents.printToPDF({ pageSize: 'A4', preferCSSPageSize: true, printBackground: true })
  } finally {
    if (!window.isDestroyed()) window.setBackgroundColor(colour)
  }
}

/** Electron throws where the system has none, as with a network profile that is offline. */
function documentsFolder(): string {
  try {
    return app.getPath('documents')
  } catch {
    return app.getPath('home')
  }
}
