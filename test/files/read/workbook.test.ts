import { expect, test } from 'vitest'
import writeExcelFile from 'write-excel-file/node'
import { bloatedWorkbook, workbookOf, workbookParts, zipOf } from '../../support/workbooks'
import { expectProblems, ordersOf, quantitiesOf, read, readWell } from './reading'

const sheetOf = (...rows) => workbookOf({ Orders: rows })

test('a workbook from another writer is read, its numbers without any guess', async () => {
  const rows = [
    ['Kunde', 'Menge', 'Breitengrad', 'Längengrad'],
    ['Bäckerei & Söhne', 1.25, 48.137, 11.575],
    ['Café', '12,5', 48.2, 11.6],
  ]
  const reading = await read(await writeExcelFile(rows).toBuffer())
  expect([ordersOf(reading), reading.problems]).toEqual([
    [
      ['Bäckerei & Söhne', 'delivery', 1.25],
      ['Café', 'delivery', 12.5],
    ],
    [],
  ])
})

test('ids and times are read as the user sees them', async () => {
  const { customers } = await readWell(
    sheetOf(
      ['customer', 'quantity', 'window_start', 'window_end', 'service_minutes'],
      [
        { value: 7, format: '000' },
        0.1 + 0.2,
        { value: 8.5 / 24, format: 'h:mm AM/PM' },
        { value: 26.5 / 24, format: '[h]:mm' },
        { value: 10 / 1440, format: 'hh:mm:ss' },
      ],
      [7, { value: 2, format: '0.0 "boxes"' }, 0.375, { value: 46377.5, format: 'dd/mm/yyyy hh:mm' }, 5],
    ),
  )
  expect(customers).toEqual([
    { id: '007', window: { start: 510, end: 1590 }, serviceMinutes: 10 },
    { id: '7', window: { start: 540, end: 720 }, serviceMinutes: 5 },
  ])
})

test('errors, formulas without a result, dates and cut ids are problems at their row', async () => {
  const reading = await read(
    sheetOf(
      ['Monday'],
      [],
      ['order', 'customer', 'delivery', 'pickup'],
      [1, 'A', { kind: 'e', xml: '<v>#N/A</v>' }, 1],
      [2, 'A', { kind: 'n', xml: '<f>1+1</f>' }, 1],
      [3, 'A', { value: 46143, format: 'd-mmm' }],
      [4512370000000000, 'A', 1],
    ),
  )
  expectProblems(
    reading,
    /^error 4 delivery: "#N\/A"/,
    /^error 5 delivery: This formula was never calculated/,
    /^error 6 delivery: "2026-05-01"/,
    /^error 7 order: .*Excel/,
  )
})

test('rich and inline text is joined, without its phonetic guide', async () => {
  const xml = '<is><r><t>Caf&#233;_x0020_</t></r><r><t>&#x1F950;</t></r><rPh><t>guide</t></rPh></is>'
  expect((await readWell(sheetOf(['customer', 'quantity'], [{ kind: 'inlineStr', xml }, 1]))).customers[0].id).toBe(
    'Café 🥐',
  )
})

test('merged text belongs to each row, and hidden rows are told', async () => {
  const rows = [
    ['customer', 'quantity'],
    ['A', 1],
    ['', 2],
    ['B', 3],
  ]
  const reading = await read(workbookOf({ Orders: { rows, merged: ['A2:A3'], hiddenLines: [4] } }))
  expect(reading.orders.map(({ customer }) => customer)).toEqual(['A', 'A', 'B'])
  expectProblems(reading, /^warning 4: Rows that are hidden/)
})

test('merged times and numbers belong to each row, a merged amount counts once, and a header may take two rows', async () => {
  const rows = [
    ['Order', 'Customer', 'Weight', 'Time window', '', 'Priority', 'Product'],
    ['', '', '', 'From', 'To'],
    [1, 'A', 10, '8:00', '9:00', 2, 'Oil'],
    ['', '', '', '', '', '', 'Salt'],
    [2, 'B', 5],
  ]
  const merged = [
    'A1:A2',
    'B1:B2',
    'C1:C2',
    'D1:E1',
    'F1:F2',
    'G1:G2',
    'A3:A4',
    'B3:B4',
    'C3:C4',
    'D3:D5',
    'E3:E5',
    'F3:F5',
  ]
  const { orders, customers } = await readWell(workbookOf({ Orders: { rows, merged } }))
  expect(orders).toMatchObject([
    { id: '1', quantity: 10_000, priority: 2 },
    { id: '2', quantity: 5000, priority: 2 },
  ])
  expect(customers[1].window).toEqual({ start: 480, end: 540 })
})

