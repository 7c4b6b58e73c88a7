import { nextTick, ref, watch } from 'vue'

/** Rarer fields are shown once they are asked for or in use. Clearing the last does not take it away mid-edit. */
export function useFold(inUse: () => boolean) {
  const unfolded = ref(inUse())
  watch(inUse, (used) => (unfolded.value ||= used))

  /** The button that asks goes away, so the focus moves on to the first new field. */
  async function unfold({ target }: Event) {
    const around = (target as Element).closest('[role="dialog"], main')
    const fields = () => [...(around?.querySelectorAll<HTMLElement>('input, select') ?? [])]
    const before = new Set(fields())
    unfolded.value = true
    await nextTick()
    fields()
      .find((field) => !before.has(field))
      ?.focus()
  }

  return { unfolded, unfold }
}
