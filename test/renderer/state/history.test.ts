import { describe, expect, it } from 'vitest'
import { createHistory } from '../../../src/renderer/state/history'

function historyOf(steps, limit = 10) {
  const history = createHistory(limit)
  for (const step of steps) history.record(step)
  return history
}

/** The steps that ten presses of undo or redo apply. */
function applied(move) {
  const steps = []
  for (let press = 0; press < 10; press++) move((step) => steps.push(step))
  return steps.join('')
}

describe('the undo history', () => {
  it('undoes and redoes the latest steps, up to its limit', () => {
    const history = historyOf('abcd', 3)
    expect(applied(history.undo)).toBe('dcb')
    expect(applied(history.redo)).toBe('bcd')
  })

  it('has nothing to redo after a new step', () => {
    const history = historyOf('ab')
    applied(history.undo)
    history.record('c')
    expect(applied(history.redo)).toBe('')
  })

  it('forgets the steps before a forgotten one', () => {
    const history = historyOf('abc')
    history.forget((step) => step === 'b')
    expect(applied(history.undo)).toBe('c')
  })
})
