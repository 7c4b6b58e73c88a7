import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { applyChanges, type BookChange } from '../../domain/customers/book-changes'
import type { BookEntry } from '../../domain/customers/entry'
import { call } from '../transport'
import { messageOf, toast } from '../ui/feedback/toasts'

/** The page's copy of the customer book. Change it through the scenario store, so that Undo covers it. */
export const useBookStore = defineStore('book', () => {
  const entries = shallowRef<BookEntry[]>()
  /** Saves go one after the other, so that an undo cannot overtake its edit. */
  let saving: Promise<unknown> = Promise.resolve()

  /** Imports and other windows change the book too, so each view of it starts with this. */
  async function load(): Promise<BookEntry[]> {
    const saved = saving
    await saved
    const stored = await call('book.list')
    return saved === saving ? (entries.value = stored) : load()
  }

  /** For editing a day, which must work even if the book cannot be read. */
  const loadOrEmpty = () => load().catch((): BookEntry[] => entries.value ?? [])

  /** The copy changes at once. A failure is only a warning, because the day already has the change. */
  function change(changes: BookChange[]): void {
    if (changes.length === 0) return
    entries.value &&= applyChanges(entries.value, changes)
    saving = saving
      .then(() => call('book.save', { changes }))
      .catch(async (error) => {
        toast(`The customer book was not updated. ${messageOf(error)}`, { tone: 'warning' })
        entries.value = await call('book.list').catch(() => entries.value)
      })
  }

  return { entries, load, loadOrEmpty, change, flush: () => saving }
})
