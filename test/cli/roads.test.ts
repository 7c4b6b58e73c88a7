import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { runCli } from '../support/cli'
import { deadServerUrl, osrmServer } from '../support/osrm-server'
import { townExtract, townOrders } from '../support/road-town'
import { townFile } from '../support/roads'
import { tempDir, tempFile } from '../support/temp'

const SEARCH = ['--capacity', '10', '--iterations', '50', '--threads', '1', '--format', 'json']
const solve = (names, flags, env = {}) =>
  runCli(['solve', tempFile('orders.csv', townOrders(names)), ...SEARCH, ...flags], { env })

it('plans on an extract, and again on the matrices that it exported', async () => {
  const [dataDir, out] = [tempDir(), tempDir()]
  const [km, minutes] = [join(out, 'km.csv'), join(out, 'minutes.csv')]
  const truck = ['--truck-height', '3', '--truck-weight', '7.5']
  const flags = ['--roads', townFile().path, ...truck, '--export-matrix', km, '--export-time-matrix', minutes]
  const onRoads = await solve(['Quarry', 'Island'], flags, { SPLITLOAD_DATA_DIR: dataDir })
  expect(onRoads.status).toBe(3)
  const plan = JSON.parse(onRoads.stdout)
  // Out under the low bridge, and back under it and round the one-way block.
  expect(plan.summary.distance).toBeCloseTo(3 + 5, 1)
  expect(plan.unassigned).toMatchObject([{ reason: 'unreachable', message: expect.stringContaining('Island') }])
  expect(readdirSync(dataDir)).toEqual(['maps'])
  expect(readFileSync(km, 'utf8')).toContain('Island,unreachable,unreachable,0')

  const onMatrix = await solve(['Quarry', 'Island'], ['--matrix', km, '--time-matrix', minutes])
  // The file has four decimals, which can tip a duration that lies between two tenths of a minute.
  const again = JSON.parse(onMatrix.stdout)
  const [{ duration, ...route }] = plan.routes
  expect(again).toMatchObject({ routes: [route], unassigned: [{ reason: 'unreachable' }] })
  expect(Math.abs(again.routes[0].duration - duration)).toBeLessThan(0.11)
})

it('plans through a routing server, and draws its roads', async () => {
  const { status, stdout } = await solve(
    ['Quarry', 'Mill'],
    ['--osrm', (await osrmServer()).url, '--format', 'geojson'],
  )
  expect(status).toBe(0)
  const line = JSON.parse(stdout).features.find(({ geometry }) => geometry.type === 'LineString')
  expect(line.geometry.coordinates.length).toBeGreaterThan(4)
})

it('marks ferries on the sheets, or avoids them', async () => {
  const { url } = await osrmServer({ byFerry: (from, to) => from.longitude !== to.longitude })
  const output = async (...flags) => (await solve(['Island'], ['--osrm', url, ...flags])).stdout
  expect(JSON.parse(await output()).routes).toMatchObject([{ returnByFerry: true, stops: [{ byFerry: true }] }])
  expect(await output('--format', 'csv')).toMatch(/,Reached by\r?\n.*,\r?\n.*Island.*,Ferry\r?\n.*,Ferry/)
  expect(await output('--format', 'table')).toMatch(/Island.* ferry/)
  expect(JSON.parse(await output('--avoid-ferries')).unassigned).toMatchObject([{ reason: 'unreachable' }])
})

it('takes a van under the bridge that a truck goes round', async () => {
  const { stdout } = await solve(['Quarry'], ['--roads', townFile().path, '--profile', 'van'], {
    SPLITLOAD_DATA_DIR: tempDir(),
  })
  expect(JSON.parse(stdout).summary.distance).toBeCloseTo(3 + 5, 1)
})

it('exports a matrix in the semicolon style, whatever the format of the plan', async () => {
  const km = join(tempDir(), 'km.csv')
  const flags = ['--osrm', (await osrmServer()).url, '--export-matrix', km, '--csv-style', 'semicolon']
  expect((await solve(['Mill'], flags)).status).toBe(0)
  expect(readFileSync(km, 'utf8')).toContain('from;Depot;Mill')
})

it.each([
  ['a dead server', async () => ['--osrm', await deadServerUrl()], 'cannot be reached'],
  ['a profile for straight lines', () => ['--profile', 'van'], '--profile applies only with --roads'],
  ['no ferries on straight lines', () => ['--avoid-ferries'], '--avoid-ferries applies only with'],
  ['an export of straight lines', () => ['--export-matrix', join(tempDir(), 'km.csv')], 'only with --roads or --osrm'],
  ['a damaged extract', () => ['--roads', townFile(townExtract().subarray(0, -40)).path], 'is damaged'],
])('makes no plan with %s', async (_, flags, message) => {
  expect(await solve(['Mill'], await flags())).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  })
})
