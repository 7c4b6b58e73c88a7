import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { partsOn } from '../../../src/domain/model/route'
import { evaluate } from '../../../src/domain/evaluation/evaluate'
import { bestMoveTo, previewMove } from '../../../src/domain/editing/move-preview'
import { returnToService } from '../../../src/domain/editing/breakdowns'
import { lockRoute, pinOrders, reverseRoute } from '../../../src/domain/editing/plan-edits'
import { integrityFault } from '../../../src/domain/evaluation/plan-integrity'
import { moveStop, moveRefusal } from '../../../src/domain/editing/plan-moves'
import { Random } from '../../../src/domain/random'
import { travelOf } from '../../../src/domain/model/travel'
import { brokenDown, planeDay, planOf } from '../../support/days'

const customers = {
  A: { at: [10, 0], deliveries: [4, 2] },
  B: { at: [10, 10], deliveries: [3] },
  C: { at: [0, 10], deliveries: [2], pickups: [6] },
}
const day = planeDay(10, customers)
const plan = planOf(day, ['A-D1', 'A-D2', 'B-D1'], ['C-D1', 'C-P1'])
const stopA = { customer: 'A', from: { vehicle: 1, stop: 0 } }
const stopB = { customer: 'B', from: { vehicle: 1, stop: 1 } }
const stopC = { customer: 'C', from: { vehicle: 2, stop: 0 } }
const onto = (vehicle, before) => ({ to: 'route', vehicle, before })
const outline = ({ trips }) =>
  trips.map(
    ({ vehicle, stops }) =>
      `${vehicle}: ${stops.map((stop) => stop.parts.map((part) => part.order).join('+')).join(' ')}`,
  )

describe('moveStop', () => {
  it('counts places as they were before the move', () => {
    expect(outline(moveStop(day, plan, stopA, onto(1, 2)))[0]).toBe('1: B-D1 A-D1+A-D2')
    expect(moveStop(day, plan, stopA, onto(1, 1))).toEqual(plan)
  })

  it('moves one order of a stop, and joins it again when it comes back', () => {
    const split = moveStop(day, plan, { ...stopA, order: 'A-D2' }, onto(2, 1))
    expect(outline(split)).toEqual(['1: A-D1 B-D1', '2: C-D1+C-P1 A-D2'])
    expect(moveStop(day, split, { customer: 'A', from: { vehicle: 2, stop: 1 } }, onto(1, 1))).toEqual(plan)
  })

  it('joins two calls that become neighbours', () => {
    const twice = planOf(day, ['A-D1', 'B-D1', 'A-D2'], ['C-D1', 'C-P1'])
    expect(outline(moveStop(day, twice, stopB, onto(2, 0)))[0]).toBe('1: A-D1+A-D2')
  })

  it('drops a route that is left empty, and the pins of what is unassigned', () => {
    const moved = moveStop(day, pinOrders(plan, ['A-D1', 'C-P1'], true), stopC, { to: 'unassigned' })
    expect(outline(moved)).toEqual(['1: A-D1+A-D2 B-D1'])
    expect(moved.unassigned.map(({ order, reason }) => `${order} ${reason}`)).toEqual(['C-D1 by-hand', 'C-P1 by-hand'])
    expect(moved.pinned).toEqual(['A-D1'])
  })

  it('neither takes from a locked route nor adds to it', () => {
    const locked = lockRoute(plan, 2, true)
    expect(() => moveStop(day, locked, stopA, onto(2, 0))).toThrow('Route 2 is locked')
    expect(() => moveStop(day, locked, stopC, onto(1, 0))).toThrow('Route 2 is locked')
    expect(() => reverseRoute(day, locked, 2)).toThrow('Route 2 is locked')
    expect(lockRoute(locked, 2, false)).toStrictEqual(plan)
  })
})

describe('edits of a vehicle', () => {
  it('leaves the orders of a broken-down vehicle for re-planning', () => {
    const broken = brokenDown(day, lockRoute(plan, 1, true), 1)
    expect(broken.facts.brokenDown).toMatchObject([{ vehicle: 1, vehicleType: 'default' }])
    expect(broken.unassigned.map((entry) => entry.reason)).toEqual(['fleet-full', 'fleet-full', 'fleet-full'])
    expect(returnToService(day, broken, 1)).not.toHaveProperty('facts')
  })
})

