import { onScopeDispose, shallowReactive } from 'vue'
import type { MenuCommand } from '../transport'

export { shortcutOf } from './shortcuts'

export type CommandId = MenuCommand

interface Handler {
  id: CommandId
  run(): unknown
  enabled(): boolean
}

const handlers = shallowReactive<Handler[]>([])

/** Handles a menu or keyboard command while the calling component is mounted. The latest handler wins. */
export function useCommand(id: CommandId, run: () => unknown, enabled: () => boolean = () => true): void {
  const handler = { id, run, enabled }
  handlers.push(handler)
  onScopeDispose(() => handlers.splice(handlers.indexOf(handler), 1))
}

const handlerOf = (id: CommandId) => handlers.findLast((handler) => handler.id === id)

export const hasCommand = (id: CommandId): boolean => handlerOf(id) !== undefined

export const canRun = (id: CommandId): boolean => handlerOf(id)?.enabled() ?? false

export function runCommand(id: CommandId): void {
  if (canRun(id)) handlerOf(id)?.run()
}
