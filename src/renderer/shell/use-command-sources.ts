import { onScopeDispose } from 'vue'
import { hasCommand, runCommand, type CommandId } from '../state/commands'
import { commandOf } from '../state/shortcuts'
import { onMenu } from '../transport'

const TEXT_BOX = 'textarea, input:not([type="checkbox"], [type="radio"], [type="file"])'

const editsText = (id: CommandId) => (id === 'undo' || id === 'redo') && document.activeElement?.matches(TEXT_BOX)

function dispatch(id: CommandId) {
  if (document.querySelector('.dialog') && id !== 'stop') return
  // Leaving a box commits what was typed in it, so that the command sees it.
  if (document.activeElement?.matches(TEXT_BOX)) (document.activeElement as HTMLElement).blur()
  runCommand(id)
}

/** Dispatches keyboard shortcuts and native menu commands to their handlers. */
export function useCommandSources(): void {
  function onKey(event: KeyboardEvent) {
    const id = commandOf(event)
    if (!id || !hasCommand(id) || editsText(id)) return
    event.preventDefault()
    event.stopPropagation()
    dispatch(id)
  }

  addEventListener('keydown', onKey, { capture: true })
  onScopeDispose(() => removeEventListener('keydown', onKey, { capture: true }))
  onMenu((id) => (editsText(id) ? document.execCommand(id) : dispatch(id)))
}
