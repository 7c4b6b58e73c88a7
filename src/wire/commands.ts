/** What the native menu and the keyboard can ask of the page. */
export type MenuCommand =
  | 'new-scenario'
  | 'open-scenario'
  | 'import'
  | 'import-scenario'
  | 'export-scenario'
  | 'save-plan'
  | 'export'
  | 'print'
  | 'settings'
  | 'undo'
  | 'redo'
  | 'find'
  | 'setup'
  | 'solve'
  | 'stop'
  | 'view-orders'
  | 'view-plan'
  | 'view-compare'
  | 'view-fleet'

/** Each is pressed with Ctrl, or with Command on a Mac. The first of a command is the one that is shown. */
export const SHORTCUTS: [keys: string, command: MenuCommand][] = [
  ['N', 'new-scenario'],
  ['K', 'open-scenario'],
  ['O', 'import'],
  ['S', 'save-plan'],
  ['E', 'export'],
  ['P', 'print'],
  ['F', 'find'],
  ['D', 'setup'],
  [',', 'settings'],
  ['Z', 'undo'],
  ['Shift+Z', 'redo'],
  ['Y', 'redo'],
  ['Enter', 'solve'],
  ['.', 'stop'],
  ['1', 'view-orders'],
  ['2', 'view-plan'],
  ['3', 'view-compare'],
  ['4', 'view-fleet'],
]
