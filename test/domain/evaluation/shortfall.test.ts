import { describe, expect, it } from 'vitest'
import { unassignedFor } from '../../../src/domain/rules/messages'
import { withEvaluation } from '../../../src/renderer/state/evaluated-plan'
import { buildRows, leftText, UNASSIGNED } from '../../../src/renderer/plan/list/rows'
import { noticesFor } from '../../../src/renderer/plan/notices'
import { customersLeft } from '../../../src/domain/evaluation/shortfall'
import { planeDay, planOf } from '../../support/days'
import { plannedOf } from '../../support/planned'

/** One van takes 90 of 200 crates. */
function short(type = {}, code = 'no-room', more = {}) {
  const day = planeDay(
    100,
    { A: { at: [1, 0], deliveries: [90, 50] }, B: { at: [2, 0], deliveries: [60] } },
    { unit: 'crates' },
  )
  Object.assign(day.fleet[0], { count: 1, ...type })
  const unassigned = day.orders
    .slice(1)
    .map(({ id, quantity }) => unassignedFor(day, { order: id, quantity }, { code }))
  return withEvaluation(plannedOf(day, { ...planOf(day, ['A-D1']), unassigned, ...more }))
}
const titles = (shown) => noticesFor(shown, shown.day).map(({ title }) => title)

describe('a short fleet', () => {
  it('is stated once, with its remedies', () => {
    const shown = short()
    const [notice, ...others] = noticesFor(shown, shown.day)
    expect([notice.title, notice.text, others]).toEqual([
      'The fleet is 100 crates short.',
      'It carries 100 of the 200 to deliver.',
      [],
    ])
    expect(notice.remedies.map(({ action }) => action)).toEqual(['second-trips', 'fleet', 'orders'])
    const [, , ...left] = buildRows(shown, new Set([UNASSIGNED]))
    expect(left.map((row) => leftText(shown.day, row))).toEqual(['No room · Partly served · A-D2', 'No room · B-D1'])
    expect(customersLeft(shown)).toEqual({ partly: 1, unserved: 1 })
  })

  it('claims a shortfall only when the goods exceed all trips of the vehicles in service', () => {
    const brokenDown = [{ vehicle: 2, vehicleType: 'default' }]
    expect(titles(short({ count: 2 }, 'no-room', { facts: { brokenDown } }))).toEqual([
      'The fleet is 100 crates short.',
    ])
    expect(titles(short({ trips: 2 }))).toEqual(['No room for 2 orders.'])
    expect(titles(short({ count: undefined }, 'no-time'))).toEqual(['No time for 2 orders.'])
    expect(titles(short({}, 'by-hand'))).toEqual([])
  })

  it('offers the remedies for another cause with its first order only', () => {
    const reasons = buildRows(short({}, 'too-heavy'), new Set([UNASSIGNED])).filter(({ kind }) => kind === 'reason')
    expect(reasons.map(({ advises }) => advises)).toEqual([true, false])
  })
})
