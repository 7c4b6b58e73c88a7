import { expect, test } from 'vitest'
import { greatCircleKm } from '../../../src/domain/model'
import { sheetsOf } from '../../../src/domain/sheets/sheets'
import { defaultNavigationApp, navigationLink } from '../../../src/renderer/export/navigation'
import { codeOf, tripLinks } from '../../../src/renderer/export/print/codes'
import { planeDay, planOf } from '../../support/days'
import { onGlobe, plannedOf } from '../../support/planned'

const APPS = ['google', 'apple', 'waze', 'amap']
const linksTo = (site) => APPS.map((app) => navigationLink(app, [{ id: 'Mill', ...site }]))

test('each app gets a position in its own form', () => {
  expect(linksTo({ position: { latitude: 48.025, longitude: -7.82 } })).toEqual([
    'https://www.google.com/maps/dir/?api=1&destination=48.025%2C-7.82',
    'https://maps.apple.com/?daddr=48.025%2C-7.82&dirflg=d',
    'https://waze.com/ul?ll=48.025%2C-7.82&navigate=yes',
    'https://uri.amap.com/navigation?to=-7.82,48.025&mode=car&src=splitload&callnative=1',
  ])
})

test('an address stays one value, whatever it holds', () => {
  const address = 'A&B #1?x=%2 \ud800'
  const fields = ['destination', 'daddr', 'q', 'keyword']
  const read = linksTo({ address }).map((link, place) => new URL(link).searchParams.get(fields[place]))
  expect(read).toEqual(APPS.map(() => address.toWellFormed()))
  expect(linksTo({ position: { x: 1, y: 2 } })).toEqual(APPS.map(() => undefined))
})

test('in China, Amap gets GCJ-02, which lies some hundred metres to the south-east in Changsha', () => {
  const position = { latitude: 28.2, longitude: 112.97 }
  const [longitude, latitude] = new URL(linksTo({ position })[3]).searchParams.get('to').split(',').map(Number)
  expect([latitude < 28.2, longitude > 112.97]).toEqual([true, true])
  expect(greatCircleKm(position, { latitude, longitude })).toBeCloseTo(0.65, 1)
  expect(['zh-CN', 'zh', 'zh-TW', 'de'].map((language) => defaultNavigationApp(language))).toEqual([
    'amap',
    'amap',
    'google',
    'google',
  ])
})

test("links open the map that the user's positions come from, and Baidu is told their system", () => {
  expect([defaultNavigationApp('en', 'gcj02'), defaultNavigationApp('zh-CN', 'bd09')]).toEqual(['amap', 'baidu'])
  const shop = { id: 'Shop', position: { latitude: 28.19, longitude: 112.98 } }
  expect(navigationLink('baidu', [shop])).toContain('?location=28.19,112.98&coord_type=wgs84&')
  expect(navigationLink('baidu', [{ id: 'Shop', address: 'A & B' }])).toContain('?address=A%20%26%20B&')
})

function fiveStops(change = () => ({})) {
  const day = planeDay(100, Object.fromEntries([1, 2, 3, 4, 5].map((x) => [`C${x}`, { at: [x, 0], deliveries: [1] }])))
  const ids = day.orders.map(({ id }) => id)
  const [trip] = sheetsOf(onGlobe(plannedOf(day, planOf(day, ids)))).vehicles[0].trips
  return { ...trip, visits: trip.visits.map((visit) => ({ ...visit, site: { ...visit.site, ...change(visit) } })) }
}

test("a trip's links lead through all of its stops in order, as many each as the app takes", () => {
  const links = tripLinks('google', fiveStops())
  expect(links.map(({ label }) => label)).toEqual(['stops 1–4', 'stop 5'])
  const places = links.flatMap(({ link }) => {
    const { searchParams } = new URL(link)
    return [...(searchParams.get('waypoints')?.split('|') ?? []), searchParams.get('destination')]
  })
  expect(places).toEqual([1, 2, 3, 4, 5].map((x) => `50,4.0${x}`))
  expect(tripLinks('waze', fiveStops())).toHaveLength(5)
})

test('long addresses get a code each, with squares that a phone can read, or say why they have none', () => {
  const addresses = ['', 'Ж'.repeat(76), 'Ж'.repeat(76), 'Ж'.repeat(500), '']
  const links = tripLinks(
    'google',
    fiveStops(({ number }) => (number > 1 ? { position: undefined, address: addresses[number - 1] } : {})),
  )
  expect(links.map(({ label }) => label)).toEqual([
    'stop 1',
    'stop 2',
    'stop 3',
    'stop 4: address too long',
    'stop 5: no position',
  ])
  for (const { modules, millimetres } of links.flatMap(({ link }) => (link ? [codeOf(link)] : []))) {
    expect(millimetres / modules.length).toBeGreaterThan(0.399)
    expect(millimetres).toBeLessThan(38)
  }
})
