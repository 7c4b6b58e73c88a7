import { expect, test } from 'vitest'
import { freeId, isSameAddress, isSimilarName, keyOf, spellingOf } from '../../../src/domain/customers/spelling'

test.each([
  ['Café  Léon', 'cafeleon', true],
  ['K-101', 'k 101', true],
  ['ＡＢＣ超市', 'abc 超市', true],
  ['1-12', '11-2', false],
  ['50.1 8.6', '5.01 8.6', false],
  ['パン', 'ハン', false],
  ['?', '!', false],
])('%j and %j are one name: %s', (a, b, same) => expect(keyOf(a) === keyOf(b)).toBe(same))

test.each([
  ['Hauptstr. 8', 'Hauptstraße 8, 79098 Freiburg', true],
  ['1 Mill Rd', '1 MILL ROAD', true],
  ['1 Mill Lane', '11 Mill Lane', false],
  ['Mill Lane', '1 Mill Lane', false],
  ['1 High St, Ash', '1 High St, Elm', false],
  ['长沙市芙蓉区五一大道12号', '五一大道12号', true],
  ['长沙市五一大道12号', '长沙市解放西路12号', false],
])('%j and %j are one address: %s', (a, b, same) => expect(isSameAddress(a, b)).toBe(same))

test.each([
  ['Hotel Sonne', 'Hotel Sonne GmbH', true],
  ['Hotel Löwen', 'Hotel Loewen', true],
  ['Hotel Sonne', 'Kiosk Sonne', false],
  ['Store 12', 'Store 13', false],
])('%j and %j are similar names: %s', (a, b, similar) => expect(isSimilarName(a, b)).toBe(similar))

test('an id that was made for a namesake gives back its number and name', () => {
  const branch = { id: '17', name: 'Bakery', address: '1 Oak Road' }
  const id = freeId(branch, (each) => each === '17')
  expect([id, spellingOf({ ...branch, id })]).toEqual(['17 (1 Oak Road)', { number: '17', name: 'Bakery' }])
})
