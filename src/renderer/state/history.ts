import { computed, shallowRef } from 'vue'

/** Undo and redo stacks that keep the last `limit` steps. */
export function createHistory<Step>(limit: number) {
  const done = shallowRef<Step[]>([])
  const undone = shallowRef<Step[]>([])

  function record(step: Step) {
    done.value = [...done.value, step].slice(-limit)
    undone.value = []
  }

  /** Drops the matching steps, and those that can only be reached through them. */
  function forget(matches: (step: Step) => boolean) {
    for (const stack of [done, undone]) stack.value = stack.value.slice(stack.value.findLastIndex(matches) + 1)
  }

  const move = (from: typeof done, to: typeof done) => (apply: (step: Step) => void) => {
    const step = from.value.at(-1)
    if (!step) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, step]
    apply(step)
  }

  return {
    record,
    forget,
    clear: () => forget(() => true),
    undo: move(done, undone),
    redo: move(undone, done),
    undoable: computed(() => done.value.at(-1)),
    redoable: computed(() => undone.value.at(-1)),
  }
}
