import { expect, test } from 'vitest'
import { comparePlans } from '../../../src/domain/comparison/comparison'
import { lacksReloadTime, withSecondTrips } from '../../../src/domain/comparison/what-ifs'
import { withCapacity, workedPlan } from '../../support/planned'
import { lineDay, linePlan } from '../../support/under-way'

const withTruck = (day) => ({ ...day, fleet: [...day.fleet, { ...day.fleet[0], id: 'truck', count: 0 }] })
const first = { day: withTruck(lineDay()), plan: linePlan(lineDay()) }

test('says which vehicle a what-if adds, and that the fleet lacks it', () => {
  const trips = first.plan.trips.map((trip, place) => (place === 1 ? { ...trip, vehicle: 3 } : trip))
  const other = { day: withTruck(lineDay({}, { count: 3 })), plan: { ...first.plan, trips } }
  expect(comparePlans([first, other, first]).notes).toEqual([
    'B adds Vehicle 3, of the type van.',
    'That is one more than A’s fleet has.',
  ])
})

test('says which capacity differs, and counts a rule once for a vehicle that breaks it on several legs', () => {
  const { notes, figures } = comparePlans([workedPlan(), withCapacity(workedPlan(), 30)])
  expect(notes).toEqual(['Each vehicle carries 30 kg in B, and 450 kg in A.'])
  expect(figures.at(-1)).toMatchObject({ label: 'Broken rules', cells: [{ value: 0 }, { value: 2 }] })
})

test('second trips need a reload time for every vehicle that gains one', () => {
  const single = lineDay({}, { trips: 1 })
  const mixed = { ...single, fleet: [...single.fleet, { ...single.fleet[0], id: 'truck', reloadMinutes: 30 }] }
  expect([single, mixed, lineDay({}, { trips: 1, reloadMinutes: 0 })].map(lacksReloadTime)).toEqual([true, true, false])
  expect(withSecondTrips(single, 20)).toMatchObject({ fleet: [{ trips: 2 }], rules: { reloadMinutes: 20 } })
})
