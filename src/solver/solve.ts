import { dayProblems } from '../domain/rules'
import { InputError } from '../domain/input-error'
import { batchRunner } from './batch/runner'
import { prepare } from './planning/prepare'
import type { SolveRequest, SolveResult } from './protocol'
import { refusedSettings } from './refusals'
import type { OnProgress } from './reporter'
import { ruinRecreateRunner } from './ruin-recreate/runner'
import type { Runner, RunnerSetup } from './runner'
import { runAll } from './runs'
import { inlineThread, type Thread } from './threads/thread'

export interface SolveHost {
  onProgress?: OnProgress
  /** Stop: the solve ends with the best plan so far. */
  signal?: AbortSignal
  /** Without it, the threads' work is done in turn on the calling thread. */
  startThread?: () => Thread
  debug?: boolean
}

const nothingToSearch: Runner = {
  defaultSeconds: Infinity,
  run: async () => ({ solution: { routes: [], leftOut: [], cost: 0 } }),
  isBetter: () => false,
}

function chooseRunner(setup: RunnerSetup): Runner | Promise<Runner> {
  if (setup.prepared.items.length === 0) return nothingToSearch
  return setup.search.algorithm === 'ruin-recreate' ? ruinRecreateRunner(setup) : batchRunner(setup)
}

/** Plans a day. Throws an `InputError` for a day or a setting that it cannot take. */
export async function solve(request: SolveRequest, host: SolveHost = {}): Promise<SolveResult> {
  const startedAt = performance.now()
  const { search } = request
  const { signal, onProgress, debug = false } = host
  const problems = [...dayProblems(request.day), ...refusedSettings(request)]
  if (problems.length > 0) throw new InputError(problems)
  let prepared = prepare(request)

  const stopFlag = new Int32Array(new SharedArrayBuffer(4))
  const stop = () => Atomics.store(stopFlag, 0, 1)
  if (signal?.aborted) stop()
  signal?.addEventListener('abort', stop)
  const threads: Thread[] = []
  const startThread = () => threads[threads.push((host.startThread ?? inlineThread)()) - 1]
  try {
    const setUp = () => chooseRunner({ prepared, search, startThread, stopFlag, debug })
    let runner = await setUp()
    for (const stuck: number[] = []; runner.stuck?.length; runner = await setUp()) {
      stuck.push(...runner.stuck)
      prepared = prepare(request, stuck)
    }
    return await runAll({ prepared, search, runner, startedAt, signal, onProgress })
  } finally {
    signal?.removeEventListener('abort', stop)
    for (const thread of threads) thread.close()
  }
}
