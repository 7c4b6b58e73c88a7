import { groupBy } from '../collections'
import { sameValue } from '../editing/day-changes'
import type { Customer } from '../model'
import { Book } from './book'
import type { BookChange } from './book-changes'
import { newEntry, type BookEntry } from './entry'
import { entryOf } from './match'
import { freeId, type Spelling } from './spelling'

/** The book together with a day's customers, while an import or an edit changes it. Nothing is stored from here. */
export class BookDraft {
  readonly book: Book
  private readonly stored: Map<string, BookEntry>
  private readonly labels: Set<string>
  private readonly saved = new Set<string>()
  private readonly entryIds = new Map<string, string>()
  private readonly inDay: Map<string | undefined, Customer[]>

  /** A customer that the book lacks, such as a sample's, gets an entry that is stored only if it is saved. */
  constructor(entries: BookEntry[], dayCustomers: Customer[] = [], otherLabels: string[] = []) {
    this.labels = new Set([...entries.map(({ customer }) => customer.id), ...otherLabels])
    this.book = new Book(entries)
    this.stored = new Map(entries.map((entry) => [entry.id, entry]))
    const found = dayCustomers.map((customer) => entryOf(this.book, customer))
    dayCustomers.forEach((customer, at) => this.entryIds.set(customer.id, (found[at] ?? this.add(customer)).id))
    this.inDay = groupBy(dayCustomers, ({ id }) => this.entryIds.get(id))
  }

  /** The entry of one of the day's customers. */
  entryFor(customerId: string): BookEntry | undefined {
    return this.book.get(this.entryIds.get(customerId))
  }

  /** The day's customers that are this entry: usually one, or none. */
  customersOf({ id }: BookEntry): Customer[] {
    return this.inDay.get(id) ?? []
  }

  hasLabel(label: string): boolean {
    return this.labels.has(label)
  }

  add(customer: Customer, spelling?: Spelling): BookEntry {
    const { id, customer: own, ...rest } = newEntry(customer, spelling)
    const label = freeId(own, (each) => this.hasLabel(each))
    // A forgotten customer that comes back is the one that stored days refer to.
    const entry = { id: customer.entry ?? id, customer: { ...own, id: label }, ...rest }
    this.put(entry)
    return entry
  }

  /** Later matches see it, but it is among the changes only once it is saved. */
  put(entry: BookEntry): void {
    this.labels.add(entry.customer.id)
    if (entry !== this.book.get(entry.id)) this.book.put(entry)
  }

  save(entry: BookEntry): BookEntry {
    this.put(entry)
    this.saved.add(entry.id)
    return entry
  }

  changes(): BookChange[] {
    return [...this.saved]
      .map((id) => ({ before: this.stored.get(id), after: this.book.get(id) }))
      .filter(({ before, after }) => !sameValue(before, after))
  }
}
