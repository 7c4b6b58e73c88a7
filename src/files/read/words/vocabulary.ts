import { ROW_STATUSES, ROW_TYPES, type RowStatus, type RowType } from '../../../domain/parsing/import'
import type { MeaningOfO } from '../../../domain/parsing/typed-position'
import { chinese } from './chinese'
import { english } from './english'
import { french } from './french'
import { german } from './german'
import { fold, keysOf, squash, type Concept, type Language } from './language'
import { portuguese } from './portuguese'
import { spanish } from './spanish'

/** A word that two languages share stands under the first of them. */
const LANGUAGES = [english, german, french, spanish, portuguese, chinese]

export interface HeaderWord {
  concept: Concept
  language: Language
}

export const HEADER_WORDS = new Map<string, HeaderWord>()
export const TYPE_WORDS = new Map<string, RowType>()

for (const language of LANGUAGES.toReversed()) {
  for (const [concept, list] of Object.entries(language.headers) as [Concept, string][])
    for (const key of keysOf(list)) HEADER_WORDS.set(key, { concept, language })
  for (const type of ROW_TYPES) for (const key of keysOf(language.types[type])) TYPE_WORDS.set(key, type)
}

/** Low is -1, normal 0, high 1 and urgent 2. */
export const PRIORITY_WORDS = new Map(
  LANGUAGES.flatMap(({ priorities }) =>
    priorities.flatMap((list, place) => keysOf(list).map((key) => [key, place - 1])),
  ),
)

const STATUS_WORDS = new Map(
  LANGUAGES.flatMap(({ statuses }) =>
    ROW_STATUSES.flatMap((status) => keysOf(statuses[status]).map((key) => [key, status])),
  ),
)

/** WooCommerce puts "wc-" before each status. */
export const statusOf = (text: string): RowStatus | undefined => STATUS_WORDS.get(squash(text.replace(/^wc-/, '')))

const wordsFor = (list: 'totals' | 'unlimited' | 'lastStop') =>
  new Set(LANGUAGES.flatMap((language) => keysOf(language[list])))

const TOTAL_WORDS = wordsFor('totals')
const UNLIMITED_WORDS = wordsFor('unlimited')
const LAST_STOP_WORDS = wordsFor('lastStop')

export const meansUnlimited = (text: string): boolean => UNLIMITED_WORDS.has(squash(text) || text)
export const meansLastStop = (text: string): boolean => LAST_STOP_WORDS.has(squash(text))

const [AVAILABILITY_HEADERS, AVAILABLE_WORDS, OFF_WORDS] = (['header', 'yes', 'no'] as const).map(
  (list) => new Set(LANGUAGES.flatMap(({ availability }) => keysOf(availability[list]))),
)

export const isAvailabilityHeader = (text: string): boolean => AVAILABILITY_HEADERS.has(squash(text))

/** Undefined for a word that says neither. */
export const availabilityOf = (text: string): boolean | undefined =>
  AVAILABLE_WORDS.has(squash(text)) ? true : OFF_WORDS.has(squash(text)) ? false : undefined

/** "Total", "Summe Montag" and "Bakery Total" all are; whether the row is a total takes more to tell. */
export function isTotalLabel(text: string): boolean {
  const words = fold(text.slice(0, 100)).match(/\p{L}+/gu) ?? []
  const last = words.at(-1) ?? ''
  return [words[0] ?? '', last, words.join(''), last.slice(-2)].some((word) => TOTAL_WORDS.has(word))
}

/** What the compass letter O means to someone who writes headers in these words. */
export function meaningOfO(words: HeaderWord[]): MeaningOfO {
  const count = (...languages: Language[]) => words.filter((word) => languages.includes(word.language)).length
  const lead = count(german) - count(french, spanish, portuguese)
  return lead > 0 ? 'E' : lead < 0 ? 'W' : undefined
}