describe('previewMove', () => {
  const travel = travelOf(day)

  it('reports the distance saved and the worst overload', () => {
    const preview = previewMove(day, travel, plan, stopC, onto(1, 0))
    expect(preview.vehicles).toBe(-1)
    expect(preview.distance).toBeCloseTo(Math.hypot(10, 10) - 20)
    expect(preview.violations).toMatchObject([
      { rule: 'capacity', vehicle: 1, at: { leg: 1 }, value: 15_000, limit: 10_000 },
    ])
  })

  it('warns of a vehicle that the fleet does not have', () => {
    const limited = { ...day, rules: { ...day.rules, maxVehicles: 2 } }
    const { violations } = previewMove(limited, travel, plan, stopB, { to: 'new-vehicle', vehicleType: 'default' })
    expect(violations.map((violation) => violation.rule)).toEqual(['fleet'])
  })

  it('prefers a longer way that keeps the rules', () => {
    const timed = planeDay(10, { ...customers, B: { ...customers.B, window: { end: 8 * 60 + 18 } } })
    const start = planOf(timed, ['A-D1', 'C-D1'], ['B-D1'], ['A-D2', 'C-P1'])
    const best = bestMoveTo(timed, travelOf(timed), start, { customer: 'B', from: { vehicle: 2, stop: 0 } }, 1)
    expect(best.destination).toEqual({ ...onto(1, 0), trip: 0 })
    expect(best.violations).toEqual([])
  })
})

describe('any series of edits', () => {
  function randomStart(random) {
    const amounts = () => Array.from({ length: random.below(3) }, () => random.between(2, 6))
    const sites = Array.from({ length: random.between(2, 7) }, (_, place) => [
      `C${place}`,
      { at: [random.below(50), random.below(50)], deliveries: [2, ...amounts()], pickups: amounts() },
    ])
    const day = planeDay(12, Object.fromEntries(sites), { rules: { split: 'unit', keepTogether: random.chance(0.3) } })
    const ids = random.shuffle(day.orders.map((order) => order.id))
    const plan = planOf(day, ids.slice(0, 1), ids.slice(1))
    const cut = plan.trips[0].stops[0].parts[0]
    cut.quantity -= 1000
    plan.unassigned.push({ order: cut.order, quantity: 1000, reason: 'fleet-full', message: 'No room.' })
    return { day, plan }
  }

  function randomMove(random, day, plan) {
    const sources = [
      ...plan.trips.flatMap(({ vehicle, stops }) =>
        stops.flatMap(({ customer, parts }, stop) =>
          parts.map(({ order }) => ({ customer, order, from: { vehicle, stop } })),
        ),
      ),
      ...plan.unassigned.map(({ order }) => ({ customer: order.split('-')[0], order })),
    ]
    const destinations = [
      { to: 'unassigned' },
      { to: 'new-vehicle', vehicleType: 'default' },
      ...plan.trips.map(({ vehicle, stops }) => onto(vehicle, random.below(stops.length + 1))),
    ]
    return [{ ...random.pick(sources), ...(random.chance(0.5) && { order: undefined }) }, random.pick(destinations)]
  }

  function randomEdit(random, day, plan) {
    const route = random.pick(plan.trips)
    if (random.chance(0.2)) return brokenDown(day, plan, route.vehicle)
    if (random.chance(0.5)) return pinOrders(plan, [random.pick(partsOn(route)).order], random.chance(0.8))
    return route.locked || random.chance(0.5)
      ? lockRoute(plan, route.vehicle, !route.locked)
      : reverseRoute(day, plan, route.vehicle)
  }

  it('keeps every order exactly once, leaves earlier plans alone, and does what its preview said', () => {
    const property = fc.property(fc.nat(), (seed) => {
      const random = new Random(seed)
      const { day, plan: start } = randomStart(random)
      const travel = travelOf(day)
      let plan = start
      for (let step = 0; step < 25; step++) {
        const [before, copy] = [plan, JSON.stringify(plan)]
        const [source, destination] = randomMove(random, day, plan)
        if (plan.trips.length > 0 && random.chance(0.3)) plan = randomEdit(random, day, plan)
        else if (!moveRefusal(day, plan, source, destination)) {
          const preview = previewMove(day, travel, plan, source, destination)
          plan = preview.plan
          const [was, is] = [before, plan].map((version) => evaluate(day, travel, version))
          expect(preview.distance).toBeCloseTo(is.summary.distance - was.summary.distance)
          expect(is.violations).toEqual(expect.arrayContaining(preview.violations))
          if (was.violations.length === 0) expect(preview.violations.length > 0).toBe(is.violations.length > 0)
          for (const route of before.trips) if (route.locked) expect(plan.trips).toContain(route)
        }
        expect(integrityFault(day, plan)).toBeUndefined()
        expect(JSON.stringify(before)).toBe(copy)
        const carried = plan.trips.flatMap(partsOn).map((part) => part.order)
        expect(carried).toEqual(expect.arrayContaining(plan.pinned ?? []))
      }
    })
    fc.assert(property, { seed: 5, numRuns: 150 })
  })
})
