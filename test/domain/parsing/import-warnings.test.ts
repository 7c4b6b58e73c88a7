import { expect, test } from 'vitest'
import { acceptedAfter, rankWarnings, wasAccepted } from '../../../src/domain/parsing/import-warnings'
import { readOrders } from '../../../src/files/read/orders'
import { isInDoubt } from '../../../src/renderer/import/settings-in-doubt'
import { fileOf } from '../../files/read/reading'

const read = (text, options = {}, context = {}) => readOrders([{ ...fileOf(text), options }], context)
const unaccepted = ({ problems, files }) => problems.filter((problem) => !wasAccepted(problem, files))
const columnsOf = (problems) => problems.map(({ column }) => column)

const FILE = `Customer,Quantity,Z9,Status,Window,Lat,Lon
A,3,17,open,2-6,50.81,4.71
B,4,5,open,,50.82,4.72
C,5,240,Cancelled,,50.83,4.73`

test('a cancelled row ranks above unused amounts, and those above doubtful hours', async () => {
  const { problems, files } = await read(FILE)
  expect(columnsOf(problems)).toEqual(['Z9', 'Window', 'Status'])
  expect(columnsOf(rankWarnings(problems, files))).toEqual(['Status', 'Z9', 'Window'])
})

test('importing accepts a warning about the layout, but none about rows', async () => {
  const first = await read(FILE)
  const acceptedWarnings = acceptedAfter(first.files[0], first.problems)
  expect(columnsOf(unaccepted(await read(FILE, { acceptedWarnings })))).toEqual(['Window', 'Status'])
})

test('an accepted warning returns when its column holds something else', async () => {
  const first = await read(FILE)
  const acceptedWarnings = acceptedAfter(first.files[0], first.problems)
  const withTimes = FILE.replace(/,(17|5|240),(?=open|Canc)/g, ',08:30,')
  expect(columnsOf(unaccepted(await read(withTimes, { acceptedWarnings })))).toContain('Z9')
})

test('a guessed encoding is questioned once', async () => {
  const file = { name: 'a.csv', bytes: Buffer.from('Customer,Quantity,Lat,Lon\nHotel Löwen,3,50.81,4.71', 'latin1') }
  const first = await readOrders([file])
  expect(isInDoubt('encoding', first.files[0], first.problems)).toBe(true)
  const next = await readOrders([
    { ...file, options: { acceptedWarnings: acceptedAfter(first.files[0], first.problems) } },
  ])
  expect([unaccepted(next), isInDoubt('encoding', next.files[0], next.problems)]).toEqual([[], false])
})

test('a setting is shown only when it is in doubt', async () => {
  const doubts = async (text) => {
    const { problems, files } = await read(text)
    return (['encoding', 'separator', 'headerLine'] as const).filter((each) => isInDoubt(each, files[0], problems))
  }
  expect(await doubts('Name,Address\nInn,1 Mill Lane')).toEqual([])
  expect(await doubts('customer:quantity:lat:lon\nA:1:50.8:4.7')).toContain('separator')
})

test.each([
  ['lat,lon', {}, 112.9745],
  ['GPS lat,GPS lon', {}, 112.98],
  ['百度纬度,百度经度', {}, 112.968],
  ['lat,lon', { datum: 'wgs84' }, 112.98],
])('for a user of Amap, %s with %o is at longitude %f', async (header, options, longitude) => {
  const { customers, problems, files } = await read(`customer,quantity,${header}\nA,1,28.19,112.98`, options, {
    datum: 'gcj02',
  })
  expect(problems).toEqual([])
  expect(customers[0].position).toMatchObject({ longitude: expect.closeTo(longitude, 3) })
  // The layout must not remember the setting, or changing that would have no effect.
  expect(files[0].options).toEqual(options)
})
