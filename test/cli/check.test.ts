import { expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { tempDir, tempFile } from '../support/temp'

const CLEAN = `order,customer,type,quantity,latitude,longitude,window_end,Tour
,Yard,depot,,50.8428,4.3515,,
A-1,Bakery,delivery,120,50.88,4.70,12:00,North
A-2,Bakery,pickup,40.5,,,,
`

async function check(content, ...flags) {
  const { status, stdout } = await runCli(['check', tempFile('orders.csv', content), '--format', 'json', ...flags])
  return { status, ...JSON.parse(stdout) }
}

test('the JSON has the clean columns, with numbers as numbers', async () => {
  const bakery = { customer: 'Bakery', latitude: 50.88, longitude: 4.7, window_end: '12:00' }
  expect(await check(CLEAN)).toEqual({
    status: 0,
    depot: { customer: 'Yard', latitude: 50.8428, longitude: 4.3515 },
    orders: [
      { order: 'A-1', type: 'delivery', quantity: 120, ...bakery, extra: { Tour: 'North' } },
      { order: 'A-2', type: 'pickup', quantity: 40.5, ...bakery },
    ],
    problems: [],
    files: [{ file: expect.stringContaining('orders.csv'), understood: expect.arrayContaining(['Load is quantity.']) }],
  })
})

test('errors give status 2 and still the JSON; skipping them gives 3', async () => {
  const text = `${CLEAN}A-3,Florist,delivery,lots,50.9,4.4,,\n`
  expect(await check(text, 'missing.csv')).toMatchObject({
    status: 2,
    problems: [
      { severity: 'error', file: 'missing.csv', line: null, column: null },
      { severity: 'error', line: 5, column: 'quantity', message: '"lots" is not a number.' },
    ],
  })
  expect(await check(text, '--skip-bad-rows')).toMatchObject({
    status: 3,
    problems: [{ severity: 'warning', line: 5 }],
  })
})

test('the table shows how the file was read, and a problem names the flag that fixes it', async () => {
  const { status, stdout, stderr } = await runCli([
    'check',
    tempFile('a.csv', 'Kunde;Menge;Lat;Lon\nA;1;116,4;39,9\nB;1;116,3;39,8'),
  ])
  expect(status).toBe(2)
  expect(stdout).toMatch(/separated by ";", decimal comma, header on line 1[^]*Menge +quantity/)
  expect(stderr).toMatch(/^error: .*a\.csv, line 2, column "Lat": .*swapped.*\(--swap-coordinates\)\n$/)
})

test.each([
  ['--column', 'who,what\nA,B'],
  ['--decimal', 'customer;quantity;x;y\nA;1.250;1;2'],
  ['--type-word', 'customer,type,quantity,x,y\nA,hin,1,1,2'],
  ['--encoding', Buffer.from('customer,quantity,x,y\nBäcker,1,1,2', 'latin1')],
  ['--datum', 'customer,quantity,latitude (GCJ-02),longitude (GCJ-02)\nA,1,39.9,116.4'],
  ['--addresses, --matrix, or --data-dir for the customer book', 'customer,quantity\nA,1'],
])('a problem that %s would solve says so', async (flag, content) => {
  expect((await runCli(['check', tempFile('a.csv', content)])).stderr).toContain(`. (${flag})\n`)
})

test('check and solve take the same overrides', async () => {
  const text = 'x\nWer:Was:Netto:N:E\nBakery:hin:1.250:4.7:50.88\n'
  const flags =
    '--separator : --header-line 2 --encoding utf-8 --decimal comma --column customer=Wer --column type=2 --column quantity=Netto --column latitude=N --column longitude=E --type-word hin=pickup --swap-coordinates --datum wgs84 --depot 1,1 --depot 50.84,4.35'.split(
      ' ',
    )
  expect(await check(text, ...flags)).toMatchObject({
    status: 0,
    depot: { latitude: 50.84 },
    orders: [{ type: 'pickup', quantity: 1250, latitude: 50.88 }],
  })
  const solved = await runCli([
    'solve',
    tempFile('a.csv', text),
    '--capacity',
    '2000',
    '--iterations',
    '1',
    '--threads',
    '1',
    '--format',
    'json',
    ...flags,
  ])
  expect(JSON.parse(solved.stdout).routes[0].stops[0].pickups).toEqual([{ order: 'Bakery-P1', quantity: 1250 }])
})

test('the customer book is used only with --data-dir', async () => {
  const dataDir = tempDir()
  const daily = 'customer,quantity\nBakery,5\n'
  await check(CLEAN, '--data-dir', dataDir)
  expect(await check(daily, '--data-dir', dataDir)).toMatchObject({
    status: 0,
    depot: { customer: 'Yard' },
    orders: [{ latitude: 50.88 }],
  })
  const { status } = await runCli(['check', tempFile('daily.csv', daily)], { env: { SPLITLOAD_DATA_DIR: dataDir } })
  expect(status).toBe(2)
})

test('with a matrix no positions are needed, but every customer must be in it', async () => {
  const matrix = tempFile('km.csv', ',Depot,A\nDepot,0,1\nA,1,0')
  const { problems } = await check('customer,quantity\nA,1\nB,1', '--matrix', matrix)
  expect(problems).toMatchObject([{ file: matrix, message: 'The matrix has no row for "B".' }])
})

test('one cause on many rows is told once in full, so that a warning is still seen', async () => {
  const rows = Array.from({ length: 30 }, (_, place) => `Shop ${place},-1,50.8,4.4,2`)
  const { stdout, stderr } = await runCli([
    'check',
    tempFile('a.csv', ['Customer,Weight,Lat,Lon,Crates', ...rows].join('\n')),
  ])
  expect(stdout).toMatch(/Load is Weight\.\n.*Nothing is collected\.\n.*Crates is not used\./)
  expect(stderr.trim().split('\n')).toHaveLength(12)
  expect(stderr).toMatch(/^warning: .*Crates[^]*Customer: Shop 0\.[^]*20 more rows have this problem: lines 12, 13/)
})

test('shows how a fleet file was read, with any column that is chosen', async () => {
  const fleet = ['--fleet', tempFile('fleet.csv', 'Plate,Capacity (boxes),Capacity (kg)\nKX 1,90,1800\n')]
  const weighed = CLEAN.replace('quantity', 'Weight')
  expect((await check(weighed, ...fleet)).fleet).toMatchObject({
    columns: [{ field: 'vehicle' }, { field: null }, { header: 'Capacity (kg)', field: 'capacity' }],
    types: [{ type: 'KX 1', count: 1, capacity: 1800 }],
  })
  const { stdout } = await runCli(['check', tempFile('orders.csv', CLEAN), ...fleet, '--fleet-column', 'capacity=3'])
  expect(stdout).toMatch(/Capacity \(kg\) +capacity\n[^]*KX 1 +1 +1800/)
})
