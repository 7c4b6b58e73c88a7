import { describe, expect, test } from 'vitest'
import { amountText, contactOf, windowText } from '../../../src/domain/sheets/sheet-text'
import { loadingOrder, sheetsOf } from '../../../src/domain/sheets/sheets'
import { planeDay, planOf } from '../../support/days'
import { plannedOf, withCapacity, workedPlan } from '../../support/planned'

describe('sheetsOf', () => {
  test('follows a route from the depot and back, with loads, distances and times', () => {
    const [{ visits }] = sheetsOf(workedPlan()).vehicles
    expect(visits).toMatchObject([
      { kind: 'start', load: 420_500, volume: 3000, runningDistance: 0, departure: 480 },
      { kind: 'stop', number: 1, load: 340_000, legDistance: 5, arrival: 485, wait: 0, departure: 495, sharedWith: [] },
      {
        kind: 'stop',
        number: 2,
        load: 40_000,
        runningDistance: 10,
        arrival: 500,
        wait: 40,
        sharedWith: [{ vehicle: 2 }],
      },
      { kind: 'end', load: 40_000, legDistance: 10, runningDistance: 20, arrival: 550 },
    ])
  })

  test('shows a part as a share of its order', () => {
    const [{ visits }] = sheetsOf(workedPlan()).vehicles
    expect(visits.flatMap(({ dropped }) => dropped.map((entry) => amountText(entry)))).toEqual([
      '100',
      '20.5',
      '300 of 566',
    ])
  })

  test('puts an overload where the load is taken on, and lateness where the vehicle arrives', () => {
    const day = planeDay(10, {
      A: { at: [0, 50], pickups: [11] },
      B: { at: [0, 100], pickups: [0], window: { end: 540 } },
    })
    const [{ visits }] = sheetsOf(plannedOf(day, planOf(day, ['A-P1', 'B-P1']))).vehicles
    expect(visits.map(({ brokenRules }) => brokenRules)).toEqual([
      [],
      ['Overloaded by 1'],
      ['Overloaded by 1', 'Reaches B at 10:00; it closes at 09:00'],
      [],
    ])
  })

  test("one vehicle's sheet has neither the others nor the unassigned orders", () => {
    const { vehicles, unassigned } = sheetsOf(withCapacity(workedPlan(), 300), 2)
    expect(vehicles.map(({ route }) => route.vehicle)).toEqual([2])
    expect(unassigned).toEqual([])
    expect(() => sheetsOf(workedPlan(), 3)).toThrow('The plan has no vehicle 3.')
  })
})

test('loading runs from the last drop to the first, and passes over stops that only collect', () => {
  const day = planeDay(10, {
    A: { at: [1, 0], deliveries: [1] },
    B: { at: [2, 0], pickups: [1] },
    C: { at: [3, 0], deliveries: [1] },
  })
  const [sheet] = sheetsOf(plannedOf(day, planOf(day, ['A-D1', 'B-P1', 'C-D1']))).vehicles
  expect(loadingOrder(sheet).map(({ site }) => site.id)).toEqual(['C', 'A'])
})

test('a window reads well with either end open', () => {
  const windows = [undefined, { start: 480 }, { end: 720 }, { start: 1320, end: 1590 }]
  expect(windows.map((window) => windowText(window))).toEqual(['', 'from 08:00', 'until 12:00', '22:00–26:30'])
})

test("an order's own contact wins over its customer's", () => {
  const contact = contactOf({ id: 'A', address: 'Front', phone: '1' }, { address: 'Back' })
  expect(contact).toEqual({ address: 'Back', phone: '1' })
})
