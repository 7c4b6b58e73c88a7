import { expect, test } from 'vitest'
import { nextTick, ref } from 'vue'
import { cellText, columnsOf, rowsOf, sortRows } from '../../../src/renderer/orders/order-rows'
import { search } from '../../../src/renderer/customers/search'
import { useRowSelection } from '../../../src/renderer/orders/use-row-selection'
import { withEvaluation } from '../../../src/renderer/state/evaluated-plan'
import { planeDay, planOf } from '../../support/days'

const day = planeDay(10, {
  K10: { at: [1, 0], deliveries: [9], serviceMinutes: 5 },
  K9: { at: [2, 0], pickups: [10], address: 'Rue de l’Église' },
  K2: { at: [3, 0], deliveries: [1], serviceMinutes: 20 },
})
const rows = rowsOf(day)
const columns = columnsOf(day, rows)
const customersOf = (list) => list.map(({ customer }) => customer.id)
const sortedBy = (id, descending = false) =>
  customersOf(
    sortRows(
      rows,
      columns.find((column) => column.id === id),
      descending,
    ),
  )

test('only the columns that the day uses are shown', () => {
  expect(columns.map(({ id }) => id)).toEqual([
    'order',
    'customer',
    'type',
    'quantity',
    'service',
    'address',
    'position',
  ])
})

test('numbers sort as numbers, also inside names, and blanks come last either way', () => {
  expect(sortedBy('customer')).toEqual(['K2', 'K9', 'K10'])
  expect(sortedBy('quantity')).toEqual(['K2', 'K10', 'K9'])
  expect([sortedBy('service'), sortedBy('service', true)]).toEqual([
    ['K10', 'K2', 'K9'],
    ['K2', 'K10', 'K9'],
  ])
})

test('a search needs every word, in any case and without accents', () => {
  const find = (query) => customersOf(search(rows, query, ({ order, customer }) => [order, customer]))
  expect([find('EGLISE pickup'), find('eglise delivery')]).toEqual([['K9'], []])
})

test('rows are chosen by range and one by one, and hidden rows do not count', async () => {
  const ids = ref(['a', 'b', 'c', 'd'])
  const { chosen, active, choose, press } = useRowSelection(ids)
  choose(1)
  press({ key: 'End', shiftKey: true })
  choose(2, { ctrlKey: true })
  expect([...chosen.value]).toEqual(['b', 'd'])
  ids.value = ['a', 'b']
  await nextTick()
  expect([[...chosen.value], active.value]).toEqual([['b'], 1])
})

test('with a plan, each order shows its vehicle and arrival, or that it is unassigned', () => {
  const plan = { ...planOf(day, ['K2-D1'], ['K10-D1']), unassigned: [{ order: 'K9-P1', quantity: 10_000 }] }
  plan.trips[0].typedName = 'Red van'
  const planned = rowsOf(day, withEvaluation({ day, plan }))
  const shown = columnsOf(day, planned).filter(({ id }) => id === 'vehicle' || id === 'arrival')
  expect(planned.map((row) => shown.map((column) => cellText(column, row)))).toEqual([
    ['Vehicle 2', '08:01'],
    ['Unassigned', ''],
    ['Red van', '08:04'],
  ])
})
