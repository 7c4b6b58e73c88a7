import { onScopeDispose, ref } from 'vue'
import { SCENARIO_EXTENSION } from '../../domain/sheets/exports'
import { useCommand } from '../state/commands'
import { useExports } from '../state/use-exports'
import { onOpenedFile } from '../transport'
import { pickFiles } from '../transport/browser-files'
import { toastError } from '../ui'
import { useImportStore } from './store'

const ACCEPTED = ['csv', 'tsv', 'txt', 'tab', 'xlsx', 'xlsm']

function openFiles(files: File[]): void {
  const scenarios = files.filter(({ name }) => name.toLowerCase().endsWith(SCENARIO_EXTENSION))
  const tables = files.filter((file) => !scenarios.includes(file))
  for (const scenario of scenarios) void useExports().importScenario(scenario)
  if (tables.length > 0) void useImportStore().add(tables)
}

export const chooseFiles = (): void => void pickFiles(ACCEPTED, true).then(openFiles)

/** A spreadsheet copies a picture of the cells as well, so prefer its text. */
function filesInPaste(data: DataTransfer): File[] {
  const text = data.getData('text/plain')
  const isRows = text.includes('\t') || /[,;|].*\n.*[,;|]/.test(text.slice(0, 4000).replaceAll('\r', ''))
  return isRows ? [new File([text], 'Pasted rows')] : [...data.files]
}

/** Takes files from the import command, the system, and a drop or a paste anywhere. Returns whether files are dragged over. */
export function useFileSources() {
  const dragging = ref(false)
  const listening = new AbortController()
  onScopeDispose(() => listening.abort())
  const on = <Name extends keyof WindowEventMap>(name: Name, listener: (event: WindowEventMap[Name]) => void) =>
    window.addEventListener(name, listener, { signal: listening.signal })
  const holdsFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files') ?? false

  on('dragover', (event) => {
    dragging.value = holdsFiles(event)
    if (dragging.value) event.preventDefault()
  })
  on('dragleave', (event) => (dragging.value &&= event.relatedTarget !== null))
  on('drop', (event) => {
    dragging.value = false
    if (!holdsFiles(event)) return
    event.preventDefault()
    openFiles([...(event.dataTransfer?.files ?? [])])
  })
  on('paste', ({ target, clipboardData }) => {
    const isTyping = target instanceof Element && target.closest('textarea, input:not([type=radio], [type=checkbox])')
    if (clipboardData && !isTyping) openFiles(filesInPaste(clipboardData))
  })
  useCommand('import', chooseFiles)
  onScopeDispose(onOpenedFile(useExports().importScenario, toastError))
  return dragging
}
