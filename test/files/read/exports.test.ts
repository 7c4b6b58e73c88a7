import { describe, expect, test } from 'vitest'
import { sentenceText, understandingOf } from '../../../src/domain/parsing/understanding'
import { workbookOf } from '../../support/workbooks'
import { expectProblems, ordersOf, problemsOf, quantitiesOf, read, readWell } from './reading'

const idsOf = ({ customers }) => customers.map(({ id }) => id)

describe('cells overrule the header', () => {
  test('a customer number that is mostly blank gives way to the name, and a rare blank falls back on it', async () => {
    const sparse = await readWell('Customer no,Customer name,Qty\n,Ada,1\n,Ben,2\nC7,Inn,3')
    expect(idsOf(sparse)).toEqual(['Ada', 'Ben', 'Inn'])
    expectProblems(sparse, /^warning 1 Customer no: .*often blank/)
    const rare = await readWell('Customer no,Customer name,Qty\nC5,Ada,1\n,Ben,2\nC7,Inn,3')
    expect(idsOf(rare)).toEqual(['C5', 'Ben', 'C7'])
    expectProblems(rare, /^warning 3 Customer no: .*the name tells/)
  })

  test('so does a quantity to the weight, unless its blanks are beside pickups', async () => {
    expect(quantitiesOf(await readWell('Customer,Qty,Weight\nA,,10\nB,,20\nC,1,30'))).toEqual([10, 20, 30])
    const returns = await readWell('Customer,Qty,Returns,Weight\nA,,2,10\nB,,3,20\nC,1,,30')
    expect(quantitiesOf(returns)).toEqual([2, 3, 1])
  })

  test('a type with no known word is the kind of goods, until one of its words is given a meaning', async () => {
    const file = 'Customer,Type,Qty\nA,Parcel,1\nB,Freight,2'
    expectProblems(await read(file), /^warning 1 Type: No cell here means delivery or pickup/)
    const typeWords = [
      ['Parcel', 'delivery'],
      ['Freight', 'pickup'],
    ]
    expect(ordersOf(await readWell(file, { typeWords }))[1]).toEqual(['B', 'pickup', 2])
    expectProblems(await read('Customer,Direction,Qty\nA,Up,1'), /^error 2 Direction/)
  })

  test.each([
    [10, 20, 10],
    [1, 2, 1],
    [10, 40, 10],
    [700123, 700881, 410002],
  ])('item numbers %d, %d, %d are no load', async (a, b, c) => {
    const reading = await readWell(`Order,Item No,Customer,Delivered qty\n1,${a},A,5\n1,${b},A,6\n2,${c},B,7`)
    expect(quantitiesOf(reading)).toEqual([11, 7])
  })

  test('an amount of money gives way to another amount, and a warehouse code to the names', async () => {
    expect(quantitiesOf(await readWell('Customer,Amount,Weight\nA,1200.50,80\nB,310.00,22'))).toEqual([80, 22])
    expect(quantitiesOf(await readWell('Customer,Order total amount,Qty\nA,30,2'))).toEqual([2])
    expect(quantitiesOf(await readWell('Customer,Amount\nA,12.50'))).toEqual([12.5])
    expect(idsOf(await readWell('Location code,Ship-to name,Qty\nMAIN,Ada,1\nMAIN,Ben,1'))).toEqual(['Ada', 'Ben'])
  })

  test('real amounts of 10 and 20 stay', async () => {
    expect(quantitiesOf(await readWell('Order,Customer,Pieces\n1,A,1\n1,A,2\n2,B,1'))).toEqual([3, 1])
    expect(quantitiesOf(await readWell('Order,Customer,Qty\n1,A,10\n1,A,20\n2,B,10'))).toEqual([30, 10])
    expect(quantitiesOf(await readWell('Customer,Boxes\nA,10\nB,20\nC,30'))).toEqual([10, 20, 30])
  })
})

