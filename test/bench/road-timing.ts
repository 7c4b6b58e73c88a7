import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { emptyDay } from '../../src/domain/model/day'
import { readOrders } from '../../src/files/read/orders'
import { createContext } from '../../src/service/context'
import { readUserFile } from '../../src/service/read-file'
import { resolveTravel } from '../../src/service/roads/travel'
import { forkWithNode } from '../../src/wire/child-process'
import { BIN, ENTRIES_DIR } from '../support/built'

export const report = (what, value, unit = 's') =>
  console.log(`${what.padEnd(64)}${value.toFixed(2).padStart(8)} ${unit}`)

export async function timed(what, work) {
  const start = performance.now()
  const result = await work()
  report(what, (performance.now() - start) / 1000)
  return result
}

/** Runs `work` on an empty data folder. */
export async function withRoadBench(work, fork = forkWithNode) {
  const dataDir = mkdtempSync(join(tmpdir(), 'splitload-measure-'))
  const context = createContext({ kind: 'command-line', dataDir, fork, entriesDir: ENTRIES_DIR })
  const task = { signal: context.closing, onProgress() {} }

  /** From starting the command to the first progress line that tells of a plan. */
  async function timeFirstPlan(what, extract, orders) {
    const start = performance.now()
    const args = [BIN, 'solve', orders, '--roads', extract, '--capacity', '1000', '--time-limit', '1']
    const env = { ...process.env, SPLITLOAD_DATA_DIR: dataDir }
    const child = spawn(process.execPath, args, { env, stdio: ['ignore', 'ignore', 'pipe'] })
    let log = ''
    let elapsed
    child.stderr.on('data', (text) => {
      if (/\d vehicle/.test((log += text))) elapsed ??= performance.now() - start
    })
    await once(child, 'close')
    if (elapsed === undefined) throw new Error(`There was no plan:\n${log}`)
    report(what, elapsed / 1000)
  }

  async function timeTable(what, orders, vehicle = {}) {
    const { depot, customers } = await readOrders([await readUserFile(orders)])
    const [{ id, name }] = context.maps.list()
    const day = { ...emptyDay(), depot, customers, source: { kind: 'roads', name, networkId: id, ...vehicle } }
    const { unreachable } = await timed(`Table of ${customers.length}, ${what}`, () =>
      resolveTravel(context, day, task),
    )
    if (unreachable.length > 0) console.log(`  (${unreachable.length} unreachable)`)
  }

  try {
    await work({ context, task, dataDir, timeFirstPlan, timeTable })
  } finally {
    context.close()
    rmSync(dataDir, { recursive: true, force: true })
  }
}
