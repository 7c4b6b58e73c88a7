import { brokenDownIn, formatClock, likelyCause, nowOf, routesOf, type Plan } from '../../domain/model'
import { counted } from '../../domain/plural'

/** What the dispatcher has told a plan that planning again must keep, each as a phrase. */
export function decisionsIn(plan: Plan): string[] {
  const counts: [number, string, string?][] = [
    [brokenDownIn(plan).length, 'breakdown'],
    [routesOf(plan).filter((route) => route.locked).length, 'locked route'],
    [plan.pinned?.length ?? 0, 'pin'],
    [plan.unassigned.filter((entry) => likelyCause(entry) === 'by-hand').length, 'order', ' left out by hand'],
  ]
  const now = nowOf(plan)
  return [
    ...(now === undefined ? [] : [`what was done by ${formatClock(now)}`]),
    ...counts.flatMap(([count, noun, rest = '']) => (count > 0 ? [counted(count, noun) + rest] : [])),
  ]
}
