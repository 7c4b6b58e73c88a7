import { Book } from './book'
import { agreeOn, DETAILS, filledFrom, hasDetail, withDetails } from './details'
import { isCorrected, overruling, spellingsOf, withSpelling, type BookEntry } from './entry'
import { compare, isOnSameSurface, type Evidence } from './evidence'

/** One entry in place of both. A correction wins over a file's value, and otherwise `kept` wins. */
export function merged(kept: BookEntry, other: BookEntry): BookEntry {
  const distinctFrom = [...new Set([...(kept.distinctFrom ?? []), ...(other.distinctFrom ?? [])])]
  let entry: BookEntry = {
    ...spellingsOf(other).reduce(withSpelling, kept),
    formerIds: [...(kept.formerIds ?? []), other.id, ...(other.formerIds ?? [])],
    customer: filledFrom(kept.customer, other.customer),
    ...(distinctFrom.length > 0 && { distinctFrom }),
  }
  for (const detail of DETAILS) {
    const [winner, loser] = isCorrected(other, detail) && !isCorrected(kept, detail) ? [other, kept] : [kept, other]
    // The other entry's place must still lead here, and must not move the customer.
    const isOtherPlace =
      (detail === 'address' || detail === 'position') &&
      [kept, other].every(({ customer }) => hasDetail(customer, detail)) &&
      !agreeOn(detail, kept.customer, other.customer)
    if (!isCorrected(winner, detail) && !isOtherPlace) continue
    const overruled = [...(other.corrections[detail] ?? []), loser.customer]
    entry = overruling(
      { ...entry, customer: withDetails(entry.customer, [detail], winner.customer) },
      detail,
      overruled,
    )
  }
  return entry
}

const looksTheSame = ({ number, name, place }: Evidence): boolean =>
  place === 'same'
    ? name === 'same' || number === 'same' || (name === 'similar' && number !== 'different')
    : place === 'unknown' && (number === 'same' || (name === 'same' && number !== 'different'))

/** The pairs that may be one customer, apart from those that the user has told apart. */
export function likelyDuplicates(entries: BookEntry[]): [BookEntry, BookEntry][] {
  const earlier = new Book()
  const isToldApart = (entry: BookEntry, { id, formerIds = [] }: BookEntry) =>
    [id, ...formerIds].some((each) => entry.distinctFrom?.includes(each))
  return entries.flatMap((entry) => {
    const { id: label, address, position } = entry.customer
    const twins = spellingsOf(entry).flatMap((spelling) => {
      const identity = { ...spelling, label, address, position }
      return earlier
        .candidates(identity)
        .filter((other) => isOnSameSurface(identity, other) && looksTheSame(compare(identity, other)))
    })
    earlier.put(entry)
    return [...new Set(twins)]
      .filter((twin) => !isToldApart(entry, twin) && !isToldApart(twin, entry))
      .map((twin): [BookEntry, BookEntry] => [twin, entry])
  })
}
