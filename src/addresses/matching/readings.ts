import type { IndexFile } from '../offline/index-file'
import { houseNumbersIn, isUnitNumber, type HouseNumber } from '../text/house-numbers'
import { postcodesIn, type Postcode } from '../text/postcodes'
import { isWithin, tokenize, type Span, type Token } from '../text/tokens'
import { FILLERS, NUMBER_MARKS, UNIT_WORDS } from '../text/vocabulary'
import { NamesIn, type Spelling, type StreetSpan, type TownSpan } from './names-in'

/** One way to divide an address into its parts. */
export interface Reading {
  street?: StreetSpan
  number?: HouseNumber
  postcode?: Postcode
  /** For each name in the address, the towns that it may mean. */
  towns: string[][]
  /**
   * Where words are left over: touching the street's name, or elsewhere before or after it. `vague` is for what may
   * be an area and cannot be checked, such as a country or "CA".
   */
  unknown: Set<'touching' | 'before' | 'after' | 'vague'>
  /** The less is left unexplained, the lower. */
  cost: number
}

type NumberSpan = Span & HouseNumber

const MOST_TOKENS = 40
const SPELLING_COSTS: Record<Spelling, number> = { exact: 0, short: 4, swap: 7, letter: 8, bare: 9 }
const COSTS = {
  word: 10,
  nextWord: 1,
  touchingWord: 15,
  leadingNumber: 10,
  scrap: 3,
  noNumber: 2,
  numberApart: 1,
  noStreet: 5,
}

const overlap = (a: Span, b: Span) => a.start < b.end && b.start < a.end

class Reader {
  private readonly numbers: NumberSpan[]
  private readonly postcodes: (Span & Postcode)[]
  private readonly towns: TownSpan[]
  private readonly names: NamesIn

  constructor(
    private readonly index: IndexFile,
    private readonly tokens: Token[],
  ) {
    this.names = new NamesIn(index, tokens)
    this.numbers = houseNumbersIn(tokens)
    this.postcodes = postcodesIn(tokens)
    this.towns = this.names.towns()
  }

  withStreet(): Reading[] {
    const readings: Reading[] = []
    const add = (streets: StreetSpan[]) => readings.push(...streets.flatMap((street) => this.readingsOf(street)))
    const mayGain = (spelling: Spelling) => readings.every(({ cost }) => cost >= SPELLING_COSTS[spelling])
    const isWorthTrying = (run: Span) => this.numbersBeside(run).length > 0 || this.isWholePart(run)
    add(this.names.streets())
    if (mayGain('short')) add(this.names.abbreviatedStreets(isWorthTrying))
    if (mayGain('swap')) add(this.names.misspeltStreets(isWorthTrying))
    return readings
  }

  withoutStreet(): Reading {
    // In "1200 Light Street", the number is no postcode.
    const leading = this.numbers.find(({ start }) => start === 0)
    const isHouse =
      leading && leading.end < this.tokens.length && !this.towns.some(({ start }) => start === leading.end)
    return this.read(undefined, isHouse ? leading : undefined)
  }

  private readingsOf(street: StreetSpan): Reading[] {
    const numbered = this.numbersBeside(street).map((number) => this.read(street, number))
    const isTown = this.towns.some(({ start, end }) => start <= street.start && end >= street.end)
    const mayStandAlone = !isTown && (street.spelling === 'exact' || this.isWholePart(street))
    const alone = mayStandAlone ? [this.read(street)] : []
    return [...numbered, ...alone.filter(({ unknown }) => !unknown.has('touching'))]
  }

  private numbersBeside(street: Span): NumberSpan[] {
    const { tokens } = this
    return this.numbers.filter((number) => {
      const digits = tokens.findIndex(({ isNumber }, at) => isNumber && at >= number.start)
      if (!isWithin(street, digits - 1) && isUnitNumber(tokens, digits)) return false
      if (number.end === street.start) return this.samePart(number, street) || this.isWholePart(number)
      return number.start === street.end && !this.isPostcode(number, street)
    })
  }

  /** Whether a number after the street is the postcode of an address that has no house number. */
  private isPostcode(number: NumberSpan, street: Span): boolean {
    const postcode = this.postcodes.find(({ start }) => start === number.start)
    if (!postcode || this.postcodes.some(({ start }) => start >= postcode.end)) return false
    if (this.samePart(street, number))
      return !this.endsPart(number) && this.index.cellsOf('district', postcode.district).length > 0
    return (
      postcode.code.length > 4 || this.towns.some((town) => town.start === postcode.end && this.samePart(town, number))
    )
  }

