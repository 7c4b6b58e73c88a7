import { expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { tempFile } from '../support/temp'

// A and B are 50 from the depot and 10 apart. Without traffic, one vehicle reaches both by 09:12.
const ORDERS = `customer,type,quantity,x,y,window_end
Depot,depot,,0,0,
A,delivery,1,50,0,9:20
B,delivery,1,49,9.95,9:20
`
const table = (far, near) => `from,Depot,A,B\nDepot,0,${far},${far}\nA,${far},0,${near}\nB,${far},${near},0\n`

const solve = (...flags) =>
  runCli([
    'solve',
    tempFile('day.csv', ORDERS),
    ...'--capacity 9 --iterations 50 --threads 1 --format json'.split(' '),
    ...flags,
  ])
const arrivalsOf = ({ stdout }) => JSON.parse(stdout).routes.map(({ stops }) => stops.map(({ arrival }) => arrival))

test.each([
  ['a speed', () => []],
  [
    'a time matrix',
    () => ['--matrix', tempFile('km.csv', table(5, 1)), '--time-matrix', tempFile('min.csv', table(60, 12))],
  ],
])('--traffic lengthens the drives of %s, and the search allows for it', async (_, source) => {
  expect(arrivalsOf(await solve(...source()))).toEqual([['09:00', '09:12']])
  expect(arrivalsOf(await solve(...source(), '--traffic', '25'))).toEqual([['09:15'], ['09:15']])
})

test.each(['-5', '20%', '301'])('--traffic %s is refused', async (value) => {
  expect(await solve(`--traffic=${value}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--traffic.*0 to 300/),
  })
})
