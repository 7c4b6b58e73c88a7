import { describe, expect, it } from 'vitest'
import { dayChanges } from '../../../src/domain/editing/day-changes'
import { reverseRoute } from '../../../src/domain/editing/plan-edits'
import { moveStop } from '../../../src/domain/editing/plan-moves'
import { withEvaluation } from '../../../src/renderer/state/evaluated-plan'
import { changesText, noticeFor } from '../../../src/renderer/wording/out-of-date'
import { reportOf } from '../../../src/renderer/plan/replan/report'
import { planViewPlan } from '../../support/plan-view'
import { withCapacity } from '../../support/planned'
import { crewed } from '../../support/roster'

const before = planViewPlan()
const reportOn = (plan) => reportOf(withEvaluation(before), withEvaluation({ ...before, plan }))

describe('reportOf', () => {
  it('names the orders that changed vehicle and the routes in a new sequence', () => {
    const florist = { customer: 'Florist', from: { vehicle: 1, stop: 1 } }
    const report = reportOn(
      reverseRoute(before.day, moveStop(before.day, before.plan, florist, { to: 'route', vehicle: 2, before: 1 }), 1),
    )
    expect(report.moves).toEqual([
      { order: 'Florist-D1', label: 'Florist-D1', customer: 'Florist', name: 'Florist', from: [1], to: [2] },
    ])
    expect(report.summary).toBe('1 order changed vehicle and 1 route resequenced; −10 units.')
  })

  it('counts a swap of two whole loads, since the trucks must be reloaded', () => {
    const trips = before.plan.trips.map((route) => ({ ...route, vehicle: 3 - route.vehicle }))
    expect(reportOn({ ...before.plan, trips }).moves).toHaveLength(before.day.orders.length)
  })

  it('says so when nothing moved', () => {
    expect(reportOn(before.plan).summary).toBe('No order changed vehicle; 0 units.')
  })
})

describe('changesText', () => {
  it('lists what has happened to the day', () => {
    const { day } = withCapacity(planViewPlan({ Dairy: { deliveries: [51, 1, 1] } }), 90)
    expect(changesText(dayChanges(before.day, day))).toBe('2 new orders, 1 changed order and another fleet')
    expect(changesText(dayChanges(day, day))).toBe('')
  })
})

describe('noticeFor', () => {
  it('dates a plan whose own vehicle is off today or has another driver', () => {
    const vans = { ...before.day, fleet: [{ ...before.day.fleet[0], count: 3 }] }
    const withRoster = (...list) => crewed(vans, list)
    const trips = before.plan.trips.map((trip, place) => ({ ...trip, vehicleId: `default #${place + 1}` }))
    const named = { day: withRoster(', Driver A', ', Driver B', ', Driver C'), plan: { ...before.plan, trips } }
    expect(noticeFor(named, withRoster(', Driver A!', ', Driver B', ', Driver C'))).toMatchObject({
      title: 'Out of date.',
      text: 'Driver A is off today.',
    })
    expect(noticeFor(named, withRoster(', Driver A', ', Driver D', ', Driver C')).text).toBe(
      'Vehicle 2 is now Driver D.',
    )
    expect(noticeFor(named, withRoster(', Driver A', ', Driver B', ', Driver C!')).tone).toBe('info')
    expect(noticeFor({ ...before, day: withRoster() }, withRoster('', '!', '!')).text).toBe('Vehicle 2 is off today.')
    expect(noticeFor(named, { ...named.day, fleet: [{ ...named.day.fleet[0], count: 1 }] }).text).toBe(
      'Driver B is no longer in the fleet.',
    )
  })

  it('tells of a breakdown, also when the orders have changed', () => {
    const plan = {
      trips: before.plan.trips.slice(0, 1),
      unassigned: [{ order: 'Dairy-D1', quantity: 50_000, reason: 'fleet-full' }],
      facts: { brokenDown: [{ vehicle: 2, vehicleType: 'default' }] },
    }
    const later = planViewPlan({ Dairy: { deliveries: [50, 1] } }).day
    expect(noticeFor(before, before.day)).toBeUndefined()
    expect(noticeFor({ ...before, plan }, before.day).title).toBe('Vehicle 2 broke down.')
    expect(noticeFor({ ...before, plan }, later).text).toBe(
      'Since this plan was made: 1 new order. Vehicle 2 broke down.',
    )
  })
})
