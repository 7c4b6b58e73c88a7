import { describe, expect, it } from 'vitest'
import { tryMove } from '../../../src/domain/editing/group-moves'
import { markLate, markOutcome } from '../../../src/domain/editing/outcomes'
import { lockRoute } from '../../../src/domain/editing/plan-edits'
import { moveRefusal, moveStop } from '../../../src/domain/editing/plan-moves'
import { withoutFacts } from '../../../src/domain/editing/progress'
import { evaluate } from '../../../src/domain/evaluation/evaluate'
import { orderOutcomes } from '../../../src/domain/evaluation/order-outcomes'
import { formatClock, routeOf, travelOf } from '../../../src/domain/model'
import { brokenDown } from '../../support/days'
import { at, lineDay, linePlan, outline, servedAt } from '../../support/under-way'

const day = lineDay()
const travel = travelOf(day)
const plan = linePlan(day)
const stop = (customer, vehicle, stop, order) => ({ customer, from: { vehicle, stop }, order })
const routesIn = (own, on = day) => evaluate(on, travelOf(on), own).routes
const comesBackWith = (own) => routesIn(own)[0].activities.find(({ kind }) => kind === 'return').load.total
const standing = (own) =>
  orderOutcomes({ day, plan: own }).map(({ order, outcome, vehicle }) =>
    `${order.id} ${outcome} ${vehicle?.vehicle ?? ''}`.trim(),
  )

describe('a call in vain', () => {
  const marked = at(day, plan, '08:35')
  const refused = markOutcome(day, marked, stop('B', 1, 1), 'refused')

  it('keeps its place and time, while the goods stay on board', () => {
    expect(servedAt(day, refused)).toEqual(servedAt(day, marked))
    expect([marked, refused].map(comesBackWith)).toEqual([10_000, 40_000])
    expect(refused.unassigned).toMatchObject([{ order: 'B-D1', message: 'The customer refused it.' }])
    expect(standing(refused)).toEqual([
      'A-D1 served 1',
      'B-D1 refused 1',
      'C-D1 on-the-way 1',
      'C-P1 on-the-way 1',
      'D-D1 planned 1',
      'E-D1 on-the-way 2',
    ])
    expect(standing(at(day, refused, '12:00'))).toContain('B-D1 refused 1')
  })

  it('can concern one order of a stop, and leaves a pickup with the customer', () => {
    const absent = markOutcome(day, at(day, plan, '08:55'), stop('C', 1, 2, 'C-P1'), 'nobody-there')
    expect(comesBackWith(absent)).toBe(0)
    expect(standing(absent).slice(2, 4)).toEqual(['C-D1 served 1', 'C-P1 nobody-there 1'])
    expect(moveRefusal(day, absent, { customer: 'C' }, { to: 'route', vehicle: 2, before: 1 })).toBeUndefined()
  })

  it('can be corrected, or taken back with its stop', () => {
    expect(markOutcome(day, refused, stop('B', 1, 1), 'served')).toEqual(marked)
    expect(standing(markOutcome(day, refused, stop('B', 1, 1), 'nobody-there'))).toContain('B-D1 nobody-there 1')
    expect(at(day, refused, '08:15')).toMatchObject({ unassigned: [], trips: at(day, plan, '08:15').trips })
    expect(withoutFacts(day, brokenDown(day, refused, 1))).toEqual(plan)
    expect(() => markOutcome(day, marked, stop('C', 1, 2), 'refused')).toThrow('not done yet')
  })

  it('can be tried again by the trip that has the goods, or by any once they are back', () => {
    const tryOn = (own, vehicle) => tryMove(day, travel, own, { customer: 'B' }, { to: 'vehicle', vehicle })
    expect(tryOn(refused, 2)).toEqual({ refusal: 'Its goods are on board vehicle 1.' })
    const again = tryOn(refused, 1).preview.plan
    expect(outline(again)[0]).toMatch(/^1 left: A✓ B✓ (B C|C B)$/)
    expect(standing(at(day, again, '12:00'))).toContain('B-D1 served 1')
    expect(() => markOutcome(day, again, stop('B', 1, 1), 'served')).toThrow('has been planned again')
    expect(outline(tryOn(at(day, refused, '09:35'), 2).preview.plan).at(-1)).toBe('2: B')
  })
})

describe('a driver who is running late', () => {
  const late = (time, minutes, vehicle = 1, own = plan) => markLate(day, travel, at(day, own, time), vehicle, minutes)

  it.each(['08:15', '08:25'])('reaches every later stop that much later, if it is said at %s', (time) => {
    expect(servedAt(day, late(time, 30))).toEqual({ A: '08:10', B: '09:00', C: '09:20', D: '10:20', E: '09:00' })
  })

  it('leaves the depot that much later', () => {
    expect(servedAt(day, late('07:30', 45, 2)).E).toBe('09:45')
  })

  it('loses the time only once, however often the time is given', () => {
    const later = ['08:30', '08:50', '08:57'].reduce((own, time) => at(day, own, time), late('08:25', 30))
    expect(servedAt(day, later)).toEqual(servedAt(day, late('08:25', 30)))
    expect(later.facts.delays).toBeUndefined()
  })

  it('can be given another delay, or none', () => {
    const again = (minutes) => markLate(day, travel, late('08:25', 30), 1, minutes)
    expect(servedAt(day, again(10)).B).toBe('08:40')
    expect(again(0)).toEqual(at(day, plan, '08:25'))
  })
})

describe('a vehicle whose only stop is taken away', () => {
  // It is 39 of the 60 km out.
  const emptied = moveStop(day, at(day, plan, '08:39'), stop('E', 2, 0), { to: 'unassigned' })

  it('turns round where it is, with its load', () => {
    const { distance, back, activities } = routesIn(emptied)[1]
    expect([distance, formatClock(back), activities.at(-1).load.total]).toEqual([78, '09:18', 90_000])
    expect(routesIn(at(day, at(day, emptied, '09:00'), '11:00'))[1]).toMatchObject({
      distance: expect.closeTo(78),
      back: expect.closeTo(558),
    })
  })

  it('can be turned round again', () => {
    const restored = moveStop(day, at(day, emptied, '08:49'), { customer: 'E' }, { to: 'route', vehicle: 2, before: 0 })
    expect(servedAt(day, restored).E).toBe('09:20')
    expect(routesIn(at(day, restored, '12:00'))[1].distance).toBeCloseTo(39 + 10 + 31 + 60)
  })

  it('can be locked and unlocked', () => {
    expect(routeOf(at(day, lockRoute(emptied, 2, true), '12:00'), 2).locked).toBe(true)
    expect(lockRoute(lockRoute(emptied, 2, true), 2, false)).toEqual(emptied)
  })
})
