import type { Site } from '../model'

/** How a file or a person refers to a customer. A lone label counts as a name, even if it is all digits. */
export interface Spelling {
  number?: string
  name?: string
  /** Several customers go by it, and the user has said that it means this one. */
  chosen?: boolean
}

/** Chinese has no spaces, so each of its characters counts as a word. */
const WORD = /\p{sc=Han}|(?:(?!\p{sc=Han})[\p{L}\p{M}])+|\p{N}+/gu

const MOST_CACHED = 100_000

/** Matching reads the same few texts many times over. */
function cached<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>()
  return (text) => {
    let result = results.get(text)
    if (results.size >= MOST_CACHED) results.clear()
    if (result === undefined) results.set(text, (result = compute(text)))
    return result
  }
}

/** Only Latin accents are dropped, because in other scripts a mark makes another word. */
const wordsOf = cached(
  (text): readonly string[] =>
    text
      .normalize('NFKD')
      .replace(/[\u0300-\u036f]/g, '')
      .toLowerCase()
      .replaceAll('ß', 'ss')
      .match(WORD) ?? [],
)

/** The same for texts that differ only in case, accents, spacing or punctuation. "1-12" and "11-2" stay apart. */
export const keyOf = cached(
  (text) =>
    wordsOf(text)
      .join(' ')
      .replace(/(?<!\d) | (?!\d)/g, '') || text,
)

/** As "Rd" is for "Road", "Ln" for "Lane", and "Blvd" for "Boulevard". */
const isContraction = (short: string, word: string) =>
  /^[a-z][^\Waeiou\d]{1,3}$/.test(short) && new RegExp(`^${[...short].join('.*')}`).test(word)

/** As "Hauptstr" is for "Hauptstraße". */
const isShortFor = (short: string, word: string) =>
  short === word ||
  (short[0] === word[0] &&
    short.length < word.length &&
    /^\p{L}{2}/u.test(short) &&
    (word.startsWith(short) || (short.length === 2 && short[1] === word.at(-1)) || isContraction(short, word)))

function shorterFirst(a: string, b: string) {
  const [first, second] = [wordsOf(a), wordsOf(b)]
  return first.length <= second.length ? [first, second] : [second, first]
}

const areAmong = (words: readonly string[], others: readonly string[]) =>
  words.length > 0 && words.every((word) => others.some((other) => isShortFor(word, other) || isShortFor(other, word)))

/** One may shorten words, or leave out what the other has, such as the town. */
export function isSameAddress(a: string, b: string): boolean {
  if (a === b || keyOf(a) === keyOf(b)) return true
  const [shorter, longer] = shorterFirst(a, b)
  return /\d/.test(keyOf(a)) === /\d/.test(keyOf(b)) && areAmong(shorter, longer)
}

/** Shared by most spellings of one address, and by few other addresses. */
export const addressHint = cached((address) => {
  const words = wordsOf(address)
  return `${words.find((word) => /^\D/.test(word))?.slice(0, 4)} ${words.find((word) => /^\d/.test(word))}`
})

const MOST_MISTYPED_LETTERS = 2
const FEWEST_MATCHING_LETTERS = 5

/** They differ in one short stretch, as after a slip on the keyboard or "oe" for "ö". */
function isMistyped(a: string, b: string): boolean {
  const shortest = Math.min(a.length, b.length)
  let [head, tail] = [0, 0]
  while (head < shortest && a[head] === b[head]) head++
  while (head + tail < shortest && a.at(-1 - tail) === b.at(-1 - tail)) tail++
  return head + tail >= Math.max(FEWEST_MATCHING_LETTERS, Math.max(a.length, b.length) - MOST_MISTYPED_LETTERS)
}

/** Close enough to ask about, as "Hotel Sonne GmbH" and "Hotel Sone" are to "Hotel Sonne". */
export function isSimilarName(a: string, b: string): boolean {
  const [shorter, longer] = shorterFirst(a, b)
  const digits = (words: readonly string[]) => words.filter((word) => /^\d/.test(word)).join()
  return areAmong(shorter, longer) || (digits(shorter) === digits(longer) && isMistyped(keyOf(a), keyOf(b)))
}

/** The id of a customer that shares its name. It is the same on every import. */
export const qualifiedId = (name: string, label: string): string =>
  label.startsWith(name) ? label : `${name} (${label})`

/** The site's id, with its address, its name or a count added if another has that id. */
export function freeId({ id, name, address }: Site, isTaken: (id: string) => boolean): string {
  const free = [id, qualifiedId(id, address ?? name ?? id)].find((each) => !isTaken(each))
  if (free !== undefined) return free
  let count = 2
  while (isTaken(`${id} (${count})`)) count++
  return `${id} (${count})`
}

function unqualifiedId({ id, name, address }: Site): string {
  const [, base, label] = /^(.+?) \((.+)\)$/.exec(id) ?? []
  return base && (base === name || label === name || (address && isSameAddress(label, address))) ? base : id
}

/** An id beside a name is the customer's number. */
export function spellingOf(site: Site): Spelling {
  const id = unqualifiedId(site)
  return site.name && keyOf(site.name) !== keyOf(id) ? { number: id, name: site.name } : { name: id }
}
