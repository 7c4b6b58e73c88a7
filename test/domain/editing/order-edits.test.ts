import { expect, test } from 'vitest'
import { freeOrderId, importInto, orderFaults, putOrder, removeOrders } from '../../../src/domain/editing/order-edits'
import { depotsOf } from '../../../src/domain/model/day'
import { planeDay } from '../../support/days'

const day = planeDay(10, { A: { at: [1, 0], deliveries: [1, 2], serviceMinutes: 5 }, B: { at: [2, 0], pickups: [3] } })
const ids = (items) => items.map(({ id }) => id)

test('a customer leaves the day with its last order', () => {
  const { orders, customers } = removeOrders(day, new Set(['A-D1', 'B-P1']))
  expect([ids(orders), ids(customers)]).toEqual([['A-D2'], ['A']])
})

test('an edited order keeps its place, also when it goes to another customer', () => {
  const { orders, customers } = putOrder(day, { ...day.orders[2], id: 'X', customer: 'C' }, { id: 'C' }, 'B-P1')
  expect([ids(orders), ids(customers)]).toEqual([
    ['A-D1', 'A-D2', 'X'],
    ['A', 'C'],
  ])
})

test('an import wins over what the day knows of a customer, and keeps the rest', () => {
  const read = {
    customers: [{ id: 'A', position: { x: 9, y: 9 } }],
    orders: [{ ...day.orders[0], id: 'N' }],
    unit: 'kg',
    volumeUnit: '',
  }
  const added = importInto(day, read, 'add')
  expect([ids(added.orders), added.customers[0]]).toEqual([['A-D1', 'A-D2', 'B-P1', 'N'], read.customers[0]])
  expect(importInto(day, read, 'replace')).toEqual({ customers: read.customers, orders: read.orders, unit: 'kg' })
})

test("a file's depots replace the day's, but one of the day's own only updates it", () => {
  const at = (id, x) => ({ id, position: { x, y: 0 } })
  const none = { customers: [], orders: [], unit: '', volumeUnit: '' }
  const two = { ...day, ...importInto(day, { ...none, depot: at('N', 1), otherDepots: [at('S', 2)] }, 'replace') }
  const depotsAfter = (depot, how) => depotsOf({ ...two, ...importInto(two, { ...none, depot }, how) })
  expect(depotsAfter(undefined, 'replace')).toEqual([at('N', 1), at('S', 2)])
  expect(depotsAfter(at('S', 3), 'replace')).toEqual([at('N', 1), at('S', 3)])
  expect(ids(depotsAfter(at('W', 3), 'add'))).toEqual(['N', 'S', 'W'])
  expect(ids(depotsAfter(at('W', 3), 'replace'))).toEqual(['W'])
})

test("ids stay unique, and the depot's name and impossible windows are refused", () => {
  expect(freeOrderId(day, 'A', 'delivery')).toBe('A-D3')
  expect(orderFaults(day, day.orders[0], day.customers[0], 'A-D1')).toEqual({})
  expect(Object.keys(orderFaults(day, day.orders[0], { id: 'Depot', window: { start: 9, end: 8 } }))).toEqual([
    'id',
    'customer',
    'window',
  ])
})
