import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { tryMove } from '../../../src/domain/editing/group-moves'
import { lockRoute, pinOrders } from '../../../src/domain/editing/plan-edits'
import { nameVehicle } from '../../../src/domain/editing/vehicle-edits'
import { bestSwaps, trySwap } from '../../../src/domain/editing/swaps'
import { evaluate } from '../../../src/domain/evaluation/evaluate'
import { partsOn, routesOf, travelOf } from '../../../src/domain/model'
import { unassignedFor } from '../../../src/domain/rules/messages'
import { planeDay, planOf } from '../../support/days'
import { at, lineDay, linePlan, outline } from '../../support/under-way'

/** Two full vans, each with one stop on the other's side of the depot. */
const sites = { A: [10, 0], B: [20, 0], C: [30, 1], X: [-10, 0], Y: [-20, 0], Z: [-30, 1], L: [15, 5] }
const day = planeDay(30, Object.fromEntries(Object.entries(sites).map(([id, at]) => [id, { at, deliveries: [10] }])))
const travel = travelOf(day)
const planWith = (...routes) => ({
  ...planOf(day, ...routes.map((route) => [...route].map((id) => `${id}-D1`))),
  unassigned: [unassignedFor(day, { order: 'L-D1', quantity: 10_000 }, { code: 'no-room' })],
})
const plan = planWith('ABZ', 'XYC')

const stopsOf = (own) =>
  routesOf(own).flatMap(({ vehicle, stops }) =>
    stops.map(({ customer }, stop) => ({ customer, from: { vehicle, stop } })),
  )
const source = (ids, own = plan) =>
  [...ids].map((id) => stopsOf(own).find(({ customer }) => customer === id) ?? { customer: id })
const moved = (ids, aim, own = plan) => tryMove(day, travel, own, source(ids, own), aim)
const swapped = (ids, own = plan) => trySwap(day, travel, own, ...source(ids, own))

describe('moving several stops', () => {
  it('keeps their order at an exact place, also on their own route', () => {
    const { preview } = moved('AZCL', { to: 'route', vehicle: 2, before: 1, trip: 0 })
    expect(outline(preview.plan)).toEqual(['1: B', '2: X A Z C L Y'])
    expect(preview.plan.unassigned).toEqual([])
    expect(preview.violations).toMatchObject([{ rule: 'capacity', vehicle: 2, value: 60_000 }])
  })

  it('fills one new vehicle, and keeps pins', () => {
    const { preview } = moved('BC', { to: 'new-vehicle', vehicleType: 'default' }, pinOrders(plan, ['C-D1'], true))
    expect(preview).toMatchObject({ vehicles: 1, violations: [], plan: { pinned: ['C-D1'] } })
    expect(preview.plan.trips[2].stops.map((stop) => stop.customer).sort()).toEqual(['B', 'C'])
  })

  it('moves none if one may not move', () => {
    expect(moved('AX', { to: 'unassigned' }, lockRoute(plan, 2, true))).toEqual({
      refusal: expect.stringMatching('locked'),
    })
  })
})

describe('swapping', () => {
  it('ranks first the swap that untangles two full vans', () => {
    const swaps = bestSwaps(day, travel, plan, ...source('Z'))
    expect(swaps.map(({ partner }) => partner.customer)).toEqual(['C', 'X', 'Y', 'L'])
    expect(swaps[0].preview.violations).toEqual([])
    expect(outline(swaps[0].preview.plan)).toEqual(['1: A B C', '2: X Y Z'])
  })

  it('changes places on one trip, and serves an unassigned customer in place of another', () => {
    expect(['AZ', 'BA'].map((ids) => outline(swapped(ids).preview.plan)[0])).toEqual(['1: Z B A', '1: B A Z'])
    expect(swapped('ZL').preview.plan.unassigned).toMatchObject([{ order: 'Z-D1', reason: 'by-hand' }])
  })

  it('keeps a vehicle that has only that stop', () => {
    const lonely = nameVehicle(day, planWith('A', 'X', 'BC'), 1, 'Early run')
    for (const ids of ['AX', 'AB', 'BA', 'AL', 'LA'])
      expect(swapped(ids, lonely).preview.plan.trips[0]).toMatchObject({
        vehicle: 1,
        typedName: 'Early run',
        stops: [{ customer: ids.replace('A', '') }],
      })
  })
})

it('leaves alone what is done or on board', () => {
  const line = lineDay()
  const underWay = at(line, linePlan(line), '08:25')
  const on = [line, travelOf(line), underWay]
  expect(trySwap(...on, ...source('AD', underWay)).refusal).toBe('This stop is done.')
  expect(trySwap(...on, ...source('CE', underWay)).refusal).toMatch('on board')
  expect(tryMove(...on, source('DC', underWay), { to: 'new-vehicle', vehicleType: 'van' }).refusal).toMatch('on board')
  expect(bestSwaps(...on, ...source('C', underWay))).toEqual([])
})

it('loses no order, moves just what was chosen, and previews the true distance', () => {
  const customers = Object.entries(sites)
    .slice(0, 4)
    .map(([id, at]) => [id, { at, deliveries: [1, 2], pickups: [3] }])
  const mixed = planeDay(30, Object.fromEntries(customers), { rules: { trips: 3 } })
  const roads = travelOf(mixed)
  const ids = mixed.orders.map(({ id }) => id)
  const distance = (own) => evaluate(mixed, roads, own).summary.distance
  const carriers = (own) =>
    [
      ...own.trips.flatMap((trip) => partsOn(trip).map(({ order }) => [order, trip.vehicle])),
      ...own.unassigned.map(({ order }) => [order, 0]),
    ].sort()
  const shuffled = fc.shuffledSubarray(ids, { minLength: ids.length })
  fc.assert(
    fc.property(
      shuffled,
      fc.uniqueArray(fc.nat(12), { minLength: 2, maxLength: 5 }),
      fc.nat(4),
      (order, picks, kind) => {
        const first = planOf(mixed, order.slice(0, 1), order.slice(1, 6), order.slice(6, 7), order.slice(7, 11))
        first.trips.forEach((trip, place) => (trip.vehicle = place < 2 ? 1 : 2))
        first.unassigned = [unassignedFor(mixed, { order: order[11], quantity: 1000 }, { code: 'no-room' })]
        const all = [...stopsOf(first), { customer: order[11][0] }]
        const group = [...new Set(picks.map((pick) => all[pick % all.length]))].slice(0, kind === 4 ? 2 : 5)
        fc.pre(kind < 4 || (group.length === 2 && group[0].customer !== group[1].customer))
        const aim = [
          { to: 'vehicle', vehicle: 2 },
          { to: 'route', vehicle: 2, before: 1, trip: 1 },
          { to: 'new-trip', vehicle: 2, before: 1 },
          { to: 'unassigned' },
        ][kind]
        const { preview } = aim ? tryMove(mixed, roads, first, group, aim) : trySwap(mixed, roads, first, ...group)
        const wanted = new Map(carriers(first))
        for (const [place, { from }] of group.entries())
          for (const part of from ? routesOf(first)[from.vehicle - 1].stops[from.stop].parts : first.unassigned)
            wanted.set(part.order, (aim ?? group[1 - place].from)?.vehicle ?? 0)
        expect(carriers(preview.plan)).toEqual([...wanted].sort())
        expect(preview.distance).toBeCloseTo(distance(preview.plan) - distance(first))
      },
    ),
    { seed: 1, numRuns: 1500 },
  )
})
