import { describe, expect, it } from 'vitest'
import { returnToService } from '../../../src/domain/editing/breakdowns'
import { committedChanges, ordersAsBefore } from '../../../src/domain/editing/commitments'
import { bestMoveTo } from '../../../src/domain/editing/move-preview'
import { reverseRoute } from '../../../src/domain/editing/plan-edits'
import { changeVehicleType, nameVehicle } from '../../../src/domain/editing/vehicle-edits'
import { moveStop, moveRefusal } from '../../../src/domain/editing/plan-moves'
import { withoutProgress } from '../../../src/domain/editing/progress'
import { evaluate } from '../../../src/domain/evaluation/evaluate'
import { integrityFault } from '../../../src/domain/evaluation/plan-integrity'
import { travelOf, withFacts } from '../../../src/domain/model'
import { brokenDown } from '../../support/days'
import { at, lineDay, linePlan, outline, servedAt } from '../../support/under-way'

const day = lineDay()
const plan = linePlan(day)
const stop = (customer, vehicle, stop) => ({ customer, from: { vehicle, stop } })

describe('saying what time it is', () => {
  it('counts the stops before it as done, and keeps every time', () => {
    const marked = at(day, plan, '08:35')
    expect(outline(marked)).toEqual(['1 left: A✓ B✓ C', '1: D', '2 left: E'])
    expect(servedAt(day, marked)).toEqual(servedAt(day, plan))
  })

  it('makes a driver who is behind reach the next stop now', () => {
    expect(servedAt(day, at(day, plan, '08:45', { B: false }))).toMatchObject({ A: '08:10', B: '08:45', C: '09:05' })
  })

  it('lets a driver who is ahead go on from now', () => {
    expect(servedAt(day, at(day, plan, '08:22', { B: true }))).toMatchObject({ B: '08:22', C: '08:32' })
  })

  it('keeps a skipped stop on its trip, and unassigns it once the next trip has left', () => {
    expect(outline(at(day, plan, '08:35', { A: false }))[0]).toBe('1 left: B✓ A C')
    const later = at(day, plan, '09:35', { A: false })
    expect(outline(later).slice(0, 2)).toEqual(['1 left: B✓ C✓', '1 left: D'])
    expect(later.unassigned).toMatchObject([{ order: 'A-D1', cause: { code: 'missed' } }])
  })

  it('can be corrected to an earlier time, or taken back', () => {
    const late = at(day, plan, '10:00')
    expect(outline(at(day, late, '08:15'))).toEqual(outline(at(day, plan, '08:15')))
    expect(withoutProgress(day, late)).toEqual(plan)
    expect(withoutProgress(day, brokenDown(day, at(day, plan, '08:35'), 1))).toMatchObject({
      trips: [{ vehicle: 2 }],
      unassigned: { length: 5 },
      facts: { brokenDown: [{ vehicle: 1 }] },
    })
  })

  it('refuses a stored plan that does not follow from its facts', () => {
    const marked = at(day, plan, '08:15')
    expect(integrityFault(day, { ...marked, facts: undefined })).toBe('vehicle 1 continues a trip that it is not on')
    expect(integrityFault(lineDay({ E: undefined }), marked)).toBe('the day has no place "E"')
  })
})

describe('editing a day under way', () => {
  const marked = at(day, plan, '08:15')
  const refusal = (moved, destination) => moveRefusal(day, marked, moved, destination)

  it('leaves done stops and goods on board where they are', () => {
    expect(refusal(stop('A', 1, 0))).toBe('This stop is done.')
    expect(refusal({ from: { vehicle: 1, trip: 0 } })).toBe('This trip has left the depot.')
    expect(refusal(stop('B', 1, 1), { to: 'route', vehicle: 1, before: 0 })).toBe('That part of the day is over.')
    expect(refusal(stop('B', 1, 1), { to: 'route', vehicle: 2, before: 1 })).toBe('Its goods are on board vehicle 1.')
    expect(refusal(stop('D', 1, 3), { to: 'route', vehicle: 2, before: 1 })).toMatch(/only pickups/)
    expect(bestMoveTo(day, travelOf(day), marked, stop('B', 1, 1), 2)).toBeUndefined()
    expect(outline(reverseRoute(day, marked, 1))[0]).toBe('1 left: A✓ C B')
    expect(() => changeVehicleType(day, marked, 1, 'other')).toThrow(/has left the depot/)
  })

  it('lets a pickup change vehicle, and a new trip is one that has not left', () => {
    const pickup = { ...stop('C', 1, 2), order: 'C-P1' }
    expect(outline(moveStop(day, marked, pickup, { to: 'route', vehicle: 2, before: 1 }))[2]).toBe('2 left: E C')
    expect(outline(moveStop(day, marked, stop('D', 1, 3), { to: 'new-trip', vehicle: 2, before: 1 }))[2]).toBe('2: D')
  })

  it('keeps the goods of a refused delivery on board until the trip ends', () => {
    const refused = moveStop(day, marked, stop('B', 1, 1), { to: 'unassigned' })
    const [trip] = evaluate(day, travelOf(day), refused).routes[0].trips
    expect(trip.activities.find(({ kind }) => kind === 'return').load).toMatchObject({ deliveries: 30_000 })
  })
})

describe('a breakdown on the road', () => {
  const broken = brokenDown(day, at(day, plan, '08:15'), 1)

  it('ends the route at its last done stop', () => {
    expect(outline(broken)).toEqual(['1 left: A✓', '2 left: E'])
    expect(evaluate(day, travelOf(day), broken).routes[0]).toMatchObject({ distance: 10, back: 500 })
    expect(moveRefusal(day, broken, { customer: 'D' }, { to: 'new-trip', vehicle: 1, before: 1 })).toMatch(
      /broken down/,
    )
  })

  it('gives the repaired vehicle its orders back, and it goes on from where it stood', () => {
    const repaired = returnToService(day, at(day, broken, '09:00'), 1)
    expect(outline(repaired).slice(0, 2)).toEqual(['1 left: A✓ B C', '1: D'])
    expect(repaired.unassigned).toEqual([])
    expect(servedAt(day, repaired).B).toBe('09:10')
  })

  it('no longer gives the breakdown as a reason after the repair', () => {
    const stored = withFacts(broken, { brokenDown: [{ vehicle: 1, vehicleType: 'van' }] })
    const causes = returnToService(day, stored, 1).unassigned.map(({ cause }) => cause.code)
    expect(new Set(causes)).toEqual(new Set(['not-planned']))
  })

  it('frees its driver, who cannot otherwise be on two vehicles', () => {
    expect(() => nameVehicle(day, nameVehicle(day, plan, 1, 'Driver 1'), 2, ' driver  1')).toThrow(
      /already on vehicle 1/,
    )
    expect(nameVehicle(day, nameVehicle(day, broken, 1, 'Driver 1'), 2, 'Driver 1').trips[0].typedName).toBe('Driver 1')
  })
})

it('finds the orders that were changed too late, and can put them back', () => {
  const marked = at(day, plan, '08:15')
  const changed = lineDay({ A: undefined, B: { deliveries: [35] }, C: { deliveries: [5] }, E: undefined })
  const late = committedChanges(changed, marked)
  expect(late).toEqual([
    { order: 'B-D1', done: false },
    { order: 'A-D1', done: true },
  ])
  const restored = ordersAsBefore(changed, day, ['A-D1', 'B-D1'])
  expect(committedChanges({ ...changed, ...restored }, marked)).toEqual([])
})
