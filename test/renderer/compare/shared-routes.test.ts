import { expect, it } from 'vitest'
import { shareRoutes } from '../../../src/renderer/compare/shared-routes'

it('gives matched routes one number, and every other route a number of its own', () => {
  const plan = (...vehicles) => ({ trips: vehicles.map((vehicle) => ({ vehicle })) })
  const itself = new Map([1, 4].map((vehicle) => [vehicle, vehicle]))
  const [, second, third] = shareRoutes([plan(1, 4), plan(1, 2), plan(1)], [itself, new Map([[1, 4]]), new Map()])
  expect([second.sharedOf(1), second.sharedOf(2), third.sharedOf(1)]).toEqual([4, 5, 6])
  expect([second.vehicleOf(4), third.vehicleOf(4)]).toEqual([1, undefined])
})

it('leaves a listed vehicle its own number, and so its colour, where it is not out in the first plan', () => {
  const plan = (...vehicles) => ({ trips: vehicles.map((vehicle) => ({ vehicle, vehicleId: `V${vehicle}` })) })
  const matched = new Map([[3, 3]])
  expect(shareRoutes([plan(3), plan(1, 3)], [matched, matched])[1].sharedOf(1)).toBe(1)
})
