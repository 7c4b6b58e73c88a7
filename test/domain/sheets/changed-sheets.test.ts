import { expect, test } from 'vitest'
import { nameVehicle } from '../../../src/domain/editing/vehicle-edits'
import { changedSheets, digestOf } from '../../../src/domain/sheets/changed-sheets'
import { sheetsOf } from '../../../src/domain/sheets/sheets'
import { brokenDown } from '../../support/days'
import { at, lineDay, linePlan } from '../../support/under-way'

const day = lineDay()
const plan = linePlan(day)
const printed = sheetsOf({ day, plan }).vehicles.map(digestOf)
const changesIn = (later) => changedSheets(printed, sheetsOf({ day, plan: later }))

test('stops that are done, or a few minutes late, change no sheet', () => {
  expect(changesIn(at(day, plan, '08:35', { B: false }))).toEqual({ changed: [], withdrawn: [] })
})

test('a long delay or another driver does', () => {
  expect(changesIn(at(day, plan, '08:45', { B: false })).changed).toEqual([1])
  expect(changesIn(nameVehicle(day, plan, 2, 'Hired van')).changed).toEqual([2])
})

test("a broken-down vehicle's sheet is withdrawn", () => {
  for (const before of [plan, at(day, plan, '08:15')])
    expect(changesIn(brokenDown(day, before, 1))).toEqual({ changed: [], withdrawn: [1] })
})
