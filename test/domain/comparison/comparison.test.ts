import { describe, expect, it } from 'vitest'
import { comparePlans } from '../../../src/domain/comparison/comparison'
import { withCapacities, withOneMoreVehicle, withoutSplitting } from '../../../src/domain/comparison/what-ifs'
import { planeDay, planOf } from '../../support/days'

const customers = { A: { at: [3, 0], deliveries: [4, 1] }, B: { at: [3, 4], deliveries: [5], name: 'Bakery' } }
const day = planeDay(10, customers)
const one = { day, plan: planOf(day, ['A-D1', 'A-D2', 'B-D1']) }
const two = { day, plan: planOf(day, ['B-D1'], ['A-D1', 'A-D2']) }
const figures = (...plans) => Object.fromEntries(comparePlans(plans).figures.map(({ label, cells }) => [label, cells]))

describe('comparing plans', () => {
  it('gives differences from the first and marks the best', () => {
    const { Distance, Fill, 'Longest route': longest } = figures(two, one)
    expect(Distance).toEqual([
      { value: 16, difference: 0, best: false },
      { value: 12, difference: -4, best: true },
    ])
    expect(Fill[1]).toEqual({ value: 100, difference: 50, best: true })
    expect(longest.map(({ best }) => best)).toEqual([true, false])
  })

  it('marks nothing where all are equal, and every plan that shares the best', () => {
    const { Stops, Vehicles } = figures(one, two, one)
    expect(Stops.some(({ best }) => best)).toBe(false)
    expect(Vehicles.map(({ best }) => best)).toEqual([true, false, true])
  })

  it('ticks nothing in a plan that serves less', () => {
    const short = { day, plan: { ...planOf(day, ['A-D1', 'A-D2']), unassigned: [{ order: 'B-D1', quantity: 5000 }] } }
    const rows = figures(short, two, one)
    expect(Object.values(rows).some(([cell]) => cell.best)).toBe(false)
    expect(rows.Distance.map(({ best }) => best)).toEqual([false, false, true])
  })

  it('shows cost and broken rules only when a plan has them', () => {
    expect(Object.keys(figures(one, two)).join()).not.toMatch(/Cost|Broken/)
    const dear = { ...day, fleet: [{ ...day.fleet[0], capacity: 9000, fixedCost: 100 }] }
    const { Cost, 'Broken rules': broken } = figures(one, { ...one, day: dear })
    expect([Cost[1].value, broken[1].value]).toEqual([112, 1])
  })

  it('lists each changed order with its vehicles in every plan', () => {
    const without = { ...day, orders: day.orders.slice(0, 2) }
    const { changedOrders } = comparePlans([one, two, { day: without, plan: planOf(without, ['A-D1', 'A-D2']) }])
    expect(changedOrders).toEqual([
      { order: 'B-D1', customer: 'B', customerName: 'Bakery', vehicles: [[1], [1], undefined] },
    ])
  })
})

describe('warnings', () => {
  const warningsFor = (other, rest = {}) =>
    comparePlans([one, { day: other, plan: { trips: [], unassigned: [] }, ...rest }]).warnings

  it('stay silent on other settings and notes', () => {
    const orders = day.orders.map((order) => ({ ...order, notes: 'Ring twice' }))
    expect(warningsFor({ ...withoutSplitting(day), orders })).toEqual([])
  })

  it('count the orders that differ', () => {
    const other = planeDay(10, { A: { at: [3, 0], deliveries: [4, 2], pickups: [1, 1] } })
    expect(warningsFor(other)).toEqual(['B covers other orders than A: 2 added, 1 missing, 1 changed.'])
  })

  it('point out a plan that leaves more behind', () => {
    const unassigned = [{ order: 'B-D1', quantity: 5000, reason: 'by-hand', message: '' }]
    const short = { day, plan: { ...planOf(day, ['A-D1', 'A-D2']), unassigned } }
    expect(comparePlans([short, one]).warnings).toEqual([expect.stringMatching(/^A leaves more orders unassigned/)])
  })

  it('name the distance sources', () => {
    const table = { sites: ['Depot', 'A', 'B'], distances: new Float64Array(9) }
    expect(warningsFor({ ...day, source: { kind: 'matrix', name: 'km.csv', tableId: '1' } }, { table })).toEqual([
      'A is measured in plane units, but B in matrix km from km.csv.',
    ])
  })

  it('notice a depot that has moved', () => {
    expect(warningsFor({ ...day, depot: { id: 'Depot', position: { x: 1, y: 1 } } })[0]).toMatch('another position')
  })
})

describe('what-ifs', () => {
  it('plans for distance with one vehicle more than the plan has', () => {
    const variant = withOneMoreVehicle(two)
    expect(variant.rules).toMatchObject({ objective: 'distance', maxVehicles: 3 })
    expect(variant.fleet).toEqual(day.fleet)
  })

  it('adds that vehicle to the fleet only when all are on the road', () => {
    const counts = (spare) => {
      const fleet = [
        { ...day.fleet[0], id: 'Spare', count: spare },
        { ...day.fleet[0], count: 2 },
      ]
      return withOneMoreVehicle({ ...two, day: { ...day, fleet } }).fleet.map(({ count }) => count)
    }
    expect([counts(0), counts(1)]).toEqual([
      [0, 3],
      [1, 2],
    ])
  })

  it('adds its one vehicle to those that have not broken down', () => {
    const fleet = [{ ...day.fleet[0], count: 3 }]
    const plan = { ...two.plan, facts: { brokenDown: [{ vehicle: 3, vehicleType: 'default' }] } }
    expect(withOneMoreVehicle({ day: { ...day, fleet }, plan })).toMatchObject({
      fleet: [{ count: 4 }],
      rules: { maxVehicles: 4 },
    })
  })

  it('changes nothing but the capacity', () => {
    expect(withCapacities(day, [7000])).toEqual(planeDay(7, customers))
  })
})
