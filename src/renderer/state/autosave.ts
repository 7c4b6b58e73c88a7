import { ref, shallowRef } from 'vue'
import { messageOf } from '../ui/feedback/toasts'
import { isFailure } from './uncaught'

export interface SaveFailure {
  /** Another window saved first, so trying again cannot help. */
  conflict: boolean
  message: string
}

const RETRY_MS = 2000

/**
 * Writes the latest value, one write at a time. A value that could not be written is kept for the next try, which
 * comes by itself if the service did not answer.
 */
export function createAutosave<Value>(write: (value: Value) => Promise<void>, pauseMs = 0) {
  const failure = shallowRef<SaveFailure>()
  const saving = ref(false)
  let unsaved: Value | undefined
  let writing: Promise<void> | undefined
  let retry: ReturnType<typeof setTimeout> | undefined

  async function drain() {
    clearTimeout(retry)
    saving.value = true
    if (pauseMs > 0) await new Promise((resolve) => setTimeout(resolve, pauseMs))
    try {
      while (unsaved !== undefined) {
        const value = unsaved
        await write(value)
        if (unsaved === value) unsaved = undefined
      }
      failure.value = undefined
    } catch (error) {
      if (unsaved !== undefined) failure.value = { conflict: isFailure(error, 'conflict'), message: messageOf(error) }
      if (isFailure(error, 'offline')) retry = setTimeout(flush, RETRY_MS)
    }
    saving.value = false
  }

  /** Resolves to whether everything is now stored. */
  async function flush(): Promise<boolean> {
    while (writing) await writing
    if (unsaved !== undefined) await (writing = drain().finally(() => (writing = undefined)))
    return !failure.value
  }

  function save(value: Value) {
    unsaved = value
    if (!saving.value) void flush()
  }

  function discard() {
    unsaved = undefined
    failure.value = undefined
  }

  return { save, flush, discard, failure, saving }
}
