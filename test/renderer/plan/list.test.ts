import { describe, expect, it } from 'vitest'
import { usesFewestVehicles } from '../../../src/domain/evaluation/fewest'
import { lockRoute } from '../../../src/domain/editing/plan-edits'
import { nameVehicle } from '../../../src/domain/editing/vehicle-edits'
import { aimAtRow, tryAim } from '../../../src/renderer/plan/adjust/aiming'
import { choicesFor, nudgeOf, selectionAfter } from '../../../src/renderer/plan/adjust/placing'
import { withEvaluation } from '../../../src/renderer/state/evaluated-plan'
import { settle } from '../../../src/renderer/state/selection'
import { buildRows, routeFold, rowOfSelection, stopFold, UNASSIGNED } from '../../../src/renderer/plan/list/rows'
import { planViewPlan } from '../../support/plan-view'
import { withCapacity, workedPlan } from '../../support/planned'

const shown = withEvaluation(planViewPlan())
const bakery = { customer: 'Bakery', from: { vehicle: 1, stop: 0 } }
const kinds = (rows) => rows.map((row) => row.kind).join(' ')

describe('buildRows', () => {
  it('puts a broken rule on its leg, and orders under an open stop', () => {
    const rows = buildRows(
      withEvaluation(withCapacity(planViewPlan(), 60)),
      new Set([routeFold(1), stopFold(1, 'Florist')]),
    )
    expect(kinds(rows)).toBe('route depot violation stop stop order stop depot route')
    expect(rowOfSelection(rows, { vehicle: 1, customer: 'Florist', stop: 1, order: 'Florist-D1' })).toBe(rows[5])
    expect(rowOfSelection(rows, { vehicle: 2, customer: 'Dairy', stop: 1 })).toBe(rows[8])
  })

  it('finds a name whatever its accents, in routes that are closed', () => {
    expect(kinds(buildRows(withEvaluation(workedPlan()), new Set(), ' CAFE cr'))).toBe('route stop')
  })

  it('sorts and filters the routes, and finds one by its name or area', () => {
    const named = withEvaluation({
      ...shown,
      plan: lockRoute(nameVehicle(shown.day, shown.plan, 2, 'Early run'), 1, true),
    })
    const listed = (arrangement, query = '') =>
      buildRows(named, new Set(), query, { sort: 'number', filter: 'all', ...arrangement }).map(
        (row) => row.route.vehicle,
      )
    expect(['name', 'area', 'back', 'distance'].map((sort) => listed({ sort })[0])).toEqual([2, 2, 2, 1])
    expect(['unlocked', 'broken', 'room'].map((filter) => listed({ filter }))).toEqual([[2], [], [1, 2]])
    expect([listed({}, 'early'), listed({}, 'north-east'), listed({ vehicleType: 'other' })]).toEqual([[2], [1], []])
  })

  it('says which order a reason is about when a customer has several', () => {
    const planned = planViewPlan({ Forge: { at: [1, 1], deliveries: [500, 5] } })
    planned.plan.unassigned = [
      { order: 'Forge-D1', quantity: 500_000, reason: 'too-large', message: 'Too large.' },
      { order: 'Forge-D2', quantity: 5000, reason: 'fleet-full', message: 'No room.' },
    ]
    const reasons = buildRows(withEvaluation(planned), new Set([UNASSIGNED])).filter((row) => row.kind === 'reason')
    expect(reasons.map((row) => row.message)).toEqual(['Forge-D1: Too large.', 'Forge-D2: No room.'])
  })
})

describe('settle', () => {
  it('follows a stop that has moved, and lets go of what is gone', () => {
    expect(settle({ vehicle: 1, customer: 'Mill', stop: 0 }, shown.plan).stop).toBe(2)
    expect(settle({ vehicle: 1, customer: 'Dairy', stop: 1 }, shown.plan)).toEqual({ vehicle: 1 })
    expect(settle({ vehicle: 9 }, shown.plan)).toEqual({})
  })
})

describe('placing', () => {
  it('aims before or after a stop, and at the best place for a whole route', () => {
    const [route, start, , florist, , finish] = buildRows(shown, new Set([routeFold(1)]))
    const places = [aimAtRow(start), aimAtRow(florist, false), aimAtRow(florist, true), aimAtRow(finish)]
    expect(places.map(({ aim }) => aim.before)).toEqual([0, 1, 2, 3])
    const dairy = { customer: 'Dairy', from: { vehicle: 2, stop: 1 } }
    expect(tryAim(shown, dairy, aimAtRow(route).aim).preview.destination.before).toBe(2)
    expect(tryAim({ ...shown, plan: lockRoute(shown.plan, 1, true) }, dairy, aimAtRow(route).aim).refusal).toMatch(
      'locked',
    )
  })

  it('nudges within the route only, and keeps the stop chosen', () => {
    expect(nudgeOf(shown.plan, bakery, -1)).toBeUndefined()
    const { preview } = tryAim(shown, bakery, nudgeOf(shown.plan, bakery, 1))
    expect(selectionAfter(shown.plan, bakery, preview)).toEqual({ vehicle: 1, customer: 'Bakery', stop: 1 })
  })

  it('lists the choices that break a rule last', () => {
    const choices = choicesFor(shown, bakery).map(({ destination }) => destination.vehicle ?? destination.to)
    expect(choices).toEqual([1, 'new-vehicle', 'unassigned', 2])
  })
})

describe('usesFewestVehicles', () => {
  const claims = (planned) => usesFewestVehicles(planned, withEvaluation(planned).evaluation)

  it('needs a proof, every order that can be served, and no broken rule', () => {
    const unproven = { ...planViewPlan(), minimumVehicles: 1 }
    expect(claims(planViewPlan())).toBe(true)
    expect(claims(unproven)).toBe(false)
    expect(claims({ ...unproven, search: { optimal: true } })).toBe(true)
    expect(claims(workedPlan())).toBe(false)
    expect(claims(withCapacity(planViewPlan(), 80))).toBe(false)
  })
})
