// Addresses for measuring, taken from an extract's own tags and typed in several ways. It shares only the reader with the index.
import { MISSING, UNITS_PER_DEGREE } from '../../src/maps/extract/elements'
import { readExtract } from '../../src/maps/extract/read-extract'

/** Every node and outline with a street and a plain house number. */
export async function housesIn(path) {
  const houses = []
  function add(tags, locate) {
    const [street, number] = [tags.get('addr:street'), tags.get('addr:housenumber')]
    if (!street || street.includes(',') || !/^\d+ ?[a-z]?$/i.test(number ?? '')) return
    const points = [...locate()].filter((units) => units !== MISSING)
    const mean = (axis) =>
      points.reduce((total, units, at) => total + (at % 2 === axis ? units : 0), 0) /
      (points.length / 2) /
      UNITS_PER_DEGREE
    const position = { latitude: mean(1), longitude: mean(0) }
    if (points.length > 0)
      houses.push({ street, number, postcode: tags.get('addr:postcode'), town: tags.get('addr:city'), position })
  }
  const collector = {
    node: ({ tags, x, y }) => add(tags, () => [x, y]),
    way: (way) => add(way.tags, () => way.points()),
  }
  await readExtract({ path, name: path }, [collector])
  return houses
}

const SHORT = {
  straße: 'str.',
  strasse: 'str.',
  Straße: 'Str.',
  Street: 'St',
  Road: 'Rd',
  Avenue: 'Ave',
  North: 'N',
  South: 'S',
  East: 'E',
  West: 'W',
  Rua: 'R.',
  Avenida: 'Av.',
}

function mistyped(street, random) {
  const at = 1 + Math.floor(random.next() * (street.length - 2))
  const [start, first, second, end] = [street.slice(0, at), street[at], street[at + 1], street.slice(at + 2)]
  if (!/^\p{L}+$/u.test(first + second)) return street
  return start + [second + first, second, first + first + second, `x${second}`][Math.floor(random.next() * 4)] + end
}

/** Cuts one word of the street short, whatever its language: a compound near its end, and any other word early. */
function cutShort(street, random) {
  const words = [...street.matchAll(/\p{L}{4,}/gu)]
  if (words.length === 0) return street
  const { 0: word, index } = words[Math.floor(random.next() * words.length)]
  const kept = word.length > 8 ? word.length - 2 - Math.floor(random.next() * 3) : 1 + Math.floor(random.next() * 3)
  return `${street.slice(0, index + kept)}.${street.slice(index + word.length)}`
}

const typed = ({ street, number, postcode, town }, random) => {
  const area = [postcode, town].filter(Boolean)
  const parts =
    random.next() < 0.5 ? [`${street} ${number}`, area.join(' ')] : [`${number} ${street}`, area.reverse().join(' ')]
  return parts.filter(Boolean).join(', ')
}

/** Each gives the text for a house. */
export const STYLES = {
  'in full': typed,
  abbreviated: (house, random) =>
    typed(
      {
        ...house,
        street: Object.entries(SHORT).reduce(
          (text, [full, short]) => text.replace(new RegExp(`${full}(?!\\p{L})`, 'u'), short),
          house.street,
        ),
      },
      random,
    ),
  'any word cut short': (house, random) => typed({ ...house, street: cutShort(house.street, random) }, random),
  'capitals, no accents or commas': (house, random) =>
    typed(house, random)
      .toUpperCase()
      .normalize('NFD')
      .replace(/\p{M}|,/gu, ''),
  'no postcode': (house, random) => typed({ ...house, postcode: undefined }, random),
  'no town': (house, random) => typed({ ...house, town: undefined }, random),
  'street and number only': ({ street, number }, random) => typed({ street, number }, random),
  'one typo': (house, random) => typed({ ...house, street: mistyped(house.street, random) }, random),
}

/** Each gives the text for an address that is not the house's, and so must never be placed on it without a warning. */
export const TRAPS = {
  'another town': (house, random) => typed({ ...house, postcode: undefined, town: 'Quellmarsh' }, random),
  'another postcode': (house, random) => typed({ ...house, postcode: '07531', town: undefined }, random),
  'a longer street name': (house, random) => typed({ ...house, street: `Olde ${house.street}` }, random),
  'a number beyond the last': (house, random) =>
    typed({ ...house, number: `${parseInt(house.number) + 9001}` }, random),
}
