import { expect, test } from 'vitest'
import { markOutcome } from '../../../src/domain/editing/outcomes'
import { changedSheets, digestOf } from '../../../src/domain/sheets/changed-sheets'
import { driverSheetOf } from '../../../src/domain/sheets/driver-sheet'
import { sheetsOf } from '../../../src/domain/sheets/sheets'
import { messageOf } from '../../../src/renderer/export/phones/message'
import { pageOf } from '../../../src/renderer/export/phones/page'
import { phoneSheetOf } from '../../../src/renderer/export/phones/phone-sheet'
import { isSettled } from '../../../src/renderer/export/print/sheet-facts'
import { formatDate } from '../../../src/renderer/ui/format'
import { fleetDayPlan, onGlobe, planWithText, workedPlan } from '../../support/planned'
import { at, lineDay, linePlan } from '../../support/under-way'

const OPTIONS = { hiddenColumns: [], navigationApp: 'waze' }
const driverSheets = (planned) =>
  sheetsOf(planned).vehicles.map((sheet) => driverSheetOf(sheet, { day: planned.day, date: '2026-03-02', ...OPTIONS }))
const linesFor = (planned, place = 0) => phoneSheetOf(planned.day, driverSheets(planned)[place], OPTIONS)

test('the message has the stops in order, with their goods, notes and links', () => {
  const blocks = messageOf(linesFor(onGlobe(workedPlan()))).split('\n\n')
  expect(blocks.map((block) => block.replace(/\d\d:\d\d/g, 'hh:mm').split('\n'))).toEqual([
    ['Vehicle 1 · Van 1', `${formatDate('2026-03-02')} · hh:mm–hh:mm · 2 stops`],
    ['hh:mm Leave Depot · On board: 420.5 kg'],
    [
      '1) hh:mm Café Crème',
      '1 Rue Étroite, Liège',
      'Open until hh:mm · +32 4 000 00 00',
      'Drop 100 kg (Bakery-D1 · Invoice: 007)',
      'Drop 20.5 kg (Bakery-D2)',
      'Collect 40 kg (Bakery-P1)',
      'Bakery-D1: Side door',
      'https://waze.com/ul?ll=50.04%2C4.03&navigate=yes',
    ],
    [
      '2) hh:mm Mill',
      expect.stringMatching(/^Open hh:mm–hh:mm · Wait/),
      'Drop 300 of 566 kg (Mill-D1 · 3 m³)',
      '! Also served by Vehicle 2',
      'https://waze.com/ul?ll=50.08%2C4.06&navigate=yes',
    ],
    ['hh:mm Back at Depot · On board: 40 kg'],
  ])
})

test('it has trips, breaks and reloads, and under way only what is left', () => {
  expect(messageOf(linesFor(fleetDayPlan()))).toMatch(
    /Trip 1 of 2.*Bakery.*Break of 15 min.*Reload.*Trip 2.*ends at North/s,
  )
  const day = lineDay()
  const message = messageOf(linesFor({ day, plan: at(day, linePlan(day), '08:45') }))
  expect(message).toMatch(/2 stops left · As of 08:45.*Done: 1 A, 2 B\n\n3\) 08:50 C/s)
  expect(message.match(/Leave/g)).toHaveLength(1)
})

test('a driver whose last stop refused its goods is told to bring them back, on paper too', () => {
  const day = lineDay()
  const served = at(day, linePlan(day), '09:15')
  const refused = markOutcome(day, served, { customer: 'E', from: { vehicle: 2, stop: 0 } }, 'refused')
  expect(messageOf(linesFor({ day, plan: refused }, 1))).toMatch(/1 E \(not served\).*90 to bring back.*Back at Depot/s)
  expect([served, refused].map((plan) => isSettled(day, driverSheets({ day, plan })[1].trips[0]))).toEqual([
    true,
    false,
  ])
})

test("users' text stays text", () => {
  const text = `"'></title></style><script>x()</script><a href="tel:*21#">\n\n9) 07:00 \u202eDetour`
  const lines = linesFor(planWithText(text))
  const tags = (page) => page.match(/<\/?[a-z]+/g)
  expect(tags(pageOf(lines))).toEqual(tags(pageOf(linesFor(planWithText('Plain')))))
  expect(messageOf(lines)).not.toMatch(/^9\)|\u202e/m)
})

/** Each copy of `value` in which one text or number is another. */
function* mutations(value) {
  if (typeof value === 'string') yield `${value}x`
  else if (typeof value === 'number') yield* [value + 1, value * 2]
  else if (value && typeof value === 'object')
    for (const key of Object.keys(value))
      for (const other of mutations(value[key]))
        yield Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: other })
}

test('whatever changes a page, apart from its times, marks that sheet as changed', () => {
  const untimed = (planned, place) => pageOf(linesFor(planned, place)).replace(/\d\d:\d\d|( · )?Wait [\d hmin]+/g, '')
  const isValid = (planned) => {
    try {
      return Boolean(sheetsOf(planned))
    } catch {
      return false
    }
  }
  let noticed = 0
  for (const planned of [onGlobe(workedPlan()), onGlobe(fleetDayPlan())]) {
    const held = driverSheets(planned).map(digestOf)
    for (const other of [...mutations(planned.day)].map((day) => ({ ...planned, day })).filter(isValid)) {
      const differing = [1, 2].filter((vehicle) => untimed(other, vehicle - 1) !== untimed(planned, vehicle - 1))
      expect(changedSheets(held, driverSheets(other)).changed).toEqual(expect.arrayContaining(differing))
      noticed += differing.length
    }
  }
  expect(noticed).toBeGreaterThan(50)
})
