import { describe, expect, it } from 'vitest'
import { curveLine, extendCurve } from '../../../src/renderer/state/curve'
import { describeProgress, describeSearch } from '../../../src/renderer/solving/report'
import { planeDay, planOf } from '../../support/days'

const day = planeDay(10, { A: { at: [3, 4], deliveries: [1] } })
const report = (search) => describeSearch({ day, search: { algorithm: 'ruin-recreate', seconds: 2, ...search } })

describe('the report of a search', () => {
  it('says optimal only when that is proven', () => {
    expect(report({ algorithm: 'exact', optimal: true })).toBe('Exact · Planned in 2 s · Proven optimal')
    expect(report({ algorithm: 'exact', optimal: false, interrupted: true })).not.toMatch(/optimal/i)
    expect(report({})).toBe('Planned in 2 s')
  })

  it('gives the spread of several runs', () => {
    const runs = [110, 90, 100].map((distance) => ({ distance }))
    expect(report({ runs })).toContain('3 runs: best 90, mean 100, worst 110, fluctuation 20%')
  })

  it('names the run only when there are several', () => {
    const status = { phase: 'search', run: 2, seconds: 3.9 }
    expect([1, 5].map((runs) => describeProgress(status, runs))).toEqual(['Improving · 3 s', 'Run 2 of 5 · 3 s'])
  })
})

describe('the curve', () => {
  it('stays short, and keeps its first and latest points', () => {
    let curve = [{ vehicles: 9, distance: 99 }]
    for (let step = 0; step < 1000; step++) curve = extendCurve(curve, { day, plan: planOf(day, ['A-D1']) })
    expect(curve.length).toBeLessThanOrEqual(200)
    expect([curve[0].distance, curve.at(-1).distance]).toEqual([99, 10])
  })

  it('falls as plans get shorter, and is level for one plan', () => {
    const line = (...distances) =>
      curveLine(
        distances.map((distance) => ({ distance })),
        80,
        20,
      )
    expect(line(30, 15, 10)).toBe('0.0,0.0 40.0,15.0 80.0,20.0')
    expect(line(30)).toBe('0.0,10.0 80.0,10.0')
    expect(line()).toBe('')
  })
})
