import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { writePlan } from '../../../src/files/write/plan-file'
import { vehicleSheetName } from '../../../src/files/write/workbook-sheet'
import { withCapacity, workedPlan } from '../../support/planned'
import { recordsOf, workbookOf } from './read-back'

const partOf = async (planned, path) => strFromU8(unzipSync(await writePlan(planned, 'xlsx'))[path])

test('has a summary, a sheet for each vehicle, the loading list and the unassigned orders', async () => {
  const workbook = await workbookOf(workedPlan(), { title: 'Monday' })
  expect([...workbook.keys()]).toEqual(['Summary', '1 Van 1', 'Vehicle 2', 'Loading list', 'Unassigned'])
  const summary = workbook.get('Summary')
  expect(summary.map((row) => row.slice(0, 2))).toEqual(
    expect.arrayContaining([
      ['Monday', null],
      ['Vehicles', 2],
      ['Distance (plane units)', 40],
      ['Unassigned orders', 1],
    ]),
  )
  expect(recordsOf(summary.slice(-3))).toMatchObject([
    { Vehicle: 1, 'Vehicle name': 'Van 1', Stops: 2, 'Peak load (kg)': 420.5 },
    { Vehicle: 2, Stops: 1, 'Capacity (kg)': 450 },
  ])
  expect(recordsOf(workbook.get('Loading list')).map((row) => row.Order)).toEqual([
    'Mill-D1',
    'Bakery-D1',
    'Bakery-D2',
    'Mill-D1',
  ])
  expect(recordsOf(workbook.get('Unassigned'))).toMatchObject([{ Order: 'Forge-P1', Problem: 'Left for tomorrow' }])
})

test('numbers are numbers, and ids and phone numbers are text as they were typed', async () => {
  const rows = recordsOf((await workbookOf(workedPlan())).get('1 Van 1'))
  expect(rows[1]).toMatchObject({ Stop: 1, Name: 'Café Crème', Phone: '+32 4 000 00 00', Invoice: '007' })
  expect(rows[2]['Quantity (kg)']).toBe(20.5)
  expect(rows[4]).toMatchObject({ 'Quantity (kg)': 300, Part: '300 of 566', 'Wait (min)': 40 })
})

test('times are fractions of a day, the heading is frozen, and columns have widths and print on one page', async () => {
  const sheet = await partOf(workedPlan(), 'xl/worksheets/sheet2.xml')
  expect(sheet).toContain(`<v>${485 / 1440}</v>`)
  expect(sheet).toMatch(/<pane ySplit="1"[^>]*state="frozen"/)
  expect(sheet).toMatch(/<worksheet[^>]*><sheetPr><pageSetUpPr fitToPage="1".*<pageSetup fitToHeight="0".*<oddHeader>/)
  expect(sheet).toMatch(/<col min="4" max="4" width="23"/)
})

test('marks a broken rule on the summary and on the route', async () => {
  const workbook = await workbookOf(withCapacity(workedPlan(), 400))
  expect(recordsOf(workbook.get('Summary').slice(-3))[0].Problem).toBe('Overloaded by 20.5 kg')
  expect(recordsOf(workbook.get('1 Van 1'))[0].Problem).toBe('Overloaded by 20.5 kg')
})

test('a plan with no routes still gives a workbook', async () => {
  const planned = workedPlan()
  const unassigned = planned.day.orders.map(({ id, quantity }) => ({
    order: id,
    quantity,
    reason: 'by-hand',
    message: 'Left',
  }))
  const workbook = await workbookOf({ ...planned, plan: { trips: [], unassigned } })
  expect(workbook.get('Unassigned')).toHaveLength(6)
})

test("a cell is cut at Excel's limit, visibly", async () => {
  const planned = workedPlan()
  planned.day.orders[0].notes = 'x'.repeat(40_000)
  const [, { Notes }] = recordsOf((await workbookOf(planned)).get('1 Van 1'))
  expect([Notes.length, Notes.at(-1)]).toEqual([32_767, '…'])
})

test.each([
  ['Summary', '7 Summary'],
  ['A/B: [north]?', '7 A B north'],
  ["'quoted'", "7 'quoted"],
  ['***', 'Vehicle 7'],
  ['x'.repeat(40), `7 ${'x'.repeat(28)}…`],
  [`${'x'.repeat(27)}🚚🚚`, `7 ${'x'.repeat(27)}…`],
])('a vehicle called %j gets a sheet name that Excel allows', (name, expected) => {
  expect(vehicleSheetName(7, name)).toBe(expected)
})
