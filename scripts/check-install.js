// Follows the README in a fresh clone, and installs from a git URL, as on a new computer: Node 20, npm 10 and no
// Python or compiler. Both take the last commit, not the working tree.
import assert from 'node:assert/strict'
import { exec, execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { decode, encode } from '../src/wire/codec.ts'

const ORDERS = `order,customer,type,quantity,latitude,longitude
,Depot,depot,,50.84,4.35
1,Bakery,delivery,6,50.88,4.70
2,Bakery,delivery,6,50.88,4.70
3,Florist,pickup,8,51.05,3.72
`

const root = process.cwd()
const scratch = mkdtempSync(join(tmpdir(), 'splitload-install-'))

// Nothing of this project may help: not its Node 24, its tools, or the settings that `npm run` hands down.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|allow_scripts))/.test(name),
  ),
)
env.PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter)
Object.assign(env, {
  SPLITLOAD_TILES: 'off',
  SPLITLOAD_HOST: 'browser',
  BROWSER: 'none',
  // Any attempt to compile fails.
  NODE_GYP_FORCE_PYTHON: join(scratch, 'no-python'),
  npm_config_prefer_offline: 'true',
})

const shell = async (command, cwd) => (await promisify(exec)(command, { cwd, env })).stdout.trim()

async function installIn(name, what) {
  const folder = join(scratch, name)
  mkdirSync(folder)
  await shell(`npm install --prefix . --no-audit --no-fund "${what}"`, folder)
  return folder
}

async function useVersion(tool, major) {
  const isInUse = async () => parseInt((await shell(`${tool} --version`)).replace('v', '')) === major
  if (!(await isInUse()))
    env.PATH = join(await installIn(tool, `${tool}@${major}`), 'node_modules/.bin') + delimiter + env.PATH
  assert.ok(await isInUse(), `${tool} ${major} is in use`)
}

/** Runs a command that prints the app's address, and returns the scenarios that the app lists. */
async function scenariosServedBy(command, args, cwd) {
  const options = { cwd, env: { ...env, SPLITLOAD_DATA_DIR: join(cwd, 'data') }, detached: true }
  const server = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] })
  const closed = once(server, 'close')
  for await (const line of createInterface(server.stdout)) {
    if (!line.startsWith('http')) continue
    try {
      const url = new URL(line)
      const [, script] = (await (await fetch(url)).text()).match(/<script[^>]* src="(.+?)"/)
      assert.equal((await fetch(new URL(script, url))).status, 200)
      const headers = { Authorization: `Bearer ${url.searchParams.get('token')}` }
      const list = await fetch(new URL('/api/call/scenarios.list', url), { method: 'POST', headers, body: encode() })
      return decode(await list.bytes()).result
    } finally {
      // The whole group, since npm does not pass the signal on.
      process.kill(-server.pid)
      server.stdout.resume()
      await closed
    }
  }
  assert.fail(`${command} ${args.join(' ')} printed no address`)
}

async function checkClone() {
  const cwd = join(scratch, 'clone')
  await shell(`git clone --quiet "${root}" "${cwd}"`)
  assert.deepEqual(await scenariosServedBy('npm', ['start'], cwd), [])
  await shell('npm test -- test/service/plans.test.ts', cwd)
  console.log('In a clone, npm start and npm test work.')
}

async function checkGitUrl() {
  const cwd = await installIn('from-git', `git+${pathToFileURL(root)}`)
  const manifest = join(cwd, 'node_modules/splitload/package.json')
  const bin = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.splitload)
  writeFileSync(join(cwd, 'monday.csv'), ORDERS)
  for (const search of [
    ['--iterations', '200', '--threads', '2'],
    ['--algorithm', 'exact'],
  ]) {
    const flags = ['--capacity', '10', '--format', 'json', '--data-dir', 'data', ...search]
    const { stdout } = await promisify(execFile)('node', [bin, 'solve', 'monday.csv', ...flags], { cwd, env })
    assert.equal(JSON.parse(stdout).summary.vehicles, 2)
  }
  const scenarios = await scenariosServedBy('node', [bin, 'serve'], cwd)
  assert.deepEqual(
    scenarios.map(({ plans }) => plans),
    [1, 1],
  )
  console.log('Installed from a git URL, solve and serve work.')
}

try {
  await useVersion('node', 20)
  await useVersion('npm', 10)
  const checks = await Promise.allSettled([checkClone(), checkGitUrl()])
  for (const { reason } of checks) if (reason) throw reason
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
