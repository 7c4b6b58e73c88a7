import { SHORTCUTS, type MenuCommand as CommandId } from '../../wire/commands'

const ON_MAC = /Mac/.test(navigator.userAgent)

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>

export function commandOf(press: KeyPress, onMac = ON_MAC): CommandId | undefined {
  if (!(onMac ? press.metaKey : press.ctrlKey) || press.altKey) return undefined
  // On a Cyrillic or French keyboard the letters or digits are elsewhere, so match by physical key.
  const byCode = press.code.startsWith('Digit') || /[^ -~]/.test(press.key)
  const key = byCode ? press.code.replace(/^(Key|Digit)/, '') : press.key
  const keys = `${press.shiftKey ? 'Shift+' : ''}${key}`.toLowerCase()
  return SHORTCUTS.find(([candidate]) => candidate.toLowerCase() === keys)?.[1]
}

export function shortcutOf(id: CommandId, onMac = ON_MAC): string | undefined {
  const keys = SHORTCUTS.find(([, command]) => command === id)?.[0]
  if (!keys) return undefined
  return onMac ? `⌘${keys}`.replace('⌘Shift+', '⇧⌘') : `Ctrl+${keys}`
}
