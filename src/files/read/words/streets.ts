import { fold } from './language'
import { unitNamed } from './units'

const WORDS =
  'street|st|road|rd|avenue|ave|av|avda|lane|ln|drive|dr|way|row|close|court|place|square|terrace|crescent|boulevard|blvd|bd|highway|hwy|' +
  'rue|chemin|route|allee|quai|impasse|calle|carrer|carrera|camino|paseo|plaza|rua|travessa|praca|via|viale|corso|piazza|' +
  'ul|ulica|al|utca|cad|cd|caddesi|sok|sk|sokak|jl|jalan|ул|улица|вул|проспект'
const ENDINGS =
  'strasse|str|weg|platz|gasse|allee|ring|damm|straat|laan|plein|gracht|kade|gatan|vagen|gade|vej|veien|gata|katu|tie'
const STREET_WORD = new RegExp(
  `(?<!\\p{L})(?:${WORDS})(?!\\p{L})|\\p{L}{3}(?:${ENDINGS})(?!\\p{L})|[路街道巷弄]|丁目`,
  'u',
)
const NUMBER = String.raw`\d{1,5}\p{L}?(?:[-/]\d+)?`
const NUMBERED = new RegExp(
  String.raw`(?:^|, ?)${NUMBER},? \p{L}|\p{L}[.,:]? ${NUMBER}(?:$|[, ])|no[.:]? ?\d|\d[号號]|丁目`,
  'u',
)
/** A number, and after a comma a postcode and town: the form of an address in most languages. */
const WITH_TOWN = /\d.*, ?(?:\d[\d -]{3,6} \p{L}{2}|\p{L}[\p{L} ]+,? \d{4,6}$)/u
const LONGEST_ADDRESS = 200

/** Words with a number that is no amount, as in "Mill Lane 4" but also "Shop 4". */
export function hasHouseNumber(text: string): boolean {
  if (text.length > LONGEST_ADDRESS || text.includes('@') || !/\p{L}{3}/u.test(text)) return false
  const [, after = ''] = /\d ?(\p{L}{2,})(?: of\b|$)/u.exec(text) ?? []
  return NUMBERED.test(fold(text)) && !unitNamed(after)
}

/** "Route 4" has a street's word, but no name. */
export const isStreetAddress = (text: string): boolean =>
  hasHouseNumber(text) && !/^\p{L}{1,7} \d+$/u.test(text) && (STREET_WORD.test(fold(text)) || WITH_TOWN.test(text))