describe('evidence that needs no language', () => {
  test('degrees, a unit in brackets and distinct names, each of which is reported', async () => {
    const reading = await readWell(
      'Kod,Nazwa,Waga (kg),Szer,Dług\nK-1001,Piekarnia,12,52.2301,21.0122\nK-1002,Kiosk,5,52.2455,20.9871',
    )
    expect(ordersOf(reading)).toEqual([
      ['Piekarnia', 'delivery', 12],
      ['Kiosk', 'delivery', 5],
    ])
    expect(reading.customers[0].position).toEqual({ latitude: 52.2301, longitude: 21.0122 })
    expectProblems(reading, /Szer: .*latitude/, /Waga \(kg\): .*quantity/, /Nazwa: .*tells the customers apart/)
  })

  test('one bad cell among the degrees is an error of its row', async () => {
    const { problems } = await read('Customer,Qty,P,Q\nA,1,#REF!,21.0122\nB,1,52.2455,20.9871\nC,1,52.2301,20.9922')
    expect(problems.filter(({ skippable }) => skippable)).toMatchObject([{ line: 2, column: 'P' }])
  })

  test('a column past 90 is the longitude, and fine weights and volumes are no degrees', async () => {
    const { customers } = await readWell('Customer,Qty,P,Q\nA,1,139.7001,35.6811')
    expect(customers[0].position).toEqual({ latitude: 35.6811, longitude: 139.7001 })
    const small = await readWell('Customer,Qty,P,Q\nA,1,1.2345,0.0123\nB,1,2.5001,0.0456')
    expect(small.customers[0].position).toBeUndefined()
  })

  test.each([
    ['12 Mill Lane', '4b Quay Road'],
    ['Lindenstraße 4', 'Am Markt 12'],
    ['Kerkstraat 18', 'Molenlaan 3a'],
    ['"Dlouhá 12, 110 00 Praha"', '"Na Příkopě 7, 110 00 Praha"'],
    ['芙蓉中路128号', '五一大道39号'],
  ])('%s is an address under any header', async (first, second) => {
    const reading = await readWell(`Who,Where\nAda,${first}\nBen,${second}`)
    expect(reading.customers[0]).toEqual({ id: 'Ada', address: first.replaceAll('"', '') })
    expect(problemsOf(reading)[0]).toMatch(/Where: .*read as the address/)
  })

  test('articles, tours and billing addresses are none, and of two columns neither is taken', async () => {
    const others = await readWell(
      'Customer,Qty,Goods,Round,Billing\nA,1,Flour 25 kg,Route 4,1 Mill Lane\nB,1,6 boxes of tea,Route 5,2 Quay Road',
    )
    expect(others.customers).toEqual([{ id: 'A' }, { id: 'B' }])
    const two = await readWell('Customer,Qty,Vanaf,Naar\nA,1,Kerkstraat 1,Molenlaan 3')
    expect(two.files[0].columns.map(({ unused }) => unused)).toEqual([undefined, undefined, 'addresses', 'addresses'])
    expectProblems(two, /Vanaf: .*addresses/, /Naar: .*addresses/)
  })

  test('a postcode and town follow a street, and degrees stand beside a latitude', async () => {
    const { customers } = await readWell(
      'Ragione,Indirizzo,CAP,Comune,Lat,Boylam\nBar Sole,Via Roma 12,40121,Bologna,44.4949,11.3426',
    )
    expect(customers).toEqual([
      { id: 'Bar Sole', address: 'Via Roma 12, 40121 Bologna', position: { latitude: 44.4949, longitude: 11.3426 } },
    ])
  })

  test('a file with no header row keeps its first row', async () => {
    const listed = await readWell('Temple Hotel,12 Mill Lane\nQuay Spa,4 Quay Road')
    expect(listed.customers.map(({ id, address }) => `${id}: ${address}`)).toEqual([
      'Temple Hotel: 12 Mill Lane',
      'Quay Spa: 4 Quay Road',
    ])
    const placed = await readWell('1;Ada;50,1103;8,6120;13\n2;Ben;50,1206;8,6241;23\n3;Eli;50,1309;8,6361;7')
    expect(ordersOf(placed).map(([customer, , quantity]) => customer + quantity)).toEqual(['Ada13', 'Ben23', 'Eli7'])
    expect(quantitiesOf(await readWell('Ada,Lindenstraße 4,79098\nBen,Hafenweg 2,79100'))).toEqual([0, 0])
  })
})

