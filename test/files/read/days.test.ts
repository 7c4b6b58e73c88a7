import { describe, expect, test } from 'vitest'
import { formatClock } from '../../../src/domain/model'
import { orderLikeness } from '../../../src/domain/parsing/import'
import { readOrders } from '../../../src/files/read/orders'
import { expectProblems, fileOf, read, readWell } from './reading'

const today = '2030-12-24'
const ROWS = 'customer,quantity\nA,1\nB,2'
const readFiles = (...files) => readOrders(files, { positions: 'optional', today })

describe('the day of a file', () => {
  test.each([
    ['28 Dec', '2 Jan'],
    ['Sat 28 December', 'Thu 2nd January'],
    ['Dec 28', 'Jan 2'],
    ['28.12.', '2.1.'],
    ['12/28', '1/2'],
    ['12月28日', '1月2日'],
  ])('%s is in the nearest year', async (first, second) => {
    const { dates } = await readWell(`Customer,Qty,Date\nA,1,${first}\nB,1,${second}`, {}, { today })
    expect(dates.map(({ date }) => date)).toEqual(['2030-12-28', '2031-01-02'])
  })

  test.each([
    'Deliveries for Saturday 28 December',
    'Tour 3 am 28.12.2030',
    'Date:,12/28/2030',
    'Route 4 - Dec 28, 2030',
    '2030年12月28日 送货单',
    'Printed 23.12.2030\nRound of 28 Dec',
  ])('the title %j gives it', async (title) => {
    expect(await readFiles(fileOf(`${title}\n${ROWS}`))).toMatchObject({ date: '2030-12-28', dateSource: 'title' })
  })

  test.each(['orders_2030-12-28.csv', 'tour 28.12.30.csv', '20301228.csv', 'linen_28_12_2030.csv', 'round-28dec.csv'])(
    'the name %s gives it',
    async (name) => {
      expect(await readFiles(fileOf(ROWS, name))).toMatchObject({ date: '2030-12-28', dateSource: 'name' })
    },
  )

  test.each([
    ['Tour 3.1', 'market-12.csv'],
    ['Week 21-27 Dec', 'belgium-100.csv'],
    ['From 21.12.2030 to 27.12.2030', 'orders.csv'],
    ['Report 23.12.2030 14:05', 'export_20301223_1405.csv'],
  ])('%j and %s give none', async (title, name) => {
    expect((await readFiles(fileOf(`${title}\n${ROWS}`, name))).date).toBeUndefined()
  })

  test('the rows win over the name, and files for different days are pointed out', async () => {
    const dated = fileOf('customer,quantity,date\nA,1,2030-12-30', '2030-12-28.csv')
    expect(await readFiles(dated)).toMatchObject({ date: '2030-12-30', dateSource: 'rows' })
    expectProblems(
      await readFiles(fileOf(ROWS, '2030-12-28.csv'), fileOf('customer,quantity\nC,1', '2030-12-29.csv')),
      /different days/,
    )
  })
})

describe('adding to a day', () => {
  const dayOf = ({ orders, customers }) => ({
    orderIds: orders.map(({ id }) => id),
    likenesses: orders.map(orderLikeness),
    customers,
    unit: '',
    volumeUnit: '',
    date: today,
  })

  test('a file for another date, or the same file again, gets a warning', async () => {
    const existing = dayOf(await readWell(ROWS))
    expectProblems(
      await read('customer,quantity,date\nC,1,2030-12-28', {}, { existing }),
      /for 2030-12-28, but .* 2030-12-24/,
    )
    expectProblems(await read(ROWS, {}, { existing }), /2 of its 2/)
    expectProblems(await read('customer,quantity\nA,7', {}, { existing }))
    expectProblems(await readFiles(fileOf(ROWS), fileOf(ROWS)), /planned twice/)
  })
})

describe('hours as people say them', () => {
  const hoursOf = ({ customers }) =>
    customers.map(({ window, secondWindow }) =>
      [window, secondWindow]
        .flatMap((own) => (own ? [own.start, own.end].map((time) => (time ? formatClock(time) : '')).join('-') : []))
        .join(' '),
    )
  const withHours = (cells, options) =>
    readWell(`Customer,Qty,Hours\n${cells.map((cell, place) => `C${place},1,"${cell}"`).join('\n')}`, options)

  test('an end before the start is in the afternoon, and half days are open at one end', async () => {
    const reading = await withHours(['9 to 5', '8:30-1', '9am-5', '9-12, 2-6', '上午', '下午', 'PM', '02:00-06:00'])
    expect(hoursOf(reading)).toEqual([
      '09:00-17:00',
      '08:30-13:00',
      '09:00-17:00',
      '09:00-12:00 14:00-18:00',
      '-12:00',
      '12:00-',
      '12:00-',
      '02:00-06:00',
    ])
    expectProblems(reading)
    expect(hoursOf(await readWell('Customer,Qty,Opens,Closes\nA,1,9,5\nB,1,2,6'))).toEqual([
      '09:00-17:00',
      '14:00-18:00',
    ])
    expect(hoursOf(await readWell('Customer,Qty,Hours,Lunch\nA,1,9-5,1-2'))).toEqual(['09:00-13:00 14:00-17:00'])
  })

  test('small hours are in the afternoon, unless the user or an early round says otherwise', async () => {
    const reading = await withHours(['1-5', '2-6', '8-12'])
    expect(hoursOf(reading)).toEqual(['13:00-17:00', '14:00-18:00', '08:00-12:00'])
    expectProblems(reading, /"1-5" is read as 13:00-17:00/)
    expect(hoursOf(await withHours(['1-5'], { nightHours: true }))).toEqual(['01:00-05:00'])
    const early = await withHours(['4-7', '5-8'])
    expect(hoursOf(early)).toEqual(['04:00-07:00', '05:00-08:00'])
    expectProblems(early, /For the afternoon, write 16:00-19:00/)
  })

  test('the advice for a reversed window suits its start', async () => {
    expectProblems(await read('customer,quantity,window\nA,1,09:00-05:00\nB,1,22-6'), /write 17:00/, /write 30:00/)
  })
})
