import { expect, it } from 'vitest'
import { RegionFinder } from '../../src/maps/download/find-regions'
import { readRegions } from '../../src/maps/download/region-list'
import { regionFeature } from '../support/map-server'

const country = (name, parent, code) => ({ name, parent, 'iso3166-1:alpha2': [code] })
const features = [
  regionFeature('europe', { name: 'Europe' }, [-25, 34, 45, 72]),
  regionFeature('germany', country('Germany', 'europe', 'DE'), [5, 47, 15, 55]),
  regionFeature('bayern', { name: 'Bayern', parent: 'germany', 'iso3166-2': ['DE-BY'] }, [9, 47, 14, 50.5]),
  regionFeature('oberbayern', { name: 'Oberbayern', parent: 'bayern' }, [10.7, 47.3, 13, 49]),
  regionFeature('berlin', { name: 'Berlin', parent: 'germany' }, [13, 52.3, 13.8, 52.7]),
  regionFeature('baden-wuerttemberg', { name: 'Baden-W&uuml;rttemberg', parent: 'germany' }),
  regionFeature('lodzkie', { name: 'Wojew&#243;dztwo &#x142;ódzkie<br />(Łódź Voivodeship)', parent: 'europe' }),
  regionFeature('united-kingdom', country('United Kingdom', 'europe', 'GB')),
  regionFeature('greater-london', { name: 'Greater London', parent: 'united-kingdom' }),
  regionFeature('china', country('China', 'asia', 'CN')),
  regionFeature('jordan', country('Jordan', 'asia', 'JO')),
  regionFeature('us/new-york', { 'iso3166-2': ['US-NY'] }),
  regionFeature('circle', { parent: 'circle' }),
  regionFeature('no-extract', { urls: {} }),
]
const regions = readRegions({ features }, 'http://127.0.0.1/index.json')
const finder = (locale = 'en') => new RegionFinder(regions, new Intl.Locale(locale))
const namesOf = (choices) => choices.map(({ name }) => name)
const reasonsOf = (choices) => choices.map(({ name, reason }) => [name, reason].join(' ').trim())
const MUNICH = { latitude: 48.14, longitude: 11.58 }

it.each([
  ['WURTT', ['Baden-Württemberg']],
  ['baden wuerttemberg', ['Baden-Württemberg']],
  ['lodz', ['Województwo łódzkie (Łódź Voivodeship)']],
  ['bayern', ['Bayern', 'Oberbayern']],
  ['de-by', ['Bayern']],
  ['Deutschland', ['Germany', 'Baden-Württemberg', 'Bayern', 'Berlin', 'Oberbayern']],
  ['berlin, germany', ['Berlin']],
  ['中国', ['China']],
  ['united states', ['New York']],
  ['circle', ['Circle']],
  ['no extract', []],
  ['(', []],
])('finds "%s"', (query, names) => {
  expect(namesOf(finder().search(query))).toEqual(names)
})

it("knows a country in the user's language", () => {
  expect(finder('fr').search('allemagne')[0]).toMatchObject({ name: 'Germany', within: ['Europe'] })
})

it('suggests the smallest regions that cover the day, and a smaller one when a position strays', () => {
  expect(namesOf(finder().suggest([MUNICH], []))).toEqual(['Oberbayern', 'Bayern', 'Germany'])
  const strayed = [...Array(9).fill(MUNICH), { latitude: 41, longitude: -8 }]
  expect(reasonsOf(finder().suggest(strayed, []))).toEqual(['Europe covers-day', 'Oberbayern covers-most'])
})

it.each([
  [
    ['12 Strand, London WC2N 5HX', '1 Mall, London, United Kingdom'],
    ['Greater London', 'United Kingdom'],
  ],
  [['Torstr. 1 10119 Berlin'], ['Berlin']],
  [['Berliner Straße 4, Ulm', 'Jordan 5, Ulm', '3 London Road, Bath'], []],
])('suggests what the addresses %j name', (addresses, names) => {
  expect(namesOf(finder().suggest([], addresses)).toSorted()).toEqual(names)
})

it("falls back on the computer's country", () => {
  expect(reasonsOf(finder('en-GB').suggest([], ['1 High St']))).toEqual([
    'United Kingdom own-country',
    'Greater London',
  ])
})
