import { expect, test } from 'vitest'
import { sheetsOf, stopsOf } from '../../../../src/domain/sheets/sheets'
import { defaultPrintOptions } from '../../../../src/renderer/export/print/print-job'
import { contactLine, linesOf, remarksOn } from '../../../../src/renderer/export/print/stop-lines'
import { formatAction } from '../../../../src/renderer/map/scene/order-shares'
import { planeDay, planOf } from '../../../support/days'
import { plannedOf, workedPlan } from '../../../support/planned'
import { surplusText } from '../../../../src/renderer/export/print/sheet-facts'

test('the paper is that of the region', () => {
  const languages = ['en-US', 'fr-CA', 'en-GB', 'de', 'zh-Hans-CN']
  expect(languages.map((language) => defaultPrintOptions(language).paper)).toEqual([
    'letter',
    'letter',
    'a4',
    'a4',
    'a4',
  ])
})

test("a stop tells the driver its contact, the user's own columns, and who else calls there", () => {
  const { day, vehicles } = sheetsOf(workedPlan())
  const [, bakery, mill] = vehicles[0].visits
  expect(contactLine(bakery)).toBe('+32 4 000 00 00 · Bakery')
  expect([bakery, mill].map((stop) => linesOf(day, stop, { hiddenColumns: [] }).lines[0].details)).toEqual([
    'Invoice: 007',
    '3 m³',
  ])
  expect([bakery, mill].map((visit) => remarksOn(day, visit))).toEqual([[], ['Also served by Vehicle 2']])
})

test('a stop has each note once, only the chosen columns, and says what is not on board', () => {
  const plain = planeDay(100, { A: { at: [1, 0], deliveries: [5, 6, 7] } })
  const extra = (article) => [
    ['Article', article],
    ['Kg', '17'],
    ['Tour', 'North'],
    ['Rep', 'R2'],
  ]
  const day = {
    ...plain,
    orders: plain.orders.map((order, at) => ({ ...order, notes: 'Ring twice', extra: extra(`Item ${at}`) })),
  }
  const plan = { ...planOf(day, ['A-D1', 'A-D2']), unassigned: [{ order: 'A-D3', quantity: 7000 }] }
  const stop = sheetsOf(plannedOf(day, plan)).vehicles[0].visits[1]
  expect(linesOf(day, stop, { articleColumn: 'Article', hiddenColumns: ['Rep'] })).toMatchObject({
    lines: [
      { article: 'Item 0', details: 'Kg: 17' },
      { article: 'Item 1', details: 'Kg: 17' },
    ],
    notes: ['Ring twice', 'Tour: North'],
  })
  expect(remarksOn(day, stop)).toEqual(['Not on board: A-D3 (7)'])
})

test('a trip says how much of its load is no longer to be delivered', () => {
  const day = planeDay(100, { A: { at: [1, 0], deliveries: [5] } }, { unit: 'crates' })
  const plan = planOf(day, ['A-D1'])
  const textAfterLoading = (quantity) => {
    const left = { at: 480, depot: 'Depot', loaded: [{ order: 'A-D1', quantity }], quantity, volume: 0 }
    const facts = { now: 480, trips: [{ ...plan.trips[0], stops: [], left }] }
    const trips = [{ ...plan.trips[0], continues: true }]
    return surplusText(day, sheetsOf(plannedOf(day, { ...plan, trips, facts })).vehicles[0].trips[0])
  }
  expect([5000, 6000].map(textAfterLoading)).toEqual(['', expect.stringContaining('1 crate to bring back')])
})

test('the first of two calls at a customer says that more will follow', () => {
  const day = planeDay(10, { A: { at: [1, 0], deliveries: [10, 1] } }, { unit: 'crates' })
  const { trips } = planOf(day, ['A-D1'], ['A-D2'])
  const plan = { trips: trips.map((trip) => ({ ...trip, vehicle: 1 })), unassigned: [] }
  const stops = stopsOf(sheetsOf(plannedOf(day, plan)).vehicles[0])
  expect(stops.map((stop) => remarksOn(day, stop))).toEqual([['More to come: you call again on trip 2, as stop 2'], []])
  expect(stops.map(({ dropped }) => formatAction(dropped[0], day))).toEqual(['Drop 10 crates', 'Drop 1 crate'])
})
