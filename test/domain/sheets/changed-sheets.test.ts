import { describe, expect, test } from 'vitest'
import { markLate, markOutcome } from '../../../src/domain/editing/outcomes'
import { nameVehicle } from '../../../src/domain/editing/vehicle-edits'
import { travelOf } from '../../../src/domain/model'
import { afterHandingOut, changedSheets, digestOf } from '../../../src/domain/sheets/changed-sheets'
import { driverSheetOf } from '../../../src/domain/sheets/driver-sheet'
import { sheetsOf } from '../../../src/domain/sheets/sheets'
import { brokenDown, planOf } from '../../support/days'
import { workedPlan } from '../../support/planned'
import { crewed } from '../../support/roster'
import { at, lineDay, linePlan } from '../../support/under-way'

const sheetsFor = ({ day, plan }, more = {}) =>
  sheetsOf({ day, plan }).vehicles.map((sheet) =>
    driverSheetOf(sheet, { day, date: '2026-03-02', hiddenColumns: ['Margin'], ...more }),
  )

function changesBetween(before, after, more = {}) {
  const { changed, withdrawn } = changedSheets(sheetsFor(before).map(digestOf), sheetsFor(after, more))
  return { changed, withdrawn: withdrawn.map(({ vehicle, name }) => name ?? vehicle) }
}

const NONE = { changed: [], withdrawn: [] }
const day = lineDay()
const plan = linePlan(day)
const underWay = at(day, plan, '08:25')
const FIRST_STOP = { customer: 'A', from: { vehicle: 1, stop: 0 } }
const changesIn = (later) => changesBetween({ day, plan }, { day, plan, ...later })
const withOrder = (id, change) => ({
  day: { ...day, orders: day.orders.map((order) => (order.id === id ? { ...order, ...change } : order)) },
})
const withVan = (van) => ({ day: lineDay({}, van) })

describe('a sheet has changed', () => {
  test.each([
    ['a position is corrected, even by a little', { day: lineDay({ E: { at: [-60, 0.1] } }) }, [2]],
    ['a break is added', withVan({ break: { minutes: 5, start: 570, end: 570 } }), [1, 2]],
    ['the reload takes longer', withVan({ reloadMinutes: 5 }), [1]],
    ['the van is another size', withVan({ capacity: 120_000 }), [1, 2]],
    ['a customer has hours', { day: lineDay({ B: { window: { end: 900 } } }) }, [1]],
    ['an order has a note', withOrder('E-D1', { notes: 'Ring' }), [2]],
    ['an order has its own address', withOrder('E-D1', { address: 'Gate 4' }), [2]],
    ['an order needs a skill', withOrder('D-D1', { skills: ['chilled'] }), [1]],
    ['the depot has an address', { day: { ...day, depot: { ...day.depot, address: 'Dock 1' } } }, [1, 2]],
    ['the unit is another', { day: { ...day, unit: 'kg' } }, [1, 2]],
    ['it has another driver', { plan: nameVehicle(day, plan, 2, 'Hired van') }, [2]],
    ['the driver runs late', { plan: markLate(day, travelOf(day), underWay, 1, 30) }, [1]],
    ['refused goods stay on board', { plan: markOutcome(day, underWay, FIRST_STOP, 'refused') }, [1]],
    ['the driver is long delayed', { plan: at(day, plan, '08:45', { B: false }) }, [1]],
  ])('when %s', (_, later, changed) => expect(changesIn(later)).toEqual({ changed, withdrawn: [] }))

  test('when the date is another', () => {
    expect(changesBetween({ day, plan }, { day, plan }, { date: '2026-03-03' }).changed).toEqual([1, 2])
  })

  test('when the driver leaves earlier, though every stop keeps its time', () => {
    const opening = lineDay({ E: { window: { start: 720 } } })
    const leaving = (depart) => ({ day: { ...opening, rules: { ...opening.rules, depart } }, plan })
    expect(changesBetween(leaving('late'), leaving('early')).changed).toEqual([2])
  })

  test('when another vehicle stops or starts calling at its customer', () => {
    const before = workedPlan()
    const [first, second] = before.plan.trips
    const after = { ...before, plan: { ...before.plan, trips: [first, { ...second, vehicle: 3 }] } }
    expect(changesBetween(before, after)).toEqual({ changed: [1, 3], withdrawn: [2] })
  })

  test('when its last stop is taken off while it is under way', () => {
    const one = (...orders) => at(day, planOf(day, orders), '08:25')
    expect(
      changesBetween({ day, plan: planOf(day, ['A-D1', 'B-D1', 'C-P1']) }, { day, plan: one('A-D1', 'B-D1') }),
    ).toEqual({ changed: [1], withdrawn: [] })
  })
})

