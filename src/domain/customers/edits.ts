/** What the user can do to customers. Each edit changes the book and the open day together. */
import { sameValue } from '../editing/day-changes'
import type { Orders } from '../editing/order-edits'
import type { Customer } from '../model'
import type { BookChange } from './book-changes'
import { BookDraft } from './book-draft'
import { corrected, uncorrected } from './corrections'
import { withSameEdit, type Detail, type Details } from './details'
import { merged } from './duplicates'
import { markedDistinct, type BookEntry } from './entry'

export interface CustomerEdit {
  day: Partial<Orders>
  book: BookChange[]
}

const customersOf = (entries: BookEntry[], day: Orders, entry: BookEntry) =>
  new BookDraft(entries, day.customers).customersOf(entry)

function changeEntry(entries: BookEntry[], day: Orders, before: BookEntry, after: BookEntry): CustomerEdit {
  const own = customersOf(entries, day, before)
  const customers = day.customers.map((each) =>
    own.includes(each) ? withSameEdit(each, before.customer, after.customer) : each,
  )
  return { day: sameValue(customers, day.customers) ? {} : { customers }, book: [{ before, after }] }
}

export const correctEntry = (entries: BookEntry[], day: Orders, entry: BookEntry, typed: Details): CustomerEdit =>
  changeEntry(entries, day, entry, corrected(entry, entry.customer, typed))

export const dropCorrection = (entries: BookEntry[], day: Orders, entry: BookEntry, detail: Detail): CustomerEdit =>
  changeEntry(entries, day, entry, uncorrected(entry, detail))

/** `customers` are the day's own, in the same order, some of them changed. */
export function correctCustomers(entries: BookEntry[], day: Orders, customers: Customer[]): CustomerEdit {
  const draft = new BookDraft(entries, day.customers)
  const linked = customers.map((after, at) => {
    const before = day.customers[at]
    if (sameValue(before, after)) return before
    return { ...after, entry: draft.save(corrected(draft.entryFor(before.id)!, before, after)).id }
  })
  return { day: { customers: linked }, book: draft.changes() }
}

/** If the day has both, the other's orders go to the one that is kept. */
export function mergeEntries(entries: BookEntry[], day: Orders, kept: BookEntry, other: BookEntry): CustomerEdit {
  const entry = merged(kept, other)
  const book = [{ before: other }, { before: kept, after: entry }]
  const [ofKept, ofOther] = [kept, other].map((each) => customersOf(entries, day, each))
  const [first, ...rest] = [...ofKept, ...ofOther]
  if (!first) return { day: {}, book }
  const customer = withSameEdit(first, (ofKept.length > 0 ? kept : other).customer, entry.customer)
  const gone = new Set(rest.map(({ id }) => id))
  const customers = day.customers.flatMap((each) => (each === first ? customer : gone.has(each.id) ? [] : each))
  const orders = day.orders.map((order) => (gone.has(order.customer) ? { ...order, customer: first.id } : order))
  return { day: { customers, ...(gone.size > 0 && { orders }) }, book }
}

export const tellApart = (entry: BookEntry, other: BookEntry): CustomerEdit => ({
  day: {},
  book: [{ before: entry, after: markedDistinct(entry, [other]) }],
})

/** Days keep their customers. */
export const forgetEntries = (entries: BookEntry[]): CustomerEdit => ({
  day: {},
  book: entries.map((before) => ({ before })),
})
