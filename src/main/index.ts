import { app, dialog } from 'electron'
import { defaultDataDir } from '../service/data-folder'
import { messageOf } from '../wire/failure'
import { startApp } from './app'

// No top-level await: Electron holds `ready` back until this module has finished.
startApp({ dataDir: defaultDataDir(), mainDir: new URL('.', import.meta.url), commandLine: process.argv }).catch(
  (error) => {
    console.error(error)
    dialog.showErrorBox('Splitload could not start', messageOf(error))
    app.exit(1)
  },
)
