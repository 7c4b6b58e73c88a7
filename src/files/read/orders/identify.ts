import type { BookDraft } from '../../../domain/customers/book-draft'
import { hasNewAddress, type Verdict } from '../../../domain/customers/corrections'
import { isCorrected, markedDistinct, withSpelling, type BookEntry } from '../../../domain/customers/entry'
import type { Evidence } from '../../../domain/customers/evidence'
import { matchCustomer, MOST_CANDIDATES, type Match } from '../../../domain/customers/match'
import { NEW_CUSTOMER } from '../../../domain/customers/questions'
import type { Site } from '../../../domain/model'
import type { Asker } from './asking'
import type { RowGroup } from './row-groups'

/** Who a group of rows is. */
export interface Identified {
  entryId: string
  /** The entry was made for these rows. */
  isNew?: boolean
  /** Who is right, where the rows give the entry a new address. */
  address?: Verdict
  /** A question about it is still open, so the book must not learn from it. */
  isOpen?: boolean
}

const LAST = Number.MAX_SAFE_INTEGER

const hasPlace = ({ address, position }: Pick<Site, 'address' | 'position'>) => !!(address ?? position)
const spellingIn = ({ identity: { number, name } }: RowGroup) => ({ number, name })

/** Whether two groups of one import may be the same customer. */
function mayShare(group: RowGroup, holder: RowGroup, { entry, place }: Evidence): boolean {
  const { sharedName } = group.rows[0]
  // Namesakes are at different places, unless the user has said that those are one.
  if (sharedName && sharedName === holder.rows[0].sharedName)
    return place === 'same' && (isCorrected(entry, 'address') || !!entry.formerIds?.length)
  // With no place at all, as beside a matrix, only the exact id tells customers apart.
  return place === 'same' || (place === 'unknown' && (hasPlace(group.given) || hasPlace(entry.customer)))
}

/** Gives each group of rows its entry in the book, and asks where that is in doubt. */
export class Identifier {
  /** The first group that each entry was given to. */
  private readonly holders = new Map<string, RowGroup>()

  constructor(
    private readonly draft: BookDraft,
    private readonly asker: Asker,
    private readonly placed: ReadonlyMap<string, unknown>,
  ) {}

  /** The best matches go first, so that a new branch is not taken for one that the file lists too. */
  identify(groups: RowGroup[]): Map<RowGroup, Identified> {
    const rankOf = (match: Match) => (match.kind === 'sure' ? match.rank : LAST - Number(match.kind === 'doubt'))
    const firsts = groups.map((group) => ({ group, match: matchCustomer(this.draft.book, group.identity) }))
    const results = new Map<RowGroup, Identified>()
    for (const { group, match } of firsts.sort((a, b) => rankOf(a.match) - rankOf(b.match))) {
      const result = this.identifyOne(group, match)
      if (!this.holders.has(result.entryId)) this.holders.set(result.entryId, group)
      results.set(group, result)
    }
    return results
  }

  /** `first` is its match before any entry was given out or added, which usually still holds. */
  private identifyOne(group: RowGroup, first: Match): Identified {
    if (first.kind === 'sure' && !this.holders.has(first.evidence.entry.id))
      return this.known(group, first.evidence.entry)
    if (first.kind === 'new' && group.identity.name && this.draft.book.namesakes(group.identity).length === 0)
      return this.added(group)
    const match = matchCustomer(this.draft.book, group.identity, (evidence) => {
      const holder = this.holders.get(evidence.entry.id)
      return !holder || mayShare(group, holder, evidence)
    })
    if (match.kind === 'sure') return this.known(group, match.evidence.entry)
    // What the file itself lists apart needs no question.
    const candidates = (match.kind === 'doubt' ? match.candidates : []).filter(
      ({ entry }) => !this.holders.has(entry.id) || !hasPlace(group.given),
    )
    if (candidates.length === 0) return this.added(group)
    const [{ entry, name, place }] = candidates
    // With nobody to ask, a late order must not move a customer that is already in the day.
    const mayHaveMoved = place === 'different' && name !== 'different' && (this.asker.canAsk || !this.isInUse(entry))
    return candidates.length === 1 && mayHaveMoved
      ? this.askOfAddress(group, entry, true)
      : this.askWho(group, candidates.slice(0, MOST_CANDIDATES))
  }

  private askWho(group: RowGroup, evidence: Evidence[]): Identified {
    const entries = evidence.map(({ entry }) => entry)
    // Until there is an answer, a row that has no position of its own goes by its id.
    const assumed = evidence.find(
      ({ entry, name }) =>
        entry.customer.id === group.given.id && name !== 'different' && !group.given.position && !this.isInUse(entry),
    )?.entry
    const candidates = entries.map(({ customer }) => customer)
    const answer = this.asker.ask(group, { kind: 'identity', candidates, assumed: assumed?.customer }, [
      ...candidates.map(({ id }) => id),
      NEW_CUSTOMER,
    ])
    if (answer === undefined) return { ...(assumed ? { entryId: assumed.id } : this.added(group)), isOpen: true }
    const entry = entries.find(({ customer }) => customer.id === answer)
    if (entry && hasNewAddress(entry, group.given)) return this.askOfAddress(group, entry, false)
    // A place will tell it from its namesakes next time. Without one, only the answer can.
    const chosen = !hasPlace(group.given)
    return entry ? this.known(group, entry, chosen) : this.added(group, entries, chosen)
  }

  private askOfAddress(group: RowGroup, entry: BookEntry, mayBeNew: boolean): Identified {
    // With nobody to ask, a position that comes with the request says that the customer has moved.
    if (!this.asker.canAsk && this.placed.has(group.given.id)) return { ...this.known(group, entry), address: 'file' }
    const choices: (Verdict | typeof NEW_CUSTOMER)[] = mayBeNew ? ['file', 'book', NEW_CUSTOMER] : ['file', 'book']
    const answer = this.asker.ask(group, { kind: 'address', known: entry.customer, mayBeNew }, choices)
    if (answer === NEW_CUSTOMER) return this.added(group, [entry])
    return answer ? { ...this.known(group, entry), address: answer } : { entryId: entry.id, isOpen: true }
  }

  private isInUse(entry: BookEntry): boolean {
    return this.holders.has(entry.id) || this.draft.customersOf(entry).length > 0
  }

  private known(group: RowGroup, entry: BookEntry, chosen = false): Identified {
    this.draft.put(withSpelling(entry, { ...spellingIn(group), chosen }))
    return { entryId: entry.id }
  }

  private added(group: RowGroup, distinctFrom: BookEntry[] = [], chosen = false): Identified {
    const entry = this.draft.add(group.given, { ...spellingIn(group), ...(chosen && { chosen }) })
    this.draft.put(markedDistinct(entry, distinctFrom))
    return { entryId: entry.id, isNew: true }
  }
}
