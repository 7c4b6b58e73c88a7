import { expect, test } from 'vitest'
import { questionBefore } from '../../../src/renderer/state/export-warnings'
import { withCapacity, workedPlan } from '../../support/planned'
import { lineDay, linePlan } from '../../support/under-way'

const ask = (planned, more = {}) => questionBefore(planned, { verb: 'Export', outOfDate: false, ...more })

test('a sound plan goes out without a question, even with orders left', () => {
  expect(ask(workedPlan())).toBeUndefined()
})

test('a broken rule is named, but not to someone who exports another vehicle', () => {
  const overloaded = withCapacity(workedPlan(), 400)
  expect(ask(overloaded)).toEqual({
    title: 'This plan breaks a rule',
    message: 'Van 1: Overloaded by 20.5 kg. The sheets mark each broken rule.',
    action: 'Export anyway',
  })
  expect(ask(overloaded, { vehicles: [1] }).title).toBe('This route breaks a rule')
  expect(ask(overloaded, { vehicles: [2] })).toBeUndefined()
})

test('a rule counts once for each vehicle, as in the summary', () => {
  const { title, message } = ask(withCapacity(workedPlan(), 30))
  expect(title).toBe('This plan breaks 2 rules')
  expect(message).toContain('Van 1: Overloaded by 390.5 kg. Vehicle 2: Overloaded by 236 kg.')
})

test('a plan that is out of date is asked about too', () => {
  expect(ask(workedPlan(), { outOfDate: true, verb: 'Print' })).toMatchObject({
    title: 'This plan is out of date',
    action: 'Print anyway',
  })
})

const whatIf = { day: lineDay(), plan: linePlan(lineDay()) }

test.each([
  ['a larger load', { capacity: 80_000 }, 'Vehicle 1: Overloaded by 10. Vehicle 2: Overloaded by 10.'],
  ['one more vehicle', { count: 1 }, 'Vehicle 2: The fleet has only 1 of "van".'],
  ['second trips', { trips: 1 }, 'Vehicle 1: Makes 2 trips; this vehicle may make 1.'],
  ['a longer shift', { shift: { end: 615 } }, 'Vehicle 1: Back at 10:20; the working day ends at 10:15.'],
  ['another type', { id: 'truck' }, 'Vehicle 1 is of a type that the fleet does not have.'],
])('a what-if with %s than the real fleet has is asked about', (_, van, text) => {
  expect(ask(whatIf, { real: lineDay({}, van) })).toMatchObject({
    title: 'This plan does not fit your fleet',
    message: expect.stringContaining(text),
  })
})

test('a what-if that the real fleet can drive is not, nor is a route of one that it can', () => {
  expect(ask(whatIf, { real: lineDay({}, { capacity: 90_000, name: 'Transit', fixedCost: 9 }) })).toBeUndefined()
  expect(ask(whatIf, { real: lineDay({}, { count: 1 }), vehicles: [1] })).toBeUndefined()
  const overloaded = withCapacity(workedPlan(), 400)
  expect(ask(overloaded, { real: overloaded.day }).title).toBe('This plan breaks a rule')
})