describe('names and paths', () => {
  test.each([
    'First name,Last name',
    'shipping_first_name,shipping_last_name',
    'Prénom,Nom',
    'Nombre,Apellidos',
    'Vorname,Name',
  ])('%s are joined', async (header) => {
    const reading = await readWell(`${header},Qty\nAda,Quill,1\nBen,Quill,2`)
    expect(idsOf(reading)).toEqual(['Ada Quill', 'Ben Quill'])
    const [report] = reading.files
    expect(sentenceText(report, understandingOf(report)[0])).toBe(`Customer is ${header.replace(',', ' with ')}.`)
  })

  test('they name a customer number, stay beside a firm, and replace one that is sometimes blank', async () => {
    const customersOf = async (header, second) =>
      (await readWell(`${header},First name,Surname,Qty\nK1,Ada,Quill,1\n${second},Ben,Rook,1`)).customers
    expect((await customersOf('Customer no', 'K2'))[0]).toEqual({ id: 'K1', name: 'Ada Quill' })
    expect((await customersOf('Company', 'K2'))[0]).toEqual({ id: 'K1' })
    expect(await customersOf('Company', '')).toEqual([{ id: 'Ada Quill' }, { id: 'Ben Rook' }])
  })

  test('the recipient wins over whoever pays', async () => {
    const { customers } = await readWell(
      'buyer-name,Address (Billing),recipient-name,Address (Shipping),Qty\nAda,1 Mill Lane,Ben,2 Quay Road,1',
    )
    expect(customers).toEqual([{ id: 'Ben', address: '2 Quay Road' }])
  })

  test.each([
    'Stock Lines/Demand',
    'Operations/Demand',
    'order.product_lines.quantity',
    'Lignes de facturation > Quantité',
  ])('%s is the load, unlike the weight of one product', async (header) => {
    const reading = await readWell(`Ref,Contact,Lines/Product/Weight,${header}\nA1,Ada,25,2\n,,10,3`)
    expect(ordersOf(reading)).toEqual([['Ada', 'delivery', 5]])
  })
})

describe('rows and sheets that may not be meant', () => {
  const FILE = 'Order,Customer,Status,Beer,Qty\n1,A,Done,Draft,1\n1,,,Ale,2\n2,B,Ready,Draft,4\n3,C,Draft,Ale,8'

  test('finished and draft rows are pointed out, and left out with their further lines', async () => {
    const { problems } = await readWell(FILE)
    expect(problems.flatMap(({ status, line }) => (status ? `${status} ${line}` : []))).toEqual([
      'finished 2',
      'draft 5',
    ])
    const reading = await readWell(FILE, { leaveOut: ['finished'] })
    expect(quantitiesOf(reading)).toEqual([4, 8])
    expect(reading.files[0].leftOutLines).toEqual([2, 3])
    expect(reading.skippedRows).toBe(0)
  })

  test('a tick under "Done" counts, but a completed payment does not', async () => {
    expectProblems(
      await read('Customer,Qty,Done,Payment status\nA,1,no,Completed\nB,1,yes,Completed'),
      /^warning 3 Done: .*1 in all/,
    )
  })

  test('orders with origins of their own are pointed out, but not one origin for all or a sales channel', async () => {
    for (const header of ['Origin', 'Pickup address', 'Absender', 'From'])
      expectProblems(await read(`Customer,Qty,${header}\nA,1,Mill\nB,1,Quarry`), /origins of their own/)
    const both = await readWell(
      'Customer,Qty,pickup.lat,pickup.lng,dropoff.lat,dropoff.lng\nA,1,1.5,2,3.5,4\nB,1,1.6,2,3.6,4',
    )
    expect(both.customers[0].position).toEqual({ latitude: 3.5, longitude: 4 })
    expect(problemsOf(both)[0]).toMatch(/pickup.lat: .*origins of their own/)
    expectProblems(await read('Customer,Qty,Origin,Source\nA,1,Mill,web\nB,1,Mill,phone'))
  })

  test('the other sheets are named when the one read looks wrong', async () => {
    const legend = [
      ['Name', 'Comment'],
      ['north', 'degrees'],
    ]
    expect(
      problemsOf(
        await read(
          workbookOf({
            Round: [
              [1, 50.1103, 8.612],
              [2, 50.1204, 8.631],
            ],
            Legend: legend,
          }),
        ),
      ),
    ).toContainEqual(expect.stringMatching(/"Legend" may not be .* also has "Round"/))
    expectProblems(
      await read(
        workbookOf({
          Orders: [
            ['Customer', 'Qty'],
            ['A', 1],
          ],
          Notes: [['Call Ben']],
        }),
      ),
    )
  })

  test.each([
    ['高德经度,高德纬度', 'gcj02'],
    ['lng_baidu,lat_baidu', 'bd09'],
    ['经度,纬度', undefined],
  ])('%s suggests %s', async (header, datum) => {
    const { files, problems } = await readWell(`客户,数量,${header}\nA,1,112.98,28.19`)
    expect(files[0].suggestedDatum).toBe(datum)
    expect(problems.map(({ fix }) => fix)).toEqual(datum ? ['datum'] : [])
  })
})
