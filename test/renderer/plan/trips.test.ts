import { expect, test } from 'vitest'
import { writeJson } from '../../../src/files/write/json'
import { buildScene } from '../../../src/renderer/map/scene/scene'
import { aimAtRow } from '../../../src/renderer/plan/adjust/aiming'
import { choicesFor, nudgeOf, placesOn } from '../../../src/renderer/plan/adjust/placing'
import { withEvaluation } from '../../../src/renderer/state/evaluated-plan'
import { legBars, vehicleBars } from '../../../src/renderer/plan/charts/load-bars'
import { pictureOf } from '../../../src/renderer/plan/charts/timeline'
import { reportOf } from '../../../src/renderer/plan/replan/report'
import { buildRows, routeFold } from '../../../src/renderer/plan/list/rows'
import { fleetDayPlan, plannedOf, withCapacity, workedPlan } from '../../support/planned'
import { roadDay, tripsOf } from '../../support/trips'

/** One vehicle makes both trips, and the first is overloaded. */
const planned = withCapacity(workedPlan(), 400)
planned.plan.trips[1].vehicle = 1
planned.day.rules.trips = 2
const shown = withEvaluation(planned)

test('the list shows each trip, and a drop at the depot joins that trip', () => {
  const rows = buildRows(shown, new Set([routeFold(1)]))
  expect(rows.map((row) => row.kind).join(' ')).toBe('route trip violation stop stop depot trip stop depot unassigned')
  expect(new Set(rows.map((row) => row.key)).size).toBe(rows.length)
  const aims = (source) =>
    [rows[5], rows[6]].flatMap((row) => [false, true].map((lower) => aimAtRow(row, lower, source).aim))
  const between = { to: 'new-trip', before: 1 }
  expect(aims(rows[3].source)).toMatchObject([{ before: 2, trip: 0 }, between, between, { before: 2, trip: 1 }])
  expect(aims(rows[1].source)).toMatchObject([between, between, between, between])
})

test('the list tells of the break, the wait for goods, the reload and each end of the day', () => {
  const rows = buildRows(withEvaluation(fleetDayPlan()), new Set([1, 2].map(routeFold)))
  expect(rows.flatMap((row) => row.text ?? [])).toEqual([
    'Leaves Depot at 08:00 with 80 kg',
    'Break 08:15–08:30',
    'Back at Depot at 08:35, empty',
    'Waits 5 min for goods, ready at 09:00',
    'Reloads 08:40–09:00',
    'Leaves Depot at 09:00 with 90 kg',
    'Ends at North at 09:30, empty',
    'Leaves North at 08:00, empty',
    'Ends at the last stop at 08:35 with 70 kg',
  ])
})

test('the charts and the map show reloads, the break, both windows and an open end', () => {
  const fleetDay = fleetDayPlan()
  fleetDay.day.fleet[1].shift = { end: 500 }
  const { day, evaluation } = withEvaluation(fleetDay)
  const [truck, van] = evaluation.routes
  expect(pictureOf(day, truck)).toMatchObject({ reloads: [[520, 540]], breaks: [[495, 510]] })
  expect(pictureOf(day, { ...truck, visit: truck.activities.find(({ kind }) => kind === 'serve') }).windows).toEqual([
    [480, 490],
    [840, 960],
  ])
  expect(pictureOf(day, van).late).toEqual([[515, 515]])
  expect(vehicleBars(day, [truck, van], 'load').map(({ tick, total }) => `${tick}: ${total / 1000}`)).toEqual([
    '1.1: 80',
    '1.2: 90',
    '2: 70',
  ])
  expect(buildScene({ ...fleetDay, violations: evaluation.violations })).toMatchObject({
    depots: [{ id: 'Depot' }, { id: 'North' }],
    tracks: [
      {
        trips: [
          [0, 1],
          [2, 3],
        ],
        openEnd: undefined,
      },
      { trips: [[0]], openEnd: { id: 'Forge' }, brokenLegs: new Set([0]) },
    ],
  })
})

test('"Move to" puts a vehicle with the skill first, and offers every place among the trips', () => {
  const fleetDay = withEvaluation(fleetDayPlan())
  const trip = { from: { vehicle: 1, trip: 1 } }
  expect(choicesFor(fleetDay, trip).map(({ violations }) => violations.map(({ rule }) => rule).join())).toEqual([
    '',
    '',
    '',
    'trips,depot,skills',
    'depot,skills',
  ])
  expect(placesOn(fleetDay, trip, 2).map(({ label }) => label)).toEqual(['Before trip 1', 'After trip 1'])
})

test('the re-planning report counts orders that changed trip', () => {
  const day = roadDay()
  const [before, after] = [
    ['A', 'BC'],
    ['AB', 'C'],
  ].map((trips) => withEvaluation(plannedOf(day, tripsOf(day, trips))))
  expect(reportOf(before, after).summary).toBe('1 order changed trip and 1 route resequenced; +20 units.')
  const swapped = withEvaluation(plannedOf(day, tripsOf(day, ['BC', 'A'])))
  expect(reportOf(before, swapped).summary).toBe('1 route resequenced; 0 units.')
})

test('a stop crosses the depot in one step', () => {
  expect(nudgeOf(shown.plan, { customer: 'Mill', from: { vehicle: 1, stop: 2 } }, -1)).toMatchObject({
    before: 2,
    trip: 0,
  })
})

test('a stop that moves to the end of its trip stays on that trip', () => {
  expect(nudgeOf(shown.plan, { customer: 'Bakery', from: { vehicle: 1, stop: 0 } }, 1)).toMatchObject({
    before: 2,
    trip: 0,
  })
})

test('the load chart and the map go through the depot between trips', () => {
  const { routes, violations } = shown.evaluation
  expect(legBars(shown.day, routes[0], 'load').map((bar) => bar.tick)).toEqual(['1', '2', 'Back', '3', 'Back'])
  expect(buildScene({ ...planned, violations }).tracks).toMatchObject([
    { depotLegs: new Set([0, 2, 3, 4]), brokenLegs: new Set([0]) },
  ])
})

test('JSON has a route for each trip', () => {
  const { summary, routes } = JSON.parse(new TextDecoder().decode(writeJson(planned)))
  expect(summary.vehicles).toBe(1)
  expect(routes.map(({ vehicle, distance, violations }) => [vehicle, distance, violations?.length])).toEqual([
    ['1', 20, 1],
    ['1', 20, undefined],
  ])
})
