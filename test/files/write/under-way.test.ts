import { expect, test } from 'vitest'
import { markOutcome } from '../../../src/domain/editing/outcomes'
import { withFormerSites } from '../../../src/domain/model'
import { PLAN_FORMATS } from '../../../src/domain/sheets/exports'
import { brokenDown } from '../../support/days'
import { onGlobe, plannedOf } from '../../support/planned'
import { testService } from '../../support/service'
import { solved } from '../../support/solving'
import { at, lineDay, linePlan } from '../../support/under-way'

/** B refused its order and has left the day, and so has E, to which van 2 was driving. */
async function eventful() {
  const morning = lineDay()
  const stop = { customer: 'B', from: { vehicle: 1, stop: 1 } }
  const marked = markOutcome(morning, at(morning, linePlan(morning), '08:39'), stop, 'refused')
  const day = withFormerSites(lineDay({ B: undefined, E: undefined }), marked.facts)
  const { plan } = await solved(day, { start: { plan: marked, mode: 'fit' }, search: { iterations: 50 } })
  const position = { latitude: 50, longitude: 4 }
  const placed = onGlobe(plannedOf(day, plan))
  return { ...placed, day: { ...placed.day, formerSites: day.formerSites.map((site) => ({ ...site, position })) } }
}

test.each(PLAN_FORMATS)('a call in vain and a trip without stops can be written as %s', async (format) => {
  const planned = await eventful()
  const { call } = testService()
  for (const plan of [planned.plan, brokenDown(planned.day, planned.plan, 2)]) {
    const { bytes } = await call('exports.plan', { planned: { ...planned, plan }, format, title: 'Monday' })
    expect(Buffer.from(bytes).toString()).toContain(format === 'xlsx' ? 'xl/workbook.xml' : 'C-D1')
    if (format !== 'xlsx') expect(Buffer.from(bytes).toString()).not.toMatch(/NaN|undefined|Infinity/)
  }
})
