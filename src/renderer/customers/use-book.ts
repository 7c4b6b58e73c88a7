import { computed, ref } from 'vue'
import type { Detail, Details } from '../../domain/customers/details'
import { likelyDuplicates } from '../../domain/customers/duplicates'
import { correctEntry, dropCorrection, forgetEntries, mergeEntries, tellApart } from '../../domain/customers/edits'
import type { BookEntry } from '../../domain/customers/entry'
import { sameValue } from '../../domain/editing/day-changes'
import { emptyDay, siteLabel } from '../../domain/model'
import { useBookStore } from '../state/book-store'
import { useScenarioStore } from '../state/scenario-store'
import { formatCount } from '../ui/format'
import { useTask } from '../ui/use-task'
import { search } from './search'

/** The customer book, as a table to search and edit. */
export function useBook() {
  const scenario = useScenarioStore()
  const store = useBookStore()
  const query = ref('')
  const loading = useTask(store.load)
  const loaded = loading.run()

  const day = computed(() => scenario.day ?? emptyDay())
  const entries = computed(() =>
    (store.entries ?? []).toSorted(
      (a, b) => Number(a.customer.id > b.customer.id) - Number(a.customer.id < b.customer.id),
    ),
  )
  const find = (id?: string) => entries.value.find((entry) => entry.id === id)

  function edit(id: string, change: Details) {
    const entry = find(id)!
    const typed = { ...entry.customer, ...change }
    if (sameValue(typed, entry.customer)) return
    scenario.changeCustomers(correctEntry(entries.value, day.value, entry, typed), `Changed ${siteLabel(typed)}`)
  }

  const uncorrect = (entry: BookEntry, detail: Detail) =>
    scenario.changeCustomers(
      dropCorrection(entries.value, day.value, entry, detail),
      `Removed a correction of ${siteLabel(entry.customer)}`,
    )

  const merge = (kept: BookEntry, other: BookEntry) =>
    scenario.changeCustomers(
      mergeEntries(entries.value, day.value, kept, other),
      `Merged ${siteLabel(other.customer)} into ${siteLabel(kept.customer)}`,
    )

  const keepApart = (entry: BookEntry, other: BookEntry) =>
    scenario.changeCustomers(
      tellApart(entry, other),
      `${siteLabel(entry.customer)} and ${siteLabel(other.customer)} stay two customers`,
    )

  const forget = (chosen: BookEntry[]) =>
    scenario.changeCustomers(
      forgetEntries(chosen),
      `Forgot ${formatCount(chosen.length, 'customer')}. Scenarios keep theirs.`,
    )

  return {
    day,
    entries,
    shown: computed(() => search(entries.value, query.value, ({ customer }) => [customer])),
    duplicates: computed(() => likelyDuplicates(entries.value)),
    query,
    loaded,
    loading: loading.busy,
    error: loading.error,
    find,
    edit,
    uncorrect,
    merge,
    keepApart,
    forget,
  }
}
