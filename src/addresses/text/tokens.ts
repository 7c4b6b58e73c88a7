/** A word, a run of digits or one Chinese character of an address. */
export interface Token {
  /** In lower case, without accents. */
  text: string
  /** The same, with umlauts written out as ae, oe and ue. */
  spelledOut: string
  isNumber: boolean
  /** A word that ends in a full stop, and so may be an abbreviation. */
  isShort: boolean
  /** The punctuation and spaces before it. */
  gap: string
  /** Counts the commas and line breaks before it. */
  part: number
}

const TOKEN = /\d+|\p{Script=Han}|[º°ª#]|(?:(?![\p{Script=Han}ºª])[\p{L}\p{M}])+/gu
const PART_BREAK = /[,;\n|()、]|\s[-/]\s(?!\d)/
const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', þ: 'th' }
const SPELLED_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' }

const withoutAccents = (word: string) =>
  word
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[ßæœøłđıþ]/g, (letter) => PLAIN_LETTERS[letter])

export function tokenize(address: string): Token[] {
  const text = address
    // Full-width digits become plain ones, but an ordinal mark must not become a letter.
    .replace(/[ºª]/g, '°')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[‐-―]/g, '-')
    .replace(/['’`]s(?!\p{L})/gu, 's')
  const tokens: Token[] = []
  let [end, part] = [0, 0]
  for (const { 0: word, index } of text.matchAll(TOKEN)) {
    const gap = text.slice(end, index)
    end = index + word.length
    if (tokens.length > 0 && PART_BREAK.test(gap)) part++
    const isPlain = /^\w+$/.test(word)
    const isNumber = /^\d/.test(word)
    tokens.push({
      text: isPlain ? word : withoutAccents(word),
      spelledOut: isPlain ? word : withoutAccents(word.replace(/[äöüøå]/g, (letter) => SPELLED_OUT[letter])),
      isNumber,
      isShort: !isNumber && text[end] === '.',
      gap,
      part,
    })
  }
  return tokens
}

/** A run of tokens, up to but not including `end`. */
export interface Span {
  start: number
  end: number
}

export const isWithin = ({ start, end }: Span, at: number): boolean => at >= start && at < end
