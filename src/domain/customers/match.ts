import type { Customer } from '../model'
import type { Book, Identity } from './book'
import { knowsValue, spellingsOf, type BookEntry } from './entry'
import { compare, isOnSameSurface, type Evidence } from './evidence'
import { keyOf, spellingOf, type Spelling } from './spelling'

/** A lower `rank` is a better match. A doubt's candidates come with the likeliest first. */
export type Match =
  { kind: 'sure'; evidence: Evidence; rank: number } | { kind: 'doubt'; candidates: Evidence[] } | { kind: 'new' }

/** More than anyone would choose among. */
export const MOST_CANDIDATES = 50

const isNamesake = ({ number, name }: Evidence) => name === 'same' && number !== 'different'

/** What settles who a customer is, from the strongest to the weakest. */
const PROOFS: ((evidence: Evidence) => boolean)[] = [
  ({ number, place }) => number === 'same' && place === 'same',
  ({ number, place }) => number === 'same' && place === 'unknown',
  (evidence) => isNamesake(evidence) && evidence.place === 'same',
  ({ number, name, place }) => number === 'unknown' && name === 'unknown' && place === 'same',
  ({ number, name, place }) => number === 'same' && name !== 'different' && place === 'shifted',
  (evidence) => isNamesake(evidence) && evidence.place !== 'different',
]

/** What is worth a question. */
const HINTS: ((evidence: Evidence) => boolean)[] = [
  ({ number }) => number === 'same',
  ({ name, place }) => name === 'same' && place === 'same',
  ({ number, name }) => name === 'similar' && number !== 'different',
  isNamesake,
]

const plain = ({ number = '', name = '' }: Spelling) => `${keyOf(number)}\n${keyOf(name)}`

function narrowed(tied: Evidence[], identity: Identity): Evidence[] {
  if (tied.length < 2) return tied
  const isSpelled = (test: (own: Spelling) => boolean) => (each: Evidence) => spellingsOf(each.entry).some(test)
  const preferences = [
    isSpelled((own) => own.chosen === true && plain(own) === plain(identity)),
    ({ name }: Evidence) => name === 'same',
    ({ entry }: Evidence) => !!identity.position && knowsValue(entry, 'position', identity),
    isSpelled(({ number, name }) => name === identity.name || (number ?? name) === (identity.number ?? identity.name)),
  ]
  return preferences.reduce((left, prefer) => (left.some(prefer) ? left.filter(prefer) : left), tied)
}

/** Duplicates are no choice to put to the user, so the first stands for the rest until they are merged. */
function withoutDuplicates(candidates: Evidence[], { label }: Identity): Evidence[] {
  if (candidates.length > MOST_CANDIDATES) return candidates
  const hasLabel = ({ entry }: Evidence) => Number(entry.customer.id === label)
  const isCopy = (entry: BookEntry, other: BookEntry) => {
    const evidence = compare({ ...identityOf(entry.customer), ...spellingsOf(entry)[0] }, other)
    return isNamesake(evidence) && evidence.place === 'same'
  }
  return candidates
    .toSorted((a, b) => hasLabel(b) - hasLabel(a))
    .filter(({ entry }, at, all) => !all.slice(0, at).some((earlier) => isCopy(entry, earlier.entry)))
}

function judge(all: Evidence[], identity: Identity): Match {
  for (const [rank, proves] of PROOFS.entries()) {
    const proven = withoutDuplicates(narrowed(all.filter(proves), identity), identity)
    if (proven.length > 1) return { kind: 'doubt', candidates: proven }
    if (proven.length > 0) return { kind: 'sure', evidence: proven[0], rank }
  }
  const candidates = withoutDuplicates([...new Set(HINTS.flatMap((hints) => all.filter(hints)))], identity)
  return candidates.length > 0 ? { kind: 'doubt', candidates } : { kind: 'new' }
}

/** Decides which entry a row or a typed customer is. `mayBe` rules entries out. */
export function matchCustomer(book: Book, identity: Identity, mayBe?: (evidence: Evidence) => boolean): Match {
  if (book.isEmpty) return { kind: 'new' }
  function among(entries: BookEntry[]): Match {
    if (entries.length === 0) return { kind: 'new' }
    const all = entries.filter((entry) => isOnSameSurface(identity, entry)).map((entry) => compare(identity, entry))
    return judge(mayBe ? all.filter(mayBe) : all, identity)
  }
  // Most rows are known by name and place, which spares comparing them with their neighbours.
  const named = among(book.namesakes(identity))
  return named.kind === 'sure' && named.evidence.place === 'same' ? named : among(book.candidates(identity))
}

export const identityOf = (customer: Customer): Identity => ({
  ...spellingOf(customer),
  label: customer.id,
  address: customer.address,
  position: customer.position,
})

/** The entry of a day's customer, whatever has been renamed or merged since the day was stored. */
export function entryOf(book: Book, customer: Customer): BookEntry | undefined {
  const linked = book.get(customer.entry)
  if (linked) return linked
  const match = matchCustomer(book, identityOf(customer), ({ place }) => place !== 'shifted')
  // An entry from before database format 4 has its customer's id as its own.
  return match.kind === 'sure' ? match.evidence.entry : book.get(customer.id)
}
