import { expect, test } from 'vitest'
import { questionBefore } from '../../../src/renderer/state/export-warnings'
import { withCapacity, workedPlan } from '../../support/planned'

const ask = (planned, more = {}) => questionBefore(planned, { verb: 'Export', outOfDate: false, ...more })

test('a sound plan goes out without a question, even with orders left', () => {
  expect(ask(workedPlan())).toBeUndefined()
})

test('a broken rule is named, but not to someone who exports another vehicle', () => {
  const overloaded = withCapacity(workedPlan(), 400)
  expect(ask(overloaded)).toEqual({
    title: 'This plan breaks a rule',
    message: 'Vehicle 1: Overloaded by 20.5 kg. The sheets mark each broken rule.',
    action: 'Export anyway',
  })
  expect(ask(overloaded, { vehicle: 1 }).title).toBe('This route breaks a rule')
  expect(ask(overloaded, { vehicle: 2 })).toBeUndefined()
})

test('many broken rules are counted', () => {
  const { title, message } = ask(withCapacity(workedPlan(), 30))
  expect(title).toBe('This plan breaks 4 rules')
  expect(message).toContain(
    'Vehicle 1: Overloaded by 390.5 kg, and 2 more broken rules. Vehicle 2: Overloaded by 236 kg.',
  )
})

test('a plan that is out of date is asked about too', () => {
  expect(ask(workedPlan(), { outOfDate: true, verb: 'Print' })).toMatchObject({
    title: 'This plan is out of date',
    action: 'Print anyway',
  })
})
