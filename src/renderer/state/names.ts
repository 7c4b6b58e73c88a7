import { nameKey } from '../../domain/model'
import type { PlanEntry } from '../transport'
import { formatCount, formatDistanceIn, formatMoment } from '../ui/format'

/** The local date as YYYY-MM-DD. */
export function today(now = new Date()): string {
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
}

export const nameForDate = (date: string): string =>
  new Date(`${date}T12:00`).toLocaleDateString(undefined, { weekday: 'long', day: 'numeric', month: 'short' })

/** Adds a number where that is needed to tell the name from the others. */
export function freeName(wanted: string, others: { name: string }[]): string {
  const taken = new Set(others.map(({ name }) => nameKey(name)))
  let name = wanted
  for (let ordinal = 2; taken.has(nameKey(name)); ordinal++) name = `${wanted} (${ordinal})`
  return name
}

export function nextPlanName(plans: Pick<PlanEntry, 'name'>[]): string {
  const nameFor = (number: number | string) => `Plan ${number}`
  const numbers = plans.flatMap(({ name }) => name.match(/\d+/g)?.find((digits) => name === nameFor(digits)) ?? [])
  return nameFor(Math.max(0, ...numbers.map(Number)) + 1)
}

export function describePlanEntry({ summary, distanceUnit, createdAt }: PlanEntry): string {
  const unassigned = summary.unassigned > 0 ? [`${summary.unassigned} unassigned`] : []
  const distance = formatDistanceIn(summary.distance, distanceUnit)
  return [formatCount(summary.vehicles, 'vehicle'), distance, ...unassigned, formatMoment(createdAt)].join(' · ')
}
