import { accessSync, constants, mkdirSync, mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { app, Menu, session } from 'electron'
import { ServiceThread } from '../service/thread/service-thread'
import { checkEnvironment } from '../service/environment'
import { NOTICE_CHANNEL, type DesktopNotice } from '../wire/bridge'
import type { MenuCommand } from '../wire/commands'
import { fileDialogs } from './dialogs'
import { openGate } from './gate'
import { menuTemplate } from './menu'
import { OpenedFiles } from './opened-files'
import { APP_URL, registerScheme, servePage } from './scheme'
import { guardContents, guardSession, warnWithoutSandbox } from './security'
import { systemFetch } from './system-fetch'
import { forkUtilityProcess, outsideArchive } from './utility-process'
import { createWindow } from './window'

const LICENCE = 'Free software under the MIT licence'

interface Launch {
  dataDir: string
  /** The folder of the built main process, beside `preload` and `renderer`. */
  mainDir: URL
  commandLine: string[]
}

export async function startApp({ dataDir, mainDir, commandLine }: Launch): Promise<void> {
  // Everything up to the `await` has to happen before Electron is ready.
  checkEnvironment()
  app.setPath('userData', profileFolder(dataDir))
  if (!app.requestSingleInstanceLock()) return app.quit()
  registerScheme()
  const opened = new OpenedFiles(commandLine)
  app.on('web-contents-created', (_event, contents) => guardContents(contents))
  app.on('window-all-closed', () => app.quit())
  await app.whenReady()

  const built = (path: string) => fileURLToPath(new URL(path, mainDir))
  guardSession(session.defaultSession)
  servePage(built('../renderer'))
  const window = createWindow(built('../preload/index.cjs'))
  const notify = (notice: DesktopNotice) => {
    if (!window.isDestroyed()) window.webContents.send(NOTICE_CHANNEL, notice)
  }
  const service = new ServiceThread({
    kind: 'desktop',
    dataDir,
    entriesDir: outsideArchive(mainDir),
    fork: forkUtilityProcess,
    fetch: systemFetch,
    onEvent: (event) => notify({ event }),
  })
  openGate(window, {
    call: ({ name, input }) => service.answer(name, input),
    takeOpenedFile: () => opened.take(),
    ...fileDialogs(window, service),
  })
  opened.onOpen = () => notify({ opened: true })
  async function sendCommand(command: MenuCommand) {
    if (window.isDestroyed()) return
    // A page may open a file dialog only after a gesture of the user, and a native menu does not count as one.
    await window.webContents.executeJavaScript('0', true)
    notify({ command })
  }
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(dataDir, sendCommand)))
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion(), copyright: LICENCE })

  app.on('will-quit', () => void service.close())
  // Windows shuts down without `will-quit`.
  window.on('session-end', () => void service.close())
  app.on('second-instance', () => {
    if (window.isDestroyed()) return
    if (window.isMinimized()) window.restore()
    window.focus()
  })
  warnWithoutSandbox()
  // Closing or reloading the window while it loads rejects too, which is not a failure.
  await window.loadURL(APP_URL).catch((error) => {
    if (!window.isDestroyed() && error.code !== 'ERR_ABORTED') throw error
  })
}

/**
 * Keeps Chromium's caches apart from the user's work. It also holds the single-instance lock, which in a read-only
 * folder could not be taken, so that the app would quit silently.
 */
function profileFolder(dataDir: string): string {
  const folder = join(dataDir, 'electron')
  try {
    mkdirSync(folder, { recursive: true })
    accessSync(folder, constants.W_OK)
    return folder
  } catch {
    return mkdtempSync(join(tmpdir(), 'splitload-'))
  }
}
