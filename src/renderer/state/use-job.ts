import { ref, shallowRef } from 'vue'
import { call, on } from '../transport'
import { messageOf, toastError } from '../ui/feedback/toasts'
import { isFailure } from './uncaught'

export interface Progress {
  message: string
  fraction?: number
}

/** Runs one service job at a time, with progress and cancellation. */
export function useJob() {
  /** Set while it runs. */
  const progress = shallowRef<Progress>()
  const error = ref<string>()
  let cancelling = new AbortController()

  /** Gives undefined when the work fails or is cancelled. Without `message`, it shows once it reports progress. */
  async function run<Result>(
    message: string | undefined,
    work: (jobId: string, signal: AbortSignal) => Promise<Result>,
  ): Promise<Result | undefined> {
    if (progress.value) return undefined
    const jobId = crypto.randomUUID()
    const { signal } = (cancelling = new AbortController())
    const stopWatching = on('roads.progress', (update) => update.jobId === jobId && (progress.value = update))
    signal.addEventListener('abort', () => call('roads.cancel', { jobId }).catch(toastError))
    progress.value = message ? { message } : undefined
    error.value = undefined
    try {
      const result = await work(jobId, signal)
      return signal.aborted ? undefined : result
    } catch (cause) {
      if (!isFailure(cause, 'cancelled')) error.value = messageOf(cause)
    } finally {
      stopWatching()
      progress.value = undefined
    }
  }

  return { progress, error, run, cancel: () => cancelling.abort() }
}
