import { expect, test } from 'vitest'
import { dayProblems } from '../../../src/domain/rules'
import { addDepot, depotIdFault, removeDepot, renameDepot } from '../../../src/domain/editing/depot-edits'
import { fleetDayPlan, workedPlan } from '../../support/planned'

const { day } = fleetDayPlan()
const faultyFields = (changed) => dayProblems(changed).map(({ field }) => field)

test('a second depot needs only its position', () => {
  const simple = workedPlan().day
  expect(faultyFields({ ...simple, ...addDepot(simple) })).toEqual(['otherDepots.0.position'])
})

test('the fleet and the orders follow a new name', () => {
  const once = { ...day, ...renameDepot(day, 0, 'South') }
  const twice = { ...once, ...renameDepot(once, 1, 'Hill') }
  expect(twice.fleet).toMatchObject([{ depot: 'South', endDepot: 'Hill' }, { depot: 'Hill' }])
  expect(twice.orders.map(({ depot }) => depot)).toEqual([undefined, 'South', undefined])
  expect(faultyFields(twice)).toEqual([])
})

test('a name must be free', () => {
  expect(['', 'North', 'Mill', 'Depot', 'Hub'].map((id) => Boolean(depotIdFault(day, 0, id)))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ])
})

test('removing a depot leaves no mention of it, and says what else changed', () => {
  const { change, message } = removeDepot(day, 0)
  const left = { ...day, ...change }
  expect([left.depot.id, left.otherDepots, faultyFields(left)]).toEqual(['North', undefined, []])
  expect(JSON.stringify(left)).not.toContain('"Depot"')
  expect(message).toBe('Removed “Depot”. Moved 1 vehicle type to “North”. 1 order may now go from any depot.')
})
