import { join } from 'node:path'
import { Command } from 'commander'
import { expect, onTestFinished, test, vi } from 'vitest'
import { reportError } from '../../src/cli/errors'
import { addServeCommand } from '../../src/cli/serve'
import { addSolveCommand } from '../../src/cli/solve'
import { runCli } from '../support/cli'
import { tempDir, tempFile } from '../support/temp'

/** In this process, since none of these gets as far as a solver. */
async function refusalOf(args) {
  let said = ''
  const stderr = vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((said += text)))
  onTestFinished(() => stderr.mockRestore())
  const program = new Command().exitOverride()
  addSolveCommand(program)
  addServeCommand(program)
  const status = await program.parseAsync(args, { from: 'user' }).then(() => 0, reportError)
  expect(status).toBe(2)
  expect(said).not.toMatch(/^\s+at /m)
  return said
}

const orders = () => tempFile('day.csv', 'customer,type,quantity,x,y\nDepot,depot,,0,0\nA,delivery,1,1,1\n')

test.each([
  ['--fleet f.csv', /--fleet.*--capacity/],
  ['--matrix m.csv --osrm http://127.0.0.1:1', /--matrix.*--osrm/],
  ['--osrm http://127.0.0.1:1 --roads r.pbf', /--osrm.*--roads/],
  ['--time-matrix t.csv', /--time-matrix needs --matrix/],
  ['--truck-height 4', /--truck-height.*--roads/],
  ['--effort quick --time-limit 5', /--effort.*--time-limit/],
  ['--effort quick --algorithm tabu', /--effort.*ruin-recreate/],
  ['--candidates 5', /--candidates.*--algorithm tabu/],
  ['--csv-style semicolon', /--csv-style.*--format csv/],
  ['--format json --sheet-for 1', /--sheet-for/],
  ['--format gpx', /GPX needs latitude and longitude/],
  ['--capacity 0', /--capacity.*above 0/],
  ['--capacity 1,000', /--capacity.*thousands mark/],
  ['--capacity 0x10', /--capacity/],
  ['--capacity 0.0005', /three decimals/],
  ['--time-limit 1e999', /--time-limit/],
  ['--vehicles 1.5', /--vehicles.*whole number/],
  ['--threads 0', /--threads/],
  ['--split half', /--split.*Allowed choices/],
  ['--out=', /--out.*empty/],
  ['--capacty 5', /Did you mean --capacity/],
])('solve refuses %s', async (flags, message) => {
  expect(await refusalOf(['solve', orders(), '--capacity', '10', ...flags.split(' ')])).toMatch(message)
})

test('solve needs vehicles, a file that exists, and a place for its output', async () => {
  const file = orders()
  const missing = join(tempDir(), 'missing', 'day.csv')
  expect(await refusalOf(['solve', file])).toMatch(/--capacity.*--fleet/)
  expect(await refusalOf(['solve', missing, '--capacity', '1'])).toContain(`${missing}: There is no such file.`)
  expect(await refusalOf(['solve', file, '--capacity', '1', '--out', missing])).toContain('its folder does not exist')
  expect(await refusalOf(['solve', file, '--capacity', '1', '--out', file])).toContain(
    'would overwrite a file that is being read',
  )
})

test('a data folder that cannot be used is refused before the solve', async () => {
  expect(await refusalOf(['solve', orders(), '--capacity', '1', '--data-dir', orders()])).toContain(
    'a file is in the place of the folder',
  )
})

test('serve refuses a port that is none', async () => {
  expect(await refusalOf(['serve', '--port', '70000'])).toContain('from 0 to 65535')
})

test('the built command has help and a version, and refuses an unknown command or tile address', async () => {
  const [help, version, unknown, tiles, maps] = await Promise.all([
    runCli(['--help']),
    runCli(['--version']),
    runCli(['slove']),
    runCli(['serve'], { env: { SPLITLOAD_TILES: 'none' } }),
    runCli(['serve'], { env: { SPLITLOAD_MAP_INDEX: 'none' } }),
  ])
  expect(help).toMatchObject({ status: 0, stdout: expect.stringMatching(/solve.*check.*serve/s) })
  expect(version).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) })
  expect(unknown).toMatchObject({ status: 2, stderr: expect.stringContaining('Did you mean solve') })
  expect(tiles).toMatchObject({ status: 2, stderr: expect.stringContaining('SPLITLOAD_TILES') })
  expect(maps).toMatchObject({ status: 2, stderr: expect.stringContaining('SPLITLOAD_MAP_INDEX') })
})