describe('no sheet has changed', () => {
  test.each([
    ['a stop is a few minutes late', { plan: at(day, plan, '08:35', { B: false }) }],
    ['a priority changes', withOrder('A-D1', { priority: 3 })],
    ['a column that is not printed changes', withOrder('A-D1', { extra: [['Margin', '12']] })],
    ['a stop takes a little longer', { day: lineDay({ A: { serviceMinutes: 18, entry: 'x', maxVisits: 2 } }) }],
    ['costs change', withVan({ fixedCost: 80, costPerKm: 2 })],
  ])('when %s', (_, later) => expect(changesIn(later)).toEqual(NONE))

  test('at any time of a day that goes as planned', () => {
    const resting = lineDay({}, { reloadMinutes: 15, break: { minutes: 20, start: 540, end: 550 } })
    for (let time = 470; time < 700; time += 7) {
      const later = at(resting, plan, `${Math.floor(time / 60)}:${time % 60}`)
      expect([time, changesBetween({ day: resting, plan }, { day: resting, plan: later })]).toEqual([time, NONE])
    }
  })

  test('when the same content comes in another order', () => {
    const reversed = (value) =>
      JSON.parse(JSON.stringify(value), (key, own) => {
        if (key === 'parts') return own.toReversed()
        return own?.constructor === Object ? Object.fromEntries(Object.entries(own).reverse()) : own
      })
    expect(changesBetween(workedPlan(), reversed(workedPlan()))).toEqual(NONE)
  })
})

test('slips add up for a sheet that is not printed again, whatever else is', () => {
  const leavingAt = (start) => sheetsFor({ ...withVan({ shift: { start } }), plan })
  let held = leavingAt(480).map(digestOf)
  const offered = [488, 496].map((start) => {
    const sheets = leavingAt(start)
    held = afterHandingOut(held, sheets, [sheets[1]])
    return changedSheets(held, sheets).changed
  })
  expect(offered).toEqual([[], [1]])
  expect(changedSheets(held, leavingAt(480)).changed).toEqual([2])
})

describe('a sheet belongs to the real vehicle', () => {
  const crew = crewed(day, ['V1, Kim', 'V2, Ali'])
  const driven = (ids, own = crew) => ({
    day: own,
    plan: { ...plan, trips: plan.trips.map((trip) => ({ ...trip, vehicleId: ids[trip.vehicle - 1] })) },
  })

  test('so another vehicle on the same route withdraws it', () => {
    const three = crewed(lineDay({}, { count: 3 }), ['V1, Kim', 'V2, Ali', 'V3, Eva'])
    expect(changesBetween(driven(['V1', 'V2'], three), driven(['V1', 'V3'], three))).toEqual({
      changed: [2],
      withdrawn: ['V2, Ali'],
    })
  })

  test('but a new name, or its first, only changes it', () => {
    const drivers = crew.drivers.map((driver) => (driver.name === 'Ali' ? { ...driver, name: 'Alice' } : driver))
    const before = driven(['V1', 'V2'])
    expect(changesBetween(before, driven(['V1', 'V2'], { ...crew, drivers }))).toEqual({ changed: [2], withdrawn: [] })
    expect(changesBetween({ day, plan }, before)).toEqual({ changed: [1, 2], withdrawn: [] })
  })
})

test("a broken-down vehicle's sheet is withdrawn", () => {
  for (const before of [plan, at(day, plan, '08:15')])
    expect(changesIn({ plan: brokenDown(day, before, 1) })).toEqual({ changed: [], withdrawn: [1] })
})
