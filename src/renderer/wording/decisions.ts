import { formatClock, routesOf, type Plan } from '../../domain/model'
import { counted } from '../../domain/plural'

/** What the dispatcher has told a plan that planning again must keep, each as a phrase. */
export function decisionsIn(plan: Plan): string[] {
  const counts: [number, string, string?][] = [
    [plan.brokenDown?.length ?? 0, 'breakdown'],
    [routesOf(plan).filter((route) => route.locked).length, 'locked route'],
    [plan.pinned?.length ?? 0, 'pin'],
    [plan.unassigned.filter(({ reason }) => reason === 'by-hand').length, 'order', ' left out by hand'],
  ]
  return [
    ...(plan.now === undefined ? [] : [`what was done by ${formatClock(plan.now)}`]),
    ...counts.flatMap(([count, noun, rest = '']) => (count > 0 ? [counted(count, noun) + rest] : [])),
  ]
}
