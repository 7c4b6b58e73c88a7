// A word that ends in a full stop may be short for the map's word, in any language.
import { formsOf, significant } from './names'
import { tokenize, type Token } from './tokens'
import { STREET_TYPES } from './vocabulary'

const VOWEL = /[aeiouyаеиоуыэюяіαεηιουω]/
/** Up to this length, a word with vowels may have lost its middle, as "Avda." has. */
const LONGEST_CONTRACTION = 4
/** The most that is left of a compound after the first letter of its last part, as "ägen" is of "Storvägen". */
const LONGEST_ENDING = 4
/** Abbreviations that are any shorter could be any name. With other words, one letter less will do. */
const SHORTEST_ALONE = 4

const lacksVowels = (short: string) => !VOWEL.test(short.slice(1))

function hasInOrder(word: string, letters: string): boolean {
  let at = 0
  return [...letters].every((letter) => (at = word.indexOf(letter, at) + 1) > 0)
}

/** Letters may not go missing just anywhere, or "Bergstr." would be Bergmannstraße, and "Kirchg." Kirchweg. */
export function abbreviates(short: string, word: string): boolean {
  if (word.startsWith(short)) return true
  if (short[0] !== word[0] || !hasInOrder(word, short)) return false
  // "Cd." for Caddesi, and "Hptstr." for Hauptstraße.
  if (lacksVowels(short)) return true
  if (short.length <= LONGEST_CONTRACTION) return short.at(-1) === word.at(-1)
  // "Storgt." for Storgata.
  const ending = word.slice(short.length - 1)
  return word.startsWith(short.slice(0, -1)) && ending.length <= LONGEST_ENDING && VOWEL.test(ending[0])
}

interface Word {
  forms: string[]
  isShort: boolean
  /** It follows a full stop with no space, so it may end the same word, as in "P.za" for Piazza. */
  isAttached: boolean
  /** A particle, which either side may lack. */
  isOptional: boolean
}

function wordsOf(tokens: Token[]): Word[] {
  const kept = significant(tokens)
  return tokens.map((token) => ({
    forms: formsOf(token),
    isShort: token.isShort,
    isAttached: token.gap === '.',
    isOptional: !kept.includes(token),
  }))
}

/** What is left of a compound after its first part, to go before the words that follow. */
function restOf([compound, ...following]: Word[], part: Word): Word[] | undefined {
  const forms = compound.forms.flatMap((form) =>
    part.forms.filter((start) => form !== start && form.startsWith(start)).map((start) => form.slice(start.length)),
  )
  return forms.length > 0 ? [{ ...compound, forms, isOptional: false }, ...following] : undefined
}

function fits(typed: Word[], name: Word[]): boolean {
  if (typed[0]?.isOptional && fits(typed.slice(1), name)) return true
  if (name[0]?.isOptional && fits(typed, name.slice(1))) return true
  if (typed.length === 0 || name.length === 0) return typed.length === name.length
  const [{ forms, isShort }, word] = [typed[0], name[0]]
  const isSame = forms.some((form) => word.forms.some((full) => (isShort ? abbreviates(form, full) : form === full)))
  if (isSame && fits(typed.slice(1), name.slice(1))) return true
  const endings = isShort && typed[1]?.isAttached ? typed[1].forms : []
  const isSplit = word.forms.some((full) => full.startsWith(forms[0]) && endings.some((end) => full.endsWith(end)))
  if (isSplit && fits(typed.slice(2), name.slice(1))) return true
  // One side may write as one word what the other writes as two.
  const [typedRest, nameRest] = [restOf(typed, word), restOf(name, typed[0])]
  return Boolean((typedRest && fits(typedRest, name.slice(1))) || (nameRest && fits(typed.slice(1), nameRest)))
}

function commonStart([first, ...others]: string[]): string {
  let length = 0
  while (length < first.length && others.every((other) => other[length] === first[length])) length++
  return first.slice(0, length)
}

/** The letters that every word that `short` may stand for starts with. */
const stemOf = (short: string) =>
  lacksVowels(short) || short.length <= LONGEST_CONTRACTION ? short[0] : short.slice(0, -1)

/** A typed name with one or more abbreviated words. */
export class AbbreviatedName {
  private readonly words: Word[]

  private constructor(tokens: Token[]) {
    this.words = wordsOf(tokens)
  }

  /** Undefined if no word is abbreviated, or if too little is left to tell a name by, as in "Rua S.". */
  static of(tokens: Token[]): AbbreviatedName | undefined {
    const tells = ({ text, isShort }: Token) =>
      isShort ? text.length >= SHORTEST_ALONE - Number(tokens.length > 1) : text.length > 1 && !STREET_TYPES.has(text)
    return tokens.some(({ isShort }) => isShort) && significant(tokens).some(tells)
      ? new AbbreviatedName(tokens)
      : undefined
  }

  /** A glob that a key of each fitting name matches. Keys have no spaces, so it lets through more than `fits` does. */
  get pattern(): string {
    const pieces = this.words.map(({ forms, isShort, isOptional }, at) => {
      if (isOptional) return at === 0 ? '' : '*'
      if (isShort) return `${commonStart(forms.map(stemOf))}*`
      return forms.length > 1 ? `${commonStart(forms)}*` : forms[0]
    })
    return pieces.join('').replace(/\*+/g, '*')
  }

  fits(name: string): boolean {
    return fits(this.words, wordsOf(tokenize(name)))
  }
}
