import { app, shell, type MenuItemConstructorOptions } from 'electron'
import { SHORTCUTS, type MenuCommand } from '../wire/commands'

type Item = MenuItemConstructorOptions

const SEPARATOR: Item = { type: 'separator' }

export function menuTemplate(
  dataDir: string,
  send: (command: MenuCommand) => void,
  platform = process.platform,
): Item[] {
  function item(label: string, command: MenuCommand): Item {
    const keys = SHORTCUTS.find(([, bound]) => bound === command)?.[0]
    return { id: command, label, accelerator: keys && `CmdOrCtrl+${keys}`, click: () => send(command) }
  }
  const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }))
  const onMac = platform === 'darwin'
  const settings = item('Settings…', 'settings')

  const application: Item = {
    label: app.name,
    submenu: [
      { role: 'about' },
      SEPARATOR,
      settings,
      SEPARATOR,
      ...roles('services', 'hide', 'hideOthers', 'unhide'),
      SEPARATOR,
      { role: 'quit' },
    ],
  }
  const file: Item[] = [
    item('New Scenario…', 'new-scenario'),
    item('Open Scenario…', 'open-scenario'),
    SEPARATOR,
    item('Import Orders…', 'import'),
    item('Import Scenario File…', 'import-scenario'),
    item('Export Scenario File…', 'export-scenario'),
    SEPARATOR,
    item('Save Plan…', 'save-plan'),
    item('Export…', 'export'),
    item('Print Route Sheets…', 'print'),
    SEPARATOR,
    ...(onMac ? roles('close') : [settings, SEPARATOR, ...roles('quit')]),
  ]
  const edit: Item[] = [
    item('Undo', 'undo'),
    item('Redo', 'redo'),
    SEPARATOR,
    ...roles('cut', 'copy', 'paste', 'selectAll'),
    SEPARATOR,
    item('Find', 'find'),
  ]
  const view: Item[] = [
    item('Orders', 'view-orders'),
    item('Plan', 'view-plan'),
    item('Compare', 'view-compare'),
    item('Fleet', 'view-fleet'),
    SEPARATOR,
    ...roles('resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'),
    ...(app.isPackaged ? [] : [SEPARATOR, ...roles('reload', 'toggleDevTools')]),
  ]
  const plan: Item[] = [
    item('Plan Routes', 'solve'),
    item('Stop', 'stop'),
    SEPARATOR,
    item('Depot and Rules…', 'setup'),
  ]
  const help: Item[] = [
    { label: 'Show Data Folder', click: () => void shell.openPath(dataDir) },
    ...(onMac ? [] : roles('about')),
  ]

  return [
    ...(onMac ? [application] : []),
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&View', submenu: view },
    { label: '&Plan', submenu: plan },
    ...(onMac ? roles('windowMenu') : []),
    { label: '&Help', role: 'help', submenu: help },
  ]
}
