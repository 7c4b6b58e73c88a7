import { runStatistics, type PlannedDay } from '../../domain/model'
import type { SolveStatus } from '../transport'
import { distanceUnit, formatCount, formatNumber } from '../ui/format'
import { ALGORITHM_CHOICES } from '../wording/search-choices'

export function describeProgress(status: SolveStatus | undefined, runs: number): string {
  if (!status) return 'Starting'
  if (status.phase !== 'search') return status.message
  const run = runs > 1 ? `Run ${status.run} of ${runs}` : 'Improving'
  return `${run} · ${formatNumber(Math.floor(status.seconds))} s`
}

/** How a plan was found. It is called optimal only when that was proven. */
export function describeSearch({ search, day }: Pick<PlannedDay, 'search' | 'day'>): string {
  const seconds = formatNumber(search.seconds, 1)
  const parts = [search.interrupted ? `Stopped after ${seconds} s` : `Planned in ${seconds} s`]
  const algorithm = ALGORITHM_CHOICES.find(({ value }) => value === search.algorithm)
  if (algorithm && search.algorithm !== 'ruin-recreate') parts.unshift(algorithm.label)
  if (search.optimal !== undefined) parts.push(search.optimal ? 'Proven optimal' : 'Not proven to be the best')
  if (search.runs?.length) {
    const { best, mean, worst, fluctuation } = runStatistics(search.runs)
    const spread = `best ${formatNumber(best, 1)}, mean ${formatNumber(mean, 1)}, worst ${formatNumber(worst, 1)}`
    const distances = `${spread} ${distanceUnit(day)}`.trim()
    parts.push(`${formatCount(search.runs.length, 'run')}: ${distances}, fluctuation ${formatNumber(fluctuation, 2)}%`)
  }
  return parts.join(' · ')
}