  private read(street?: StreetSpan, number?: NumberSpan): Reading {
    const taken: Span[] = [street, number].filter((span) => span !== undefined)
    const take = (span: Span) => !taken.some((other) => overlap(span, other)) && taken.push(span) > 0
    const postcode = this.postcodes.find(
      (span) => !isUnitNumber(this.tokens, span.start) && !this.isLeadingNumber(span, street) && take(span),
    )
    // With no street, "London Road 5" must not be taken for London.
    const towns = this.towns.filter((span) => (street || this.endsPart(span, postcode)) && take(span))
    const reading: Reading = {
      street,
      number: street && number,
      postcode,
      towns: towns.map((span) => span.towns).filter((keys) => keys.length > 0),
      unknown: new Set(towns.some((span) => span.towns.length === 0) ? ['vague'] : []),
      cost: street ? SPELLING_COSTS[street.spelling] : COSTS.noStreet,
    }
    if (!number) reading.cost += COSTS.noNumber
    else if (street && (!this.samePart(street, number) || this.endsWithLooseLetter(number)))
      reading.cost += COSTS.numberApart
    for (const at of this.tokens.keys())
      if (!taken.some((span) => isWithin(span, at))) this.leaveOver(reading, at, taken, number)
    return reading
  }

  private leaveOver(reading: Reading, at: number, taken: Span[], number?: Span): void {
    const { street, unknown } = reading
    const { text, isNumber, part } = this.tokens[at]
    const isFiller = FILLERS.has(text) || this.isUnitWord(at, taken) || (NUMBER_MARKS.has(text) && text !== 'n')
    const touches = (span: Span) => part === this.tokens[span.start].part && (at === span.start - 1 || at === span.end)
    // In "Mill Lane, 2 Rose Cottages", the number is not the street's.
    const ownsNumber = street && number && !this.samePart(street, number) && touches(number) && text.length > 2
    if (!isNumber && !isFiller && ((street && touches(street)) || ownsNumber)) {
      unknown.add('touching')
      reading.cost += COSTS.touchingWord
    } else if (isNumber || isFiller || /^[a-z]{1,2}$/.test(text)) {
      const isDoor =
        isFiller ||
        (isNumber ? text.length < 3 || isUnitNumber(this.tokens, at) : text.length < 2 || !this.tokens[at].gap)
      if (!isDoor) unknown.add('vague')
      reading.cost +=
        isNumber && this.isLeadingNumber({ start: at, end: at + 1 }, street) ? COSTS.leadingNumber : COSTS.scrap
    } else {
      const isAfter = street ? at > street.start : part > 0 || this.tokens.slice(1, at).some((token) => token.isNumber)
      const side = isAfter ? 'after' : 'before'
      // An unknown name is one fault, however many words it has.
      const continues = this.tokens[at - 1]?.part === part && !taken.some((span) => isWithin(span, at - 1))
      reading.cost += continues && unknown.has(side) ? COSTS.nextWord : COSTS.word
      unknown.add(side)
    }
  }

  /** In "6700 Pulaski Hwy #4", the first number is the house, and neither a postcode nor a door. */
  private isLeadingNumber(span: Span, street?: Span): boolean {
    return (
      span.start === 0 &&
      span.end === street?.start &&
      this.tokens[span.end - 1].isNumber &&
      this.samePart(span, street)
    )
  }

  /** "Halle 3" and "2nd floor" are inside a site, but "Halle" alone is a town. */
  private isUnitWord(at: number, taken: Span[]): boolean {
    const isLabel = (other: number) =>
      this.tokens[other]?.part === this.tokens[at].part &&
      !taken.some((span) => isWithin(span, other)) &&
      (this.tokens[other].isNumber || this.tokens[other].text.length <= 2 || FILLERS.has(this.tokens[other].text))
    return UNIT_WORDS.has(this.tokens[at].text) && (isLabel(at - 1) || isLabel(at + 1))
  }

  /** In "100 N Charles St", the N more likely starts the street than ends the number. */
  private endsWithLooseLetter({ end }: Span): boolean {
    return !this.tokens[end - 1].isNumber && this.tokens[end - 1].gap !== ''
  }

  private samePart(a: Span, b: Span): boolean {
    return this.tokens[a.start].part === this.tokens[b.start].part
  }

  private isWholePart(span: Span): boolean {
    return this.tokens[span.start - 1]?.part !== this.tokens[span.start].part && this.endsPart(span)
  }

  private endsPart({ start, end }: Span, postcode?: Span): boolean {
    const next: Token | undefined = this.tokens[end]
    if (next?.part !== this.tokens[start].part || postcode?.start === end) return true
    return next.text.length <= 2 && !next.isNumber && end > 1 && !this.numbers.some((number) => number.end === start)
  }
}

/** The best readings that name a street on the map, and the reading that names only an area. */
export function readAddress(index: IndexFile, address: string): { streets: Reading[]; area: Reading } {
  const reader = new Reader(index, tokenize(address).slice(0, MOST_TOKENS))
  const readings = reader.withStreet()
  const least = Math.min(...readings.map(({ cost }) => cost))
  return { streets: readings.filter(({ cost }) => cost === least), area: reader.withoutStreet() }
}
