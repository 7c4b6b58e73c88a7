import { expect, test } from 'vitest'
import { dayProblems } from '../../../src/domain/rules'
import { planeDay } from '../../support/days'

const A = { at: [1, 1], deliveries: [1] }
const van = { id: 'van', capacity: 1000, fixedCost: 0, costPerKm: 1 }
const dayWith = (rest) => planeDay(10, { A }, rest)

test('a sound day has no problems', () => {
  expect(dayProblems(dayWith())).toEqual([])
})

test.each([
  ['fleet', dayWith({ fleet: [{ ...van, count: 0 }] }), 'The fleet has no vehicle.'],
  ['fleet.1.name', dayWith({ fleet: [van, van] }), 'Two vehicle types are called "van".'],
  ['fleet.0.shift', dayWith({ fleet: [{ ...van, shift: { end: 420 } }] }), 'may not leave before 08:00'],
  ['customers.0.window', planeDay(10, { A: { ...A, window: { start: 1320, end: 360 } } }), 'write 30:00'],
  ['depot.position', dayWith({ depot: { id: 'Depot' } }), 'The depot has no position.'],
  ['source', dayWith({ source: { kind: 'osrm', url: 'http://127.0.0.1' } }), 'need latitude and longitude'],
])('an impossible setting is an error at %s', (field, day, message) => {
  expect(dayProblems(day)).toEqual([{ severity: 'error', field, message: expect.stringContaining(message) }])
})
