import { expect, test } from 'vitest'
import { activitiesOf } from '../../../src/domain/evaluation/activity'
import { violationText } from '../../../src/domain/rules/messages'
import { evaluate } from '../../../src/domain/evaluation/evaluate'
import { integrityFault } from '../../../src/domain/evaluation/plan-integrity'
import { greatCircleKm } from '../../../src/domain/model/position'
import { travelOf } from '../../../src/domain/model/travel'
import { planeDay, planOf } from '../../support/days'

const customers = { A: { at: [30, 0], deliveries: [6], pickups: [7] }, B: { at: [30, 40], deliveries: [4] } }
const evaluated = (day, ...routes) => evaluate(day, travelOf(day), planOf(day, ...routes))
const timed = (changes, rest = {}) =>
  planeDay(
    10,
    { A: { ...customers.A, ...changes.A }, B: { ...customers.B, ...changes.B } },
    { ...rest, rules: { speed: 60, ...rest.rules } },
  )
const BEST = ['B-D1', 'A-D1', 'A-P1']

test('a degree of the equator is 111.195 km', () => {
  expect(greatCircleKm({ latitude: 0, longitude: 179.5 }, { latitude: 0, longitude: -179.5 })).toBeCloseTo(111.195, 3)
})

test('loads and distances are given for every leg', () => {
  const { routes, summary, violations } = evaluated(planeDay(10, customers), BEST)
  expect(activitiesOf(routes[0], 'drive').map((leg) => [leg.distance, leg.load.deliveries, leg.load.pickups])).toEqual([
    [50, 10_000, 0],
    [40, 6000, 0],
    [30, 0, 7000],
  ])
  expect(summary).toMatchObject({ vehicles: 1, distance: 120, stops: 2, splitCustomers: 0, fill: 1 })
  expect(violations).toEqual([])
})

test('an overload is marked on the leg where it happens', () => {
  expect(evaluated(planeDay(10, customers), ['A-D1', 'A-P1', 'B-D1']).violations).toMatchObject([
    { rule: 'capacity', vehicle: 1, at: { kind: 'drive', leg: 1 }, value: 11_000, limit: 10_000 },
  ])
})

test('a vehicle leaves late enough not to wait, but not so late that it misses a window', () => {
  const route = evaluated(timed({ A: { window: { start: 720 } } }), BEST).routes[0]
  expect(route).toMatchObject({ departure: 630, back: 750 })
  const held = timed({ A: { window: { start: 720 } }, B: { window: { end: 600 }, serviceMinutes: 10 } })
  expect(evaluated(held, BEST).routes[0].activities.map(({ kind, start, end }) => [kind, start, end])).toEqual([
    ['depart', 550, 550],
    ['drive', 550, 600],
    ['serve', 600, 610],
    ['drive', 610, 650],
    ['wait', 650, 720],
    ['serve', 720, 720],
    ['drive', 720, 750],
    ['return', 750, 750],
  ])
})

test.each([
  ['time-window', timed({ A: { window: { end: 540 } } }), 'Reaches A at 09:30; it closes at 09:00'],
  ['max-duration', timed({}, { rules: { maxDuration: 90 } }), 'Takes 2 h; a route may take 1 h 30 min'],
  [
    'back-late',
    timed({}, { depot: { id: 'Depot', position: { x: 0, y: 0 }, window: { start: 360, end: 470 } } }),
    'Back at 08:00; the working day ends at 07:50',
  ],
])('%s is reported', (rule, day, message) => {
  const { violations } = evaluated(day, BEST)
  expect(violations.map((violation) => [violation.rule, violationText(day, violation)])).toEqual([[rule, message]])
})

test('a second stop and a vehicle too many are reported when the rules forbid them', () => {
  const day = planeDay(10, customers, { rules: { keepTogether: true, maxVehicles: 1 } })
  const { violations, summary } = evaluated(day, ['A-D1'], ['B-D1', 'A-P1'])
  expect(violations.map(({ rule, vehicle }) => [rule, vehicle])).toEqual([
    ['fleet', 2],
    ['keep-together', 2],
  ])
  expect(summary.splitCustomers).toBe(1)
})

test('a broken-down vehicle still counts against the fleet', () => {
  const day = planeDay(10, customers, { rules: { maxVehicles: 1 } })
  const plan = { ...planOf(day, BEST), facts: { brokenDown: [{ vehicle: 2, vehicleType: 'default' }] } }
  expect(evaluate(day, travelOf(day), plan).violations).toMatchObject([{ rule: 'fleet' }])
})

test('a plan must account for every order exactly once', () => {
  const day = planeDay(10, customers)
  expect(integrityFault(day, planOf(day, BEST))).toBeUndefined()
  expect(integrityFault(day, planOf(day, ['A-D1', 'A-P1']))).toBe('order "B-D1" has 0 of its 4 accounted for')
  expect(integrityFault(day, planOf(day, BEST, ['B-D1']))).toBe('order "B-D1" has 8 of its 4 accounted for')
})