test("a time on the calendar's first day is that time, and a value written twice counts once", async () => {
  const at = (value) => ({ value, format: 'h:mm AM/PM' })
  const twice = { kind: 'inlineStr', xml: '<v>12</v><is><t>12</t></is>' }
  const reading = await readWell(sheetOf(['customer', 'quantity', 'From', 'To'], ['A', twice, at(1.25), at(1.5)]))
  expect([quantitiesOf(reading), reading.customers[0].window]).toEqual([[12], { start: 360, end: 720 }])
})

test('the zero that a writer leaves for a formula it did not calculate is no amount', async () => {
  const parts = workbookParts({
    Orders: [
      ['customer', 'quantity'],
      ['A', { kind: 'n', xml: '<f>5*4</f><v>0</v>' }],
    ],
  })
  expect(quantitiesOf(await readWell(zipOf(parts)))).toEqual([0])
  parts['xl/workbook.xml'] = parts['xl/workbook.xml'].replace('</workbook>', '<calcPr fullCalcOnLoad="1"/></workbook>')
  expectProblems(await read(zipOf(parts)), /^error 2 quantity: This formula was never calculated/)
})

test('the workbook part is found wherever the package says', async () => {
  const parts = Object.entries(
    workbookParts({
      Orders: [
        ['customer', 'quantity'],
        ['A', 3],
      ],
    }),
  )
  const moved = Object.fromEntries(
    parts.map(([name, xml]) => [name.replace('xl/', 'book/').replace('workbook', 'main'), xml]),
  )
  moved['_rels/.rels'] =
    '<Relationships><Relationship Type="x/officeDocument" Target="/book/main.xml"/></Relationships>'
  expect(quantitiesOf(await readWell(zipOf(moved)))).toEqual([3])
})

test('the sheet with orders is found, and another can be chosen', async () => {
  const day = (quantity) => [
    ['customer', 'quantity'],
    ['A', quantity],
  ]
  const bytes = workbookOf({
    Cover: [['Week 52'], ['Read me']],
    Old: { rows: day(9), hidden: true },
    Monday: day(1),
    Tuesday: day(2),
  })
  expectProblems(await read(bytes), /Only the sheet "Monday" was read, not "Tuesday"/)
  expect(quantitiesOf(await readWell(bytes, { sheet: 'tuesday' }))).toEqual([2])
  expect(quantitiesOf(await readWell(bytes, { sheet: '2' }))).toEqual([9])
  expectProblems(await read(bytes, { sheet: 'Friday' }), /no sheet "Friday". It has "Cover", "Old"/)
})

test('a workbook that unpacks far beyond the limit is refused, whatever size it claims', async () => {
  expectProblems(await read(bloatedWorkbook(300)), /unpacks to more than the limit of 200 MB/)
  expectProblems(await read(bloatedWorkbook(300, 100)), /damaged or incomplete/)
})

test('a sheet that is longer than its stated size is refused, not read in part', async () => {
  const bytes = sheetOf(['customer', 'quantity'], ['A', 1], ['B', 2])
  const sizeAt = bytes.lastIndexOf('xl/worksheets/sheet0.xml') - 22
  for (let size = bytes.readUInt32LE(sizeAt) - 1; size > 0; size--) {
    bytes.writeUInt32LE(size, sizeAt)
    expectProblems(await read(bytes), /damaged or incomplete/)
  }
})

test('a cut-off workbook and another kind of zip file are told apart', async () => {
  const bytes = sheetOf(['customer', 'quantity'], ['A', 1])
  expectProblems(await read(bytes.subarray(0, bytes.length - 40)), /damaged or incomplete/)
  expectProblems(await read(zipOf({ 'word/document.xml': '<a/>' })), /not an \.xlsx workbook/)
})
