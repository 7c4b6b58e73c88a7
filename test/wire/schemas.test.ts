import { expect, test } from 'vitest'
import { emptyDay } from '../../src/domain/model/day'
import { daySchema, plannedDaySchema } from '../../src/wire/schemas'
import { fullPlannedDay, plannedOf, smallDay } from '../support/scenarios'

const faultOf = (schema, value) => schema.safeParse(value).error?.issues[0].message

test('every optional field of a plan and its day passes unchanged', () => {
  expect(plannedDaySchema.parse(fullPlannedDay())).toStrictEqual(fullPlannedDay())
})

test('a day that cannot be planned yet can still be stored', () => {
  expect(daySchema.parse(emptyDay())).toEqual(emptyDay())
})

test('a day must agree with itself', () => {
  const day = smallDay()
  expect(faultOf(daySchema, { ...day, orders: [...day.orders, day.orders[0]] })).toBe('Two orders are called "A-D1"')
  expect(faultOf(daySchema, { ...day, customers: [...day.customers, day.customers[0]] })).toBe(
    'Two customers are called "A"',
  )
  expect(faultOf(daySchema, { ...day, customers: day.customers.slice(1) })).toContain('not among the customers')
})

test.each([
  { kind: 'roads', name: 'x', networkId: '../elsewhere' },
  { kind: 'osrm', url: 'file:///orders.csv' },
])('a source cannot name a file: %o', (source) => {
  expect(daySchema.safeParse({ ...smallDay(), source }).success).toBe(false)
})

test('a plan must hold each order once, and bring the distances that it needs', () => {
  const planned = plannedOf(smallDay())
  const { plan, day } = planned
  const table = { sites: ['Depot', 'A', 'B'], distances: new Float64Array(9) }
  const fault = (changes) => faultOf(plannedDaySchema, { ...planned, ...changes })
  expect(fault({ plan: { ...plan, trips: plan.trips.slice(1) } })).toContain('order "A-D1" has 0 of its 6')
  expect(fault({ day: { ...day, source: { kind: 'matrix', name: 'm', tableId: 't' } } })).toContain(
    'distances are missing',
  )
  expect(fault({ table: { ...table, distances: new Float64Array(8) } })).toBe('The table is not 3 by 3')
  expect(fault({ table: { ...table, minutes: new Float64Array(9).fill(NaN) } })).toContain('no number')
  expect(fault({ table: { ...table, sites: ['Depot', 'A', 'C'] } })).toContain('no row for "B"')
})
