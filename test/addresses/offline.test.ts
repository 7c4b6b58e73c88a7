import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { OfflineAddresses } from '../../src/addresses/offline/offline-addresses'
import { greatCircleKm } from '../../src/domain/model/position'
import { buildIndex } from '../support/address-index'
import { addressTownExtract, housePoint } from '../support/address-town'
import { townPoint } from '../support/road-town'

const folder = mkdtempSync(join(tmpdir(), 'splitload-test-'))
let town, indexPath

beforeAll(async () => {
  const extract = { path: join(folder, 'town.osm.pbf'), name: 'town' }
  writeFileSync(extract.path, addressTownExtract())
  indexPath = await buildIndex(extract, folder)
  town = new OfflineAddresses([indexPath])
})
afterAll(() => {
  town.close()
  rmSync(folder, { recursive: true })
})

const metresOff = ({ position }, point) => 1000 * greatCircleKm(position, point)

test.each([
  ['3 Mill Lane, Exampleton', 'Mill Lane', 3],
  ['MILL LN 3, 12345', 'Mill Lane', 3],
  ['3 mill lane exampleton 12345', 'Mill Lane', 3],
  ['4 A Mill Lane, Beispielstadt, Deutschland', 'Mill Lane', 4],
  ['32 Mill Lane, Exampleton', 'Mill Lane', 30],
  ['The Old Bakery, Flat 2, 9 Mill Lane, Exampleton', 'Mill Lane', 9],
  ['11 High St, Exampleton', 'High Street', 11],
  ['2 Saint Johns Rd', "St John's Road", 2],
  ['Muellerstr.12', 'Müllerstraße', 12],
  ['MULLER STRASSE 12, 2. OG, D-12345 Exampleton', 'Müllerstraße', 12],
  ['Mülelrstraße 3, 12345', 'Müllerstraße', 3],
  ['5 bis, r. de la Paix', 'Rue de la Paix', 5],
  ['C/ Mayor, 8, 3º izq', 'Calle Mayor', 8],
  ['R. S. Joao nº 14', 'Rua de São João', 14],
  ['建国路１８号', '建国路', 18],
  ['10 N Fifth Ave, Apt 4', 'North 5th Avenue', 10],
  ['Str. des 17. Juni 6', 'Straße des 17. Juni', 6],
  ['Müllerstrae 3, Halle 2', 'Müllerstraße', 3],
  ['7-9 High Street, 2nd floor, Exampleton', 'High Street', 7],
  ['9 Mill Lane #3, Exampleton', 'Mill Lane', 9],
  ['2 rue Haute', 'Rue Haute', 2],
  ['20 rue Haute', 'Rue Haute', 20],
])('%s is found without doubt', (address, street, number) => {
  const { matches } = town.find(address)
  expect(matches).toMatchObject([{ level: 'house', doubts: [] }])
  expect(metresOff(matches[0], housePoint(street, number))).toBeLessThan(5)
})

test('a town or a postcode tells namesakes apart, and a hamlet needs no street', () => {
  for (const address of ['1 Mill Lane, Otherby', 'Mill Lane 1, 12399'])
    expect(town.find(address).matches).toMatchObject([{ label: 'Mill Lane 1, 12399 Otherby', doubts: [] }])
  expect(metresOff(town.find('Farend 7').matches[0], townPoint(2, -6))).toBeLessThan(1)
})

test.each([
  ['1 Mill Lane', 'house', 'several'],
  // Otherby's Mill Lane may have a 3 that the map lacks.
  ['3 Mill Lane', 'house', 'several'],
  ['3 Mill Lane, Otherby', 'street', 'interpolated'],
  ['3 Mall Lane, 12345 Exampleton', 'house', 'spelling'],
  ['Müllerstrßae 3', 'house', 'spelling'],
  ['Rua dx São João 14', 'house', 'spelling'],
  ['Müllerstraße 3, Halle', 'house', 'unknown-area'],
  ['Müllerstraße 3, Au', 'house', 'unconfirmed-area'],
  ['Müllerstraße 3, Luxembourg', 'house', 'unconfirmed-area'],
  ['Mill Lane, 2 Rose Cottages, 12345 Exampleton', 'street', 'no-number'],
  ['3-210 Mill Lane, Exampleton', 'street', 'other-number'],
  ['10 5th Ave, Exampleton', 'house', 'spelling'],
  ['Calle Mayor 8, Vila Nova de Mill Lane', 'house', 'unknown-area'],
  ['Mayor 8', 'house', 'spelling'],
  ['3 Mill Lane North, 12345 Exampleton', 'house', 'unknown-words'],
  ['Obere Müllerstraße 3, 12345 Exampleton', 'house', 'unknown-words'],
  ['Müllerstraße 3, Faraway', 'house', 'unknown-area'],
  ['Faraway, Müllerstraße 3', 'house', 'unknown-words'],
  ['Müllerstraße 3, 54321 Exampleton', 'house', 'other-area'],
  ['Müllerstraße 3, Otherby', 'town', 'no-street'],
  ['Müllerstraße 3b', 'street', 'other-number'],
  ['7 Bare Road', 'street', 'no-house'],
  ['Calle Mayor, 12345 Exampleton', 'street', 'no-number'],
  ['10 North 6th Avenue, 12345', 'postcode', 'no-street'],
  ['4 Unheard Of Way, Exampleton', 'town', 'no-street'],
])('%s is in doubt', (address, level, doubt) => {
  const [best] = town.find(address).matches
  expect(best.level).toBe(level)
  expect(best.doubts).toContain(doubt)
})

test('a missing number lies between its neighbours on the same side', () => {
  expect(metresOff(town.find('15 Mill Lane, Exampleton').matches[0], housePoint('Mill Lane', 15))).toBeLessThan(20)
})

test('the depot orders the namesakes, and does not settle which is meant', () => {
  const { matches } = town.find('1 Mill Lane', townPoint(6, 0))
  expect(matches.map(({ label }) => label)).toEqual(['Mill Lane 1, 12399 Otherby', 'Mill Lane 1, 12345 Exampleton'])
  expect(matches[0].doubts).toEqual(['several'])
})

test('an address beyond the extract is named as such, even if its street has a namesake', () => {
  expect(town.find('Müllerstraße 3, 99999 Faraway')).toEqual({ matches: [], outside: true })
  expect(town.find('4 Unheard Of Way, Faraway')).toEqual({ matches: [], outside: true })
  expect(town.find('4 Unheard Of Way')).toEqual({ matches: [], outside: false })
})

test('overlapping extracts give one match', () => {
  const both = new OfflineAddresses([indexPath, indexPath])
  expect(both.find('Calle Mayor 8').matches).toMatchObject([{ doubts: [] }])
  both.close()
})

test('no text breaks the search, and only a house is ever sure', () => {
  const word = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom('Mill Lane', 'Otherby', '12345', '1', ',', "'", 'nº', '号', '9'.repeat(400)),
  )
  fc.assert(
    fc.property(fc.array(word), (words) =>
      town.find(words.join(' ')).matches.every(({ level, doubts }) => level === 'house' || doubts.length > 0),
    ),
    { seed: 1, numRuns: 200 },
  )
})
