import { expect, test } from 'vitest'
import { examineFleet, readFleet } from '../../../src/files/read/fleet'
import { fileOf, readWell } from './reading'

const readText = (text) => readFleet(fileOf(text, 'fleet.csv'))

test('the costs default to 0 and 1, and a blank count is no limit', async () => {
  expect(await readText('type,count,capacity\nVan,2,1.250\nTruck,,9000')).toEqual({
    fleet: [
      { id: 'Van', count: 2, capacity: 1250, fixedCost: 0, costPerKm: 1 },
      { id: 'Truck', capacity: 9_000_000, fixedCost: 0, costPerKm: 1 },
    ],
    warnings: [],
  })
})

test.each([
  'type,count,capacity,volume,shift_start,shift_end,fixed_cost,cost_per_km,names\nVan,2,1100,9.5,07:00,17:30,90,0.45,Van 1; Van 2',
  'Fuhrpark\nFahrzeugtyp;Anzahl;Nutzlast (kg);Ladevolumen;Schicht;Fixkosten;Kosten pro km;Fahrer\nVan;2;1.100;9,5;7-17.30;90 €;0,45 €;Van 1|Van 2',
  'Vehicle\tNumber of vehicles\tMax weight\tMax volume (m3)\tStart\tEnd\tCost per day\tCost/km\tDrivers\nVan\t2\t1,100 kg\t9.5\t7am\t5:30 PM\t$90\t$0.45\tVan 1;Van 2',
  '车型,数量,载重,容积,开始时间,结束时间,固定成本,每公里成本,司机\nVan,2,1100,9.5,0700,1730,90,0.45,Van 1;Van 2',
])('every column is read: %#', async (text) => {
  const van = {
    id: 'Van',
    count: 2,
    capacity: 1_100_000,
    volume: 9500,
    shift: { start: 420, end: 1050 },
    fixedCost: 90,
    costPerKm: 0.45,
  }
  expect(await readText(text)).toEqual({
    fleet: [{ ...van, vehicles: [1, 2].map((number) => ({ id: `Van ${number}`, number, name: `Van ${number}` })) }],
    warnings: [],
  })
})

test('a column that is not used is named', async () => {
  expect((await readText('type,count,capacity,cost per mile\nVan,1,5,2')).warnings).toMatchObject([
    { column: 'cost per mile' },
  ])
})

test.each([
  ['Van,0,5', 'line 2, column "count": The fleet has no vehicle'],
  ['', 'The fleet has no vehicle'],
  ['Van,1.5,5', 'line 2, column "count": "1.5" is not a whole number'],
  ['Van,1,0', 'column "capacity": The capacity must be more than 0'],
  ['Van,1,5\nVan,1,6', 'line 3, column "type": Two vehicle types'],
  ['Van,1,900 kg\nTruck,1,6 t', 'line 3, column "capacity": Mixed units'],
  ['Van,1,5,22:00,06:00', /line 2, column "shift_end": The shift ends at 06:00.*write 30:00/],
])('%j is refused at its place', async (rows, message) => {
  await expect(readText(`type,count,capacity,shift_start,shift_end\n${rows}`)).rejects.toThrow(message)
})

test.each([
  ['id,name,capacity_kg\n1,Van A,500', { id: 'Van A', capacity: 500_000 }],
  ['Number,Max Load (kg),Available From,Available To\n7,500,480,1020', { id: '7', shift: { start: 480, end: 1020 } }],
  [
    'Placa;Capacidade (kg);Capacidade (m³);Motorista\nAB1;650;3,1;Jo',
    { volume: 3100, vehicles: [{ name: 'AB1', driver: 'Jo' }] },
  ],
  ['车牌号,车型,额定载重\n京A1,厢式,4', { id: '厢式', capacity: 4000, vehicles: [{ name: '京A1' }] }],
  ['Unit,capacity_cbm\nT1,30', { id: 'T1', capacity: 30_000 }],
])('%j is one vehicle', async (text, vehicle) => {
  expect((await readText(text)).fleet).toMatchObject([{ count: 1, ...vehicle }])
})

test("the capacity in the orders' unit is taken, and one in another unit is pointed out", async () => {
  const file = fileOf('Vehicle,Payload (kg),Pallets\nT1,2800,6')
  expect((await readFleet(file, [], 'pallets')).fleet[0].capacity).toBe(6000)
  expect((await readFleet(file, [], 't')).warnings.at(-1).message).toMatch('in kg, but the orders are in t')
})

test('a missing column is named', async () => {
  await expect(readText('type,count\nVan,1')).rejects.toThrow('has no "capacity"')
})

test.each([
  ['Weight', 'Capacity (boxes),Capacity (kg)\nVan,90,1800', 1800],
  ['Qty,Weight', 'Max weight,Capacity (boxes)\nVan,1800,90', 90],
  ['Crates', 'Payload (kg),Pallets\nVan,1800,6', 6],
  ['Weight (kg)', 'Capacity,Max weight\nVan,90,1800', 1800],
  ['Quantity', 'Capacity (kg),Capacity (boxes)\nVan,1800,90', 1800],
])('orders in %s get the capacity that measures the same', async (amounts, capacities, capacity) => {
  const { unit, measure } = await readWell(`Customer,${amounts}\nA,${amounts.replace(/[^,]+/g, '5')}`)
  const { roster } = await examineFleet(fileOf(`Vehicle,${capacities}`), { unit, measure })
  expect(roster.fleet[0].capacity).toBe(capacity * 1000)
})

test('counts against weights get a warning, though one side names no unit', async () => {
  const { problems } = await examineFleet(fileOf('Vehicle,Capacity (boxes)\nVan,90'), { measure: 'weight' })
  expect(problems.map(({ message }) => message)).toEqual([expect.stringMatching(/counts, but the orders are weights/)])
})

test('the columns are reported even when they are wrong, and can be chosen', async () => {
  const file = fileOf('Araç,Yük,Adet\nKamyon,900,2')
  const unread = await examineFleet(file)
  expect(unread.roster).toBeUndefined()
  expect(unread.report.columns[1]).toEqual({ header: 'Yük', firstCells: ['900'] })
  const { roster, report } = await examineFleet(file, { columns: { capacity: 'yük', count: 3, type: 1 } })
  expect(report.columns.map(({ field }) => field)).toEqual(['type', 'capacity', 'count'])
  expect(roster.fleet).toMatchObject([{ count: 2, capacity: 900_000 }])
  const named = await examineFleet(file, { columns: { capacity: 2, count: 3 } })
  expect(named.report.columns[0].field).toBe('type')
  expect((await examineFleet(file, { columns: { capacity: 'Ton' } })).problems[0].message).toMatch('no column "Ton"')
})

test('a comment or a ruled line is no vehicle', async () => {
  expect((await readText('type,count,capacity\n-----\nVan,2,5\n# spare next week')).fleet).toHaveLength(1)
})
