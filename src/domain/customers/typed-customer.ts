/** Who the customer of an order is, when the user types it. */
import { sameValue } from '../editing/day-changes'
import type { Orders } from '../editing/order-edits'
import type { Customer } from '../model'
import type { BookChange } from './book-changes'
import { BookDraft } from './book-draft'
import { corrected } from './corrections'
import { agreeOn, DETAILS, hasDetail, withDetails } from './details'
import { customerOf, markedDistinct, withSpelling, type BookEntry } from './entry'
import type { Evidence } from './evidence'
import { identityOf, matchCustomer } from './match'
import { freeId, spellingOf, type Spelling } from './spelling'

export class TypedCustomer {
  /** The known customer that it is, as it was before any typing. */
  known?: Customer
  private entry?: BookEntry
  /** What the user called it, where that needed a question. */
  private spelling: Spelling = {}
  private candidates: Evidence[] = []
  private declined: Evidence[] = []
  private readonly draft: BookDraft

  constructor(
    private readonly entries: BookEntry[],
    private readonly day: Orders,
  ) {
    this.draft = new BookDraft(entries, day.customers)
  }

  /** The customers that the user must choose among, or decline. */
  get choices(): Customer[] {
    return this.candidates.map(({ entry }) => this.customerFor(entry))
  }

  /** Takes one of the day's customers. */
  take(customer: Customer): Customer {
    this.entry = this.draft.entryFor(customer.id)
    return (this.known = customer)
  }

  /** Starts afresh from an id or a name. It is a known customer at once, unless that is in doubt. */
  find(typed: Customer): Customer {
    this.known = this.entry = undefined
    this.spelling = {}
    this.declined = []
    const match = matchCustomer(this.draft.book, identityOf({ id: typed.id }))
    this.candidates = match.kind === 'doubt' ? match.candidates : []
    if (match.kind === 'doubt') return typed
    const inDay = this.day.customers.find(({ id }) => id === typed.id)
    if (inDay) return this.withTyped(this.take(inDay), typed)
    return match.kind === 'sure' ? this.adopt(match.evidence.entry, typed) : typed
  }

  /** Looks again once a new customer's details are typed, since those may be a known one's. */
  check(typed: Customer): void {
    if (this.known || this.candidates.length > 0) return
    const match = matchCustomer(this.draft.book, identityOf(typed))
    const found = match.kind === 'sure' ? [match.evidence] : match.kind === 'doubt' ? match.candidates : []
    const isDeclined = ({ entry, place }: Evidence) =>
      this.declined.some((each) => each.entry.id === entry.id && (place !== 'same' || each.place === 'same'))
    this.candidates = found.filter((each) => !isDeclined(each))
  }

  /** Answers with a place in `choices`, or with nothing for a new customer. */
  choose(typed: Customer, place?: number): Customer {
    const { candidates } = this
    this.candidates = []
    this.spelling = spellingOf(typed)
    if (place !== undefined) return this.adopt(candidates[place].entry, typed)
    this.declined.push(...candidates)
    return typed
  }

  /** The customer for the day. With `remember`, the book takes what was typed. */
  settle(typed: Customer, remember: boolean): { customer: Customer; book: BookChange[] } {
    const { known, entry: before, day } = this
    const id = known ? known.id : freeId(typed, (each) => day.customers.some((own) => own.id === each))
    const customer = { ...typed, id, ...(id !== typed.id && !typed.name && { name: typed.id }) }
    const draft = new BookDraft(this.entries)
    const found =
      before ??
      markedDistinct(
        draft.add({ id: typed.id }, spellingOf(typed)),
        this.declined.map(({ entry }) => entry),
      )
    const entry = withSpelling(corrected(found, known ?? {}, typed), this.spelling)
    const isNews = !before || !sameValue(withSpelling(before, {}), entry)
    if (!remember || !isNews) return { customer, book: [] }
    // Namesakes are told apart by their labels.
    const label = before?.customer.id ?? freeId(typed, (each) => this.draft.hasLabel(each))
    draft.save({ ...entry, customer: { ...entry.customer, id: label } })
    return { customer: { ...customer, entry: entry.id }, book: draft.changes() }
  }

  private customerFor(entry: BookEntry): Customer {
    const customer = customerOf(entry)
    const id = freeId(customer, (each) => this.day.customers.some((own) => own.id === each))
    return this.draft.customersOf(entry).at(0) ?? { ...customer, id }
  }

  private adopt(entry: BookEntry, typed: Customer): Customer {
    this.entry = entry
    return this.withTyped((this.known = this.customerFor(entry)), typed)
  }

  /** What was typed before the customer was recognised stays, and another address brings its own position. */
  private withTyped(known: Customer, typed: Customer): Customer {
    const details = DETAILS.filter((detail) => hasDetail(typed, detail) && !agreeOn(detail, known, typed))
    const hasMoved = known.address !== undefined && details.includes('address')
    return withDetails(known, hasMoved ? [...details, 'position'] : details, typed)
  }
}
