import type { BookChange } from '../../../domain/customers/book-changes'
import { BookDraft } from '../../../domain/customers/book-draft'
import { learned } from '../../../domain/customers/corrections'
import { agreeOn, DETAILS, filledFrom, hasDetail, withDetails } from '../../../domain/customers/details'
import { withNumber, type BookEntry } from '../../../domain/customers/entry'
import type { Question } from '../../../domain/customers/questions'
import { freeId } from '../../../domain/customers/spelling'
import { isGeo, siteLabel, type Customer, type Position } from '../../../domain/model'
import type { ImportProblem } from '../../../domain/parsing/import'
import { quote } from '../problems'
import { Asker, DETAIL_FIELDS } from './asking'
import type { ReadContext } from './context'
import { completeFromBook, warnOfMove, withPlaced } from './from-book'
import { Identifier, type Identified } from './identify'
import { placeOf, rowProblem, type OrderRow } from './order-row'
import { groupRows, type RowGroup } from './row-groups'

/** One customer of the day, and where it came from. */
interface Gathered extends Identified {
  group: RowGroup
  /** The files' details with the book's, which is what the book learns. */
  imported: Customer
}

/** Only entries on the same surface as the day, which is the globe or a plane, can be its customers. */
function usableEntries({ book = [], existing }: ReadContext, rows: OrderRow[]): BookEntry[] {
  const sample = [...rows, ...(existing?.customers ?? [])].find(({ position }) => position)?.position
  return book.filter(({ customer: { position } }) => !sample || !position || isGeo(position) === isGeo(sample))
}

/** Turns rows into the day's customers, by way of the customer book. Each row ends up with its customer's id. */
export class CustomerGatherer {
  readonly customers = new Map<string, Customer>()
  /** What the files themselves say of each. */
  readonly given = new Map<string, Customer>()
  /** How many have their position from the book. */
  fromBook = 0
  private readonly gathered = new Map<string, Gathered>()
  private readonly idsByEntry = new Map<string, string>()
  private readonly draft: BookDraft
  private readonly asker: Asker
  private readonly placed: Map<string, Position>
  private readonly takenIds: Set<string>

  constructor(
    rows: OrderRow[],
    private readonly context: ReadContext,
    private readonly problems: ImportProblem[],
  ) {
    const inDay = context.existing?.customers ?? []
    const labels = context.book?.map(({ customer }) => customer.id)
    this.draft = new BookDraft(usableEntries(context, rows), inDay, labels)
    this.asker = new Asker(context.answers, problems)
    this.placed = new Map(context.placed)
    this.takenIds = new Set(inDay.map(({ id }) => id))
    const groups = groupRows(rows, problems)
    const identified = new Identifier(this.draft, this.asker, this.placed).identify(groups)
    const fileIds = new Set(groups.map(({ given }) => given.id))
    for (const group of groups) this.gather(group, identified.get(group)!, fileIds)
  }

  get questions(): Question[] {
    return this.asker.questions
  }

  /** What the book learns of these customers, once they have been placed. */
  bookChanges(served: Customer[]): BookChange[] {
    if (!this.context.book) return []
    for (const { id, position } of served) {
      const { entryId, isOpen, group, imported } = this.gathered.get(id)!
      if (isOpen) continue
      // The day may hold a position that was typed for it alone.
      const isKept = this.context.existing?.customers.length && position === this.inDay(entryId, id)?.position
      const entry = learned(this.draft.book.get(entryId)!, isKept ? imported : { ...imported, position })
      this.draft.save(withNumber(entry, group.identity.number, (label) => this.draft.hasLabel(label)))
    }
    return this.draft.changes()
  }

  private inDay(entryId: string, preferredId: string): Customer | undefined {
    const customers = this.draft.customersOf(this.draft.book.get(entryId)!)
    return customers.find(({ id }) => id === preferredId) ?? customers.at(0)
  }

  private gather(group: RowGroup, identified: Identified, fileIds: Set<string>): void {
    const { given } = group
    const { entryId, isNew, isOpen, address } = identified
    const known = this.draft.book.get(entryId)!
    const inDay = this.inDay(entryId, given.id)
    const id =
      inDay?.id ??
      (group.isCounted ? undefined : this.idsByEntry.get(entryId)) ??
      freeId(given, (each) => this.takenIds.has(each) || (each !== given.id && fileIds.has(each)))
    this.takenIds.add(id)
    this.idsByEntry.set(entryId, id)
    if (id !== given.id) for (const row of group.rows) Object.assign(row, { customer: id, ownId: given.id })

    const earlier = this.gathered.get(id)
    const completed = isNew ? { entry: known, customer: given } : completeFromBook(group, known, identified, this.asker)
    const { entry, customer } = withPlaced(completed.entry, completed.customer, group, this.placed.get(id))
    this.draft.put(entry)
    if (earlier) this.warnOfConflicts(group, customer, earlier)
    else {
      if (!isOpen && !address) this.problems.push(...warnOfMove(group, known))
      if (!given.position && customer.position && !this.placed.has(id)) this.fromBook++
    }

    const imported = earlier ? filledFrom(earlier.imported, customer) : customer
    this.gathered.set(id, { ...(earlier ?? { ...identified, group }), imported })
    this.given.set(id, filledFrom(this.given.get(id) ?? given, given))
    const isLinked = this.context.book && !(isNew && isOpen)
    const own = inDay
      ? updatedInDay(this.customers.get(id) ?? inDay, known, isOpen ? known : learned(entry, imported), imported)
      : { ...imported, id, ...(id !== imported.id && { name: siteLabel(imported) }) }
    const isPlaced = customer !== completed.customer
    this.customers.set(id, {
      ...own,
      ...(isPlaced && { position: customer.position }),
      ...(isLinked && { entry: entryId }),
    })
  }

  private warnOfConflicts({ rows: [row], given }: RowGroup, own: Customer, { group, imported }: Gathered): void {
    const conflict = (['position', 'hours', 'serviceMinutes', 'maxVisits'] as const).find(
      (detail) => hasDetail(own, detail) && hasDetail(imported, detail) && !agreeOn(detail, own, imported),
    )
    if (!conflict) return
    const first = `${quote(group.given.id)} on ${placeOf(group.rows[0], row)}`
    const message = `${quote(given.id)} is the same customer as ${first}, whose value in this column is used.`
    this.problems.push(rowProblem(row, 'warning', DETAIL_FIELDS[conflict], message))
  }
}

/** A late order changes its customer only by what is news to the book, so that the day's own edits stay. */
function updatedInDay(customer: Customer, before: BookEntry, after: BookEntry, imported: Customer): Customer {
  const news = DETAILS.filter((detail) => !agreeOn(detail, before.customer, after.customer))
  return filledFrom(withDetails(customer, news, after.customer), imported)
}
