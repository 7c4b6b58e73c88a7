import { Random } from '../../domain/random'
import type { Problem } from '../problem/problem'
import { anneal } from '../ruin-recreate/annealing/round'
import { useCheaperVehicles } from '../ruin-recreate/phases/cheaper-vehicles'
import { construct, constructByPriority, constructLargestFirst, packFirstFit } from '../ruin-recreate/phases/construct'
import { fillGaps } from '../ruin-recreate/phases/fill-gaps'
import type { WorkerContext } from '../ruin-recreate/parallel/worker-context'
import { mergeStops } from '../ruin-recreate/phases/merge-stops'
import { searchAbsences } from '../ruin-recreate/strict/absence-search'
import { searchServed } from '../ruin-recreate/strict/served-search'

const JOBS = {
  construct,
  packFirstFit,
  constructByPriority,
  constructLargestFirst,
  anneal,
  searchAbsences,
  searchServed,
  mergeStops,
  useCheaperVehicles,
  fillGaps,
}

export type JobName = keyof typeof JOBS
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1]
export type JobResult<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>

/** Sent to each thread before a run. */
export interface WorkerSetup {
  problem: Problem
  seed: number
  thread: number
  /** In shared memory, because a busy thread receives no messages. 1 means stop. */
  stopFlag: Int32Array
  debug: boolean
}

export function workerContext({ problem, seed, thread, stopFlag, debug }: WorkerSetup): WorkerContext {
  return { problem, debug, random: new Random(seed, thread + 1), stopped: () => Atomics.load(stopFlag, 0) === 1 }
}

export function runJob<Name extends JobName>(
  worker: WorkerContext,
  name: Name,
  input: JobInput<Name>,
): JobResult<Name> {
  const job = JOBS[name] as (worker: WorkerContext, input: JobInput<Name>) => JobResult<Name>
  return job(worker, input)
}
