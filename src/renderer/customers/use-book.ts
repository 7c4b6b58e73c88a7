import { computed, ref, shallowRef } from 'vue'
import { customerIn, editedEntry, withSameEdit, type BookEntry } from '../../domain/editing/book-edits'
import { sameValue } from '../../domain/editing/day-changes'
import { siteLabel, type Customer } from '../../domain/model'
import { useScenarioStore } from '../state/scenario-store'
import { call } from '../transport'
import { useTask } from '../ui/use-task'
import { search } from './search'

/** The customer book, as a table to search and edit. */
export function useBook() {
  const scenario = useScenarioStore()
  const book = shallowRef<BookEntry[]>()
  const forgotten = shallowRef<BookEntry[]>([])
  const query = ref('')

  const { run, error } = useTask(async (change?: () => Promise<unknown>) => {
    try {
      await change?.()
    } finally {
      book.value = await call('book.list')
    }
  })
  void run()

  function changeInDay(before: Customer, after: Customer) {
    const customers = scenario.day?.customers ?? []
    const place = customers.findIndex(({ id }) => id === after.id)
    const edited = place >= 0 && withSameEdit(customers[place], before, after)
    if (edited && !sameValue(edited, customers[place]))
      scenario.changeDay(
        { customers: customers.with(place, edited) },
        `Changed ${siteLabel(after)} in the open day too`,
      )
  }

  /** The table changes at once, so that a second edit of the row builds on the first. */
  async function edit(id: string, change: Partial<Customer>) {
    const entry = book.value!.find((own) => own.id === id)!
    const before = customerIn(entry)
    const after = { ...before, ...change }
    if (sameValue(before, after)) return
    const edited = editedEntry(entry, before, after)
    book.value = book.value!.map((own) => (own === entry ? edited : own))
    try {
      await call('book.save', { customers: [edited] })
      changeInDay(before, after)
    } catch (failure) {
      await run(() => Promise.reject(failure))
    }
  }

  const forget = (entries: BookEntry[]) =>
    run(async () => {
      await call('book.remove', { ids: entries.map(({ id }) => id) })
      forgotten.value = [...forgotten.value, ...entries]
    })

  const restore = () =>
    run(async () => {
      await call('book.save', { customers: forgotten.value })
      forgotten.value = []
    })

  const shown = computed(() => search(book.value ?? [], query.value, (entry) => [entry]))
  return { book, shown, query, forgotten, error, edit, forget, restore }
}
