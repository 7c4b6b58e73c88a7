import { describe, expect, it } from 'vitest'
import { matchRoutes, movedOrders, sameNumbers } from '../../../src/domain/comparison/route-matching'

/** Each route is a text of one-letter orders, or a record of shares. */
function plan(...routes) {
  const partsOf = (route) =>
    (typeof route === 'string' ? [...route].map((order) => [order, 10]) : Object.entries(route)).map(
      ([order, quantity]) => ({ order, quantity }),
    )
  return {
    trips: routes.map((route, place) => ({
      vehicle: place + 1,
      vehicleType: 'default',
      stops: partsOf(route).map((part) => ({ customer: part.order, parts: [part] })),
    })),
    unassigned: [],
  }
}

describe('matching routes', () => {
  it('sees no change in renumbered and reordered routes', () => {
    const [before, after] = [plan('abc', 'de', 'f'), plan('f', 'cba', 'ed')]
    expect(Object.fromEntries(matchRoutes(before, after))).toEqual({ 1: 3, 2: 1, 3: 2 })
    expect(movedOrders(before, after)).toEqual([])
  })

  it('moves the fewest orders, where pairing the most alike routes first would not', () => {
    expect(movedOrders(plan('abcde', 'fg'), plan('abcfg', 'de')).map(({ order }) => order)).toEqual(['a', 'b', 'c'])
  })

  it('keeps a vehicle’s number in a tie', () => {
    expect(Object.fromEntries(matchRoutes(plan('a', 'b'), plan('x', 'ab')))).toEqual({ 2: 2 })
  })

  it('counts the orders of a new route as moved', () => {
    expect(movedOrders(plan('abc'), plan('c', 'ab'))).toEqual([{ order: 'c', from: [1], to: [1] }])
  })

  it('reports orders that become or cease to be unassigned, and skips those of only one plan', () => {
    const left = (order) => [{ order, quantity: 10, reason: 'fleet-full', message: '' }]
    expect(movedOrders({ ...plan('abx'), unassigned: left('c') }, { ...plan('acy'), unassigned: left('b') })).toEqual([
      { order: 'c', from: [], to: [1] },
      { order: 'b', from: [1], to: [] },
    ])
  })

  it('follows the shares of a cut order', () => {
    const before = plan({ a: 70 }, { a: 30 })
    expect(movedOrders(before, plan({ a: 30 }, { a: 70 }))).toEqual([])
    expect(movedOrders(before, plan({ a: 60 }, { a: 40 }))).toEqual([{ order: 'a', from: [1, 2], to: [1, 2] }])
  })

  it('does not take a changed quantity for a move', () => {
    expect(movedOrders(plan({ a: 70 }), plan({ a: 20 }))).toEqual([])
  })

  it('can go by vehicle number instead', () => {
    const after = plan('b', 'a')
    expect(movedOrders(plan('a', 'b'), after, sameNumbers(after))).toHaveLength(2)
  })
})
