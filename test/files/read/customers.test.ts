import { describe, expect, test } from 'vitest'
import { importInto } from '../../../src/domain/editing/order-edits'
import { emptyDay } from '../../../src/domain/model'
import { completeDay } from '../../../src/domain/next-day/remembered'
import { groupProblems } from '../../../src/domain/problem-groups'
import { entriesOf } from '../../support/book'
import { expectProblems, read, readWell } from './reading'

const idsOf = ({ customers }) => customers.map(({ id }) => id)
const HEADER = 'customer,address,quantity,lat,lon\n'
const mill = { address: '1 Mill Lane', position: { latitude: 50.1, longitude: 8.6 } }

describe('one name', () => {
  test.each([
    ['A,1 Mill Lane,1,50.1,8.6\nA,9 Pier Road,1,50.2,8.6\nA,,1,50.1,8.6', ['A (1 Mill Lane)', 'A (9 Pier Road)']],
    ['A,1 Mill Lane,1,,\nA,,1,,\nA,11 Mill Lane,1,,', ['A (1 Mill Lane)', 'A (11 Mill Lane)']],
    ['A,1 Mill Road,1,50.1,8.6\nA,1 Mill Rd.,1,,', ['A']],
    ['A,1 Mill Lane,1,50.1,8.6\nA,Back door,1,50.1,8.6', ['A']],
    ['A,1 Mill Lane,1,50.1,8.6\nA,"1 MILL LANE, Exampleton",1,,', ['A']],
  ])('over %j', async (rows, ids) => expect(idsOf(await readWell(HEADER + rows))).toEqual(ids))

  test('at several addresses needs each row to say which', async () => {
    const reading = await read(`${HEADER}A,1 Mill Lane,1,,\nA,9 Pier Road,1,,\nB,,1,,\nA,,1,,`)
    expectProblems(reading, /^warning 3 address: "A" is at 2 places/, /^error 5 address: .*does not say which/)
  })

  test('is found in the book by its address, whether or not it was shared then', async () => {
    const alone = await readWell(
      `${HEADER}A,1 Mill Lane,1,,`,
      {},
      { book: entriesOf({ id: 'A (1 Mill Lane)', ...mill }) },
    )
    const shared = await readWell(
      `${HEADER}A,1 Mill Lane,1,,\nA,9 Pier Road,1,,`,
      {},
      { book: entriesOf({ id: 'A', ...mill }) },
    )
    expect([...alone.customers, ...shared.customers].map(({ position }) => position)).toEqual([
      mill.position,
      mill.position,
      undefined,
    ])
  })

  test('with no address is a warning, and goes by its id, when the book has several', async () => {
    const book = entriesOf(
      { id: 'A', ...mill },
      { id: 'A (1 Mill Lane)', ...mill },
      { id: 'A (9 Pier Road)', address: '9 Pier Road' },
    )
    const reading = await read(`${HEADER}A,,1,,`, {}, { book })
    expectProblems(reading, /^warning 2 customer: Which customer is "A"\? It is planned as "A · 1 Mill Lane"/)
    expect(reading).toMatchObject({ customers: [mill], questions: [{ candidates: { length: 2 } }], bookChanges: [] })
  })

  test('at a shortened address leaves the full one in the book', async () => {
    const book = entriesOf({ id: 'A', address: '1 Mill Lane, Exampleton' })
    expect((await read(`${HEADER}A,1 Mill Ln,1,,`, {}, { book })).bookChanges).toEqual([])
  })

  test('that is added at another address does not move the one in the day', async () => {
    const existing = { orderIds: ['1'], customers: [{ id: 'A', ...mill }], unit: '', volumeUnit: '' }
    expect(idsOf(await readWell(`${HEADER}A,9 Pier Road,1,50.2,8.6`, {}, { existing }))).toEqual(['A (9 Pier Road)'])
  })
})

test.each([
  [
    'Straße;Nr.;PLZ;Ort;Menge\nMoosweg;3;99901;Oberau;1\nMoosweg;88;99901;Oberau;1',
    ['Moosweg 3, 99901 Oberau', 'Moosweg 88, 99901 Oberau'],
  ],
  ['Street;Town;Qty\n1 High St;Ash;1\n1 High St;Elm;1', ['1 High St, Ash', '1 High St, Elm']],
  ['订单编号,重量,目标客户编号,纬度,经度\n1,2,3,50.1,8.6\n2,2,3,50.1,8.6', ['3']],
  ['Order,Customer group,Qty,lat,lon\n1,Retail,2,50.1,8.6\n2,Retail,2,50.2,8.6', ['1', '2']],
  ['lat,lon,demand\n50.1,8.6,1\n50.1,8.7,1', ['50.1 8.6', '50.1 8.7']],
])('without a plain customer column, %j tells its customers apart', async (text, ids) => {
  expect(idsOf(await readWell(text))).toEqual(ids)
})

