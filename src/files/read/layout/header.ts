import { TIME_UNITS, type TimeUnit } from '../../../domain/parsing/import'
import { fold, type Concept } from '../words/language'
import { unitOfKey } from '../words/units'
import { HEADER_WORDS, type HeaderWord } from '../words/vocabulary'

export interface HeaderMeaning {
  /** In the order written, without the words that change nothing. */
  concepts: Concept[]
  words: HeaderWord[]
  unit?: string
  /** Nothing is known of it but a unit in brackets. */
  isRemark?: boolean
}

type Piece = HeaderWord | { unit: string }

const LONGEST_HEADER = 80
const LONGEST_WORD = 24
const SHORTEST_STEM = 5
const BROADER: Partial<Record<Concept, Concept>> = {
  load: 'quantity',
  amount: 'quantity',
  empties: 'pickup',
  direction: 'type',
  buyer: 'customer',
  origin: 'departure',
  status: 'aside',
  made: 'aside',
}
const BRACKETS = /[([{【][^)\]}】]*[)\]}】]?/g
/** Short words that may be glued to the end of another, as in "Kundennr". */
const ENDINGS = new Set(['id', 'nr', 'no', 'kg', 'm3'])

const wordsOf = (text: string): string[] =>
  fold(
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .replace(/(?<=\p{L})[12](?!\d)/gu, ' $& ')
      .replace(/_ids?(?=\/)/g, '')
      .replace(/#|№/g, ' no ')
      .replace(/\p{Script=Han}/gu, ' $& '),
  ).match(/[\p{L}\p{N}]+/gu) ?? []

/**
 * Splits the text into the fewest known words. Every letter must be used, so nothing matches by likeness.
 * With `skipUnknown`, whole words may be passed over, as may the start of a compound such as "Frachtgewicht".
 */
function splitIntoWords(text: string, skipUnknown: boolean): Piece[] | undefined {
  // Between two words, "del" is Spanish for "of the" rather than short for delivery.
  const words = wordsOf(text).filter((word, place, all) => word !== 'del' || place === 0 || place === all.length - 1)
  const letters = words.join('')
  const gaps = new Set([0])
  const wordAt = new Map<number, string>()
  words.reduce((start, word) => (wordAt.set(start, word), gaps.add(start + word.length), start + word.length), 0)
  const isSkippable = (start: number, end: number) => {
    const word = wordAt.get(start) ?? ''
    const rest = word.slice(end - start)
    return end - start === word.length || (rest.length >= SHORTEST_STEM && HEADER_WORDS.has(rest))
  }
  const best: ({ pieces: Piece[]; cost: number } | undefined)[] = [{ pieces: [], cost: 0 }]
  for (let end = 1; end <= letters.length; end++)
    for (let start = Math.max(0, end - LONGEST_WORD); start < end; start++) {
      const before = best[start]
      if (!before) continue
      const key = letters.slice(start, end)
      const standsAlone = gaps.has(end) && (gaps.has(start) || ENDINGS.has(key))
      const unit = standsAlone ? unitOfKey(key) : undefined
      const piece = (key.length > 2 || standsAlone ? HEADER_WORDS.get(key) : undefined) ?? (unit && { unit })
      if (!piece && !(skipUnknown && isSkippable(start, end))) continue
      const cost = before.cost + (piece ? 1 : key.length * LONGEST_HEADER)
      if (cost < (best[end]?.cost ?? Infinity))
        best[end] = { pieces: piece ? [...before.pieces, piece] : before.pieces, cost }
    }
  return best[letters.length]?.pieces
}

/** The ways to understand a header: with the words in its brackets, then with those taken as a remark. */
function meaningsOf(header: string, skipUnknown: boolean): HeaderMeaning[] {
  if (header.length > LONGEST_HEADER || !/[\p{L}#]/u.test(header)) return []
  const text = header.replaceAll('（', '(').replaceAll('）', ')')
  const remark = wordsOf(text.match(BRACKETS)?.join(' ') ?? '')
  const bracketed = [remark.join(''), ...remark].map(unitOfKey).find(Boolean)
  const bare = text.replace(BRACKETS, ' ')
  return (bare === text || unitOfKey(remark.join('')) ? [bare] : [text, bare]).flatMap((variant): HeaderMeaning[] => {
    const pieces = splitIntoWords(variant, skipUnknown)
    if (pieces?.length === 0 && skipUnknown && bracketed)
      return [{ concepts: [], words: [], unit: bracketed, isRemark: true }]
    if (!pieces?.length) return []
    const words = pieces.filter((piece) => 'concept' in piece)
    const concepts = words.map(({ concept }) => BROADER[concept] ?? concept).filter((concept) => concept !== 'filler')
    return [{ concepts, words, unit: bracketed ?? pieces.findLast((piece) => 'unit' in piece)?.unit }]
  })
}

/** Tells apart the words that `concepts` puts together, such as "load" and "amount". */
export const says = ({ words }: HeaderMeaning, concept: Concept): boolean =>
  words.some((word) => word.concept === concept)

/** Whether any word of a header, understood as a whole or not, stands for one of the concepts. */
export const mentions = (header: string, ...concepts: Concept[]): boolean =>
  meaningsOf(header.slice(0, LONGEST_HEADER), true).some((meaning) =>
    [...meaning.concepts, ...meaning.words.map((word) => word.concept)].some((own) => concepts.includes(own)),
  )

/** The unit of time that a header names, as "deadline_min" and "service_minutes" do. */
export const timeUnitIn = (header: string): TimeUnit | undefined =>
  wordsOf(header.slice(0, LONGEST_HEADER))
    .map((word) => TIME_UNITS.find((unit) => unit === unitOfKey(word)))
    .findLast(Boolean)

/** A header fits when it has every concept that `needs` lists, and none but those and the ones it `allows`. */
export type HeaderRule<Name> = [field: Name, needs: string, allows?: string]

export interface HeaderMatch<Name> extends HeaderMeaning {
  field: Name
  /** The rule's place in its list: of two columns for one field, the lower wins. */
  rank: number
}

const MOST_REMEMBERED = 5000

/** Each text is tried several times while the separator and the header row are detected, so the results are cached. */
export function headerMatcher<Name>(
  rules: HeaderRule<Name>[],
  skipUnknown = false,
): (header: string) => HeaderMatch<Name> | undefined {
  const tests = rules.map(([, needs, allows = '']) => {
    const needed = needs.split(' ').filter(Boolean) as Concept[]
    const allowed = new Set([...needed, ...allows.split(' ')])
    return ({ concepts, unit }: HeaderMeaning) =>
      (needed.length > 0 || unit !== undefined) &&
      needed.every((concept) => concepts.includes(concept)) &&
      concepts.every((concept) => allowed.has(concept))
  })
  const answers = new Map<string, HeaderMatch<Name> | undefined>()
  return (header) => {
    if (header.length > LONGEST_HEADER) return undefined
    if (answers.has(header)) return answers.get(header)
    if (answers.size === MOST_REMEMBERED) answers.clear()
    const [match] = meaningsOf(header, skipUnknown).flatMap((meaning) => {
      const rank = tests.findIndex((fits) => fits(meaning))
      return rank < 0 ? [] : [{ ...meaning, field: rules[rank][0], rank }]
    })
    answers.set(header, match)
    return match
  }
}
