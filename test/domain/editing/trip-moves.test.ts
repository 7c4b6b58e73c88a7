import { brokenDown } from '../../support/days'
import { describe, expect, it } from 'vitest'
import { bestMoveTo, previewMove } from '../../../src/domain/editing/move-preview'
import { lockRoute, pinOrders, reverseRoute } from '../../../src/domain/editing/plan-edits'
import { nameVehicle } from '../../../src/domain/editing/vehicle-edits'
import { travelOf } from '../../../src/domain/model/travel'
import { roadDay, tripOutline, tripsOf } from '../../support/trips'

const day = roadDay()
const plan = tripsOf(day, ['A', 'B'], ['C'])
const trip = (vehicle, trip) => ({ from: { vehicle, trip } })
const stopB = { customer: 'B', from: { vehicle: 1, stop: 1 } }
const newTrip = (vehicle, before) => ({ to: 'new-trip', vehicle, before })
const NEW_VEHICLE = { to: 'new-vehicle', vehicleType: 'default' }
const move = (source, destination, from = plan, on = day) => previewMove(on, travelOf(on), from, source, destination)

describe('a whole trip', () => {
  it.each([
    [trip(1, 0), newTrip(1, 2), ['1: B A', '2: C'], 0],
    [trip(1, 1), newTrip(2, 0), ['1: A', '2: B C'], 0],
    [trip(2, 0), newTrip(1, 1), ['1: A C B'], -1],
    [trip(1, 0), NEW_VEHICLE, ['1: B', '2: C', '3: A'], 1],
  ])('moves from %j to %j', (source, destination, outline, vehicles) => {
    const moved = move(source, destination)
    expect(tripOutline(moved.plan)).toEqual(outline)
    expect(moved).toMatchObject({ vehicles, distance: 0, trips: 0, violations: [] })
  })

  it('stays put when dropped beside itself', () => {
    expect([0, 1, 2].map((before) => move(trip(1, 0), newTrip(1, before)).changesNothing)).toEqual([true, true, false])
  })

  it("takes its new vehicle's name, and leaves a locked vehicle alone", () => {
    const named = nameVehicle(day, plan, 2, 'Blue van')
    expect(move(trip(1, 0), newTrip(2, 0), named).plan.trips.map(({ typedName }) => typedName)).toEqual([
      undefined,
      'Blue van',
      'Blue van',
    ])
    expect(() => move(trip(1, 0), newTrip(2, 0), lockRoute(named, 2, true))).toThrow('The route of Blue van is locked')
  })

  it('loses its pins under Unassigned', () => {
    const moved = move(trip(1, 1), { to: 'unassigned' }, pinOrders(plan, ['A-D1', 'B-D1'], true))
    expect(moved).toMatchObject({
      distance: -40,
      trips: -1,
      plan: { pinned: ['A-D1'], unassigned: [{ order: 'B-D1', reason: 'by-hand' }] },
    })
  })

  it('goes where it keeps its window', () => {
    const tight = roadDay({}, { C: { window: { end: 510 } } })
    expect(bestMoveTo(tight, travelOf(tight), plan, trip(2, 0), 1)).toMatchObject({
      destination: newTrip(1, 0),
      violations: [],
    })
  })

  it("is judged against the other vehicle's limit on trips", () => {
    expect(move(trip(2, 0), newTrip(1, 2), plan, roadDay({ trips: 2 })).violations).toMatchObject([
      { rule: 'trips', value: 3 },
    ])
  })

  it('is reversed alone', () => {
    expect(tripOutline(reverseRoute(day, tripsOf(day, ['AB', 'CA']), 1, 1))).toEqual(['1: AB AC'])
  })
})

describe('a stop', () => {
  it('joins another trip, which ends its own', () => {
    const moved = move(stopB, { to: 'route', vehicle: 1, before: 1, trip: 0 })
    expect(tripOutline(moved.plan)).toEqual(['1: AB', '2: C'])
    expect(moved).toMatchObject({ distance: -20, trips: -1 })
  })

  it('is best on a trip of its own when no trip has room', () => {
    const small = roadDay({ capacity: 80_000 })
    expect(tripOutline(bestMoveTo(small, travelOf(small), plan, stopB, 2).plan)).toEqual(['1: A', '2: C B'])
  })

  it('cannot have a new vehicle in place of one that broke down', () => {
    const two = roadDay({ count: 2 })
    expect(move(stopB, NEW_VEHICLE, brokenDown(two, plan, 2), two).violations).toMatchObject([
      { rule: 'fleet', value: 3, limit: 2, withBrokenDown: true },
    ])
  })
})

it('a breakdown frees the orders of every trip', () => {
  const { trips, unassigned } = brokenDown(day, nameVehicle(day, plan, 1, 'Red van'), 1)
  expect(trips).toHaveLength(1)
  expect(unassigned.map(({ order, message }) => `${order}: ${message}`)).toEqual([
    'A-D1: Red van broke down.',
    'B-D1: Red van broke down.',
  ])
})
