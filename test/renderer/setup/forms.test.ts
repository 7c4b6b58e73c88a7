import { describe, expect, it } from 'vitest'
import { addVehicleType } from '../../../src/domain/editing/roster-edits'
import { formatDuration } from '../../../src/domain/model/clock'
import { checkServerAddress, checkTileAddress } from '../../../src/renderer/ui/forms/check-url'
import { depotWarning } from '../../../src/domain/next-day/depot-warning'
import { readDuration } from '../../../src/renderer/setup/duration'
import { describePieces, oversizeOrders } from '../../../src/renderer/wording/split-preview'
import { planeDay } from '../../support/days'

describe('a typed duration', () => {
  it.each(['7:30', '7.5h', '7,5 hours', '7h30', '450 min', formatDuration(450)])('reads "%s"', (text) => {
    expect(readDuration(text)).toEqual({ value: 450 })
  })

  it.each(['8', '7:75', 'long', 'h'])('refuses "%s"', (text) => {
    expect(readDuration(text)).toHaveProperty('error')
  })
})

describe('the fleet table', () => {
  it('gives a new type a name of its own', () => {
    const fleet = addVehicleType([{ id: 'Type 2', capacity: 5, fixedCost: 9, costPerKm: 2 }])
    expect(fleet[1]).toEqual({
      id: expect.any(String),
      name: 'Type 3',
      count: 1,
      capacity: 5,
      fixedCost: 9,
      costPerKm: 2,
    })
  })
})

describe('the split choice', () => {
  const day = planeDay(1000, { A: { at: [1, 0], deliveries: [566, 1000], pickups: [1000.5] } }, { unit: 'kg' })

  it('is offered for orders that no usable vehicle can carry', () => {
    const [small] = day.fleet
    const large = { ...small, id: 'Truck', capacity: 2_000_000 }
    expect(oversizeOrders(day).map(({ id }) => id)).toEqual(['A-P1'])
    expect(oversizeOrders({ ...day, fleet: [small, large] })).toEqual([])
    expect(oversizeOrders({ ...day, fleet: [small, { ...large, count: 0 }] })).toHaveLength(1)
    expect(oversizeOrders({ ...day, fleet: [] })).toEqual([])
  })

  it('previews the published pieces of 566', () => {
    const pieces = (rule) => describePieces(day, day.orders[0], rule)
    expect(pieces('20/10/5/1/x')).toBe('2 × 200 + 100 + 50 + 10 + 6 kg')
    expect(pieces('25/10/5/1/x')).toBe('2 × 250 + 50 + 10 + 6 kg')
    expect(pieces('unit')).toBe('566 × 1 kg')
  })
})

it('checks the addresses of servers', () => {
  expect(checkServerAddress('http://127.0.0.1:8080')).toBeUndefined()
  expect(checkServerAddress('example.com')).toMatch('https://')
  expect(checkTileAddress('https://{s}.example.com/{z}/{x}/{y}.png')).toBeUndefined()
  expect(checkTileAddress('https://example.com/tiles')).toMatch('{z}')
})

it('warns of a depot that is far from every customer, and sees when it is swapped', () => {
  const day = { customers: [{ id: 'Bakery', position: { latitude: 50.9, longitude: 4.7 } }] }
  const near = { latitude: 50.8, longitude: 4.3 }
  expect(depotWarning(day, near)).toBeUndefined()
  expect(depotWarning(day, { latitude: 4.3, longitude: 50.8 }).swapped).toEqual(near)
  expect(depotWarning(day, { latitude: 40.9, longitude: 4.7 })).toEqual({ nearestKm: expect.closeTo(1112, 0) })
})
