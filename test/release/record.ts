import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { addressTownExtract, housePoint } from '../support/address-town'
import { startServer } from '../support/server'
import { testService } from '../support/service'
import { fieldsOf, flagsOf, promised, replayable, runWith } from './observe'

const SOLVES = [
  'solve orders.csv --fleet fleet.csv --objective cost --max-duration 480',
  'solve orders.csv --capacity 300 --vehicles 1 --runs 2',
].map((line) => `${line} --iterations 50 --threads 1`)

/** Records what the built checkout of a release in `root` answers, in `folder`. It never replaces a record. */
export async function recordRelease(root, folder) {
  const read = (path) => readFileSync(join(root, path), 'utf8')
  const bin = join(root, 'bin/splitload.js')
  const files = {
    'orders.csv': read('resources/samples/working-day.csv').split('\n').slice(0, 9).join('\n'),
    'fleet.csv': read('resources/samples/working-day.fleet.csv'),
    'bad.csv': 'customer,quantity,latitude,longitude\nA,many,52.6,1.3\nB,1,52.7,1.2',
    'town.osm.pbf': addressTownExtract().toString('base64'),
  }

  const flags = {}
  for (const command of ['solve', 'check', 'serve']) flags[command] = await flagsOf(command, bin)
  const commands = []
  for (const line of [...SOLVES, 'check orders.csv', 'check bad.csv']) {
    const { status, output } = await runWith(files, line, bin)
    commands.push({
      line,
      status,
      fields: fieldsOf(output),
      ...(!SOLVES.includes(line) && { values: promised(output) }),
    })
  }

  const { createCalls } = await import(join(root, 'src/service/api.ts'))
  const callNames = Object.keys(createCalls(testService().context))
  const server = await startServer({ command: [process.execPath, bin] })
  onTestFinished(() => server.stop())
  const calls = await recordCalls(replayable(server, files))

  const commit = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: root, encoding: 'utf8' }).trim()
  const path = join(folder, `${commit}.json`)
  writeFileSync(path, `${JSON.stringify({ files, flags, commands, callNames, calls })}\n`, { flag: 'wx' })
}

async function recordCalls(call) {
  const calls = []
  const record = async (name, input = undefined, { valuesMayChange = false } = {}) => {
    const reply = await call(name, input)
    calls.push({ name, input, ...(valuesMayChange ? { fields: fieldsOf(reply) } : { reply }) })
    return reply
  }
  const { day, search } = await recordMorning(record)
  await recordNamedFleet(record, day, search)
  await recordBook(record, day)
  await recordMap(record, day, search)
  return calls
}

/** A dispatcher's morning: import, plan, save, edit, export and tidy up. */
async function recordMorning(record) {
  await record('app.info', undefined, { valuesMayChange: true })
  const file = await record('imports.open', { name: 'orders.csv', bytes: 'orders.csv' })
  const request = { files: [{ id: file.id, options: { decimal: 'point' } }] }
  await record('imports.preview', request)
  const { skippedRows, ...orders } = await record('imports.commit', request)
  const { fleet } = await record('imports.fleet', { name: 'fleet.csv', bytes: 'fleet.csv' })
  await record('book.list')

  const rules = {
    objective: 'cost',
    split: 'none',
    keepTogether: false,
    speed: 45,
    serviceMinutes: 5,
    maxDuration: 480,
  }
  const day = { ...orders, fleet, rules, source: { kind: 'straight' } }
  const search = { algorithm: 'ruin-recreate', effort: 'quick', iterations: 50, seed: 1, threads: 1, runs: 1 }
  const scenario = await record('scenarios.create', { name: 'Monday', date: '2026-03-02', day, search })
  const scenarioId = scenario.id
  await record('scenarios.save', { ...scenario, name: 'Tuesday' })
  await record('scenarios.open', { id: scenarioId })
  await record('settings.set', { csvStyle: 'semicolon', defaults: { fleet, rules } })

  const { planned } = await record(
    'solve.run',
    { solveId: 'first', scenarioId, day, search },
    { valuesMayChange: true },
  )
  const { id } = await record('plans.create', { scenarioId, name: 'Saved', planned })
  const plan = structuredClone(planned.plan)
  plan.routes[0].locked = true
  plan.pinned = [plan.routes[0].stops[0].parts[0].order]
  await record('plans.update', { id, revision: 1, plan })
  await record('plans.rename', { id, name: 'Final' })
  await record('plans.get', { id })
  await record('plans.list', { scenarioId }, { valuesMayChange: true })
  for (const format of ['json', 'csv', 'loading-list']) await record('exports.plan', { planned, format, title: 'Day' })
  await record('exports.template')

  await record('plans.delete', { id })
  await record('plans.restore', { id })
  await record('scenarios.duplicate', { id: scenarioId, date: '2026-03-03', withPlans: true })
  await record('scenarios.list')
  return { day, search }
}

