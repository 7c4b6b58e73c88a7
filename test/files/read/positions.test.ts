import { describe, expect, test } from 'vitest'
import { greatCircleKm } from '../../../src/domain/model/position'
import { readOrders } from '../../../src/files/read/orders'
import { entriesOf } from '../../support/book'
import { expectProblems, fileOf, quantitiesOf, read, readWell } from './reading'

const BELGIUM = 'customer,quantity,latitude,longitude\nA,1,50.88,4.7\nB,2,50.91,4.43\nC,3,50.79,4.38\n'
const required = { positions: 'required' }
const positionsOf = ({ customers }) => customers.map(({ position }) => Object.values(position))

describe('spellings', () => {
  test.each([
    ['Coordinates', '50.88, 4.70', [50.88, 4.7]],
    ['lng,lat', '4.70,50.88', [50.88, 4.7]],
    ['经纬度', '112.93,28.23', [28.23, 112.93]],
    ['lng,lat', '50.88N 4.70E', [50.88, 4.7]],
    ['WKT', 'POINT (4.70 50.88)', [50.88, 4.7]],
    ['Koordinaten', '48°30′N 11°15′O', [48.5, 11.25]],
    ['Coordenadas', '40°30′N 3°45′O', [40.5, -3.75]],
  ])('%s: %s', async (header, cell, position) => {
    expect(positionsOf(await readWell(`customer\tquantity\t${header}\nA\t1\t${cell}`))).toEqual([position])
  })

  test('an O that no language explains is asked about', async () => {
    expectProblems(await read('customer,quantity,lat,lon\nA,1,48.5 N,11.25 O'), /^error 2 lon: .*east or west/)
  })

  test.each([
    ['gcj02', '39.91640428150164,116.41024449916938'],
    ['bd09', '39.922699552216216,116.41662724378733'],
  ])('%s becomes WGS 84', async (datum, cells) => {
    const { customers } = await readWell(`customer,quantity,lat,lon\nA,1,${cells}`, { datum })
    expect(greatCircleKm(customers[0].position, { latitude: 39.915, longitude: 116.404 })).toBeLessThan(0.002)
  })
})

describe('checks', () => {
  test.each([
    ['D,4,0,0', /^error 5 latitude: The position 0, 0/],
    ['D,4,50.8,', /^error 5 longitude: Half/],
    ['D,4,5088,470', /^error 5 latitude: .*not on the globe/],
    ['D,4,4.41,50.86', /^error 5 latitude: "D" .*swapped/],
    ['D,4,40.86,4.41', /^warning 5 latitude: "D" .* 1,1\d\d km from the other places/],
    ['A,4,50.7,4.1', /^error 5 latitude: "A" is in two places.*line 2/],
    ['D,4,,', /^error 5 latitude: "D" has no position/],
  ])('%s', async (row, problem) => expectProblems(await read(BELGIUM + row, {}, required), problem))

  test('none of them applies to a plane', async () => {
    expectProblems(await read('customer,quantity,x,y\nA,1,0,0\nB,1,1,2\nC,1,2,1\nD,1,90000,3', {}, required))
  })

  test('places on both sides of the date line are neighbours', async () => {
    expectProblems(await read('customer,quantity,lat,lon\nA,1,-16.8,179.9\nB,1,-16.7,-179.9\nC,1,-16.6,179.8'))
  })

  test.each([
    ['116.40,39.90', '116.38,39.85', {}],
    ['-73.98,40.75', '-73.95,40.78', {}],
    ['4.70,50.88', '4.43,50.91', { depot: { latitude: 50.84, longitude: 4.35 } }],
    ['4.70,50.88', '4.43,50.91', { usualDepot: { latitude: 50.84, longitude: 4.35 } }],
  ])('a file swapped as a whole is one problem with one fix: %s', async (first, second, context) => {
    const text = `customer,quantity,lat,lon\nA,1,${first}\nB,1,${second}`
    expect((await read(text, {}, context)).problems).toMatchObject([{ severity: 'error', fix: 'swap-file' }])
    expect(positionsOf(await readWell(text, { swap: true }, context))[0]).toEqual(
      first.split(',').map(Number).reverse(),
    )
  })

  test("a file's own depot may be anywhere but at the usual one, swapped", async () => {
    const context = { usualDepot: { latitude: 50.84, longitude: 4.35 } }
    const fileAt = (depot, customer) => `customer,type,quantity,lat,lon\nYard,depot,,${depot}\nA,delivery,1,${customer}`
    expectProblems(await read(fileAt('48.1,11.5', '48.2,11.6'), {}, context))
    expectProblems(await read(fileAt('4.35,50.84', '4.7,50.88'), {}, context), /^error 2 lat: .*swapped/)
  })

  test('cells are fixed, and rows swapped or skipped, by line', async () => {
    const fixes = { edits: [{ line: 5, column: 1, text: '4' }], swapLines: [6], skipLines: [7] }
    const reading = await readWell(`${BELGIUM}D,x,50.8,4.4\nE,5,4.41,50.86\nF,6,0,0`, fixes)
    expect([quantitiesOf(reading), positionsOf(reading)[4], reading.skippedRows]).toEqual([
      [1, 2, 3, 4, 5],
      [50.86, 4.41],
      1,
    ])
  })

  test("skipping bad rows lists every one, and keeps a skipped row's sound position", async () => {
    const reading = await read(`${BELGIUM}D,x,50.8,4.4\nD,5,,\nE,6,0,0\nE,7,,`, {}, { ...required, skipBadRows: true })
    expect([quantitiesOf(reading), reading.skippedRows]).toEqual([[1, 2, 3, 5], 3])
    expectProblems(reading, /^warning 5.*skipped/, /^warning 7.*skipped/, /^warning 8.*skipped/)
  })
})

