import { expect, test } from 'vitest'
import { greatCircleKm } from '../../src/domain/model'
import { indexedMap } from '../support/indexed-map'
import { osmPbf } from '../support/osm-pbf'
import { townPoint } from '../support/road-town'

/** Each row runs 400 m east, with its numbers evenly spaced. */
const ROWS = {
  'Odd Lane': ['odd', 1, 9],
  'Even Lane': ['even', 10, 2],
  'Every Lane': ['all', 1, 5],
  'Letter Lane': ['alphabetic', '7', '7D'],
  'Step Lane': ['4', 100, 116],
  'Long Lane': ['even', 2, 6, 26],
  'Wrong Lane': ['odd', 2, 10],
  'Shared Lane': ['odd', 1, 9],
}
const northOf = (street) => Object.keys(ROWS).indexOf(street)
const tagged = [{ tags: { 'addr:street': 'Odd Lane', 'addr:housenumber': '7' }, point: townPoint(0.35, 0.05) }]
const ways = Object.entries(ROWS).map(([street, [method, ...numbers]]) => {
  const where = { 'addr:street': street, 'addr:postcode': '12345' }
  const points = numbers.map((_, at) => townPoint((0.4 * at) / (numbers.length - 1), northOf(street)))
  const [onWay, onNodes] = street === 'Shared Lane' ? [where, {}] : [{}, where]
  tagged.push(...points.map((point, at) => ({ tags: { 'addr:housenumber': `${numbers[at]}`, ...onNodes }, point })))
  return { tags: { 'addr:interpolation': method, ...onWay }, points }
})
const map = await indexedMap(osmPbf(ways, { tagged }))

test.each([
  ['3', 'Odd Lane', 0.1],
  ['4', 'Even Lane', 0.3],
  ['2', 'Every Lane', 0.1],
  ['7c', 'Letter Lane', 0.3],
  ['108', 'Step Lane', 0.2],
  ['4', 'Long Lane', 0.1],
  ['16', 'Long Lane', 0.3],
  ['5', 'Shared Lane', 0.2],
])('%s %s is placed along its row, and marked', (number, street, east) => {
  const { matches } = map.find(`${number} ${street}, 12345`)
  expect(matches).toMatchObject([{ label: `${street} ${number}, 12345`, level: 'house', doubts: ['interpolated'] }])
  expect(greatCircleKm(matches[0].position, townPoint(east, northOf(street)))).toBeLessThan(0.002)
})

test.each(['4 Odd Lane', '11 Odd Lane', '3a Odd Lane', '7e Letter Lane', '102 Step Lane', '4 Wrong Lane'])(
  '%s is in no row',
  (address) => expect(map.find(address).matches[0].level).toBe('street'),
)

test.each(['1 Odd Lane', '7 Odd Lane', '9 Shared Lane'])('%s is on the map itself', (address) => {
  expect(map.find(address).matches).toMatchObject([{ level: 'house', doubts: [] }])
})