/** Named vehicles and drivers, one of them off, and a customer that requires a type. */
async function recordNamedFleet(record, unnamed, search) {
  const roster = { count: 3, names: ['F1', '', 'F3'], drivers: ['Driver A', 'Driver B'], off: [0] }
  const fleet = unnamed.fleet.map((type, at) => (at === 0 ? { ...type, ...roster } : type))
  const customers = unnamed.customers.map((customer, at) =>
    at === 0 ? { ...customer, vehicleType: fleet[0].id } : customer,
  )
  const day = { ...unnamed, fleet, customers }
  const { id: scenarioId } = await record('scenarios.create', { name: 'Named', date: '2026-03-04', day, search })
  await record('scenarios.get', { id: scenarioId })
  await record('settings.set', { defaults: { fleet } })
  const { planned } = await record(
    'solve.run',
    { solveId: 'named', scenarioId, day, search },
    { valuesMayChange: true },
  )
  const { id } = await record('plans.create', { scenarioId, name: 'Named', planned })
  await record('plans.get', { id })
  for (const format of ['json', 'csv']) await record('exports.plan', { planned, format, title: 'Day' })
}

async function recordBook(record, { customers: [first, second] }) {
  await record('book.save', { customers: [{ ...first, phone: '01632 960999', typed: ['phone'] }] })
  await record('book.find', { id: first.id })
  await record('book.remove', { ids: [second.id] })
  await record('book.list')
}

/** Each engine measures a little differently, so only the names are promised of what it gives. */
async function recordMap(record, { fleet, rules }, search) {
  const measured = { valuesMayChange: true }
  const { id: networkId, name } = await record('roads.build', { jobId: 'roads', uploadId: 'town.osm.pbf' }, measured)
  await record('addresses.build', { jobId: 'addresses', uploadId: 'town.osm.pbf' }, measured)
  await record('roads.status', undefined, measured)
  await record('addresses.status')
  await record('addresses.find', { address: '21 Mill Lane, Exampleton' })
  await record('addresses.streets', housePoint('Mill Lane', 9), measured)
  await record('roads.tile', { networkId, z: 14, x: 8401, y: 5549 }, measured)

  const source = { kind: 'roads', name, networkId, profile: 'van', height: 2.5 }
  const depot = { id: 'Depot', position: housePoint('Mill Lane', 1) }
  const shop = { id: 'Shop', position: housePoint('High Street', 7) }
  const orders = [{ id: 'A', customer: 'Shop', type: 'delivery', quantity: 1000 }]
  const day = { depot, customers: [shop], orders, fleet, rules, source, unit: '', volumeUnit: '' }
  await record('roads.shapes', { source, legs: [[depot, shop]] }, measured)
  await record('roads.exportMatrix', { jobId: 'matrix', day, measure: 'distances', title: 'Day' })
  const { id: scenarioId } = await record('scenarios.create', { name: 'Roads', date: '2026-03-05', day, search })
  await record('solve.run', { solveId: 'roads', scenarioId, day, search }, measured)

  await record('roads.clearCache')
  await record('roads.removeNetwork', { networkId })
  await record('addresses.removeIndex', { id: networkId })
  await record('roads.status')
  await record('addresses.status')
}
