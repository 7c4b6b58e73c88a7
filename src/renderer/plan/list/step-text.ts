import type { ActivityOf } from '../../../domain/evaluation/activity'
import type { Itinerary } from '../../../domain/evaluation/itinerary'
import { goodsReady } from '../../../domain/evaluation/readiness'
import {
  formatClock,
  formatDuration,
  homeDepot,
  isListOfStops,
  siteLabel,
  TIME_SLACK,
  type Day,
} from '../../../domain/model'
import { formatQuantity } from '../../ui/format'

/** What a vehicle does between its stops, other than driving. */
export type Step = ActivityOf<'depart' | 'return' | 'break' | 'reload' | 'wait'>

/** Depots are named only on a day that has several. */
export function stepText(day: Day, { route, type }: Itinerary, step: Step): string {
  const [start, end] = [step.start, step.end].map(formatClock)
  if (step.kind === 'break') return `Break ${start}–${end}`
  if (step.kind === 'reload') return `Reloads ${start}–${end}`
  if (step.kind === 'wait') {
    const ready = goodsReady(day, route.trips[step.trip + 1])
    const waits = `Waits ${formatDuration(step.end - step.start)}`
    return ready > step.start ? `${waits} for goods, ready at ${formatClock(ready)}` : `${waits} at the depot`
  }
  const load = step.load.total > 0 ? ` with ${formatQuantity(step.load.total, day.unit)}` : ', empty'
  const onBoard = isListOfStops(day) ? '' : load
  const depot = day.otherDepots?.length ? ` ${siteLabel(step.site)}` : ''
  const { left, stranded, stops } = route.trips[step.trip]
  if (step.kind === 'depart') {
    if (left) return `Left${depot} at ${start}${onBoard}`
    const held = step.trip === 0 && goodsReady(day, route.trips[0]) > step.start - TIME_SLACK && step.start > 0
    return `Leaves${depot} at ${start}${onBoard}${held ? ', when the goods are ready' : ''}`
  }
  if (stranded) return stops.length > 0 ? `Broke down after this stop${onBoard}` : `Broke down on the way${onBoard}`
  if (step.atDepot && stops.length === 0 && left)
    return `Back${depot && ` at${depot}`} without a stop at ${start}${onBoard}`
  if (!step.atDepot) return `Ends at the last stop at ${start}${onBoard}`
  if (step.site.id !== homeDepot(day, type).id) return `Ends at${depot} at ${start}${onBoard}`
  return `Back${depot && ` at${depot}`} at ${start}${onBoard}`
}
