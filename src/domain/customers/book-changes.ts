import { sameValue } from '../editing/day-changes'
import { DETAILS, withSameEdit } from './details'
import type { BookEntry } from './entry'

/** One entry added, changed or removed. Holding both sides is what lets it be undone. */
export interface BookChange {
  before?: BookEntry
  after?: BookEntry
}

export const changedId = ({ before, after }: BookChange): string => (before ?? after)!.id

export const reversed = (changes: BookChange[]): BookChange[] =>
  changes.map(({ before, after }) => ({ before: after, after: before })).reverse()

function withSameItems<Item>(current: Item[] = [], before: Item[] = [], after: Item[] = []): Item[] {
  const isIn = (items: Item[], item: Item) => items.some((other) => sameValue(item, other))
  const kept = current.filter((item) => isIn(after, item) || !isIn(before, item))
  return [...kept, ...after.filter((item) => !isIn(before, item) && !isIn(kept, item))]
}

/** The entry after a change. Whatever another window or the command line has changed in the meantime is kept. */
export function applyChange(current: BookEntry | undefined, { before, after }: BookChange): BookEntry | undefined {
  if (!current || !before || !after || sameValue(current, before) || sameValue(current, after)) return after
  const corrections = DETAILS.flatMap((detail) => {
    const isChanged = !sameValue(before.corrections[detail], after.corrections[detail])
    const overruled = (isChanged ? after : current).corrections[detail]
    return overruled ? [[detail, overruled]] : []
  })
  return {
    id: current.id,
    formerIds: withSameItems(current.formerIds, before.formerIds, after.formerIds),
    customer: withSameEdit(current.customer, before.customer, after.customer),
    spellings: withSameItems(current.spellings, before.spellings, after.spellings),
    corrections: Object.fromEntries(corrections),
    distinctFrom: withSameItems(current.distinctFrom, before.distinctFrom, after.distinctFrom),
  }
}

export function applyChanges(entries: BookEntry[], changes: BookChange[]): BookEntry[] {
  const byId = new Map<string, BookEntry | undefined>(entries.map((entry) => [entry.id, entry]))
  for (const change of changes) byId.set(changedId(change), applyChange(byId.get(changedId(change)), change))
  return [...byId.values()].filter((entry) => entry !== undefined)
}
