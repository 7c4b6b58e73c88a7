import { describe, expect, it } from 'vitest'
import { withEvaluation, sortedRoutes } from '../../../src/renderer/state/evaluated-plan'
import { legBars, plotBars, vehicleBars } from '../../../src/renderer/plan/charts/load-bars'
import { axisOf, lanesOf, pictureOf, selectionOf } from '../../../src/renderer/plan/charts/timeline'
import { planViewPlan } from '../../support/plan-view'
import { withCapacity, workedPlan } from '../../support/planned'

describe('load bars', () => {
  const overloaded = withEvaluation(withCapacity(planViewPlan(), 80))
  const routes = sortedRoutes(overloaded)

  it('stack what is still to drop and what was collected, with the broken rule on its leg', () => {
    const bars = legBars(overloaded.day, routes[0], 'load')
    expect(
      bars.map(({ tick, deliveries, pickups, violations }) => [tick, deliveries / 1000, pickups / 1000, ...violations]),
    ).toEqual([
      ['1', 85, 0, 'Overloaded by 5 kg'],
      ['2', 45, 5],
      ['3', 25, 5],
      ['Back', 0, 5],
    ])
    const plot = plotBars(bars, { left: 0, top: 0, width: 400, height: 85 })
    expect(plot.y(80_000)).toBeCloseTo(5)
    expect(plot.excess.match(/M/g)).toHaveLength(1)
  })

  it('show each vehicle at its fullest, in volume too', () => {
    const worked = withEvaluation(workedPlan())
    expect(vehicleBars(worked.day, sortedRoutes(worked), 'volume').map((bar) => bar.total)).toEqual([3000, 2660])
  })
})

describe('timeline', () => {
  const worked = withEvaluation(workedPlan())
  const routes = sortedRoutes(worked)

  it('divides a day into driving, waiting and service', () => {
    const [vehicle, , mill] = lanesOf(routes, 1)
    expect(pictureOf(worked.day, vehicle)).toMatchObject({
      driving: [
        [480, 485],
        [495, 500],
        [540, 550],
      ],
      waiting: [[500, 540]],
      service: [
        [485, 495],
        [540, 540],
      ],
      late: [],
    })
    expect(pictureOf(worked.day, mill)).toMatchObject({ windows: [[540, 600]], driving: [[495, 500]] })
    expect(selectionOf(vehicle, 520)).toEqual({ vehicle: 1, customer: 'Mill', stop: 1 })
  })

  it('marks a late call', () => {
    const late = withEvaluation(planViewPlan({ Florist: { window: { end: 540 } } }))
    expect(pictureOf(late.day, sortedRoutes(late)[0])).toMatchObject({
      late: [[550, 550]],
      text: expect.stringContaining('closes at 09:00'),
    })
  })

  it('has round ticks that cover every route', () => {
    expect(axisOf(routes, 4)).toEqual({ start: 480, end: 570, ticks: [480, 510, 540] })
  })
})
