// npm run measure -- stalls
// The longest stall of the host's main thread during large work, each in a new server. Linux and macOS only.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { DEFAULT_SEARCH } from '../../src/domain/model'
import { writeMatrix } from '../../src/service/roads/matrix-file'
import { backupPath, listBackups } from '../../src/store/backups'
import { BIN, ROOT } from '../support/built'
import { startServer } from '../support/server'
import { generateDay, toDay } from './generate-day'
import { planInTurn, withRoadTable } from './large-plans'
import { markdownTable } from './markdown'

const STALL_TARGET_MS = 100
const WORKBOOK_TARGET = { seconds: 8, peakMb: 500 }

const dataDir = mkdtempSync(join(tmpdir(), 'splitload-measure-'))
const rows = []

async function probe(server) {
  const before = server.log().length
  process.kill(server.pid, 'SIGUSR2')
  while (!server.log().slice(before).endsWith('}\n')) await setTimeout(5)
  return JSON.parse(server.log().slice(before))
}

async function measure(what, work, target = { seconds: Infinity, peakMb: Infinity }) {
  const command = [process.execPath, '--import', join(ROOT, 'test/bench/stall-probe.js'), BIN]
  const server = await startServer({ dataDir, command })
  try {
    await server.call('app.info')
    await probe(server)
    const start = performance.now()
    const result = await work(server.call)
    const seconds = (performance.now() - start) / 1000
    const { stallMs, peakMb } = await probe(server)
    const misses = stallMs > STALL_TARGET_MS || seconds > target.seconds || peakMb > target.peakMb
    if (misses) process.exitCode = 1
    rows.push([what, seconds.toFixed(1), stallMs.toFixed(0), peakMb.toFixed(0), misses ? 'missed' : 'met'])
    return result
  } finally {
    await server.stop()
  }
}

function withOrders(day, each) {
  const firsts = [...new Map(day.orders.toReversed().map((order) => [order.customer, order])).values()]
  const copies = (order) =>
    Array.from({ length: each }, (_, copy) => ({ ...order, id: `${order.id}-${copy}`, quantity: 1000 + copy * 500 }))
  return { ...day, orders: firsts.flatMap(copies) }
}

try {
  const busy = planInTurn(withOrders(toDay(generateDay({ customers: 10_000, windows: true })), 10), 20)
  const request = { planned: busy, format: 'xlsx', title: 'Monday' }
  await measure('Export a workbook of 100,000 orders', (call) => call('exports.plan', request), WORKBOOK_TARGET)

  const planned = withRoadTable(planInTurn(toDay(generateDay({ customers: 2000 })), 20))
  const distances = { name: 'km.csv', bytes: await writeMatrix(planned.table, 'distances') }
  const times = { name: 'minutes.csv', bytes: await writeMatrix(planned.table, 'minutes') }
  const { source } = await measure('Import matrices of 2,000 customers', (call) =>
    call('roads.importMatrix', { distances, times }),
  )
  const day = { ...planned.day, source }
  await measure('Export one of them', (call) =>
    call('roads.exportMatrix', { jobId: 'matrix', day, measure: 'distances', title: 'Monday' }),
  )
  const scenario = { id: 'monday', name: 'Monday', date: '2026-03-02', day: planned.day, search: DEFAULT_SEARCH }
  const openPlan = { id: 'draft', name: 'Draft', draft: true, planned }
  const { fileName, bytes } = await measure('Export a scenario file of that size', (call) =>
    call('exports.scenario', { scenario, openPlan }),
  )
  await measure('Import it', (call) => call('exports.importScenario', { fileName, bytes }))

  rmSync(backupPath(dataDir), { recursive: true })
  await measure('Wait for the daily backup of all this', async (call) => {
    await call('scenarios.list')
    while (listBackups(dataDir).length === 0) await setTimeout(20)
  })
  console.log(markdownTable(['Work', 'Seconds', 'Longest stall (ms)', 'Peak memory (MB)', 'Targets'], rows))
} finally {
  rmSync(dataDir, { recursive: true })
}
