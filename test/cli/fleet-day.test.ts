import { expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { tempFile } from '../support/temp'

const ORDERS = 'customer,type,quantity,x,y\nDepot,depot,,0,0\nA,delivery,6,30,40\nB,delivery,7,-30,40\n'
const TWO_DEPOTS = `customer,type,quantity,x,y,depot,skills,goods_ready,window,max_visits
West,depot,,0,0,,,,,
East,depot,,100,0,,,,,
A,delivery,6,10,0,East,chilled|tall,9:00,8-12 14-17,1
B,delivery,7,20,0,,,,,
`

const run = (command, orders, flags) => runCli([command, tempFile('day.csv', orders), '--format', 'json', ...flags])

async function solve(flags, orders = ORDERS) {
  const ended = await run('solve', orders, ['--capacity', '10', '--threads', '1', '--quiet', ...flags.split(' ')])
  return { ...ended, ...(ended.stdout && JSON.parse(ended.stdout)) }
}

test("--depart early leaves when the shift starts, on the fleet file's available vehicles", async () => {
  const orders = tempFile(
    'day.csv',
    'customer,type,quantity,x,y,window_start\nDepot,depot,,0,0,\nA,delivery,6,30,40,12:00\n',
  )
  const fleet = tempFile(
    'fleet.csv',
    'plate,type,capacity,shift_start,available\nV1,Van,9,07:00,no\nV2,Van,9,07:00,yes\n',
  )
  const routesWith = async (...flags) =>
    JSON.parse(
      (await runCli(['solve', orders, '--fleet', fleet, '--format', 'json', '--iterations', '9', ...flags])).stdout,
    ).routes
  expect(await routesWith()).toMatchObject([{ vehicle: '2', name: 'V2', vehicleType: 'Van', departure: '11:00' }])
  expect(await routesWith('--depart', 'early')).toMatchObject([{ departure: '07:00', stops: [{ wait: 240 }] }])
})

test('a short fleet is told of --trips, which then serves everything within the hours', async () => {
  expect(await solve('--iterations 50 --vehicles 1')).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('(--trips)'),
  })
  const rules = '--trips any --reload-minutes 30 --hours 06:00-18:00 --minutes-per-unit 1 --detour 1.5'
  const { summary, routes, stderr } = await solve(`--iterations 50 ${rules} --when-short customers --max-visits 1`)
  expect([summary.vehicles, summary.trips, summary.distance, stderr]).toEqual([1, 2, 300, ''])
  // Each leg takes 90 minutes, and the first stop 6 or 7.
  expect(routes.map(({ stops }) => stops[0].arrival)).toEqual(['07:30', expect.stringMatching(/^11:0[67]$/)])
})

test('a long day is told of the flags that would end it', async () => {
  expect((await solve('--iterations 50 --speed 5')).stderr).toMatch(/past midnight.*\(--hours, --max-duration\)/)
})

test('--capacity gives every depot vehicles, and check shows the columns under their clean names', async () => {
  const { routes, stderr } = await solve('--iterations 50', TWO_DEPOTS)
  expect(Object.fromEntries(routes.map(({ depot, stops }) => [stops[0].customer, depot]))).toEqual({
    A: 'East',
    B: 'West',
  })
  expect(stderr).toMatch(/no vehicle lists any.*\(--fleet\)/)
  const { otherDepots, orders } = JSON.parse((await run('check', TWO_DEPOTS, [])).stdout)
  expect(otherDepots).toEqual([{ customer: 'East', x: 100, y: 0 }])
  expect(orders[0]).toMatchObject({
    depot: 'East',
    skills: 'chilled;tall',
    goods_ready: '09:00',
    window2_start: '14:00',
    window2_end: '17:00',
    max_visits: 1,
  })
})

test.each(['tabu', 'exact'])('%s names each flag that it refuses', async (algorithm) => {
  const flags = '--trips 2 --hours 6-18 --minutes-per-unit 1 --max-visits 2 --objective balanced --vehicles 2'
  const { status, stderr } = await solve(`--algorithm ${algorithm} ${flags}`)
  expect([status, stderr.match(/(?<=\()--[a-z-]+/g).sort()]).toEqual([2, flags.match(/--[a-z-]+/g).sort()])
})

test.each([
  ['--trips 0', /--trips.*"any" or a whole number/],
  ['--hours 18:00-06:00', /--hours.*write 30:00/],
  ['--detour 0.9', /--detour.*1 or more/],
  ['--detour 1.3 --matrix km.csv', /--detour.*cannot be used with.*--matrix/],
  ['--objective balanced', /Balancing needs a limited fleet.*\(--vehicles\)/],
])('%s is refused', async (flags, message) => {
  expect(await solve(flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) })
})
