import { expect, test } from 'vitest'
import { addressTownExtract, housePoint } from '../support/address-town'
import { runCli } from '../support/cli'
import { tempDir, tempFile } from '../support/temp'

const DAY = `customer,type,quantity,street,house number,postcode,town
Depot,depot,,Mill Lane,1,12345,Exampleton
Bakery,delivery,5,Müllerstr.,12,12345,Exampleton
Kiosk,delivery,5,Bare Road,7,,
Faraway Inn,delivery,5,High Street,5,99999,Faraway
`

test('--addresses places the depot and the customers, warns of rough ones, and names those outside', async () => {
  const args = [
    tempFile('day.csv', DAY),
    '--addresses',
    tempFile('town.osm.pbf', addressTownExtract()),
    '--format',
    'json',
  ]
  const options = { env: { SPLITLOAD_DATA_DIR: tempDir() } }
  const checked = await runCli(['check', ...args], options)
  const { depot, orders, problems } = JSON.parse(checked.stdout)
  expect(checked.status).toBe(2)
  expect(depot.longitude).toBeCloseTo(housePoint('Mill Lane', 1).longitude, 5)
  expect(orders[0].latitude).toBeCloseTo(housePoint('Müllerstraße', 12).latitude, 5)
  expect(orders.map(({ estimate }) => estimate?.level)).toEqual([undefined, 'street'])
  expect(problems).toMatchObject([
    { severity: 'warning', line: 4, message: expect.stringContaining('not the house') },
    { severity: 'error', line: 5, message: expect.stringContaining('outside the map') },
  ])
  const table = await runCli(['check', ...args.slice(0, -2)], options)
  expect(table.stdout).toContain('latitude')
  expect(table.stdout).not.toContain('[object')

  const solved = await runCli(['solve', ...args, '--capacity', '10', '--iterations', '20', '--skip-bad-rows'], options)
  expect([solved.status, JSON.parse(solved.stdout).summary.stops]).toEqual([3, 2])
  expect(solved.stderr).toContain('not the house')
  expect([checked, solved].map(({ stderr }) => stderr.includes('Reading the map'))).toEqual([true, false])
})

test('a damaged extract is bad input', async () => {
  const extract = tempFile('town.osm.pbf', addressTownExtract().subarray(0, 500))
  const { status, stderr } = await runCli(['check', tempFile('day.csv', DAY), '--addresses', extract])
  expect(status).toBe(2)
  expect(stderr).toContain('town.osm.pbf: The extract is damaged')
})
