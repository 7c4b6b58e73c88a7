import fc from 'fast-check'
import { expect, test } from 'vitest'
import { arrivalsOf, arrivalWindow, WIDTHS } from '../../../src/domain/sheets/arrival-windows'
import { windowText } from '../../../src/domain/sheets/sheet-text'
import { sheetsOf } from '../../../src/domain/sheets/sheets'
import { arrivalRow, templateFault } from '../../../src/renderer/export/arrivals/arrival-rows'
import { workedPlan } from '../../support/planned'
import { crewed } from '../../support/roster'
import { at, lineDay, linePlan } from '../../support/under-way'

const rowsOf = (planned, template = '{window}', width = 90) =>
  arrivalsOf(sheetsOf(planned), width).map((arrival) => arrivalRow(arrival, '2026-12-31', template))
const NOON_BREAK = { window: { start: 480, end: 720 }, secondWindow: { start: 840, end: 900 } }

test.each([
  [703, {}, '11:00–12:30'],
  [703, NOON_BREAK, '10:30–12:00'],
  [480, NOON_BREAK, '08:00–09:30'],
  [850, NOON_BREAK, '14:00–15:00'],
  [780, NOON_BREAK, ''],
  [10, {}, '00:00–01:30'],
])('the window for minute %i, with hours %j, is "%s"', (time, hours, text) => {
  expect(windowText(arrivalWindow(time, 90, hours))).toBe(text)
})

test('a window holds the planned time, and is as wide as the setting and the hours allow', () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true })
  const property = fc.property(fc.nat(1600), fc.nat(600), share, fc.integer(WIDTHS), (start, length, part, width) => {
    const time = start + part * length
    const window = arrivalWindow(time, width, { window: { start, end: start + length } })
    const times = [start, window.start, time, window.end, start + length]
    expect(times).toEqual(times.toSorted((a, b) => a - b))
    expect(window.end - window.start).toBe(Math.min(width, length))
  })
  fc.assert(property, { seed: 24, numRuns: 500 })
})

test('a split customer gets one message with both visits, and one on no vehicle gets none', () => {
  const planned = workedPlan()
  planned.day.customers[1].window = undefined
  planned.day.fleet = [planned.day.fleet[0], { ...planned.day.fleet[0], id: 'late', shift: { start: 840 } }]
  planned.plan.trips[1].vehicleType = 'late'
  expect(rowsOf(planned, '{customer}: {driver}')).toMatchObject([
    { window: '08:00–08:05', message: 'Café Crème: Van 1', orders: 'Bakery-D1, Bakery-D2, Bakery-P1' },
    { window: '08:00–09:30 and 14:00–15:30', message: 'Mill: Van 1 and Vehicle 2', remark: '2 visits' },
    { window: '', message: '', remark: 'On no vehicle: Forge-P1' },
  ])
})

test('under way, done stops get no message, and no window begins in the past', () => {
  const day = crewed(lineDay(), ['V1, Kim', 'V2, Ali'])
  const { trips } = linePlan(day)
  const plan = { trips: trips.map((trip) => ({ ...trip, vehicleId: `V${trip.vehicle}` })), unassigned: [] }
  const [a, , c] = rowsOf({ day, plan: at(day, plan, '08:27') }, '{driver} in {vehicle}, {window}')
  expect([a, c]).toMatchObject([{ remark: 'Done', message: '' }, { message: 'Kim in V1, 08:25–09:55' }])
})

test('past midnight, customers get the clock and the date that they know', () => {
  const day = lineDay({}, { shift: { start: 23 * 60 + 30 } })
  const [a, , , d] = rowsOf({ day, plan: linePlan(day) }, '{window}', 30)
  expect([a, d]).toMatchObject([
    { isoDate: '2026-12-31', window: '23:30–24:00' },
    { isoDate: '2027-01-01', window: '01:05–01:35', planned: '01:20' },
  ])
})

test('nothing is promised after closing, and an order with its own phone is told apart', () => {
  const day = lineDay({ B: { window: { end: 490 } } })
  day.orders.find(({ id }) => id === 'C-P1').phone = '0171 998877'
  const rows = rowsOf({ day, plan: linePlan(day) })
  expect(rows[1]).toMatchObject({ message: '', planned: '08:30', remark: 'Planned outside the customer’s hours' })
  expect(rows.filter(({ id }) => id === 'C')).toMatchObject([{ orders: 'C-D1' }, { phone: '0171 998877' }])
})

test("a template is filled in once, whatever a customer's name holds, and an unknown field is named", () => {
  const planned = workedPlan()
  planned.day.customers[0].name = '{driver} $& Co'
  expect(rowsOf(planned, '您好 {customer}')[0].message).toBe('您好 {driver} $& Co')
  expect(['{window} {', 'At {time}'].map(templateFault)).toEqual([undefined, expect.stringContaining('{time}')])
})