describe('the customer book', () => {
  const bakery = {
    id: 'Bäckerei',
    address: '1 Mill Lane',
    position: { latitude: 50.88, longitude: 4.7 },
    window: { end: 600 },
    serviceMinutes: 5,
  }
  const context = { ...required, book: entriesOf(bakery) }

  test('completes a file that has only customer and quantity', async () => {
    const reading = await readWell('customer,quantity\nBACKEREI,1', {}, context)
    expect([reading.customers, reading.fromBook]).toEqual([[{ ...bakery, id: 'BACKEREI', entry: bakery.id }], 1])
  })

  test("a blank in the file's own window column means none today", async () => {
    expect((await readWell('customer,quantity,window\nBäckerei,1,', {}, context)).customers[0].window).toBeUndefined()
  })

  test('gives way to the file, with a warning', async () => {
    const reading = await read('customer,quantity,lat,lon\nBäckerei,1,50.89,4.7', {}, context)
    expect(positionsOf(reading)).toEqual([[50.89, 4.7]])
    expectProblems(reading, /^warning 2 lat: "Bäckerei" is 1.1 km from 50.88, 4.7/)
    expectProblems(await read('customer,quantity,address\nBäckerei,1,9 High Street', {}, context), /Has it moved/)
  })

  test('unknown customers are listed until they are placed', async () => {
    const text = 'customer,quantity,address\nBäckerei,1,\nKiosk,2,2 Pier Road'
    expect((await read(text, {}, context)).unplaced).toMatchObject([{ id: 'Kiosk', address: '2 Pier Road' }])
    const placed = [['Kiosk', { latitude: 50.9, longitude: 4.6 }]]
    expect(positionsOf(await readWell(text, {}, { ...context, placed }))).toEqual([
      [50.88, 4.7],
      [50.9, 4.6],
    ])
    expectProblems(await read(text, {}, required), /^error: The file has no coordinates/)
  })
})

describe('several files', () => {
  const readAll = (...texts) => readOrders(texts.map((text, place) => fileOf(text, `${place + 1}.csv`)))

  test('make one day, each in its own dialect', async () => {
    const reading = await readAll(BELGIUM, 'Kunde;Abholung\nA;2,5')
    expect([reading.orders.at(-1), reading.problems]).toEqual([
      { id: 'A-P1', customer: 'A', type: 'pickup', quantity: 2500 },
      [],
    ])
  })

  test('are checked against each other', async () => {
    const first = 'order,customer,weight kg,lat,lon\n1,A,1,50.88,4.7'
    expectProblems(await readAll(first, 'order,customer,quantity\n1,A,2'), /already on line 2 of 1.csv/)
    expectProblems(await readAll(first, 'customer,pallets\nA,2'), /Mixed units/)
    expectProblems(await readAll(first, 'customer,quantity,x,y\nB,2,1,1'), /cannot mix/)
  })

  test('may each have the depot, but only one', async () => {
    const withDepot = (latitude, quantity) =>
      `customer,type,quantity,lat,lon\nYard,depot,,${latitude},4.35\nA,delivery,${quantity},50.88,4.7`
    expectProblems(await readAll(withDepot(50.84, 1), withDepot(50.84, 2)))
    expectProblems(await readAll(withDepot(50.84, 1), withDepot(50.7, 2)), /give each depot its own name/)
  })
})