test.each([
  ['Location ID,Name,Delivery,Pickup\n7,Depot,0,0\n8,A,1,0', '7'],
  ['Kunde,Menge\nLager Nord,\nA,1', 'Lager Nord'],
  ['Customer,Demand\nA,1\nCentral Warehouse,0', 'Central Warehouse'],
  ['Cust No,Demand\n0,0\n1,5', '0'],
  ['Alias,Depot,Weight\nMain,1,\nShop,0,5', 'Main'],
  ['name,type,demand\nMain,depot,0\nShop,customer,5', 'Main'],
  ['Customer,Demand\nHome Depot,4\nA,1', undefined],
  ['Customer,Demand\nA,0\nB,1', undefined],
])('the depot of %j is %s', async (text, id) => expect((await readWell(text)).depot?.id).toBe(id))

test("problems carry their customer's name, and are grouped by cause and then by customer", async () => {
  const rows = ['1,Inn,2,', '1,Inn,3,', '2,Deli,x,"50.1,8.6"', '3,Cafe,4,', '2,Deli,y,']
  const { problems } = await read(['Cust No,Customer,Qty,GPS', ...rows].join('\n'), {}, { positions: 'required' })
  const groups = groupProblems(problems).map((group) =>
    group.map((own) => `${own[0].customer} ${own.map(({ line }) => line)}`),
  )
  expect(groups).toEqual([
    ['Inn 2,3', 'Cafe 5'],
    ['Deli 4', 'Deli 6'],
  ])
})

describe('spellings within one file', () => {
  test.each([
    ['Hotel Sonne,1 Mill Lane,1,50.1,8.6\nhotel  SONNE,1 Mill Ln,1,,', ['Hotel Sonne']],
    ['hotel sonne,,1,,\nHotel Sonne,1 Mill Lane,1,50.1,8.6', ['hotel sonne']],
    ['Inn,1 Mill Lane,1,,\nINN,9 Pier Road,1,,', ['Inn', 'INN']],
    ['Inn,,1,50.1,8.6\nINN,,1,50.2,8.6', ['Inn', 'INN']],
    ['A,,1,,\na,,1,,', ['A', 'a']],
    ['Inn,1 Mill Lane,1,,\nInn Garden,1 Mill Lane,1,,', ['Inn', 'Inn Garden']],
  ])('%j', async (rows, ids) => {
    const reading = await readWell(HEADER + rows)
    expect([idsOf(reading), reading.problems, reading.orders.length]).toEqual([ids, [], 2])
  })

  test('that disagree are reported', async () => {
    const reading = await read('customer,address,quantity,window\nInn,1 Mill Lane,1,8-12\nINN,1 Mill Lane,1,9-12')
    expectProblems(reading, /^warning 3 window: "INN" is the same customer as "Inn" on line 2/)
  })
})

test.each([
  [
    'Customer No,Name,Address,Qty',
    ['1,Inn,1 Oak Road', '2,Deli,2 Elm Road', '3,Cafe,3 Ash Road'],
    ['1,Cafe,3 Ash Road', '2,Pub,4 Fir Road', '3,Inn,1 Oak Road'],
  ],
  [
    'Order,Address,Qty',
    ['A1,1 Oak Road', 'A2,2 Elm Road', 'A3,3 Ash Road'],
    ['B1,3 Ash Road', 'A1,4 Fir Road', 'B3,1 Oak Road'],
  ],
])("under %j, an id that only counts rows or orders is no customer's number", async (header, monday, tuesday) => {
  const day = (rows, book) => readWell([header, ...rows.map((row) => `${row},1`)].join('\n'), {}, { book })
  const book = (await day(monday, [])).bookChanges.map(({ after }) => after)
  const { customers, questions } = await day(tuesday, book)
  expect([customers.map(({ entry }) => book.findIndex(({ id }) => id === entry)), questions]).toEqual([[2, -1, 0], []])
})

describe('a depot row with only an address', () => {
  const usual = { id: 'Depot', ...mill }
  async function depotOf(address, known) {
    const text = `customer,type,address,quantity,lat,lon\nDepot,depot,${address},,,\nA,delivery,,1,50.2,8.6`
    const { problems, ...day } = await readWell(text, {}, { knownDepots: [known] })
    const days = [completeDay(day, { depot: known }), importInto({ ...emptyDay(), depot: known }, day, 'add')]
    expect(days[1].depot).toEqual(days[0].depot)
    return [days[0].depot.position, problems.map(({ message }) => message).join()]
  }

  test("has the usual depot's position only at its address", async () => {
    expect(await depotOf('1 Mill Ln', usual)).toEqual([mill.position, ''])
    expect(await depotOf('9 Pier Road', usual)).toEqual([undefined, expect.stringContaining('has no position')])
  })

  test('is a warning when the usual depot has no address to compare', async () => {
    const unnamed = { id: 'Depot', position: mill.position }
    expect(await depotOf('9 Pier Road', unnamed)).toEqual([
      mill.position,
      expect.stringContaining('Check that this is'),
    ])
  })
})
