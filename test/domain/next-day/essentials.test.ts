import { expect, test } from 'vitest'
import { shownOrderId } from '../../../src/domain/model'
import { needsCapacity, withCapacity, withFleetFrom } from '../../../src/domain/next-day/essentials'
import { completeDay, rememberable } from '../../../src/domain/next-day/remembered'
import { planeDay } from '../../support/days'

const dayOf = (amount) => ({ ...planeDay(1, { A: { at: [1, 0], deliveries: [amount] } }), fleet: [] })

test('vehicles set up for a list of stops carry over, and need a capacity once there are amounts', () => {
  const list = dayOf(0)
  const answered = { ...list, ...withFleetFrom(list, { count: 2, leave: 420, sharesWork: true }) }
  const next = ({ customers, orders }) => completeDay({ customers, orders }, rememberable(list, answered))
  expect(next(list)).toMatchObject({ fleet: [{ count: 2, shift: { start: 420 } }], rules: { objective: 'balanced' } })
  expect(needsCapacity(next(list))).toBe(false)

  const loaded = next(dayOf(5))
  expect(needsCapacity(loaded)).toBe(true)
  expect(needsCapacity({ ...loaded, fleet: withCapacity(loaded.fleet, 1000) })).toBe(false)
})

test('the answers leave an aim that the user has chosen', () => {
  const day = dayOf(5)
  const rules = { ...day.rules, objective: 'cost' as const }
  expect(withFleetFrom({ ...day, rules }, { capacity: 9000, sharesWork: false }).rules.objective).toBe('cost')
})

test('only a made-up id in a list of stops is hidden', () => {
  const [list, loaded] = [dayOf(0), dayOf(5)]
  expect(shownOrderId(list, list.orders[0])).toBe('')
  expect(shownOrderId(list, { ...list.orders[0], id: 'INV-1' })).toBe('INV-1')
  expect(shownOrderId(loaded, loaded.orders[0])).toBe('A-D1')
})
