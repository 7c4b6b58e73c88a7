import { expect, it } from 'vitest'
import { effectScope } from 'vue'
import { canRun, runCommand, useCommand } from '../../../src/renderer/state/commands'
import { commandOf, shortcutOf } from '../../../src/renderer/state/shortcuts'

it('gives a command to its latest handler, for as long as that lives', () => {
  const runs = []
  const [outer, inner] = [effectScope(), effectScope()]
  outer.run(() => useCommand('undo', () => runs.push('outer')))
  inner.run(() => useCommand('undo', () => runs.push('inner')))
  runCommand('undo')
  inner.stop()
  runCommand('undo')
  outer.stop()
  runCommand('undo')
  expect(runs).toEqual(['inner', 'outer'])
})

it('does not run a command that is disabled', () => {
  const runs = []
  effectScope().run(() =>
    useCommand(
      'print',
      () => runs.push('print'),
      () => false,
    ),
  )
  runCommand('print')
  expect([canRun('print'), runs]).toEqual([false, []])
})

it('knows shortcuts on any keyboard', () => {
  const press = (key, code, more = {}) => ({ key, code, ctrlKey: true, ...more })
  expect(commandOf(press('z', 'KeyY'), false)).toBe('undo')
  expect(commandOf(press('Z', 'KeyZ', { shiftKey: true }), false)).toBe('redo')
  expect(commandOf(press('я', 'KeyZ'), false)).toBe('undo')
  expect(commandOf(press('&', 'Digit1'), false)).toBe('view-orders')
  expect(commandOf(press('z', 'KeyZ', { altKey: true }), false)).toBeUndefined()
  expect(commandOf(press('z', 'KeyZ'), true)).toBeUndefined()
  expect([shortcutOf('redo', false), shortcutOf('redo', true)]).toEqual(['Ctrl+Shift+Z', '⇧⌘Z'])
})
