// A key is a name without its spaces, accents and particles. The map's names and the typed ones get theirs alike.
import { tokenize, type Token } from './tokens'
import { DIRECTIONS, ENDINGS, EXPANSIONS, ORDINAL_ENDINGS, PARTICLES, STREET_TYPES } from './vocabulary'

const MOST_KEYS = 48

export function significant(tokens: Token[]): Token[] {
  return tokens.filter(({ text, gap }, at) => {
    if (at === 0) return text !== 'the' || tokens.length === 1
    if (tokens[at - 1].isNumber && gap === '' && ORDINAL_ENDINGS.has(text)) return false
    // "d'Alsace" and "D. João" have a particle, but "North D Street" has not.
    if (/^[dl]$/.test(text) && !/['’.]/.test(tokens[at + 1]?.gap ?? '')) return true
    return at === tokens.length - 1 || !PARTICLES.has(text)
  })
}

export function formsOf({ text, spelledOut }: Token): string[] {
  const spellings = text === spelledOut ? [text] : [text, spelledOut]
  const completed = ENDINGS.filter(([short]) => text.length > short.length && text.endsWith(short)).flatMap(
    ([short, full]) => spellings.map((spelling) => spelling.slice(0, -short.length) + full),
  )
  const expanded = EXPANSIONS.get(text) ?? []
  return [...completed, ...spellings, ...expanded]
}

/** Keeps "Calle 1 2" apart from "Calle 12". */
const joined = (key: string, word: string) => (/^\d/.test(word) && /\d$/.test(key) ? `${key}-${word}` : key + word)

/** One key for each way to read the name's short forms. */
export function keysOf(tokens: Token[]): string[] {
  const kept = significant(tokens)
  let keys = ['']
  for (const token of tokens) {
    const forms = kept.includes(token) ? formsOf(token) : ['', ...(PARTICLES.has(token.text) ? formsOf(token) : [])]
    const longer: string[] = []
    for (const key of keys) for (const form of forms) if (longer.length < MOST_KEYS) longer.push(joined(key, form))
    keys = longer
  }
  return keys.filter(Boolean)
}

export const plainKey = (name: string): string =>
  significant(tokenize(name)).reduce((key, { text }) => joined(key, text), '')

/** The keys of a street's name without its "Street" or "Rua", and without its "North". */
export function bareKeysOf(tokens: Token[]): string[] {
  return [STREET_TYPES, DIRECTIONS].flatMap((optional) => {
    const rest = tokens.filter(({ text }) => !optional.has(text))
    const start = rest.findIndex(({ text }) => !PARTICLES.has(text))
    const isNameless = rest.every(({ text }) => STREET_TYPES.has(text) || PARTICLES.has(text))
    return rest.length === tokens.length || isNameless ? [] : keysOf(rest.slice(start))
  })
}

/** "Frankfurt am Main" is also typed as "Frankfurt", and "北京市" as "北京". */
export const shortTownName = (name: string): string =>
  name.replace(/\s*[(/,].*|\s(?:am|an der|im|in|bei|ob der)\s.*|[\s-](?:upon|on|sur)[\s-].*|(?<=..)[市区县镇]$/u, '')
