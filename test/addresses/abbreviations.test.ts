import Sqlite from 'better-sqlite3'
import { expect, test } from 'vitest'
import { LATER_TABLES } from '../../src/addresses/offline/schema'
import { indexedMap } from '../support/indexed-map'
import { osmPbf } from '../support/osm-pbf'
import { townPoint } from '../support/road-town'

const STREETS = `Mannerheimintie | Storgata | Kungsvägen | Atatürk Caddesi | Piazza Giuseppe Verdi | улица Ленина
  Burgemeester de Withstraat | Kardinal-Faulhaber-Straße | Bahnhofstraße | Bergmannstraße | Kirchweg | Długa
  Rua da Vila Nova | Maximilianstraße | Maximiliansplatz | náměstí Míru | Kossuth Lajos utca | Οδός Ερμού`
  .split(/[|\n]/)
  .map((name) => name.trim())

const ways = STREETS.map((name, row) => ({
  tags: { highway: 'residential', name, ...(row === 0 && { 'name:sv': 'Mannerheimvägen' }) },
  points: [townPoint(0, 0.2 * row), townPoint(0.3, 0.2 * row)],
}))
const tagged = STREETS.map((street, row) => ({
  tags: {
    'addr:street': street,
    'addr:housenumber': street === 'Maximiliansplatz' ? '9' : '5',
    'addr:city': 'Vila Nova de Exemplo',
  },
  point: townPoint(0.1, 0.2 * row + 0.01),
}))
tagged.push({ tags: { place: 'village', name: 'Hinterhausen' }, point: townPoint(30, 0) })

const extract = osmPbf(ways, { tagged })
const map = await indexedMap(extract)
const released = await indexedMap(extract, (path) => {
  const db = new Sqlite(path)
  for (const table of Object.keys(LATER_TABLES)) db.exec(`DROP TABLE ${table}`)
  db.close()
})

const sureOf = (street) => [{ label: `${street} 5, Vila Nova de Exemplo`, level: 'house', doubts: [] }]

test.each([
  ['Mannerheimint. 5', 'Mannerheimintie'],
  ['Mannerheimv. 5', 'Mannerheimintie'],
  ['Storgt. 5', 'Storgata'],
  ['Kungsvn. 5', 'Kungsvägen'],
  ['Atatürk Cd. No: 5', 'Atatürk Caddesi'],
  ['Pza. G. Verdi, 5', 'Piazza Giuseppe Verdi'],
  ['P.zza G.Verdi 5', 'Piazza Giuseppe Verdi'],
  ['ул. Ленина, 5', 'улица Ленина'],
  ['Burg. de Withstr. 5', 'Burgemeester de Withstraat'],
  ['Kard.-Faulhaber-Str.5', 'Kardinal-Faulhaber-Straße'],
  ['Kard. Faulhaberstr. 5', 'Kardinal-Faulhaber-Straße'],
  ['Bhfstr. 5', 'Bahnhofstraße'],
  ['ul. Długa 5', 'Długa'],
  ['nám. Míru 5', 'náměstí Míru'],
  ['Kossuth L. u. 5.', 'Kossuth Lajos utca'],
  ['Οδ. Ερμού 5', 'Οδός Ερμού'],
  ['5 R. V. Nova, V. N. Exemplo', 'Rua da Vila Nova'],
])('%s is %s', (address, street) => {
  expect(map.find(address).matches).toMatchObject(sureOf(street))
})

test.each(['Bergstr. 5', 'Kirchg. 5', 'R. Nova 5', 'Mannerh 5', 'K. 5', 'Rua V. 5', 'Kard. Str. 5'])(
  '%s is no street on the map',
  (address) => expect(map.find(address).matches.filter(({ doubts }) => doubts.length === 0)).toEqual([]),
)

test('an abbreviation of two streets is in doubt, even if only one has the number', () => {
  const { matches } = map.find('Maxim. 5')
  expect(matches.map(({ label }) => label.split(',')[0])).toEqual(['Maximilianstraße 5', 'Maximiliansplatz'])
  expect(matches[0].doubts).toEqual(['several'])
})

test('an abbreviated town is checked, but a note beside a town is not taken for another', () => {
  expect(map.find('Storgata 5, Hinterh.').matches[0].level).toBe('town')
  expect(map.find('Storgata 5, Hinterh., Vila Nova de Exemplo').matches[0].level).toBe('house')
})

test('an index without the later tables reads abbreviations of the usual names', () => {
  expect(released.find('Storgt. 5').matches).toMatchObject(sureOf('Storgata'))
  expect(released.find('Storgata 7').matches).toMatchObject([{ level: 'street' }])
})
